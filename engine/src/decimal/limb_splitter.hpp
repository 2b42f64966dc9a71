#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "decimal/limbs.hpp"

namespace rexxlens {

// Splits limbs at a digit. It multiplies by a reciprocal, because dividing by a variable is slow.
class LimbSplitter {
 public:
  constexpr explicit LimbSplitter(int lowDigits)
      : divisor_(static_cast<Limb>(powerOfTen(lowDigits))),
        scale_(static_cast<Limb>(powerOfTen(kLimbDigits - lowDigits))),
        // Exact for dividends below 2^30 (Granlund and Montgomery's bound).
        shift_(30 + 32 - std::countl_zero(divisor_)),
        reciprocal_((std::uint64_t{1} << shift_) / divisor_ + 1) {}

  [[nodiscard]] Limb high(Limb limb) const {
    return static_cast<Limb>((limb * reciprocal_) >> shift_);
  }

  // The low digits, moved to the top of a limb.
  [[nodiscard]] Limb raisedLow(Limb limb) const { return (limb - high(limb) * divisor_) * scale_; }

 private:
  Limb divisor_;
  Limb scale_;
  int shift_;
  std::uint64_t reciprocal_;
};

// By the number of low digits.
inline constexpr std::array kSplitters{LimbSplitter(0), LimbSplitter(1), LimbSplitter(2),
                                       LimbSplitter(3), LimbSplitter(4), LimbSplitter(5),
                                       LimbSplitter(6), LimbSplitter(7), LimbSplitter(8)};

}  // namespace rexxlens
