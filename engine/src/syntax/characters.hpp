#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "text/code_page.hpp"

// What a character means outside strings and comments.
namespace rexxlens {

enum class CharacterClass : std::uint8_t {
  Invalid,
  Symbol,
  Blank,
  LineEnd,
  Quote,
  Operator,  // Other than the next two, whose spelling depends on the page.
  Not,
  Bar,
  Punctuation,
};

CharacterClass pageDependentClass(char16_t character, const CodePage& page);

// The ASCII characters that mean the same in every page; Invalid for the others.
inline constexpr auto kInvariantClasses = [] {
  std::array<CharacterClass, 128> classes{};
  const auto mark = [&classes](std::string_view characters, CharacterClass kind) {
    for (const char character : characters) {
      classes[static_cast<std::uint8_t>(character)] = kind;
    }
  };
  mark("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", CharacterClass::Symbol);
  mark("0123456789._?@#$", CharacterClass::Symbol);
  mark(" \t", CharacterClass::Blank);
  mark("\r\n", CharacterClass::LineEnd);
  mark("'\"", CharacterClass::Quote);
  mark("+-*/%=<>&", CharacterClass::Operator);
  mark("\\", CharacterClass::Not);
  mark("|", CharacterClass::Bar);
  mark("(),;:", CharacterClass::Punctuation);
  return classes;
}();

inline CharacterClass classOf(char16_t character, const CodePage& page) {
  if (character < kInvariantClasses.size() &&
      kInvariantClasses[character] != CharacterClass::Invalid) {
    return kInvariantClasses[character];
  }
  return pageDependentClass(character, page);
}

inline bool isLineEnd(char16_t character) {
  return character == u'\n' || character == u'\r';
}

inline bool isDigit(char16_t character) {
  return character >= u'0' && character <= u'9';
}

inline char16_t toUpper(char16_t character) {
  const bool isLower = character >= u'a' && character <= u'z';
  return isLower ? static_cast<char16_t>(character - u'a' + u'A') : character;
}

// The straight quote that a typographic one stands for, or 0.
char16_t straightQuote(char16_t character);

}  // namespace rexxlens
