#pragma once

#include <optional>

#include "core/budget.hpp"
#include "decimal/arithmetic_errors.hpp"

namespace rexxlens {

// In digits. Beyond these the methods that use the transform are as fast.
inline constexpr int kLongestFactor = 1800;
inline constexpr int kLongestQuotient = 5000;

// What calculateOnLimbs would give for a product or a quotient, from only the columns that reach
// its first DIGITS digits and a few more. Empty, and free, for anything else: other operations,
// zeros, long operands, and a result so near a tie that the missing columns could decide it.
std::optional<Decimal> calculateLeadingDigits(const Calculation& calculation, Budget& budget);

}  // namespace rexxlens
