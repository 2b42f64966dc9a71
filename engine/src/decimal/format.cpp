// Decimal to text.

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "decimal/decimal.hpp"
#include "decimal/digit_bytes.hpp"
#include "decimal/natural.hpp"

namespace rexxlens {
namespace {

// Writes no digit for zero.
void writeBackwards(std::uint64_t value, char* end, char zero) {
  for (; value >= kLimbBase; value /= 10) {
    *--end = digitByte(value % 10, zero);
  }
  // Division is much faster in 32 bits.
  for (auto rest = static_cast<Limb>(value); rest != 0; rest /= 10) {
    *--end = digitByte(rest % 10, zero);
  }
}

void writeLimb(Limb limb, char* out, char zero) {
  const std::uint64_t bytes = digitBytes(spreadDigits(limb / 10), zero);
  std::memcpy(out, &bytes, sizeof bytes);
  out[sizeof bytes] = digitByte(limb % 10, zero);
}

void appendExponent(std::string& text, std::int64_t exponent, const Numerals& numerals) {
  const auto magnitude = static_cast<std::uint64_t>(std::abs(exponent));
  text += numerals.upperE;
  text += exponent < 0 ? numerals.minus : numerals.plus;
  text.append(static_cast<std::size_t>(countDigits(magnitude)), numerals.zero);
  writeBackwards(magnitude, text.data() + text.size(), numerals.zero);
}

}  // namespace

void Decimal::writeDigits(char* out, char zero) const {
  char* end = out + digitCount_;
  if (isWord()) {
    *out = zero;
    writeBackwards(word_, end, zero);
    return;
  }
  const LimbSpan limbs = this->limbs();
  for (const Limb limb : limbs.first(limbs.size() - 1)) {
    end -= kLimbDigits;
    writeLimb(limb, end, zero);
  }
  writeBackwards(limbs.back(), end, zero);
}

std::string Decimal::digits() const {
  std::string text(static_cast<std::size_t>(digitCount_), '0');
  writeDigits(text.data(), '0');
  return text;
}

std::string Decimal::format(const NumericSettings& settings, const Numerals& numerals) const {
  if (isZero()) {
    return {numerals.zero};
  }
  const std::int64_t shown = isExponential(settings) ? shownExponent(settings.form) : 0;
  const std::int64_t before = top() - shown;
  const std::int64_t after = std::max<std::int64_t>(shown - exponent_, 0);
  const std::int64_t signLength = negative_ ? 1 : 0;
  const std::int64_t point = signLength + std::max<std::int64_t>(before, 1);
  const std::int64_t length = after > 0 ? point + 1 + after : point;

  std::string text(static_cast<std::size_t>(length), numerals.zero);
  char* out = text.data();
  if (negative_) {
    *out = numerals.minus;
  }
  if (after == 0) {
    writeDigits(out + signLength, numerals.zero);
  } else {
    writeDigits(out + length - digitCount_, numerals.zero);
    if (before > 0) {
      std::copy(out + signLength + 1, out + point + 1, out + signLength);
    }
    out[point] = numerals.point;
  }
  if (shown != 0) {
    appendExponent(text, shown, numerals);
  }
  return text;
}

std::pair<std::string, std::size_t> Decimal::formatStart(const NumericSettings& settings,
                                                         const Numerals& numerals,
                                                         std::size_t count) const {
  const auto kept = static_cast<std::int64_t>(count);
  if (digitCount_ <= kept) {
    const std::string text = format(settings, numerals);
    return {text.substr(0, count), text.size()};
  }
  const std::int64_t shown = isExponential(settings) ? shownExponent(settings.form) : 0;
  const std::int64_t before = top() - shown;
  const std::int64_t after = std::max<std::int64_t>(shown - exponent_, 0);

  std::string digits(static_cast<std::size_t>(std::clamp<std::int64_t>(1 - before, 0, kept)),
                     numerals.zero);
  digits.resize(digits.size() + count);
  fromNatural(false, leadingDigits(kept), 0)
      .writeDigits(&digits[digits.size() - count], numerals.zero);
  const std::int64_t point = std::max<std::int64_t>(before, 1);
  if (point < kept) {
    digits.insert(static_cast<std::size_t>(point), 1, numerals.point);
  }
  std::string start(negative_ ? 1 : 0, numerals.minus);
  std::string exponent;
  if (shown != 0) {
    appendExponent(exponent, shown, numerals);
  }
  const std::size_t length = start.size() +
                             static_cast<std::size_t>(after > 0 ? point + 1 + after : point) +
                             exponent.size();
  return {(start += digits).substr(0, count), length};
}

std::string Decimal::describe() const {
  constexpr int kShownDigits = 24;
  const std::int64_t dropped = std::max(digitCount_ - kShownDigits, 0);
  const Decimal start = fromNatural(negative_, leadingDigits(kShownDigits), exponent_ + dropped);
  // 1E+10 stays as it is, since writing it out would show digits that it does not have.
  const int places = start.exponent_ > 0 ? 1 : kShownDigits;
  std::string text = start.format({.digits = places, .dialect = Dialect::Ansi}, {});
  if (dropped > 0) {
    text.insert(std::min(text.find('E'), text.size()), "…");
  }
  return text;
}

}  // namespace rexxlens
