#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include "decimal/limbs.hpp"

namespace rexxlens {

// An integer of any length, zero or more. Everything here takes linear time.
class Natural {
 public:
  Natural() = default;
  explicit Natural(std::uint64_t value);
  explicit Natural(Limbs limbs) : limbs_(std::move(limbs)) { limbs_.dropLeadingZeros(); }
  // The last limb must not be zero.
  explicit Natural(LimbSpan limbs) : limbs_(limbs) {}

  // Without leading zeros, so zero has none.
  [[nodiscard]] LimbSpan limbs() const { return limbs_.span(); }
  [[nodiscard]] std::size_t size() const { return limbs_.size(); }
  [[nodiscard]] bool isZero() const { return size() == 0; }

  // Zero has one digit.
  [[nodiscard]] std::int64_t digitCount() const;
  [[nodiscard]] std::int64_t trailingZeros() const;
  // Place 0 holds the units.
  [[nodiscard]] int digitAt(std::int64_t place) const;
  // The value must fit.
  [[nodiscard]] std::uint64_t toWord() const { return wordOf(limbs()); }

  // Times 10^digits.
  [[nodiscard]] Natural shiftedLeft(std::int64_t digits) const;
  // Without its last digits. The time depends only on how many are kept.
  [[nodiscard]] Natural shiftedRight(std::int64_t digits) const;

 private:
  Limbs limbs_;
};

// Drops up to eight digits. Writes as many limbs as it reads, which may be the same ones, and gives
// the digits that fall off, at the top of a limb.
Limb shiftDown(LimbSpan source, int digits, Limb* out);

// Of a number that is not zero.
int countTrailingZeros(LimbSpan limbs);

// -1, 0 or 1.
int compare(const Natural& left, const Natural& right);

Natural operator+(const Natural& left, const Natural& right);
// `left` must not be the smaller.
Natural operator-(const Natural& left, const Natural& right);

}  // namespace rexxlens
