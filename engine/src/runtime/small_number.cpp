#include "runtime/small_number.hpp"

#include <array>
#include <cstring>
#include <limits>

#include "decimal/digit_bytes.hpp"

namespace rexxlens {
namespace {

using Verdict = SmallReading::Verdict;

// Writes at least `least` digits.
char* writeDigits(std::uint64_t value, char* end, std::uint32_t least, char zero) {
  char* next = end;
  for (; value > std::numeric_limits<std::uint32_t>::max(); value /= 10) {
    *--next = digitByte(value % 10, zero);
  }
  // Division is much faster in 32 bits.
  for (auto rest = static_cast<std::uint32_t>(value); rest != 0 || next > end - least; rest /= 10) {
    *--next = digitByte(rest % 10, zero);
  }
  return next;
}

[[gnu::noinline]] std::string_view writeInFull(SmallNumber number, char* end,
                                               const Numerals& numerals) {
  auto whole = static_cast<std::uint64_t>(std::max(number.coefficient, -number.coefficient));
  char* start = end;
  if (number.places > 0) {
    const std::uint64_t unit = powerOfTen(number.places);
    start = writeDigits(whole % unit, start, number.places, numerals.zero);
    *--start = numerals.point;
    whole /= unit;
  }
  start = writeDigits(whole, start, 1, numerals.zero);
  if (number.coefficient < 0) {
    *--start = numerals.minus;
  }
  return {start, static_cast<std::size_t>(end - start)};
}

}  // namespace

std::string_view writeSmallNumber(SmallNumber number, char* end, const Numerals& numerals) {
  if (number.places > 0 || static_cast<std::uint64_t>(number.coefficient) >= kEightDigits) {
    return writeInFull(number, end, numerals);
  }
  const auto [bytes, size] =
      packDigits(static_cast<std::uint32_t>(number.coefficient), numerals.zero);
  const std::uint64_t atEnd = bytes << 8 * (sizeof bytes - size);
  std::memcpy(end - sizeof atEnd, &atEnd, sizeof atEnd);
  return {end - size, size};
}

SmallReading readSmallNumber(std::string_view text, const Numerals& numerals) {
  constexpr std::size_t kLongestTried = 32;
  const char* next = text.data();
  const char* const end = next + std::min(text.size(), kLongestTried);
  while (next != end && *next == numerals.blank) {
    ++next;
  }
  const bool isNegative = next != end && *next == numerals.minus;
  next += isNegative ? 1 : 0;

  std::uint64_t coefficient = 0;
  int digits = 0;
  int digitsBeforePoint = -1;
  for (; next != end; ++next) {
    const auto digit = static_cast<unsigned char>(*next - numerals.zero);
    if (digit <= 9) {
      coefficient = coefficient * 10 + digit;
      ++digits;
    } else if (*next == numerals.point && digitsBeforePoint < 0) {
      digitsBeforePoint = digits;
    } else {
      break;
    }
  }
  while (next != end && *next == numerals.blank) {
    ++next;
  }
  if (next != end) {
    const bool mayGoOn = digits > 0 ? *next == numerals.upperE || *next == numerals.lowerE
                                    : isNegative || *next == numerals.plus;
    return {mayGoOn ? Verdict::Unsure : Verdict::NoNumber};
  }
  if (text.size() > kLongestTried || digits > SmallNumber::kDigits) {
    return {Verdict::Unsure};
  }
  const auto magnitude = static_cast<std::int64_t>(coefficient);
  const int places = digitsBeforePoint < 0 ? 0 : digits - digitsBeforePoint;
  return {digits > 0 ? Verdict::Small : Verdict::NoNumber,
          {isNegative ? -magnitude : magnitude, static_cast<std::uint32_t>(places)}};
}

std::optional<SmallNumber> smallNumberWrittenAs(std::string_view text, const Numerals& numerals) {
  const SmallReading reading = readSmallNumber(text, numerals);
  std::array<char, SmallNumber::kLongestText> room;
  if (reading.verdict != Verdict::Small ||
      writeSmallNumber(reading.number, room.data() + room.size(), numerals) != text) {
    return std::nullopt;
  }
  return reading.number;
}

SmallArithmetic::Result SmallArithmetic::divide(SmallNumber left, SmallNumber right) const {
  constexpr std::uint32_t kExtraPlaces = 4;
  const std::uint32_t places = left.places + kExtraPlaces;
  if (right.coefficient == 0 || !fitBoth(left, right) || places < right.places ||
      !pad(left, places)) {
    return std::nullopt;
  }
  SmallNumber quotient{left.coefficient / right.coefficient, places - right.places};
  if (quotient.coefficient * right.coefficient != left.coefficient) {
    return std::nullopt;
  }
  for (; quotient.places > 0 && quotient.coefficient % 10 == 0; --quotient.places) {
    quotient.coefficient /= 10;
  }
  return exact(quotient);
}

}  // namespace rexxlens
