#pragma once

#include <cstdint>

#include "decimal/decimal.hpp"
#include "decimal/natural.hpp"

namespace rexxlens {

// A number while the general path works on it.
struct LongNumber {
  Natural coefficient;
  std::int64_t exponent = 0;
  bool negative = false;

  // The first `digits` digits of `number`, in a time that depends on `digits` alone.
  static LongNumber truncated(const Decimal& number, std::int64_t digits);
  static LongNumber rounded(const Decimal& number, std::int64_t digits);

  [[nodiscard]] bool isZero() const { return coefficient.isZero(); }
  // As Decimal::top.
  [[nodiscard]] std::int64_t top() const { return exponent + coefficient.digitCount(); }
  // The coefficient that the number has at an exponent no higher than its own.
  [[nodiscard]] Natural coefficientAt(std::int64_t place) const {
    return coefficient.shiftedLeft(exponent - place);
  }

  [[nodiscard]] Decimal toDecimal() const {
    return Decimal::fromNatural(negative, coefficient, exponent);
  }

  // These two remove the digits below 10^place. Rounding is half up.
  void truncateAt(std::int64_t place);
  void roundAt(std::int64_t place);

  void roundTo(std::int64_t digits);
  void removeTrailingZeros();
};

// What a few passes over this many digits cost, in budget units.
constexpr std::uint64_t linearCost(std::int64_t digits) {
  return 70 + static_cast<std::uint64_t>(digits) / 4;
}

}  // namespace rexxlens
