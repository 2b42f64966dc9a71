// Functions that look for one string in another, or compare two.

#include <algorithm>

#include "functions/call.hpp"
#include "functions/families.hpp"
#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

// The search starts afresh after each match.
constexpr std::uint64_t kMatchCost = 30;

Value position(std::size_t offset) {
  return Call::integer(offset == kNowhere ? 0 : offset + 1);
}

// Pays for as far as it had to look.
Value search(const Call& call, BytesView haystack, BytesView needle) {
  const std::size_t match = findBytes(haystack, needle, call.offset(2));
  const std::size_t scanned = slice(slice(haystack, 0, match), call.offset(2)).size();
  call.budget().spend(needle.size() == 1 ? scanned / 4 : 3 * (scanned + needle.size()));
  return position(match);
}

Value pos(Call& call) {
  return search(call, call.text(1), call.text(0));
}

Value index(Call& call) {
  return search(call, call.text(0), call.text(1));
}

Bytes reversed(const Call& call, BytesView text) {
  Bytes bytes = call.copy(text);
  std::reverse(bytes.begin(), bytes.end());
  return bytes;
}

Value lastpos(Call& call) {
  const BytesView text = call.text(1).substr(0, call.whole(2, kNowhere));
  if (call.text(0).size() == 1) {
    const std::size_t match = text.rfind(call.text(0).front());
    call.budget().spend(text.size() - (match == kNowhere ? 0 : match));
    return position(match);
  }
  call.payForScan(text.size());
  const Bytes needle = reversed(call, call.scan(0));
  const std::size_t fromEnd = findBytes(reversed(call, text), needle);
  return position(fromEnd == kNowhere ? kNowhere : text.size() - fromEnd - needle.size());
}

std::size_t countMatches(const Call& call) {
  const BytesView needle = call.scan(0);
  const BytesView haystack = call.scan(1);
  std::size_t count = 0;
  for (std::size_t match = findBytes(haystack, needle); match != kNowhere;
       match = findBytes(haystack, needle, match + needle.size())) {
    call.budget().spend(kMatchCost);
    ++count;
  }
  return count;
}

Value countstr(Call& call) {
  return Call::integer(countMatches(call));
}

Value changestr(Call& call) {
  const std::uint64_t count = countMatches(call);
  const BytesView needle = call.scan(0);
  const BytesView replacement = call.text(2);
  BytesView rest = call.scan(1);
  Builder result = call.build(rest.size() - count * needle.size() + count * replacement.size());
  call.budget().spend(count * kMatchCost);
  for (std::uint64_t done = 0; done < count; ++done) {
    const std::size_t match = findBytes(rest, needle);
    result.append(rest.substr(0, match));
    result.append(replacement);
    rest.remove_prefix(match + needle.size());
  }
  result.append(rest);
  return result.finish();
}

Value abbrev(Call& call) {
  const BytesView abbreviation = call.scan(1);
  return Value::truth(abbreviation.size() >= call.whole(2) &&
                      call.text(0).starts_with(abbreviation));
}

Value compare(Call& call) {
  const BytesView first = call.scan(0);
  const BytesView second = call.scan(1);
  const char pad = call.pad(2);
  const std::size_t length = std::max(first.size(), second.size());
  for (std::size_t offset = commonLength(first, second); offset < length; ++offset) {
    const char inFirst = offset < first.size() ? first[offset] : pad;
    const char inSecond = offset < second.size() ? second[offset] : pad;
    if (inFirst != inSecond) {
      return position(offset);
    }
  }
  return position(kNowhere);
}

Value verify(Call& call) {
  std::array<bool, 256> isListed{};
  for (const char byte : call.scan(1)) {
    isListed[static_cast<std::uint8_t>(byte)] = true;
  }
  const BytesView text = call.scan(0);
  const bool wanted = call.option(2, 'N') == 'M';
  for (std::size_t offset = call.offset(3); offset < text.size(); ++offset) {
    if (isListed[static_cast<std::uint8_t>(text[offset])] == wanted) {
      return position(offset);
    }
  }
  return position(kNowhere);
}

constexpr Parameter kNeedle{"needle"};
constexpr Parameter kHaystack{"haystack"};

constexpr auto kSearchRows = std::to_array<Function>({
    {.name = "ABBREV",
     .run = abbrev,
     .required = 2,
     .parameters = {{{"full"}, {"short"}, kLength}},
     .description = "1 if full begins with short and short has at least length characters, "
                    "otherwise 0. Case matters.",
     .example = "abbrev('DELETE', 'DEL', 3)",
     .exampleValue = "1"},
    {.name = "CHANGESTR",
     .run = changestr,
     .required = 3,
     .parameters = {kNeedle, kHaystack, {"new"}},
     .description =
         "The haystack with each needle, found from the left without overlap, replaced by new.",
     .example = "changestr('/', '24/02/29', '-')",
     .exampleValue = "24-02-29",
     .isInIbmReference = false},
    {.name = "COMPARE",
     .run = compare,
     .required = 2,
     .parameters = {{{"string1"}, {"string2"}, kPad}},
     .description = "0 if the strings are the same once the shorter is padded, otherwise the "
                    "position of the first difference.",
     .example = "compare('REXX', 'REST')",
     .exampleValue = "3"},
    {.name = "COUNTSTR",
     .run = countstr,
     .required = 2,
     .parameters = {kNeedle, kHaystack},
     .description = "How often needle occurs in haystack, counted from the left without overlap.",
     .example = "countstr('ss', 'Mississippi')",
     .exampleValue = "2",
     .isInIbmReference = false},
    {.name = "INDEX",
     .run = index,
     .required = 2,
     .parameters = {kHaystack, kNeedle, kStart},
     .description = "POS with its first two arguments swapped: where needle first occurs at or "
                    "after start, or 0.",
     .example = "index('mainframe', 'a', 3)",
     .exampleValue = "7"},
    {.name = "LASTPOS",
     .run = lastpos,
     .required = 2,
     .parameters = {kNeedle, kHaystack, kStart},
     .description = "Where needle last occurs in haystack, or 0. The search goes backward from "
                    "start, by default the end.",
     .example = "lastpos('.', 'SYS1.PROC.LIB')",
     .exampleValue = "10"},
    {.name = "POS",
     .run = pos,
     .required = 2,
     .parameters = {kNeedle, kHaystack, kStart},
     .description = "Where needle first occurs in haystack at or after start, or 0. The null "
                    "string is never found.",
     .example = "pos('.', 'SYS1.PROC.LIB')",
     .exampleValue = "5"},
    {.name = "VERIFY",
     .run = verify,
     .required = 2,
     .parameters =
         {kString, {"reference"}, {"option", ArgumentKind::Option, "Nomatch, Match"}, kStart},
     .description = "The position of the first character, from start on, that is not in reference "
                    "(option Nomatch, the default) or that is in it (Match). 0 if there is none.",
     .example = "verify('12O4', '0123456789')",
     .exampleValue = "3"},
});

}  // namespace

std::span<const Function> searchFunctions() {
  return kSearchRows;
}

}  // namespace rexxlens
