#include "machine/listing.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "runtime/bytes.hpp"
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
  indent = std::min(indent, kDeepestIndent);
  std::string listed(kNumberWidth + tag.size() + 2 + indent + text.size(), ' ');
  char* const numberEnd = listed.data() + kNumberWidth;
  char* out = numberEnd;
  for (std::uint32_t rest = line; rest > 0 && out > listed.data(); rest /= 10) {
    *--out = static_cast<char>('0' + rest % 10);
  }
  if (line > kHighestLine) {
    listed.front() = '?';
  }
  copyBytes(copyBytes(numberEnd + 1, tag) + 1 + indent, text);
  return listed;
}

std::string valueLine(std::string_view tag, std::uint32_t indent, BytesView value,
                      const CodePage& page, bool isCut) {
  const bool isPrintable = !page.isUtf8() && page.countControls(value) == 0;
  const std::string text = isPrintable ? page.toUtf8(value) : toUtf8(printable(page.decode(value)));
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
