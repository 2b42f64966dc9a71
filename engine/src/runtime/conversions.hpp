#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/message.hpp"
#include "decimal/decimal.hpp"
#include "runtime/environment.hpp"
#include "text/preview.hpp"

// Between values, their text and their numbers.
namespace rexxlens {

// Of a count, a length or a position.
inline constexpr std::int64_t kLargestWhole = 999'999'999;

// Text that a small number is written as becomes that number, which saves reading it again.
Value literalValue(BytesView text, const CodePage& page, Heap& heap);
// The result of arithmetic. A long one is not written out until its text is needed.
Value valueOf(Decimal&& number, Environment& environment);

void convertToText(Value& value, Environment& environment);

// Turns a number into its text, in place.
inline BytesView textOf(Value& value, Environment& environment) {
  if (!value.isText()) {
    convertToText(value, environment);
  }
  return value.view();
}

// The same for a text that is only looked at, which for a small number needs no memory.
class TextView {
 public:
  TextView(Value& value, Environment& environment)
      : view_(value.is(Value::Kind::Number)
                  ? writeSmallNumber(value.number(), room_.data() + room_.size(),
                                     environment.page.numerals())
                  : textOf(value, environment)) {}
  TextView(const TextView&) = delete;
  TextView& operator=(const TextView&) = delete;

  BytesView operator*() const { return view_; }

 private:
  std::array<char, SmallNumber::kLongestText> room_;
  BytesView view_;
};

inline SmallReading readSmall(const Value& value, const CodePage& page) {
  if (value.is(Value::Kind::Number)) {
    return {SmallReading::Verdict::Small, value.number()};
  }
  return value.isText() ? readSmallNumber(value.view(), page.numerals())
                        : SmallReading{SmallReading::Verdict::Unsure};
}

// Empty unless the text is exactly 0 or 1.
std::optional<bool> truthOf(BytesView text, const CodePage& page);
std::optional<bool> truthOf(const Value& value, const CodePage& page);

inline Decimal decimalOf(SmallNumber number) {
  const auto [coefficient, places] = number;
  const auto magnitude = static_cast<std::uint64_t>(std::max(coefficient, -coefficient));
  return Decimal::fromWord(coefficient < 0, magnitude, -std::int64_t{places});
}

// Of a LongNumber.
const Decimal& longNumberOf(const Value& value);
// Empty when it is not a number.
std::optional<Decimal> decimalOf(const Value& value, const CodePage& page, Budget& budget);

// Rounded to DIGITS. Throws Error 26, which says that `what` needs a whole number from `least`.
std::int64_t wholeNumberOf(const Value& value, std::string_view what, std::int64_t least,
                           Environment& environment);

// These three change nothing and cost the run nothing, so an observer may use them.
Bytes bytesOf(const Value& value, const CodePage& page);
Preview previewOf(const Value& value, const CodePage& page);
std::string quoted(const Value& value, const CodePage& page);

// For text from the caller's options. An Error 13 or 5 says that it is in `place()`.
template <typename Place>
Bytes encodeGiven(std::u16string_view text, const CodePage& page, Place place) {
  try {
    Budget::checkStringLength(text.size());
    Bytes bytes = page.encode(text);
    Budget::checkStringLength(bytes.size());
    return bytes;
  } catch (Error& error) {
    error.message = message("In {}: {}", {place(), error.message});
    error.span = {};
    throw;
  }
}

// Replaces a to z.
Value upperCased(Value value, Environment& environment);

}  // namespace rexxlens
