#include "machine/listing.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kNumberWidth = 6;
constexpr std::size_t kLongestClause = 250;
constexpr std::u16string_view kWhiteSpace = u" \t\r\n";

// As on a mainframe, a control character shows as a question mark.
std::u16string printable(std::u16string text) {
  std::replace_if(text.begin(), text.end(), isControl, u'?');
  return text;
}

}  // namespace

std::string listingLine(std::uint32_t line, std::string_view tag, std::uint32_t indent,
                        std::string_view text) {
  constexpr std::uint32_t kHighestLine = 99'999;
  std::string number = line == 0 ? "" : message("{}", {line});
  if (line > kHighestLine) {
    number.replace(0, number.size() - (kNumberWidth - 1), "?");
  }
  number.insert(0, kNumberWidth - number.size(), ' ');
  return message("{} {} {}{}",
                 {number, tag, std::string(std::min(indent, kDeepestIndent), ' '), text});
}

std::string valueLine(std::string_view tag, std::uint32_t indent, BytesView value,
                      const CodePage& page, bool isCut) {
  const std::string text = toUtf8(printable(page.decode(value)));
  return listingLine(0, tag, indent, message("  \"{}{}\"", {text, isCut ? "…" : ""}));
}

std::string listedText(std::u16string_view source) {
  source.remove_prefix(std::min(source.find_first_not_of(kWhiteSpace), source.size()));
  source = source.substr(0, source.find_last_not_of(kWhiteSpace) + 1);
  std::u16string text(source.substr(0, kLongestClause + 1));
  std::replace_if(
      text.begin(), text.end(),
      [](char16_t character) { return kWhiteSpace.find(character) != std::u16string_view::npos; },
      u' ');
  return excerpt(printable(std::move(text)), kLongestClause);
}

std::string listedClause(const Source& source, TokenRange tokens) {
  Span span = source.spanOf(tokens);
  const Token* before = tokens.first > 0 ? &source.tokens[tokens.first - 1] : nullptr;
  if (before == nullptr || before->kind == TokenKind::ClauseEnd) {
    span.start = before == nullptr ? 0 : before->span.end;
  }
  span.end = source.tokens[tokens.last].span.start;
  return listedText(source.slice(span));
}

}  // namespace rexxlens
