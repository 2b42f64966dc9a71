#include "text/unicode.hpp"

#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include <array>
#include <cstdint>

#include "core/message.hpp"

namespace rexxlens {
namespace {

UChar32 nextUtf8Character(std::string_view utf8, std::size_t& offset) {
  const UChar32 character = nextUtf8(utf8, offset);
  return character < 0 ? UChar32{kReplacementCharacter} : character;
}

bool isInvisible(char32_t character) {
  const bool isSpacing = character == 0xA0 || character == 0xAD || character == 0xFEFF ||
                         (character >= 0x2000 && character <= 0x200F);
  const bool changesLayout =
      (character >= 0x2028 && character <= 0x202F) || (character >= 0x205F && character <= 0x206F);
  return isControl(character) || isCombiningAccent(character) || isSpacing || changesLayout ||
         U16_IS_SURROGATE(character);
}

}  // namespace

char32_t nextCharacter(std::u16string_view text, std::size_t& offset) {
  char32_t character = 0;
  U16_NEXT(text, offset, text.size(), character);
  return character;
}

std::int32_t nextUtf8(std::string_view bytes, std::size_t& offset) {
  UChar32 character = 0;
// GCC finds a narrowing conversion inside ICU's macro.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
  U8_NEXT(bytes, offset, bytes.size(), character);
#pragma GCC diagnostic pop
  return character;
}

void appendUtf8(std::string& out, char32_t character) {
  if (character < 0x80) {
    out += static_cast<char>(character);
    return;
  }
  std::array<char, U8_MAX_LENGTH> encoded{};
  std::size_t length = 0;
  U8_APPEND_UNSAFE(encoded, length,
                   U_IS_SURROGATE(character) ? char32_t{kReplacementCharacter} : character);
  out.append(encoded.data(), length);
}

// ASCII is written in place, since appending costs a call for each character.
std::string toUtf8(std::u16string_view text) {
  std::string utf8;
  utf8.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const char16_t* const start = text.data() + offset;
    std::size_t count = 0;
    while (offset + count < text.size() && start[count] < 0x80) {
      ++count;
    }
    utf8.resize(utf8.size() + count);
    char* const out = utf8.data() + utf8.size() - count;
    for (std::size_t index = 0; index < count; ++index) {
      out[index] = static_cast<char>(start[index]);
    }
    offset += count;
    if (offset < text.size()) {
      appendUtf8(utf8, nextCharacter(text, offset));
    }
  }
  return utf8;
}

std::u16string toUtf16(std::string_view utf8) {
  // No character has more units than bytes.
  std::u16string text(utf8.size(), u'\0');
  char16_t* const start = text.data();
  char16_t* out = start;
  for (std::size_t offset = 0; offset < utf8.size();) {
    const auto first = static_cast<std::uint8_t>(utf8[offset]);
    const UChar32 character = first < 0x80 ? first : nextUtf8Character(utf8, offset);
    offset += first < 0x80 ? 1 : 0;
    if (U_IS_BMP(character)) {
      *out++ = static_cast<char16_t>(character);
    } else {
      *out++ = U16_LEAD(character);
      *out++ = U16_TRAIL(character);
    }
  }
  text.resize(static_cast<std::size_t>(out - start));
  return text;
}

std::size_t utf8Offset(std::string_view utf8, std::size_t utf16Offset) {
  std::size_t offset = 0;
  for (std::size_t units = 0; units < utf16Offset && offset < utf8.size();) {
    units += U_IS_BMP(nextUtf8Character(utf8, offset)) ? 1U : 2U;
  }
  return offset;
}

bool isControl(char32_t character) {
  return character < 0x20 || (character >= 0x7F && character <= 0x9F);
}

bool isCombiningAccent(char32_t character) {
  return character >= 0x300 && character <= 0x36F;
}

std::string describeCharacter(char32_t character) {
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  std::string number;
  for (char32_t rest = character; rest != 0 || number.size() < 4; rest /= 16) {
    number.insert(number.begin(), kHexDigits[rest % 16]);
  }
  if (isInvisible(character)) {
    return message("U+{}", {number});
  }
  std::string shown;
  appendUtf8(shown, character);
  return message("{} (U+{})", {shown, number});
}

std::string excerpt(std::u16string_view text, std::size_t length) {
  if (text.size() <= length) {
    return toUtf8(text);
  }
  const std::size_t cut = U16_IS_TRAIL(text[length]) && length > 0 ? length - 1 : length;
  return toUtf8(text.substr(0, cut)) + "…";
}

}  // namespace rexxlens
