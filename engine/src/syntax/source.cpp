#include "syntax/source.hpp"

#include <algorithm>

#include "syntax/characters.hpp"
#include "syntax/lexer.hpp"
#include "syntax/radix_string.hpp"
#include "syntax/token_errors.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

Radix radixOf(const Token& token) {
  return token.kind == TokenKind::Hex ? Radix::Hex : Radix::Binary;
}

// Between the quotes.
Span contentOf(const Token& token) {
  const std::uint32_t closing = token.kind == TokenKind::String ? 1 : 2;
  return {token.span.start + 1, token.span.end - closing};
}

void checkCharacters(const Source& source, const Token& string) {
  const Span content = contentOf(string);
  for (std::size_t offset = content.start; offset < content.end;) {
    const auto start = static_cast<std::uint32_t>(offset);
    if (!source.page.has(nextCharacter(source.text, offset))) {
      throw unencodableString(source, string, start);
    }
  }
}

// Every page has every character that it allows in a symbol.
Bytes symbolValue(std::u16string_view symbol, const CodePage& page) {
  return page.upper(page.encode(symbol));
}

// A string that goes on to the next line has nothing in place of the line end.
std::u16string withoutLineEnds(std::u16string_view content) {
  std::u16string characters(content);
  std::erase_if(characters, isLineEnd);
  return characters;
}

Bytes stringValue(std::u16string_view content, char16_t quote, const CodePage& page) {
  const auto isSpecial = [quote](char16_t unit) { return unit == quote || isLineEnd(unit); };
  if (std::none_of(content.begin(), content.end(), isSpecial)) {
    return page.encode(content);
  }
  const std::u16string joined = withoutLineEnds(content);
  std::u16string characters;
  for (std::size_t offset = 0; offset < joined.size(); ++offset) {
    characters += joined[offset];
    if (joined[offset] == quote) {
      ++offset;
    }
  }
  return page.encode(characters);
}

}  // namespace

Span Source::spanOf(TokenRange range) const {
  const std::uint32_t start = tokens[range.first].span.start;
  return {start, range.empty() ? start : tokens[range.last - 1].span.end};
}

bool Source::spells(const Token& token, std::string_view word) const {
  const char16_t* written = text.data() + token.span.start;
  for (const char letter : word) {
    if (toUpper(*written++) != static_cast<std::uint8_t>(letter)) {
      return false;
    }
  }
  return token.kind == TokenKind::Variable;
}

std::string Source::label(const Token& token) const {
  if (token.kind == TokenKind::Operator) {
    return toUtf8(operatorCharacters(slice(token.span), page));
  }
  return excerpt(token.isString() ? withoutLineEnds(slice(token.span)) : slice(token.span));
}

Bytes Source::valueOf(const Token& token) const {
  if (token.isSymbol()) {
    return symbolValue(slice(token.span), page);
  }
  check(token);
  const std::u16string_view content = slice(contentOf(token));
  if (token.kind == TokenKind::String) {
    return stringValue(content, text[token.span.start], page);
  }
  return packRadixString(withoutLineEnds(content), radixOf(token));
}

void Source::check(const Token& token) const {
  if (token.isMistake()) {
    throw mistakenToken(*this, token);
  }
  if (!token.isString()) {
    return;
  }
  if (token.kind == TokenKind::String) {
    checkCharacters(*this, token);
    return;
  }
  const std::u16string digits = withoutLineEnds(slice(contentOf(token)));
  if (const auto fault = findRadixFault(digits, radixOf(token))) {
    throw badRadixString(*this, token, *fault, digits);
  }
}

}  // namespace rexxlens
