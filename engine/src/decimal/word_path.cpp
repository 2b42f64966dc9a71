#include "decimal/word_path.hpp"

#include <algorithm>

namespace rexxlens {
namespace {

using Result = std::optional<Decimal>;

struct WordNumber {
  std::uint64_t coefficient;
  std::int64_t exponent;
  bool negative;

  // Half up.
  void dropDigits(std::int64_t count) {
    if (count > 0) {
      const std::uint64_t unit = powerOfTen(count);
      coefficient = (coefficient + unit / 2) / unit;
      exponent += count;
    }
  }

  WordNumber& roundTo(int digits) {
    const int excess = countDigits(coefficient) - digits;
    if (excess > 0) {
      dropDigits(excess);
      dropDigits(coefficient == powerOfTen(digits) ? 1 : 0);
    }
    return *this;
  }

  WordNumber& removeTrailingZeros() {
    if (coefficient % 10 != 0 || coefficient == 0) {
      return *this;
    }
    for (const int zeros : {16, 8, 4, 2, 1}) {
      if (coefficient % powerOfTen(zeros) == 0) {
        coefficient /= powerOfTen(zeros);
        exponent += zeros;
      }
    }
    return *this;
  }

  [[nodiscard]] Decimal toDecimal() const {
    return Decimal::fromWord(negative, coefficient, exponent);
  }
};

std::uint64_t coefficientAt(const Decimal& number, std::int64_t place) {
  return number.word() * powerOfTen(number.exponent() - place);
}

// The same, but digits below that place are dropped.
std::uint64_t truncatedAt(const Decimal& number, std::int64_t place) {
  if (place <= number.exponent()) {
    return coefficientAt(number, place);
  }
  return place < number.top() ? number.word() / powerOfTen(place - number.exponent()) : 0;
}

Result sum(const Calculation& calculation) {
  const auto& [operation, left, right, settings] = calculation;
  const bool subtracts = operation == Arithmetic::Subtract;
  if (right.isZero()) {
    return left;
  }
  if (left.isZero()) {
    return subtracts ? right.negated() : right;
  }
  const std::int64_t top = std::max(left.top(), right.top());
  std::int64_t place = std::min(left.exponent(), right.exponent());
  if (settings.dialect == Dialect::Ibm) {
    place = std::max(place, top - settings.digits - 1);
  }
  const std::int64_t width = top - place;
  if (width > kWordDigits) {
    return std::nullopt;
  }
  const std::uint64_t first = truncatedAt(left, place);
  const std::uint64_t second = truncatedAt(right, place);
  if (first >= powerOfTen(kWordDigits) - second) {
    return std::nullopt;
  }
  const bool secondNegative = right.isNegative() != subtracts;
  WordNumber total{first + second, place, left.isNegative()};
  if (left.isNegative() != secondNegative) {
    total.coefficient = first < second ? second - first : first - second;
    total.negative = first < second ? secondNegative : left.isNegative();
  }
  if (width >= settings.digits) {
    const int carry = total.coefficient >= powerOfTen(width) ? 1 : 0;
    total.dropDigits(width + carry - settings.digits);
    total.roundTo(settings.digits);
  }
  return total.toDecimal();
}

Result product(const Decimal& left, const Decimal& right, int digits) {
  if (left.digitCount() + right.digitCount() > kWordDigits) {
    return std::nullopt;
  }
  WordNumber result{left.word() * right.word(), left.exponent() + right.exponent(),
                    left.isNegative() != right.isNegative()};
  return result.roundTo(digits).toDecimal();
}

Result quotient(const Decimal& left, const Decimal& right, int digits) {
  if (right.isZero()) {
    return std::nullopt;
  }
  const std::int64_t place =
      left.word() % right.word() == 0 ? left.exponent() : left.top() - kWordDigits;
  const std::uint64_t dividend = coefficientAt(left, place);
  WordNumber result{dividend / right.word(), place - right.exponent(),
                    left.isNegative() != right.isNegative()};
  const bool isExact = result.coefficient * right.word() == dividend;
  if (!isExact && countDigits(result.coefficient) <= digits) {
    return std::nullopt;
  }
  return result.roundTo(digits).removeTrailingZeros().toDecimal();
}

Result wholeDivision(const Calculation& calculation) {
  const auto& [operation, left, right, settings] = calculation;
  const std::int64_t place = std::min(left.exponent(), right.exponent());
  if (right.isZero() || std::max(left.top(), right.top()) - place > kWordDigits) {
    return std::nullopt;
  }
  const std::uint64_t dividend = coefficientAt(left, place);
  const std::uint64_t divisor = coefficientAt(right, place);
  const std::uint64_t whole = dividend / divisor;
  if (countDigits(whole) > settings.digits) {
    return std::nullopt;
  }
  if (operation == Arithmetic::IntegerDivide) {
    return Decimal::fromWord(left.isNegative() != right.isNegative(), whole, 0);
  }
  if (settings.dialect == Dialect::Ibm && left.top() < right.top()) {
    return left;
  }
  // It is no longer than the operand that has its exponent, so it needs no rounding.
  return Decimal::fromWord(left.isNegative(), dividend - whole * divisor, place);
}

// Only powers that are exact at the working precision, for which the order of work is no matter.
Result power(const Decimal& base, const Decimal& power, int digits) {
  constexpr std::uint64_t kLargestPower = 63;
  if (power.exponent() != 0 || power.isNegative() || power.word() > kLargestPower) {
    return std::nullopt;
  }
  const auto count = static_cast<std::int64_t>(power.word());
  const std::int64_t precision = digits + power.digitCount() + 1;
  const std::uint64_t largestFactor = powerOfTen(kWordDigits - base.digitCount());
  WordNumber result{1, base.exponent() * count, base.isNegative() && count % 2 == 1};
  for (std::int64_t i = 0; i < count; ++i) {
    if (result.coefficient > largestFactor) {
      return std::nullopt;
    }
    result.coefficient *= base.word();
  }
  if (countDigits(result.coefficient) > precision) {
    return std::nullopt;
  }
  return result.roundTo(digits).removeTrailingZeros().toDecimal();
}

}  // namespace

[[gnu::noinline]] std::optional<Decimal> calculateOnWords(const Calculation& calculation) {
  const auto& [operation, left, right, settings] = calculation;
  // Neither dialect changes an operand that fits DIGITS.
  if (std::max(left.digitCount(), right.digitCount()) > std::min(settings.digits, kWordDigits)) {
    return std::nullopt;
  }
  switch (operation) {
    case Arithmetic::Add:
    case Arithmetic::Subtract:
      return sum(calculation);
    case Arithmetic::Multiply:
      return product(left, right, settings.digits);
    case Arithmetic::Divide:
      return quotient(left, right, settings.digits);
    case Arithmetic::IntegerDivide:
    case Arithmetic::Remainder:
      return wholeDivision(calculation);
    case Arithmetic::Power:
      break;
  }
  return power(left, right, settings.digits);
}

}  // namespace rexxlens
