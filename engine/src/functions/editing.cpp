// Functions that cut, pad and join by position.

#include <algorithm>

#include "functions/call.hpp"
#include "functions/families.hpp"
#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

// `text` lies within the first argument.
Value fitted(const Call& call, BytesView text, std::size_t length, char pad) {
  if (length <= text.size()) {
    return call.part(0, slice(text, 0, length));
  }
  Builder result = call.build(length);
  result.appendFitted(text, length, pad);
  return result.finish();
}

Value left(Call& call) {
  return fitted(call, call.text(0), call.whole(1), call.pad(2));
}

Value substr(Call& call) {
  const BytesView rest = slice(call.text(0), call.offset(1));
  return fitted(call, rest, call.whole(2, rest.size()), call.pad(3));
}

// Puts 1/`share` of the padding, or of the cut, on the left.
Value aligned(const Call& call, std::size_t share) {
  const BytesView text = call.text(0);
  const std::size_t length = call.whole(1);
  if (length <= text.size()) {
    return call.part(0, slice(text, (text.size() - length) / share, length));
  }
  Builder result = call.build(length);
  const std::size_t before = (length - text.size()) / share;
  result.pad(before, call.pad(2));
  result.appendFitted(text, length - before, call.pad(2));
  return result.finish();
}

Value right(Call& call) {
  return aligned(call, 1);
}

Value center(Call& call) {
  return aligned(call, 2);
}

Value copies(Call& call) {
  const BytesView text = call.text(0);
  const std::uint64_t length = std::uint64_t{text.size()} * call.whole(1);
  Builder result = call.build(length);
  result.append(length > 0 ? text : BytesView{});
  // Doubling takes a few large copies where the plain way takes millions of small ones.
  for (BytesView done = result.written(); done.size() < length; done = result.written()) {
    result.append(slice(done, 0, static_cast<std::size_t>(length) - done.size()));
  }
  return result.finish();
}

Value delstr(Call& call) {
  const BytesView text = call.text(0);
  const BytesView rest = slice(text, call.offset(1));
  return call.without(0, slice(rest, 0, call.whole(2, kNowhere)));
}

// The first `kept` bytes of the target, the new string, then the target from `resume` on.
Value splice(const Call& call, std::size_t kept, std::size_t length, std::size_t resume) {
  const BytesView target = call.text(1);
  const BytesView tail = slice(target, resume);
  Builder result = call.build(std::uint64_t{kept} + length + tail.size());
  result.appendFitted(target, kept, call.pad(4));
  result.appendFitted(call.text(0), length, call.pad(4));
  result.append(tail);
  return result.finish();
}

Value insert(Call& call) {
  return splice(call, call.whole(2), call.whole(3, call.text(0).size()), call.whole(2));
}

Value overlay(Call& call) {
  const std::size_t length = call.whole(3, call.text(0).size());
  return splice(call, call.offset(2), length, call.offset(2) + length);
}

Value reverse(Call& call) {
  const BytesView text = call.text(0);
  Builder result = call.build(text.size());
  call.budget().spend(text.size());
  std::reverse_copy(text.begin(), text.end(), result.extend(text.size()));
  return result.finish();
}

Value strip(Call& call) {
  BytesView text = call.text(0);
  const char side = call.option(1, 'B');
  const char unwanted = call.pad(2);
  if (side != 'T') {
    text.remove_prefix(skipByte(text, unwanted, 0));
  }
  while (side != 'L' && text.ends_with(unwanted)) {
    text.remove_suffix(1);
  }
  call.budget().spend(call.text(0).size() - text.size());
  return call.part(0, text);
}

constexpr auto kEditingRows = std::to_array<Function>({
    {.name = "CENTER",
     .run = center,
     .required = 2,
     .parameters = {kString, kLength, kPad},
     .description = "The string in the middle of a field of that length, padded or cut at both "
                    "ends. An odd character is added or lost on the right.",
     .example = "center('REXX', 9, '*')",
     .exampleValue = "**REXX***"},
    {.name = "CENTRE",
     .run = center,
     .required = 2,
     .parameters = {kString, kLength, kPad},
     .description =
         "CENTER in its British spelling: the string in the middle of a field of that length.",
     .example = "centre('mainframe', 3)",
     .exampleValue = "nfr"},
    {.name = "COPIES",
     .run = copies,
     .required = 2,
     .parameters = {kString, {"count", ArgumentKind::Count}},
     .description = "The string repeated count times, with nothing between.",
     .example = "copies('ab', 3)",
     .exampleValue = "ababab"},
    {.name = "DELSTR",
     .run = delstr,
     .required = 2,
     .parameters = {kString, kStart, kLength},
     .description =
         "The string without the part that has the given start and length. With no length, "
         "everything from start on goes.",
     .example = "delstr('mainframe', 2, 4)",
     .exampleValue = "mrame"},
    {.name = "INSERT",
     .run = insert,
     .required = 2,
     .parameters = {{{"new"}, {"target"}, {"after", ArgumentKind::Count}, kLength, kPad}},
     .description = "The target with new put in after that many characters (by default at the "
                    "front). New is first padded or cut to length.",
     .example = "insert('-', '20240229', 4)",
     .exampleValue = "2024-0229"},
    {.name = "LEFT",
     .run = left,
     .required = 2,
     .parameters = {kString, kLength, kPad},
     .description = "The start of the string, cut to the given length. A shorter string is padded "
                    "on the right, by "
                    "default with blanks.",
     .example = "left('REXX', 6, '.')",
     .exampleValue = "REXX.."},
    {.name = "OVERLAY",
     .run = overlay,
     .required = 2,
     .parameters = {{{"new"}, {"target"}, kStart, kLength, kPad}},
     .description = "The target with new written over it from start (by default 1). New is first "
                    "padded or cut to length.",
     .example = "overlay('**', 'secret', 3)",
     .exampleValue = "se**et"},
    {.name = "REVERSE",
     .run = reverse,
     .required = 1,
     .parameters = {kString},
     .description = "The string's characters, last first.",
     .example = "reverse('stressed')",
     .exampleValue = "desserts"},
    {.name = "RIGHT",
     .run = right,
     .required = 2,
     .parameters = {kString, kLength, kPad},
     .description = "The end of the string, cut to the given length. A shorter string is padded on "
                    "the left, by "
                    "default with blanks.",
     .example = "right(42, 5, 0)",
     .exampleValue = "00042"},
    {.name = "STRIP",
     .run = strip,
     .required = 1,
     .parameters = {kString,
                    {"option", ArgumentKind::Option, "Both, Leading, Trailing"},
                    {"char", ArgumentKind::Character}},
     .description = "The string without blanks, or without char, at its ends. Options: Both (the "
                    "default), Leading, Trailing.",
     .example = "strip('00120', 'L', 0)",
     .exampleValue = "120"},
    {.name = "SUBSTR",
     .run = substr,
     .required = 2,
     .parameters = {kString, kStart, kLength, kPad},
     .description = "The part that has the given start and length, padded if the string runs out. "
                    "With no length, the rest of the string.",
     .example = "substr('mainframe', 5, 3)",
     .exampleValue = "fra"},
});

}  // namespace

std::span<const Function> editingFunctions() {
  return kEditingRows;
}

}  // namespace rexxlens
