#include "decimal/decimal.hpp"

#include <algorithm>

#include "decimal/natural.hpp"

namespace rexxlens {

Decimal Decimal::fromNatural(bool negative, const Natural& coefficient, std::int64_t exponent) {
  if (coefficient.isZero()) {
    return fromWord(false, 0, exponent);
  }
  return fromLimbs(negative, coefficient.limbs(), exponent);
}

Decimal Decimal::fromLimbs(bool negative, LimbSpan limbs, std::int64_t exponent) {
  Decimal number;
  number.exponent_ = exponent;
  number.digitCount_ = countDigits(limbs);
  number.negative_ = negative;
  if (number.isWord()) {
    number.word_ = wordOf(limbs);
  } else if (limbs.size() <= number.few_.size()) {
    number.few_ = {limbs[0], limbs[1], limbs[2], limbs.size() > 3 ? limbs[3] : 0};
  } else {
    number.long_ = std::make_shared<const Natural>(limbs);
  }
  return number;
}

LimbSpan Decimal::limbs() const {
  return long_ ? long_->limbs() : LimbSpan(few_.data(), few_.back() == 0 ? 3 : 4);
}

Natural Decimal::leadingDigits(std::int64_t count) const {
  const std::int64_t dropped = std::max<std::int64_t>(digitCount_ - count, 0);
  if (isWord()) {
    return Natural(word_ / powerOfTen(dropped));
  }
  return long_ ? long_->shiftedRight(dropped) : Natural(limbs()).shiftedRight(dropped);
}

Decimal Decimal::padded(std::int64_t zeros) const {
  if (digitCount_ + zeros <= kWordDigits) {
    return fromWord(negative_, word_ * powerOfTen(zeros), exponent_ - zeros);
  }
  return fromNatural(negative_, leadingDigits(digitCount_).shiftedLeft(zeros), exponent_ - zeros);
}

}  // namespace rexxlens
