#include "decimal/natural.hpp"

#include <algorithm>

#include "decimal/limb_splitter.hpp"
#include "decimal/word.hpp"

namespace rexxlens {

Limb shiftDown(LimbSpan source, int digits, Limb* out) {
  const LimbSplitter splitter = kSplitters[digits];
  Limb fromAbove = 0;
  for (std::size_t i = source.size(); i-- > 0;) {
    const Limb limb = source[i];
    out[i] = splitter.high(limb) + fromAbove;
    fromAbove = splitter.raisedLow(limb);
  }
  return fromAbove;
}

int countTrailingZeros(LimbSpan limbs) {
  int zeros = 0;
  const Limb* lowest = limbs.data();
  for (; *lowest == 0; ++lowest) {
    zeros += kLimbDigits;
  }
  for (Limb limb = *lowest; limb % 10 == 0; limb /= 10) {
    ++zeros;
  }
  return zeros;
}

Natural::Natural(std::uint64_t value) : limbs_(limbsFor(kWordDigits)) {
  for (Limb* limb = limbs_.data(); value != 0; value /= kLimbBase) {
    *limb++ = static_cast<Limb>(value % kLimbBase);
  }
  limbs_.dropLeadingZeros();
}

std::int64_t Natural::digitCount() const {
  return isZero() ? 1 : countDigits(limbs());
}

std::int64_t Natural::trailingZeros() const {
  return isZero() ? 0 : countTrailingZeros(limbs());
}

int Natural::digitAt(std::int64_t place) const {
  if (place >= digitCount() || isZero()) {
    return 0;
  }
  const auto index = static_cast<std::size_t>(place);
  const auto unit = static_cast<Limb>(kPowersOfTen[index % kLimbDigits]);
  return static_cast<int>(limbs()[index / kLimbDigits] / unit % 10);
}

Natural Natural::shiftedLeft(std::int64_t digits) const {
  if (digits == 0 || isZero()) {
    return *this;
  }
  const std::size_t whole = static_cast<std::size_t>(digits) / kLimbDigits;
  const int part = static_cast<int>(static_cast<std::size_t>(digits) % kLimbDigits);
  Limbs result(size() + whole + 1);
  Limb* out = result.data() + whole;
  if (part == 0) {
    std::copy(limbs().begin(), limbs().end(), out);
  } else {
    *out = shiftDown(limbs(), kLimbDigits - part, out + 1);
  }
  return Natural(std::move(result));
}

Natural Natural::shiftedRight(std::int64_t digits) const {
  if (digits >= digitCount()) {
    return {};
  }
  const LimbSpan kept = limbs().subspan(static_cast<std::size_t>(digits) / kLimbDigits);
  const int part = static_cast<int>(static_cast<std::size_t>(digits) % kLimbDigits);
  if (part == 0) {
    return Natural(Limbs(kept));
  }
  Limbs result(kept.size());
  shiftDown(kept, part, result.data());
  return Natural(std::move(result));
}

int compare(const Natural& left, const Natural& right) {
  if (left.size() != right.size()) {
    return left.size() < right.size() ? -1 : 1;
  }
  const LimbSpan first = left.limbs();
  const LimbSpan second = right.limbs();
  for (std::size_t i = first.size(); i-- > 0;) {
    if (first[i] != second[i]) {
      return first[i] < second[i] ? -1 : 1;
    }
  }
  return 0;
}

Natural operator+(const Natural& left, const Natural& right) {
  const LimbSpan longer = (left.size() < right.size() ? right : left).limbs();
  const LimbSpan shorter = (left.size() < right.size() ? left : right).limbs();
  Limbs sum(longer.size() + 1);
  Limb* out = sum.data();
  Limb carry = 0;
  for (std::size_t i = 0; i < longer.size(); ++i) {
    const Limb column = longer[i] + (i < shorter.size() ? shorter[i] : 0) + carry;
    carry = column >= kLimbBase ? 1 : 0;
    out[i] = column - carry * kLimbBase;
  }
  out[longer.size()] = carry;
  return Natural(std::move(sum));
}

Natural operator-(const Natural& left, const Natural& right) {
  const LimbSpan larger = left.limbs();
  const LimbSpan smaller = right.limbs();
  Limbs difference(larger.size());
  Limb* out = difference.data();
  Limb borrow = 0;
  for (std::size_t i = 0; i < larger.size(); ++i) {
    const Limb taken = (i < smaller.size() ? smaller[i] : 0) + borrow;
    borrow = larger[i] < taken ? 1 : 0;
    out[i] = larger[i] + borrow * kLimbBase - taken;
  }
  return Natural(std::move(difference));
}

}  // namespace rexxlens
