// Functions that convert between characters, hex, binary and decimal.

#include <algorithm>
#include <utility>

#include "core/message.hpp"
#include "decimal/arithmetic.hpp"
#include "functions/base256.hpp"
#include "functions/call.hpp"
#include "functions/families.hpp"
#include "syntax/radix_string.hpp"
#include "text/display.hpp"

namespace rexxlens {
namespace {

constexpr std::string_view kRaiseDigits = "Raise NUMERIC DIGITS to convert a number this large.";

Bytes packed(const Call& call, Radix radix) {
  return packRadixString(call.page().decode(call.text(0)), radix);
}

std::size_t radixDigitCount(const Call& call) {
  const BytesView text = call.text(0);
  const auto blanks = std::count(text.begin(), text.end(), call.page().blank());
  return text.size() - static_cast<std::size_t>(blanks);
}

// The last `count` hex digits of the bytes.
Value hexDigits(const Call& call, BytesView bytes, std::size_t count) {
  call.budget().spendOnString(count);
  const std::string hex = toHex(bytes);
  return call.fromAscii(std::string_view(hex).substr(hex.size() - count));
}

Value c2x(Call& call) {
  const BytesView bytes = call.scan(0);
  return hexDigits(call, bytes, 2 * bytes.size());
}

Value x2c(Call& call) {
  return call.result(packed(call, Radix::Hex));
}

Value b2x(Call& call) {
  return hexDigits(call, packed(call, Radix::Binary), (radixDigitCount(call) + 3) / 4);
}

Value x2b(Call& call) {
  const std::size_t bitCount = 4 * radixDigitCount(call);
  Builder bits = call.build(bitCount);
  call.payForScan(3 * bitCount);
  const Bytes bytes = packed(call, Radix::Hex);
  const char zero = call.page().numerals().zero;
  char* out = bits.extend(bitCount);
  int bitsInByte = bitCount % 8 == 0 ? 8 : 4;
  for (const char byte : bytes) {
    for (int bit = std::exchange(bitsInByte, 8); bit-- > 0;) {
      *out++ = static_cast<char>(zero + ((byte >> bit) & 1));
    }
  }
  return bits.finish();
}

// Two's complement.
void negate(Bytes& bytes) {
  bool carry = true;
  for (std::size_t index = bytes.size(); index-- > 0;) {
    bytes[index] = static_cast<char>(~bytes[index] + (carry ? 1 : 0));
    carry = carry && bytes[index] == 0;
  }
}

// Leaves the magnitude of the signed number in the last `nibbles`, and says if it is negative.
bool takeSignedField(Bytes& bytes, std::size_t nibbles) {
  if (nibbles > 2 * bytes.size()) {
    return false;
  }
  bytes.erase(0, bytes.size() - (nibbles + 1) / 2);
  if (bytes.empty()) {
    return false;
  }
  const bool startsInsideByte = nibbles % 2 != 0;
  const bool isNegative = (bytes.front() & (startsInsideByte ? 0x08 : 0x80)) != 0;
  if (isNegative) {
    negate(bytes);
  }
  if (startsInsideByte) {
    bytes.front() = static_cast<char>(bytes.front() & 0x0F);
  }
  return isNegative;
}

Value toDecimal(const Call& call, Bytes bytes, std::size_t nibblesPerUnit) {
  const bool isNegative = call.has(1) && takeSignedField(bytes, call.whole(1) * nibblesPerUnit);
  const BytesView significant = withoutLeadingZeroBytes(bytes);
  const int allowed = call.numeric().digits;
  if (significant.size() <= mostBytesFor(allowed)) {
    const Decimal number =
        Decimal::fromNatural(isNegative, fromBase256(significant, call.budget()), 0);
    if (number.digitCount() <= allowed) {
      return call.written(number);
    }
  }
  call.reject(0, message("small enough to give at most {} digits", {allowed}), kRaiseDigits);
}

Value c2d(Call& call) {
  if (call.size() == 1 && call.text(0).size() == 1) {
    const auto code = static_cast<std::uint8_t>(call.text(0).front());
    if (call.environment().settings.small.fits(code)) {
      return Call::integer(code);
    }
  }
  return toDecimal(call, call.copy(call.scan(0)), 2);
}

Value x2d(Call& call) {
  return toDecimal(call, packed(call, Radix::Hex), 1);
}

Decimal wholeArgument(const Call& call) {
  const Decimal number = call.number(0);
  const int digits = call.numeric().digits;
  const std::optional<Decimal> whole = toWholeNumber(number, call.numeric());
  if (!whole) {
    const bool isTooLarge = number.top() > digits;
    call.reject(0, message("a whole number of at most {} digits", {digits}),
                isTooLarge ? kRaiseDigits : "");
  }
  if (whole->isNegative() && !call.has(1)) {
    call.reject(0, "0 or more when no length is given");
  }
  return *whole;
}

// The number in two's complement, cut or extended to `length` bytes if the call gives a length.
Bytes fromDecimal(const Call& call, std::size_t length) {
  const Decimal whole = wholeArgument(call);
  const Bytes magnitude = toBase256(whole.leadingDigits(whole.digitCount()), call.budget());
  if (!call.has(1)) {
    length = std::max<std::size_t>(magnitude.size(), 1);
  }
  Bytes bytes = call.reserve(length);
  call.payForScan(2 * length);
  const std::size_t kept = std::min(length, magnitude.size());
  bytes.append(length - kept, '\0');
  bytes.append(magnitude, magnitude.size() - kept);
  if (whole.isNegative()) {
    negate(bytes);
  }
  return bytes;
}

Value d2c(Call& call) {
  const Value& code = call.value(0);
  if (call.size() == 1 && code.isInteger() && code.integer() >= 0 && code.integer() <= 0xFF &&
      call.environment().settings.small.fits(code.integer())) {
    return Value::character(static_cast<char>(code.integer()));
  }
  return call.result(fromDecimal(call, call.whole(1)));
}

Value d2x(Call& call) {
  Budget::checkStringLength(call.whole(1));
  const Bytes bytes = fromDecimal(call, (call.whole(1) + 1) / 2);
  const bool startsWithZero = !bytes.empty() && static_cast<std::uint8_t>(bytes.front()) < 0x10;
  return hexDigits(call, bytes, call.whole(1, 2 * bytes.size() - (startsWithZero ? 1 : 0)));
}

constexpr Parameter kHex{"hex", ArgumentKind::Hex};

constexpr auto kConversionRows = std::to_array<Function>({
    {.name = "B2X",
     .run = b2x,
     .required = 1,
     .parameters = {{{"binary", ArgumentKind::Binary}}},
     .description = "Binary digits as hex digits. Zeros are added on the left to fill the first "
                    "group of four.",
     .example = "b2x('1 1100 0001')",
     .exampleValue = "1C1"},
    {.name = "C2D",
     .run = c2d,
     .required = 1,
     .parameters = {kString, kLength},
     .description = "The string's bytes as an unsigned number. With a length, that many of the "
                    "last bytes as a signed one. The result must fit NUMERIC DIGITS.",
     .example = "c2d('FF85'x, 2)",
     .exampleValue = "-123"},
    {.name = "C2X",
     .run = c2x,
     .required = 1,
     .parameters = {kString},
     .description =
         "The string's bytes in hex, two digits each. The answer depends on the code page.",
     .example = "c2x('A1')",
     .exampleValue = "C1F1"},
    {.name = "D2C",
     .run = d2c,
     .required = 1,
     .parameters = {kNumber, kLength},
     .description = "A whole number as bytes. With a length, exactly that many bytes in two's "
                    "complement, and only then may it be negative.",
     .example = "d2c(193)",
     .exampleValue = "A"},
    {.name = "D2X",
     .run = d2x,
     .required = 1,
     .parameters = {kNumber, kLength},
     .description = "A whole number in hex. With a length, exactly that many digits in two's "
                    "complement, and only then may it be negative.",
     .example = "d2x(-2, 4)",
     .exampleValue = "FFFE"},
    {.name = "X2B",
     .run = x2b,
     .required = 1,
     .parameters = {kHex},
     .description = "Hex digits as binary digits, four for each.",
     .example = "x2b('C1')",
     .exampleValue = "11000001"},
    {.name = "X2C",
     .run = x2c,
     .required = 1,
     .parameters = {kHex},
     .description =
         "The bytes that the hex digits spell. An odd number of digits gets a zero in front.",
     .example = "x2c('C8 89')",
     .exampleValue = "Hi"},
    {.name = "X2D",
     .run = x2d,
     .required = 1,
     .parameters = {kHex, kLength},
     .description = "Hex digits as an unsigned number. With a length, that many of the last digits "
                    "as a signed one. The result must fit NUMERIC DIGITS.",
     .example = "x2d('FFFE', 4)",
     .exampleValue = "-2"},
});

}  // namespace

std::span<const Function> conversionFunctions() {
  return kConversionRows;
}

}  // namespace rexxlens
