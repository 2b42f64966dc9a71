#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "decimal/limbs.hpp"
#include "decimal/numeric_settings.hpp"
#include "decimal/word.hpp"
#include "text/numerals.hpp"

namespace rexxlens {

class Natural;

// sign × coefficient × 10^exponent. Trailing zeros of the coefficient are significant.
// A coefficient is a machine word, or up to four limbs, or else shared, so copies are cheap.
// Nothing here pays a budget: converting from or to text costs about one unit a character.
class Decimal {
 public:
  using ShortLimbs = std::array<std::uint32_t, 4>;
  static constexpr int kShortDigits = 36;

  Decimal() = default;
  static Decimal fromInteger(std::int64_t value) {
    const auto bits = static_cast<std::uint64_t>(value);
    return fromWord(value < 0, value < 0 ? 0 - bits : bits, 0);
  }
  // `digits` are ASCII.
  static Decimal fromDigits(bool negative, std::string_view digits, std::int64_t exponent);
  // `coefficient` has at most kWordDigits digits.
  static Decimal fromWord(bool negative, std::uint64_t coefficient, std::int64_t exponent) {
    Decimal number;
    number.word_ = coefficient;
    number.exponent_ = exponent;
    number.digitCount_ = countDigits(coefficient);
    number.negative_ = negative && coefficient != 0;
    return number;
  }
  // The limbs must have exactly `digitCount` digits, and more than kWordDigits.
  static Decimal fromShortLimbs(bool negative, const ShortLimbs& limbs, std::uint32_t digitCount,
                                std::int64_t exponent) {
    Decimal number;
    number.few_ = limbs;
    number.exponent_ = exponent;
    number.digitCount_ = static_cast<std::int32_t>(digitCount);
    number.negative_ = negative;
    return number;
  }
  static Decimal fromNatural(bool negative, const Natural& coefficient, std::int64_t exponent);
  // As fromNatural, without making one first. The last limb must not be zero.
  static Decimal fromLimbs(bool negative, std::span<const std::uint32_t> limbs,
                           std::int64_t exponent);

  // Every digit is kept. Empty when the text is not a REXX number.
  static std::optional<Decimal> parse(std::string_view text, const Numerals& numerals);

  // The text of an arithmetic result made with the same settings.
  [[nodiscard]] std::string format(const NumericSettings& settings, const Numerals& numerals) const;
  // The first `count` bytes of that text and its whole length, without writing all of it.
  [[nodiscard]] std::pair<std::string, std::size_t> formatStart(const NumericSettings& settings,
                                                                const Numerals& numerals,
                                                                std::size_t count) const;
  // For a message: in ASCII, and cut short with … when long.
  [[nodiscard]] std::string describe() const;

  [[nodiscard]] bool isZero() const { return isWord() && word_ == 0; }
  // Zero is never negative.
  [[nodiscard]] bool isNegative() const { return negative_; }
  // -1, 0 or 1.
  [[nodiscard]] int sign() const { return negative_ ? -1 : static_cast<int>(!isZero()); }
  [[nodiscard]] std::int64_t exponent() const { return exponent_; }
  // Zero has one digit.
  [[nodiscard]] std::int64_t digitCount() const { return digitCount_; }
  // The place just above the first digit: 3 for 123.4, and -1 for 0.05.
  [[nodiscard]] std::int64_t top() const { return exponent_ + digitCount_; }
  // The coefficient in ASCII, without leading zeros.
  [[nodiscard]] std::string digits() const;

  [[nodiscard]] bool isWord() const { return digitCount_ <= kWordDigits; }
  // The coefficient, if isWord().
  [[nodiscard]] std::uint64_t word() const { return word_; }
  // The coefficient, unless isWord().
  [[nodiscard]] std::span<const std::uint32_t> limbs() const;
  // A coefficient of up to kShortDigits, with zeros above it.
  [[nodiscard]] ShortLimbs shortLimbs() const {
    if (!isWord()) {
      return few_;
    }
    const std::uint64_t above = word_ / kLimbBase;
    return {static_cast<Limb>(word_ % kLimbBase), static_cast<Limb>(above % kLimbBase),
            static_cast<Limb>(above / kLimbBase), 0};
  }
  // At most `count` digits from the start of the coefficient.
  [[nodiscard]] Natural leadingDigits(std::int64_t count) const;

  [[nodiscard]] Decimal negated() const {
    Decimal number = *this;
    number.negative_ = !negative_ && !isZero();
    return number;
  }
  // The same value with more trailing zeros.
  [[nodiscard]] Decimal padded(std::int64_t zeros) const;

  // Whether format() writes an exponent, or would but for its being zero.
  [[nodiscard]] bool isExponential(const NumericSettings& settings) const {
    constexpr int kAnsiLowestPlainTop = -5;  // That of 0.000001.
    const bool isTiny = settings.dialect == Dialect::Ibm
                            ? -exponent_ > 2 * std::int64_t{settings.digits}
                            : top() < kAnsiLowestPlainTop;
    return isTiny || top() > settings.digits;
  }
  // The exponent that exponential notation shows.
  [[nodiscard]] std::int64_t shownExponent(Form form) const {
    const std::int64_t scientific = top() - 1;
    return form == Form::Scientific ? scientific : scientific - (scientific % 3 + 3) % 3;
  }

 private:
  // Writes digitCount() bytes.
  void writeDigits(char* out, char zero) const;

  // Which one holds the coefficient follows from the count of digits.
  union {
    std::uint64_t word_ = 0;
    ShortLimbs few_;
  };
  std::int64_t exponent_ = 0;
  std::shared_ptr<const Natural> long_;
  std::int32_t digitCount_ = 1;
  bool negative_ = false;
};

}  // namespace rexxlens
