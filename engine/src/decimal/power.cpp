#include "decimal/power.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "decimal/divide.hpp"
#include "decimal/multiply.hpp"

namespace rexxlens {
namespace {

// The power without its sign.
std::uint32_t wholePower(const Calculation& calculation) {
  LongNumber power = LongNumber::rounded(calculation.right, calculation.settings.digits);
  if (power.isZero()) {
    return 0;
  }
  power.removeTrailingZeros();
  if (power.exponent < 0) {
    throwFractionalPower(calculation);
  }
  if (power.top() > std::min(calculation.settings.digits, kMaxPowerDigits)) {
    throwPowerTooLong(calculation, power.top());
  }
  return static_cast<std::uint32_t>(power.coefficientAt(0).toWord());
}

// Goes over the bits of `power` from the left. `multiply` changes its first argument.
template <typename Number, typename Multiply>
Number squareAndMultiply(const Number& base, std::uint32_t power, Multiply multiply) {
  Number result = base;
  for (std::uint32_t bit = std::bit_floor(power) >> 1U; bit != 0; bit >>= 1U) {
    multiply(result, result);
    if ((power & bit) != 0) {
      multiply(result, base);
    }
  }
  return result;
}

// The first digits and the length of an integer.
struct Approximation {
  std::uint64_t leading;
  std::int64_t length;
};

struct Forecast {
  std::uint64_t cost;
  std::int64_t length;
  std::int64_t top;
};

// Nine-digit approximations drift by fewer places than this over the largest power.
constexpr std::int64_t kForecastSlack = 100;

// A dry run on approximations tells what the real one will cost, and roughly where its result lies.
Forecast forecast(const LongNumber& base, std::uint32_t power, std::int64_t precision) {
  const std::int64_t length = base.coefficient.digitCount();
  const std::int64_t dropped = std::max<std::int64_t>(length - kLimbDigits, 0);
  const Approximation start{base.coefficient.shiftedRight(dropped).toWord(), length};
  std::uint64_t cost = 0;
  const Approximation end =
      squareAndMultiply(start, power, [&](Approximation& left, Approximation right) {
        const std::int64_t leftKept = std::min(left.length, precision);
        const std::int64_t rightKept = std::min(right.length, precision);
        cost += multiplyCost(limbsFor(leftKept), limbsFor(rightKept)) + linearCost(leftKept);
        const std::uint64_t product = left.leading * right.leading;
        const int digits = countDigits(product);
        left.length +=
            right.length + digits - countDigits(left.leading) - countDigits(right.leading);
        left.leading = product / powerOfTen(std::max(digits - kLimbDigits, 0));
      });
  return {cost, std::min(end.length, precision), end.length + base.exponent * power};
}

}  // namespace

Unrounded powerOf(LongNumber base, const Calculation& calculation, Budget& budget) {
  const LongNumber one{Natural(1)};
  const std::uint32_t power = wholePower(calculation);
  const bool inverts = calculation.right.isNegative();
  if (power == 0) {
    return {one};
  }
  if (base.isZero()) {
    if (inverts) {
      throwNegativePowerOfZero(calculation);
    }
    return {};
  }
  // The result loses its trailing zeros anyway, and 10**999999999 is cheap without them.
  base.removeTrailingZeros();
  const std::int64_t precision = calculation.settings.digits + countDigits(power) + 1;

  const Forecast ahead = forecast(base, power, precision);
  if (std::abs(ahead.top) > kMaxExponent + kForecastSlack) {
    throwOutOfRange(calculation, (ahead.top > 0) != inverts);
  }
  if (ahead.length > kMaxPrecision) {
    throwTooManyDigits();
  }
  if (inverts) {
    const std::int64_t dividendLength = std::min(precision, kMaxPrecision) + ahead.length;
    budget.require(ahead.cost + divideCost(limbsFor(dividendLength), limbsFor(ahead.length)));
  }
  budget.spend(ahead.cost);

  Unrounded result{squareAndMultiply(base, power, [&](LongNumber& left, const LongNumber& right) {
    left = {left.coefficient * right.coefficient, left.exponent + right.exponent,
            left.negative != right.negative};
    left.roundTo(precision);
  })};
  if (inverts) {
    result = quotientOf(one, result.number, precision, budget);
    result.number.roundTo(precision);
  }
  // The working precision has been rounded to, so these are all the digits that the rule has.
  result.continues = false;
  return result;
}

}  // namespace rexxlens
