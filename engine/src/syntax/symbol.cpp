#include "syntax/symbol.hpp"

#include <algorithm>
#include <string>

#include "syntax/characters.hpp"
#include "syntax/lexer.hpp"

namespace rexxlens {
namespace {

bool isSymbol(BytesView text, const CodePage& page) {
  const auto isSymbolCharacter = [&page](char byte) {
    return classOf(page.character(byte), page) == CharacterClass::Symbol;
  };
  if (std::all_of(text.begin(), text.end(), isSymbolCharacter)) {
    return !text.empty();
  }
  // It may yet have an exponent's sign, or characters of several bytes.
  const std::u16string symbol = page.decode(text);
  return symbolEnd(symbol, 0, page) == symbol.size();
}

}  // namespace

SymbolKind classifySymbol(BytesView text, const CodePage& page) {
  if (!isSymbol(text, page)) {
    return SymbolKind::Invalid;
  }
  const std::size_t period = text.find(page.numerals().point);
  if (isDigit(page.character(text.front())) || period == 0) {
    return SymbolKind::Constant;
  }
  if (period == BytesView::npos) {
    return SymbolKind::Simple;
  }
  return period + 1 == text.size() ? SymbolKind::Stem : SymbolKind::Compound;
}

bool isVariableName(std::u16string_view name, const CodePage& page) {
  const auto isSymbolCharacter = [&page](char16_t character) {
    return classOf(character, page) == CharacterClass::Symbol;
  };
  return !name.empty() && !isDigit(name.front()) && name.front() != u'.' &&
         std::all_of(name.begin(), name.end(), isSymbolCharacter);
}

}  // namespace rexxlens
