// Functions that work byte by byte.

#include <algorithm>
#include <functional>
#include <utility>

#include "functions/call.hpp"
#include "functions/families.hpp"
#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

template <typename Operation>
Value combineBits(Call& call) {
  BytesView longer = call.scan(0);
  BytesView shorter = call.scan(1);
  if (longer.size() < shorter.size()) {
    std::swap(longer, shorter);
  }
  Builder result = call.build(longer.size());
  const std::size_t combined = call.has(2) ? longer.size() : shorter.size();
  const char pad = call.pad(2);
  char* out = result.extend(combined);
  for (std::size_t offset = 0; offset < combined; ++offset) {
    out[offset] = Operation{}(longer[offset], offset < shorter.size() ? shorter[offset] : pad);
  }
  result.append(longer.substr(combined));
  return result.finish();
}

Value changeCase(const Call& call, bool toUpper) {
  const CodePage& page = call.page();
  const BytesView text = call.text(0);
  Builder result = call.build(text.size());
  call.budget().spend(2 * text.size());
  result.append(slice(text, 0, call.offset(1)));
  const BytesView changed = slice(text, call.offset(1), call.whole(2, kNowhere));
  char* out = result.extend(changed.size());
  for (const char byte : changed) {
    *out++ = toUpper ? page.upper(byte) : page.lower(byte);
  }
  result.append(text.substr(result.written().size()));
  return result.finish();
}

Value upper(Call& call) {
  return changeCase(call, true);
}

Value lower(Call& call) {
  return changeCase(call, false);
}

// After 'FF'x comes '00'x.
Value xrange(Call& call) {
  const char first = call.character(0, '\x00');
  const std::size_t length = static_cast<std::uint8_t>(call.character(1, '\xFF') - first) + 1U;
  Builder range = call.build(length);
  call.payForScan(length);
  char* out = range.extend(length);
  for (std::size_t offset = 0; offset < length; ++offset) {
    out[offset] = static_cast<char>(static_cast<std::uint8_t>(first) + offset);
  }
  return range.finish();
}

Value translate(Call& call) {
  if (call.size() == 1) {
    return upper(call);
  }
  const BytesView allBytes(kEveryByte.data(), kEveryByte.size());
  const BytesView output = call.text(1);
  const BytesView input = call.has(2) ? call.text(2) : allBytes;
  const BytesView text = call.text(0);
  const char pad = call.pad(3);
  call.budget().spend(kEveryByte.size() / 8 + 2 * (input.size() + text.size()));
  auto table = kEveryByte;
  // Backward, so that a character listed twice is translated by its first entry.
  for (std::size_t index = input.size(); index-- > 0;) {
    table[static_cast<std::uint8_t>(input[index])] = index < output.size() ? output[index] : pad;
  }
  Builder result = call.build(text.size());
  char* out = result.extend(text.size());
  for (const char byte : text) {
    *out++ = table[static_cast<std::uint8_t>(byte)];
  }
  return result.finish();
}

constexpr std::array<Parameter, Function::kMostParameters> kBitParameters{
    {{"string1"}, {"string2"}, kPad}};

constexpr auto kMappingRows = std::to_array<Function>({
    {.name = "BITAND",
     .run = combineBits<std::bit_and<char>>,
     .required = 1,
     .parameters = kBitParameters,
     .description = "The two strings combined bit by bit with AND. The rest of the longer one is "
                    "combined with pad, or kept if there is no pad.",
     .example = "c2x(bitand('F3C5'x, '0F'x))",
     .exampleValue = "03C5"},
    {.name = "BITOR",
     .run = combineBits<std::bit_or<char>>,
     .required = 1,
     .parameters = kBitParameters,
     .description = "The two strings combined bit by bit with inclusive OR. The rest of the longer "
                    "one is combined with pad, or kept if there is no pad.",
     .example = "c2x(bitor('0102'x, , 'F0'x))",
     .exampleValue = "F1F2"},
    {.name = "BITXOR",
     .run = combineBits<std::bit_xor<char>>,
     .required = 1,
     .parameters = kBitParameters,
     .description = "The two strings combined bit by bit with exclusive OR. The rest of the longer "
                    "one is combined with pad, or kept if there is no pad.",
     .example = "c2x(bitxor('FF0F'x, '0F0F'x))",
     .exampleValue = "F000"},
    {.name = "LOWER",
     .run = lower,
     .required = 1,
     .parameters = {kString, kStart, kLength},
     .description =
         "The string with A to Z in lower case; with start and length, only in that part.",
     .example = "lower('REXX', 2)",
     .exampleValue = "Rexx",
     .isInIbmReference = false},
    {.name = "TRANSLATE",
     .run = translate,
     .required = 1,
     .parameters = {kString, {"output"}, {"input"}, kPad},
     .description =
         "The string with each character of input (by default all 256) replaced by the one at the "
         "same position in output, or by pad. Given only the string, it makes a to z upper case.",
     .example = "translate('1,234.50', '.,', ',.')",
     .exampleValue = "1.234,50"},
    {.name = "UPPER",
     .run = upper,
     .required = 1,
     .parameters = {kString, kStart, kLength},
     .description =
         "The string with a to z in upper case; with start and length, only in that part.",
     .example = "upper('rexx', 1, 1)",
     .exampleValue = "Rexx",
     .isInIbmReference = false},
    {.name = "XRANGE",
     .run = xrange,
     .parameters = {{{"first", ArgumentKind::Character}, {"last", ArgumentKind::Character}}},
     .description = "Every byte from first (by default '00'x) to last ('FF'x), wrapping round "
                    "after 'FF'x. In EBCDIC there are other bytes between the letters.",
     .example = "xrange('a', 'f')",
     .exampleValue = "abcdef"},
});

}  // namespace

std::span<const Function> mappingFunctions() {
  return kMappingRows;
}

}  // namespace rexxlens
