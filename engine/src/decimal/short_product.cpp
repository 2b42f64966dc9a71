#include "decimal/short_product.hpp"

#include <array>

#include "decimal/limb_splitter.hpp"
#include "decimal/natural.hpp"

namespace rexxlens {
namespace {

// Eight limbs, and zeros after them for rounding to carry into and for shifting to read.
using WholeProduct = std::array<Limb, 10>;

WholeProduct wholeProduct(const Decimal::ShortLimbs& left, const Decimal::ShortLimbs& right) {
  const auto times = [&](std::size_t i, std::size_t j) {
    return std::uint64_t{left[i]} * right[j];
  };
  std::uint64_t carry = 0;
  const auto limbOf = [&carry](std::uint64_t column) {
    const std::uint64_t sum = column + carry;
    carry = sum / kLimbBase;
    return static_cast<Limb>(sum - carry * kLimbBase);
  };
  return {limbOf(times(0, 0)),
          limbOf(times(0, 1) + times(1, 0)),
          limbOf(times(0, 2) + times(1, 1) + times(2, 0)),
          limbOf(times(0, 3) + times(1, 2) + times(2, 1) + times(3, 0)),
          limbOf(times(1, 3) + times(2, 2) + times(3, 1)),
          limbOf(times(2, 3) + times(3, 2)),
          limbOf(times(3, 3)),
          static_cast<Limb>(carry)};
}

// The product must have `count` digits or one more.
std::uint32_t lengthOf(const WholeProduct& product, std::uint32_t count) {
  return count + (product[count / kLimbDigits] >= powerOfTen(count % kLimbDigits) ? 1 : 0);
}

}  // namespace

[[gnu::noinline]] Decimal shortProduct(const Decimal& left, const Decimal& right, int digits) {
  WholeProduct product = wholeProduct(left.shortLimbs(), right.shortLimbs());
  std::uint32_t length =
      lengthOf(product, static_cast<std::uint32_t>(left.digitCount() + right.digitCount() - 1));
  const std::uint32_t kept = std::min(length, static_cast<std::uint32_t>(digits));
  if (kept < length) {
    addHalfAt(length - kept - 1, product.data());
    // Rounding 99…9 up makes one digit more.
    length = lengthOf(product, length);
  }
  const std::uint32_t dropped = length - kept;
  Limb* const start = &product[dropped / kLimbDigits];
  const auto shift = static_cast<int>(dropped % kLimbDigits);
  const bool isNegative = left.isNegative() != right.isNegative();
  const std::int64_t exponent = left.exponent() + right.exponent() + dropped;
  if (kept > kWordDigits && kept <= Decimal::kShortDigits) {
    const LimbSplitter& splitter = kSplitters[shift];
    const auto limb = [&](std::size_t index) {
      return splitter.high(start[index]) + splitter.raisedLow(start[index + 1]);
    };
    return Decimal::fromShortLimbs(isNegative, {limb(0), limb(1), limb(2), limb(3)}, kept,
                                   exponent);
  }
  shiftDown({start, product.data() + limbsFor(length)}, shift, start);
  return Decimal::fromLimbs(isNegative, {start, limbsFor(kept)}, exponent);
}

}  // namespace rexxlens
