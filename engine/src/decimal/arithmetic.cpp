#include "decimal/arithmetic.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "decimal/general_path.hpp"
#include "decimal/leading_path.hpp"
#include "decimal/short_product.hpp"
#include "decimal/word_path.hpp"

namespace rexxlens {
namespace {

constexpr std::uint64_t kWordCost = 20;
constexpr std::uint64_t kShortProductCost = 60;
constexpr int kIntegerDigits = 18;

// This is free, so that being watched brings an evaluation no nearer to the work limit. It can be,
// because operands of up to `longest` digits round nothing at a high DIGITS, and a lower one then
// shows the same working.
[[gnu::noinline]] void recordFreely(const Calculation& calculation, int longest,
                                    ArithmeticRecord& record) {
  NumericSettings settings = calculation.settings;
  settings.digits = std::min(settings.digits, 2 * longest);
  Budget budget;
  calculateOnLimbs({calculation.operation, calculation.left, calculation.right, settings}, budget,
                   &record);
}

[[gnu::noinline]] Decimal longResult(const Calculation& calculation, Budget& budget,
                                     ArithmeticRecord* record) {
  if (std::optional<Decimal> result = calculateLeadingDigits(calculation, budget)) {
    if (record != nullptr) {
      recordFreely(calculation, kLongestQuotient, *record);
    }
    return *std::move(result);
  }
  return calculateOnLimbs(calculation, budget, record);
}

[[gnu::always_inline]] inline Decimal roundedResult(const Calculation& calculation, Budget& budget,
                                                    ArithmeticRecord* record) {
  budget.spend(kWordCost);
  // Testing this here spares longer numbers the call.
  if (calculation.left.isWord() && calculation.right.isWord()) {
    if (std::optional<Decimal> result = calculateOnWords(calculation)) {
      if (record != nullptr) {
        recordFreely(calculation, kWordDigits, *record);
      }
      return *std::move(result);
    }
  }
  if (!isShortProduct(calculation)) {
    return longResult(calculation, budget, record);
  }
  budget.spend(kShortProductCost);
  if (record != nullptr) {
    recordFreely(calculation, Decimal::kShortDigits, *record);
  }
  return shortProduct(calculation.left, calculation.right, calculation.settings.digits);
}

[[gnu::noinline]] int signOf(const Calculation& subtraction, Budget& budget,
                             ArithmeticRecord* record) {
  return roundedResult(subtraction, budget, record).sign();
}

// Zeros that formatting adds, as in 1000 for 1E+3 or 10E+9 for 1E+10, count as digits afterwards.
std::int64_t zerosShown(const Decimal& number, const NumericSettings& settings) {
  const std::int64_t shown =
      number.isExponential(settings) ? number.shownExponent(settings.form) : 0;
  return number.exponent() - shown;
}

// Only a DIGITS above the limit lets a result be written longer than the limit would.
void requireWritable(const Decimal& number, const NumericSettings& settings) {
  const bool hasTooManyPlaces =
      number.top() > limits::kDigits || -number.exponent() > 2 * std::int64_t{limits::kDigits};
  if (number.digitCount() > limits::kDigits ||
      (hasTooManyPlaces && !number.isExponential(settings))) {
    throwTooManyDigits();
  }
}

// The order, when signs or first places settle it whatever the digits are.
std::optional<int> obviousOrder(const Decimal& left, const Decimal& right, int placesApart) {
  if (left.sign() != right.sign()) {
    return left.sign() < right.sign() ? -1 : 1;
  }
  if (left.isZero()) {
    return 0;
  }
  if (std::abs(left.top() - right.top()) >= placesApart) {
    return left.top() < right.top() ? -left.sign() : left.sign();
  }
  return std::nullopt;
}

}  // namespace

Decimal calculate(Arithmetic operation, const Decimal& left, const Decimal& right,
                  const NumericSettings& settings, Budget& budget, ArithmeticRecord* record) {
  const Calculation calculation{operation, left, right, settings};
  Decimal result = roundedResult(calculation, budget, record);
  if (result.isZero()) {
    result = Decimal();
    return result;
  }
  if (std::abs(result.shownExponent(Form::Scientific)) > kMaxExponent) {
    throwOutOfRange(calculation, result.top() > 0);
  }
  if (settings.digits > limits::kDigits) {
    requireWritable(result, settings);
  }
  if (const std::int64_t zeros = zerosShown(result, settings); zeros > 0) {
    budget.spend(linearCost(result.digitCount() + zeros));
    result = result.padded(zeros);
  }
  return result;
}

int compareNumbers(const Decimal& left, const Decimal& right, const NumericSettings& settings,
                   Budget& budget, ArithmeticRecord* record) {
  NumericSettings fuzzy = settings;
  fuzzy.digits -= settings.fuzz;
  const Calculation subtraction{Arithmetic::Subtract, left, right, fuzzy};
  // One place apart is not enough: 1 and 0.9999999999 are equal.
  const std::optional<int> order = obviousOrder(left, right, 2);
  if (!order) {
    return signOf(subtraction, budget, record);
  }
  if (record != nullptr) {
    // The answer is known, so showing its working must not run into the digits limit.
    fuzzy.digits = std::min(fuzzy.digits, limits::kDigits);
    signOf(subtraction, budget, record);
  }
  budget.spend(kWordCost);
  return *order;
}

int compareExactly(const Decimal& left, const Decimal& right) {
  if (const std::optional<int> order = obviousOrder(left, right, 1)) {
    return *order;
  }
  const std::int64_t length = std::max(left.digitCount(), right.digitCount());
  const auto aligned = [length](const Decimal& number) {
    return number.leadingDigits(length).shiftedLeft(length - number.digitCount());
  };
  return left.sign() * compare(aligned(left), aligned(right));
}

std::optional<Decimal> toWholeNumber(const Decimal& number, const NumericSettings& settings) {
  if (number.isZero()) {
    return Decimal();
  }
  if (number.exponent() == 0 && number.digitCount() <= settings.digits) {
    return number;
  }
  LongNumber whole = LongNumber::rounded(number, settings.digits);
  whole.removeTrailingZeros();
  if (whole.exponent < 0 || whole.top() > settings.digits) {
    return std::nullopt;
  }
  if (whole.top() > limits::kDigits) {
    throwTooManyDigits();
  }
  return Decimal::fromNatural(whole.negative, whole.coefficientAt(0), 0);
}

std::optional<std::int64_t> toInteger(const Decimal& number, const NumericSettings& settings) {
  if (number.top() > kIntegerDigits && !number.isZero()) {
    return std::nullopt;
  }
  const std::optional<Decimal> whole = toWholeNumber(number, settings);
  if (!whole || whole->digitCount() > kIntegerDigits) {
    return std::nullopt;
  }
  return whole->sign() * static_cast<std::int64_t>(whole->word());
}

}  // namespace rexxlens
