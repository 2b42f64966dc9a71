#include "file/embedded_line_ends.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "file/lines.hpp"
#include "syntax/lexer.hpp"
#include "text/display.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

// Unicode keeps these for a program's internal use.
constexpr char16_t kHiddenLineFeed = 0xFDD0;
constexpr char16_t kHiddenReturn = 0xFDD1;

bool isHidden(char16_t character) {
  return character == kHiddenLineFeed || character == kHiddenReturn;
}

std::u16string asHexString(const Source& source, const Token& string, const CodePage& page) {
  std::u16string value = toUtf16(source.valueOf(string));
  std::replace(value.begin(), value.end(), kHiddenLineFeed, u'\n');
  std::replace(value.begin(), value.end(), kHiddenReturn, u'\r');
  // A symbol that touched the string must not take the x for its first letter.
  const bool touchesSymbol = symbolEnd(source.text, string.span.end, source.page) > string.span.end;
  return toUtf16(message("'{}'x{}", {toHex(page.encode(value)), touchesSymbol ? "/**/" : ""}));
}

}  // namespace

void hideEmbeddedLineEnds(std::u16string& text, bool isRecords, bool isEbcdic) {
  const auto count = [&text](char16_t character) {
    return std::count(text.begin(), text.end(), character);
  };
  if (!isRecords && (!isEbcdic || count(kNextLine) < std::max(count(u'\n'), count(u'\r')))) {
    return;
  }
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    const bool endsLine = !isRecords && offset + 1 < text.size() && text[offset + 1] == kNextLine;
    if (!endsLine && (text[offset] == u'\n' || text[offset] == u'\r')) {
      text[offset] = text[offset] == u'\n' ? kHiddenLineFeed : kHiddenReturn;
    }
  }
}

std::size_t rewriteEmbeddedLineEnds(std::u16string& text, const CodePage& page,
                                    char16_t replacement) {
  if (std::none_of(text.begin(), text.end(), isHidden)) {
    return 0;
  }
  const Source source = tokenizeUpTo(text.size(), text, CodePage::utf8());
  std::u16string rewritten;
  std::uint32_t copied = 0;
  std::size_t firstLine = 0;
  for (const Token& token : source.tokens) {
    const std::u16string_view written = source.slice(token.span);
    if (token.kind == TokenKind::String && std::any_of(written.begin(), written.end(), isHidden)) {
      rewritten += source.slice({copied, token.span.start});
      firstLine = firstLine != 0 ? firstLine : lineAfter(rewritten);
      rewritten += asHexString(source, token, page);
      copied = token.span.end;
    }
  }
  text = rewritten + text.substr(copied);
  std::replace_if(text.begin(), text.end(), isHidden, replacement);
  return firstLine;
}

}  // namespace rexxlens
