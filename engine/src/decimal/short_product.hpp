#pragma once

#include <algorithm>
#include <cstdint>

#include "decimal/arithmetic_errors.hpp"
#include "decimal/decimal.hpp"

// Multiplication at the precisions that programs mostly ask for, where finding the way through a
// loop over limbs would cost more than the products do.
namespace rexxlens {

inline bool isShortProduct(const Calculation& calculation) {
  const auto& [operation, left, right, settings] = calculation;
  const std::int64_t length = std::max(left.digitCount(), right.digitCount());
  // Neither dialect changes an operand that fits DIGITS.
  return operation == Arithmetic::Multiply &&
         length <= std::min(settings.digits, Decimal::kShortDigits) && !left.isZero() &&
         !right.isZero();
}

// Rounded half up. isShortProduct must hold.
Decimal shortProduct(const Decimal& left, const Decimal& right, int digits);

}  // namespace rexxlens
