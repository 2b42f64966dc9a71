#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "decimal/word.hpp"

namespace rexxlens {

// Nine decimal digits. A decimal base makes parsing, formatting and rounding linear, and the
// product of two limbs fits the 64 bits that WebAssembly multiplies in one instruction.
using Limb = std::uint32_t;
inline constexpr int kLimbDigits = 9;
inline constexpr Limb kLimbBase = 1'000'000'000;

// Least significant first.
using LimbSpan = std::span<const Limb>;

constexpr std::size_t limbsFor(std::int64_t digits) {
  return static_cast<std::size_t>((digits + kLimbDigits - 1) / kLimbDigits);
}

// The last limb must not be zero.
constexpr int countDigits(LimbSpan limbs) {
  return static_cast<int>(limbs.size() - 1) * kLimbDigits + countDigits(limbs.back());
}

// The value must fit.
constexpr std::uint64_t wordOf(LimbSpan limbs) {
  std::uint64_t value = 0;
  for (std::size_t i = limbs.size(); i-- > 0;) {
    value = value * kLimbBase + limbs[i];
  }
  return value;
}

// Adds 5 to the digit at `place`, where place 0 holds the units. There must be a limb to carry
// into.
constexpr void addHalfAt(std::size_t place, Limb* limbs) {
  Limb* limb = limbs + place / kLimbDigits;
  *limb += 5 * static_cast<Limb>(kPowersOfTen[place % kLimbDigits]);
  for (; *limb >= kLimbBase; ++limb) {
    *limb -= kLimbBase;
    ++limb[1];
  }
}

// Storage for limbs, which stays off the heap for a number of up to 108 digits.
class Limbs {
 public:
  Limbs() = default;
  // All are zero.
  explicit Limbs(std::size_t size) : size_(size) {
    if (size > kInline) {
      heap_.resize(size);
    }
  }
  explicit Limbs(LimbSpan limbs) : Limbs(limbs.size()) {
    std::copy(limbs.begin(), limbs.end(), data());
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] Limb* data() { return heap_.empty() ? inline_.data() : heap_.data(); }
  [[nodiscard]] const Limb* data() const { return heap_.empty() ? inline_.data() : heap_.data(); }
  [[nodiscard]] std::span<Limb> span() { return {data(), size_}; }
  [[nodiscard]] LimbSpan span() const { return {data(), size_}; }

  void dropLeadingZeros() {
    const Limb* limbs = data();
    while (size_ > 0 && limbs[size_ - 1] == 0) {
      --size_;
    }
  }

 private:
  static constexpr std::size_t kInline = 12;

  std::array<Limb, kInline> inline_{};
  std::vector<Limb> heap_;
  std::size_t size_ = 0;
};

}  // namespace rexxlens
