#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "decimal/digit_bytes.hpp"
#include "decimal/numeric_settings.hpp"
#include "decimal/word.hpp"
#include "text/numerals.hpp"

// Arithmetic in which nothing is rounded and no exponent is written, which is nearly all that
// programs do. Each operation declines any other case, and leaves it to the decimal folder.
namespace rexxlens {

// Its text is the coefficient with a point before the last `places` digits, such as -0.50.
struct SmallNumber {
  static constexpr int kDigits = 18;
  // A sign, a zero, a point and the digits.
  static constexpr std::size_t kLongestText = kDigits + 3;

  std::int64_t coefficient = 0;
  std::uint32_t places = 0;
};

// The text of a whole number below kEightDigits, the first byte lowest, with zeros above it.
struct PackedText {
  std::uint64_t bytes;
  std::size_t size;
};

inline constexpr std::uint64_t kEightDigits = 100'000'000;

inline PackedText packDigits(std::uint32_t value, char zero) {
  constexpr std::uint64_t kLastDigit = std::uint64_t{1} << 56U;
  const std::uint64_t digits = spreadDigits(value);
  const auto zeros = static_cast<std::size_t>(std::countr_zero(digits | kLastDigit)) / 8;
  return {digitBytes(digits, zero) >> 8 * zeros, sizeof digits - zeros};
}

// Writes backward from `end`, and gives the text.
std::string_view writeSmallNumber(SmallNumber number, char* end, const Numerals& numerals);

// What reading a text as a small number found out.
struct SmallReading {
  enum class Verdict : std::uint8_t { Small, NoNumber, Unsure };

  Verdict verdict;
  SmallNumber number{};
};

SmallReading readSmallNumber(std::string_view text, const Numerals& numerals);

// The number that is written as exactly this text, if any.
std::optional<SmallNumber> smallNumberWrittenAs(std::string_view text, const Numerals& numerals);

class SmallArithmetic {
 public:
  using Result = std::optional<SmallNumber>;

  explicit SmallArithmetic(const NumericSettings& numeric = {})
      : largest_(largestOf(numeric.digits)),
        largestCompared_(largestOf(numeric.digits - numeric.fuzz)),
        mostPlaces_(mostPlacesOf(numeric)) {}

  [[nodiscard]] bool fits(std::int64_t coefficient) const {
    return isWithin(coefficient, largest_);
  }
  [[nodiscard]] bool comparesExactly(std::int64_t coefficient) const {
    return isWithin(coefficient, largestCompared_);
  }

  [[nodiscard]] Result add(SmallNumber left, SmallNumber right) const {
    // Adding zero gives the other operand as it is, not padded to the zero's places.
    if (left.places != right.places && (left.coefficient == 0 || right.coefficient == 0)) {
      return exact(left.coefficient == 0 ? right : left);
    }
    if (!align(left, right, largest_)) {
      return std::nullopt;
    }
    return exact({left.coefficient + right.coefficient, left.places});
  }

  [[nodiscard]] Result subtract(SmallNumber left, SmallNumber right) const {
    return add(left, {-right.coefficient, right.places});
  }

  [[nodiscard]] Result multiply(SmallNumber left, SmallNumber right) const {
    constexpr int kProductBits = 63;
    if (bitsOf(left) + bitsOf(right) > kProductBits || !fitBoth(left, right)) {
      return std::nullopt;
    }
    return exact({left.coefficient * right.coefficient, left.places + right.places});
  }

  // Only a quotient that ends within a few places.
  [[nodiscard]] Result divide(SmallNumber left, SmallNumber right) const;

  [[nodiscard]] Result integerDivide(SmallNumber left, SmallNumber right) const {
    if (right.coefficient == 0 || !align(left, right, largest_)) {
      return std::nullopt;
    }
    return SmallNumber{quotientOf(left.coefficient, right.coefficient)};
  }

  [[nodiscard]] Result remainder(SmallNumber left, SmallNumber right) const {
    if (right.coefficient == 0 || (left.places | right.places) != 0 || !fitBoth(left, right)) {
      return std::nullopt;
    }
    return SmallNumber{left.coefficient -
                       right.coefficient * quotientOf(left.coefficient, right.coefficient)};
  }

  // -1, 0 or 1.
  [[nodiscard]] std::optional<int> compare(SmallNumber left, SmallNumber right) const {
    if (!align(left, right, largestCompared_)) {
      return std::nullopt;
    }
    return static_cast<int>(left.coefficient > right.coefficient) -
           static_cast<int>(left.coefficient < right.coefficient);
  }

 private:
  static std::uint64_t largestOf(int digits) {
    return powerOfTen(std::min(digits, SmallNumber::kDigits)) - 1;
  }

  // With no more than these, Decimal::isExponential is false of any coefficient.
  static std::uint32_t mostPlacesOf(const NumericSettings& numeric) {
    constexpr int kAnsiPlaces = 6;
    const int ibmPlaces = 2 * std::min(numeric.digits, SmallNumber::kDigits / 2);
    return static_cast<std::uint32_t>(numeric.dialect == Dialect::Ibm ? ibmPlaces : kAnsiPlaces);
  }

  static bool isWithin(std::int64_t coefficient, std::uint64_t largest) {
    return static_cast<std::uint64_t>(coefficient) + largest <= 2 * largest;
  }

  static std::uint64_t magnitudeOf(SmallNumber number) {
    return static_cast<std::uint64_t>(std::max(number.coefficient, -number.coefficient));
  }

  // Division is much faster in 32 bits.
  static std::int64_t quotientOf(std::int64_t left, std::int64_t right) {
    if (static_cast<std::uint64_t>(left | right) >> 32U == 0) {
      return static_cast<std::uint32_t>(left) / static_cast<std::uint32_t>(right);
    }
    return left / right;
  }

  static int bitsOf(SmallNumber number) { return 64 - std::countl_zero(magnitudeOf(number)); }

  // Gives both the same places. False unless both then fit.
  static bool align(SmallNumber& left, SmallNumber& right, std::uint64_t largest) {
    if (left.places != right.places) {
      const std::uint32_t places = std::max(left.places, right.places);
      if (!pad(left, places) || !pad(right, places)) {
        return false;
      }
    }
    return isWithin(left.coefficient, largest) && isWithin(right.coefficient, largest);
  }

  static bool pad(SmallNumber& number, std::uint32_t places) {
    const std::uint32_t zeros = places - number.places;
    if (magnitudeOf(number) >= powerOfTen(SmallNumber::kDigits - zeros)) {
      return false;
    }
    number = {number.coefficient * static_cast<std::int64_t>(powerOfTen(zeros)), places};
    return true;
  }

  [[nodiscard]] bool fitBoth(SmallNumber left, SmallNumber right) const {
    return fits(left.coefficient) && fits(right.coefficient);
  }

  [[nodiscard]] Result exact(SmallNumber result) const {
    if (!fits(result.coefficient) || result.places > mostPlaces_) {
      return std::nullopt;
    }
    return result.coefficient == 0 ? SmallNumber{} : result;
  }

  std::uint64_t largest_;
  std::uint64_t largestCompared_;
  std::uint32_t mostPlaces_;
};

}  // namespace rexxlens
