// Rounding to DIGITS throws away half of a long multiplication or division, so that half is left
// undone here, and the rest is done on the stack. B is the limb base.

#include "decimal/leading_path.hpp"

#include <algorithm>
#include <array>

#include "decimal/natural.hpp"

namespace rexxlens {
namespace {

// An estimate has this many digits beyond DIGITS, and its error stays within all but the first.
constexpr int kGuardDigits = 6;
constexpr Limb kErrorRange = powerOfTen(kGuardDigits - 1);

// The limbs of the longest quotient, which starts with up to 17 zeros.
constexpr std::size_t kRoom = limbsFor(kLongestQuotient + kGuardDigits + 2 * kLimbDigits);

// How many columns of a product are summed side by side.
constexpr std::size_t kGroup = 4;

// A coefficient as limbs, without copying a long one.
class Operand {
 public:
  explicit Operand(const Decimal& number) {
    if (number.isWord()) {
      short_ = number.shortLimbs();
      limbs = LimbSpan(short_).first(limbsFor(number.digitCount()));
    } else {
      limbs = number.limbs();
    }
  }
  Operand(const Operand&) = delete;

  LimbSpan limbs;

 private:
  Decimal::ShortLimbs short_;
};

// The first digits of a result.
struct Estimate {
  Limb* limbs;  // With room for one more.
  std::size_t size;
  std::int64_t exponent;
  Limb error;  // In units of the last digit. Zero when every digit is right.
  std::size_t cost;

  [[nodiscard]] LimbSpan span() const { return {limbs, size}; }

  void dropLeadingZeros() {
    while (limbs[size - 1] == 0) {
      --size;
    }
  }

  void dropDigits(int count) {
    limbs += count / kLimbDigits;
    size -= static_cast<std::size_t>(count / kLimbDigits);
    shiftDown(span(), count % kLimbDigits, limbs);
    exponent += count;
    dropLeadingZeros();
  }

  // Adds half a unit to what is kept without the last `dropped` digits. False when the error could
  // carry into the first of them and so turn the rounding.
  bool addHalf(std::size_t dropped) {
    const std::size_t place = dropped - 1;
    if ((limbs[0] + error) % kErrorRange < 2 * error) {
      const auto unit = static_cast<Limb>(kPowersOfTen[place % kLimbDigits]);
      const Limb digit = limbs[place / kLimbDigits] / unit % 10;
      if (digit == 4 || digit == 5) {
        return false;
      }
    }
    limbs[size++] = 0;
    addHalfAt(place, limbs);
    dropLeadingZeros();
    return true;
  }

  // Half up. False when that cannot be decided.
  bool roundTo(int digits) {
    dropLeadingZeros();
    const int excess = countDigits(span()) - digits;
    if (excess > 0) {
      if (!addHalf(static_cast<std::size_t>(excess))) {
        return false;
      }
      // Rounding 99…9 up makes one digit more.
      dropDigits(countDigits(span()) - digits);
    }
    return true;
  }
};

// Writes the product's limbs from column `from` on, without what the columns below would carry, and
// up to three zeros after them.
void multiplyFrom(std::size_t from, LimbSpan left, LimbSpan right, Limb* out) {
  // This many products of limbs, and a carry, fit 64 bits.
  constexpr std::size_t kRowsPerRun = 16;

  std::array<Limb, limbsFor(kLongestFactor) + 2 * kGroup> padded;
  for (std::size_t i = 0; i < right.size() + 2 * kGroup; ++i) {
    // One loop, which the compiler does not turn into three calls of the C library.
    padded[i] = i - kGroup < right.size() ? right[i - kGroup] : 0;
  }

  std::uint64_t carry = 0;
  for (std::size_t column = from; column < left.size() + right.size(); column += kGroup) {
    std::array<std::uint64_t, kGroup> sums{};
    std::array<std::uint64_t, kGroup> overflows{};
    std::size_t row = column < right.size() ? 0 : column - right.size() + 1;
    const std::size_t end = std::min(column + kGroup, left.size());
    while (true) {
      for (const std::size_t stop = std::min(row + kRowsPerRun, end); row < stop; ++row) {
        const Limb* factors = &padded[kGroup + column - row];
        for (std::size_t i = 0; i < kGroup; ++i) {
          sums[i] += std::uint64_t{left[row]} * factors[i];
        }
      }
      if (row == end) {
        break;
      }
      for (std::size_t i = 0; i < kGroup; ++i) {
        overflows[i] += sums[i] / kLimbBase;
        sums[i] %= kLimbBase;
      }
    }
    for (std::size_t i = 0; i < kGroup; ++i) {
      const std::uint64_t sum = sums[i] + carry;
      out[column + i] = static_cast<Limb>(sum % kLimbBase);
      carry = sum / kLimbBase + overflows[i];
    }
  }
}

Estimate product(const Calculation& calculation, LimbSpan first, LimbSpan second, Limb* columns) {
  const auto& [operation, left, right, settings] = calculation;
  const auto spare =
      static_cast<int>(left.digitCount() + right.digitCount() - 1) - settings.digits - kGuardDigits;
  const auto skipped = static_cast<std::size_t>(std::max(spare, 0) / kLimbDigits);
  const std::size_t size = first.size() + second.size();

  // A column carries less than B for each of its products, so the one below is needed as well.
  multiplyFrom(skipped == 0 ? 0 : skipped - 1, first, second, columns);
  return {&columns[skipped], size - skipped,
          left.exponent() + right.exponent() + static_cast<std::int64_t>(skipped) * kLimbDigits,
          skipped <= 1 ? 0 : static_cast<Limb>(size),
          60 + 4 * size + (first.size() * second.size() - skipped * skipped / 2) * 2 / 5};
}

// The limb that is `index` places after the first, or zero past the end.
Limb fromTop(LimbSpan limbs, std::size_t index) {
  return index < limbs.size() ? limbs[limbs.size() - 1 - index] : 0;
}

void divideByLimb(LimbSpan dividend, Limb divisor, std::span<Limb> quotient) {
  std::uint64_t rest = 0;
  for (std::size_t i = 0; i < quotient.size(); ++i) {
    rest = rest * kLimbBase + fromTop(dividend, i);
    quotient[quotient.size() - 1 - i] = static_cast<Limb>(rest / divisor);
    rest %= divisor;
  }
}

// Long division that puts off its borrows, so that a step is one multiplication for each column.
// The remainder is a row of signed columns, the first at index 0, which ends one past the
// quotient. Each limb is estimated a little low, and the next one makes up for that.
void divideRoughly(LimbSpan dividend, LimbSpan divisor, std::span<Limb> quotient) {
  // This many products, each barely above B^2, fit a signed column.
  constexpr std::size_t kStepsPerBorrow = 8;
  // Far above what rounding to a double can add to an estimate.
  constexpr double kCaution = 1e-4;
  constexpr double kPerBase = 1.0 / kLimbBase;
  constexpr std::int64_t kBase = kLimbBase;

  const std::size_t size = quotient.size();
  std::array<std::int64_t, kRoom + 2> rest;
  for (std::size_t i = 0; i <= size; ++i) {
    rest[i] = fromTop(dividend, i);
  }
  rest[size + 1] = 0;
  const double reciprocal =
      1 / (fromTop(divisor, 0) + (fromTop(divisor, 1) + fromTop(divisor, 2) * kPerBase) * kPerBase);

  for (std::size_t step = 0; step < size; ++step) {
    std::int64_t* window = &rest[step];
    const std::size_t width = std::min(divisor.size(), size + 1 - step);
    // Three products that need not wait for each other.
    const auto limb = static_cast<std::int32_t>(
        (static_cast<double>(window[0]) * reciprocal - kCaution) +
        (static_cast<double>(window[1]) * (reciprocal * kPerBase) +
         static_cast<double>(window[2]) * (reciprocal * kPerBase * kPerBase)));
    quotient[size - 1 - step] = static_cast<Limb>(limb);

    const Limb* top = &divisor.back();
    for (std::size_t i = 0; i < width; ++i) {
      window[i] -= std::int64_t{limb} * *(top - i);
    }
    if (step % kStepsPerBorrow == kStepsPerBorrow - 1) {
      for (std::size_t i = 1; i < width; ++i) {
        const std::int64_t borrow = window[i] / kBase;
        window[i - 1] += borrow;
        window[i] -= borrow * kBase;
      }
    }
    // The sum is small, though the product may not be, so it is left to wrap around.
    window[1] = static_cast<std::int64_t>(static_cast<std::uint64_t>(window[0]) * kLimbBase +
                                          static_cast<std::uint64_t>(window[1]));
  }

  Limb carry = 0;
  for (Limb& limb : quotient) {
    limb += carry;
    carry = limb >= kLimbBase ? 1 : 0;
    limb -= carry * kLimbBase;
  }
}

Estimate quotient(const Calculation& calculation, LimbSpan dividend, LimbSpan divisor,
                  Limb* limbs) {
  const auto& [operation, left, right, settings] = calculation;
  const int lead = countDigits(dividend.back()) - countDigits(divisor.back());
  const std::size_t size = limbsFor(settings.digits + kGuardDigits - lead) + 1;
  const auto shift = static_cast<std::int64_t>(dividend.size() + 1) -
                     static_cast<std::int64_t>(divisor.size() + size);
  const std::int64_t exponent = left.exponent() - right.exponent() + shift * kLimbDigits;
  if (divisor.size() == 1) {
    divideByLimb(dividend, divisor.front(), {limbs, size});
    return {limbs, size, exponent, 0, 60 + 10 * size};
  }
  divideRoughly(dividend, divisor, {limbs, size});
  const std::size_t width = std::min(divisor.size(), size);
  // Each step leaves out a product that is worth about one unit at most.
  return {limbs, size, exponent, static_cast<Limb>(2 * size),
          60 + 10 * size + width * (2 * size - width) / 2};
}

bool isWithinReach(const Calculation& calculation) {
  const auto& [operation, left, right, settings] = calculation;
  const std::int64_t length = std::max(left.digitCount(), right.digitCount());
  // Neither dialect changes an operand that fits DIGITS.
  if (left.isZero() || right.isZero() || length > settings.digits) {
    return false;
  }
  return (operation == Arithmetic::Multiply && length <= kLongestFactor) ||
         (operation == Arithmetic::Divide && settings.digits <= kLongestQuotient);
}

}  // namespace

std::optional<Decimal> calculateLeadingDigits(const Calculation& calculation, Budget& budget) {
  if (!isWithinReach(calculation)) {
    return std::nullopt;
  }
  const Operand left(calculation.left);
  const Operand right(calculation.right);
  std::array<Limb, std::max(kRoom, 2 * limbsFor(kLongestFactor) + kGroup)> limbs;
  const bool divides = calculation.operation == Arithmetic::Divide;
  Estimate estimate = divides ? quotient(calculation, left.limbs, right.limbs, limbs.data())
                              : product(calculation, left.limbs, right.limbs, limbs.data());
  if (!estimate.roundTo(calculation.settings.digits)) {
    return std::nullopt;
  }
  if (divides && estimate.limbs[0] % 10 == 0) {
    estimate.dropDigits(countTrailingZeros(estimate.span()));
  }
  budget.spend(estimate.cost);
  return Decimal::fromLimbs(calculation.left.isNegative() != calculation.right.isNegative(),
                            estimate.span(), estimate.exponent);
}

}  // namespace rexxlens
