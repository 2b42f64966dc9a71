#include "practice/typed_value.hpp"

#include "syntax/lexer.hpp"

namespace rexxlens {
namespace {

char16_t straightened(char16_t character) {
  switch (character) {
    case u'‘':
    case u'’':
      return u'\'';
    case u'“':
    case u'”':
      return u'"';
    case u'−':
      return u'-';
    default:
      return character;
  }
}

}  // namespace

std::u16string meantValue(std::u16string_view typed, const CodePage& page) {
  std::u16string text;
  for (const char16_t character : typed) {
    if (character != u' ' || !text.empty()) {
      text += straightened(character);
    }
  }
  while (text.ends_with(u' ')) {
    text.pop_back();
  }
  try {
    const Source source = tokenize(text, page);
    const bool isLoneString = source.tokens.size() == 2 && source.tokens.front().isString();
    return isLoneString ? page.decode(source.valueOf(source.tokens.front())) : text;
  } catch (const Error&) {
    // A faulty string is simply a wrong answer.
    return text;
  }
}

}  // namespace rexxlens
