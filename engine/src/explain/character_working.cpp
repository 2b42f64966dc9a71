#include "explain/character_working.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "text/display.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kWindowBytes = 16;
constexpr std::size_t kBytesAfterDeciding = 3;

CharacterWorking::Row rowOf(BytesView text, std::size_t skipped, std::size_t paddedLength,
                            char blank) {
  CharacterWorking::Row row{Bytes(text.substr(std::min(skipped, text.size()), kWindowBytes))};
  if (paddedLength > text.size()) {
    row.padding = std::min(paddedLength - skipped, kWindowBytes) - row.bytes.size();
    row.bytes.append(row.padding, blank);
  }
  return row;
}

std::string whyCharacters(Operator op, const Evaluation& evaluation, const CodePage& page) {
  if (isStrictComparison(op)) {
    return "A strict comparison takes the bytes as they are: no numbers, no stripping, no padding.";
  }
  const bool leftIsNumber = Decimal::parse(evaluation.left, page.numerals()).has_value();
  return message("{} is not a number, so both sides are compared as characters.",
                 {quoted(leftIsNumber ? evaluation.right : evaluation.left, page)});
}

std::string describeByte(BytesView text, std::size_t position, const CodePage& page) {
  const char byte = position < text.size() ? text[position] : page.blank();
  std::string hex = message("'{}'x", {toHex({&byte, 1})});
  if (isControl(page.character(byte)) || page.character(byte) == kReplacementCharacter) {
    return hex;
  }
  return message("{} ({})", {position < text.size() ? quoted({&byte, 1}, page) : "padding", hex});
}

std::string verdict(const CharacterComparison& comparison, bool isStrict, const CodePage& page) {
  if (comparison.order == 0) {
    return "No byte differs, so they are equal.";
  }
  const std::size_t position = comparison.position;
  if (isStrict && position == std::min(comparison.left.size(), comparison.right.size())) {
    return message("The {} side runs out first, so it is the smaller.",
                   {comparison.order < 0 ? "left" : "right"});
  }
  return message(
      "Byte {} decides: in {}, {} comes {} {}.",
      {position + 1, page.label(), describeByte(comparison.left, position, page),
       comparison.order < 0 ? "before" : "after", describeByte(comparison.right, position, page)});
}

}  // namespace

Working characterWorking(Operator op, const Evaluation& evaluation,
                         const CharacterComparison& comparison, const CodePage& page) {
  const BytesView left = comparison.left;
  const BytesView right = comparison.right;
  CharacterWorking rows{.isStrict = isStrictComparison(op)};
  if (comparison.order != 0) {
    const std::size_t windowEnd = comparison.position + 1 + kBytesAfterDeciding;
    const std::size_t longest = std::max(left.size(), right.size());
    rows.skipped = std::max(std::min(windowEnd, longest), kWindowBytes) - kWindowBytes;
    rows.deciding = comparison.position - rows.skipped;
  }
  const std::size_t paddedLength = rows.isStrict ? 0 : std::max(left.size(), right.size());
  rows.left = rowOf(left, rows.skipped, paddedLength, page.blank());
  rows.right = rowOf(right, rows.skipped, paddedLength, page.blank());

  Working working{{whyCharacters(op, evaluation, page)}};
  if (left.size() != evaluation.left.size() || right.size() != evaluation.right.size()) {
    working.remarks.push_back(message("Blanks at either end are stripped, which leaves {} and {}.",
                                      {quoted(left, page), quoted(right, page)}));
  }
  if (!rows.isStrict && left.size() != right.size()) {
    working.remarks.push_back(message("The {} side is shorter, so it is padded with blanks.",
                                      {left.size() < right.size() ? "left" : "right"}));
  }
  working.remarks.push_back(verdict(comparison, rows.isStrict, page));
  working.detail = std::move(rows);
  return working;
}

}  // namespace rexxlens
