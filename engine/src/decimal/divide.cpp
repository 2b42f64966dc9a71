#include "decimal/divide.hpp"

#include <algorithm>
#include <utility>

#include "decimal/newton_divide.hpp"

namespace rexxlens {
namespace {

// A reciprocal never pays for a divisor of fewer limbs, so its cost is not even worked out.
constexpr std::size_t kShortDivisor = 16;

Division divideByLimb(LimbSpan dividend, Limb divisor) {
  Limbs quotient(dividend.size());
  Limb* out = quotient.data();
  std::uint64_t rest = 0;
  for (std::size_t i = dividend.size(); i-- > 0;) {
    const std::uint64_t part = rest * kLimbBase + dividend[i];
    out[i] = static_cast<Limb>(part / divisor);
    rest = part - std::uint64_t{out[i]} * divisor;
  }
  return {Natural(std::move(quotient)), Natural(rest)};
}

// The result has one limb more, even if that is zero.
Limbs scaled(LimbSpan limbs, Limb factor) {
  Limbs product(limbs.size() + 1);
  Limb* out = product.data();
  std::uint64_t carry = 0;
  for (const Limb limb : limbs) {
    carry += std::uint64_t{limb} * factor;
    *out++ = static_cast<Limb>(carry % kLimbBase);
    carry /= kLimbBase;
  }
  *out = static_cast<Limb>(carry);
  return product;
}

// The next quotient limb, or one more. `window` is one limb longer than the divisor.
Limb estimateLimb(const Limb* window, LimbSpan divisor) {
  const std::size_t size = divisor.size();
  const std::uint64_t leading = std::uint64_t{window[size]} * kLimbBase + window[size - 1];
  std::uint64_t estimate = std::min<std::uint64_t>(leading / divisor.back(), kLimbBase - 1);
  std::uint64_t rest = leading - estimate * divisor.back();
  while (rest < kLimbBase && estimate * divisor[size - 2] > rest * kLimbBase + window[size - 2]) {
    --estimate;
    rest += divisor.back();
  }
  return static_cast<Limb>(estimate);
}

// Gives false when that takes the window below zero. Clears the window's top limb.
bool subtractMultiple(Limb* window, LimbSpan divisor, Limb factor) {
  // Each product is split by itself, so that no division waits for the one before.
  Limb carry = 0;
  for (const Limb limb : divisor) {
    const std::uint64_t product = std::uint64_t{limb} * factor;
    const auto high = static_cast<Limb>(product / kLimbBase);
    const Limb taken = static_cast<Limb>(product) - high * kLimbBase + carry;
    const Limb borrow = (*window < taken ? 1U : 0U) + (*window + kLimbBase < taken ? 1U : 0U);
    *window++ += borrow * kLimbBase - taken;
    carry = high + borrow;
  }
  return std::exchange(*window, 0) >= carry;
}

void addBack(Limb* window, LimbSpan divisor) {
  Limb carry = 0;
  for (const Limb limb : divisor) {
    const Limb sum = *window + limb + carry;
    carry = sum >= kLimbBase ? 1 : 0;
    *window++ = sum - carry * kLimbBase;
  }
}

std::uint64_t longDivisionCost(std::uint64_t dividendSize, std::uint64_t divisorSize) {
  const std::uint64_t steps = dividendSize < divisorSize ? 0 : dividendSize - divisorSize + 1;
  return 3 * steps * divisorSize + 10 * dividendSize;
}

}  // namespace

// Knuth's Algorithm D.
Division divideSchoolbook(const Natural& dividend, const Natural& divisor) {
  if (dividend.size() < divisor.size()) {
    return {Natural(), dividend};
  }
  if (divisor.size() == 1) {
    return divideByLimb(dividend.limbs(), divisor.limbs().front());
  }
  // The estimates need a divisor whose top limb is at least half the base.
  const Limb scale = kLimbBase / (divisor.limbs().back() + 1);
  const Natural scaledDivisor(scaled(divisor.limbs(), scale));
  const LimbSpan by = scaledDivisor.limbs();
  Limbs rest = scaled(dividend.limbs(), scale);
  Limbs quotient(rest.size() - by.size());
  for (std::size_t i = quotient.size(); i-- > 0;) {
    Limb* window = rest.data() + i;
    Limb limb = estimateLimb(window, by);
    if (!subtractMultiple(window, by, limb)) {
      addBack(window, by);
      --limb;
    }
    quotient.data()[i] = limb;
  }
  return {Natural(std::move(quotient)), divideByLimb(rest.span().first(by.size()), scale).quotient};
}

Division divide(const Natural& dividend, const Natural& divisor) {
  return prefersReciprocal(dividend.size(), divisor.size()) ? divideByReciprocal(dividend, divisor)
                                                            : divideSchoolbook(dividend, divisor);
}

bool prefersReciprocal(std::size_t dividendSize, std::size_t divisorSize) {
  return divideCost(dividendSize, divisorSize) < longDivisionCost(dividendSize, divisorSize);
}

std::uint64_t divideCost(std::size_t dividendSize, std::size_t divisorSize) {
  const std::uint64_t plain = longDivisionCost(dividendSize, divisorSize);
  if (dividendSize < divisorSize || divisorSize < kShortDivisor) {
    return plain;
  }
  return std::min(plain, reciprocalDivisionCost(dividendSize, divisorSize));
}

}  // namespace rexxlens
