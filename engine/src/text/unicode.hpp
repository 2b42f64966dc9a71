#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace rexxlens {

inline constexpr char16_t kReplacementCharacter = 0xFFFD;

// Malformed input becomes U+FFFD in both directions.
std::string toUtf8(std::u16string_view text);
std::u16string toUtf16(std::string_view utf8);
void appendUtf8(std::string& out, char32_t character);

// The byte offset in `utf8` of an offset in toUtf16(utf8).
std::size_t utf8Offset(std::string_view utf8, std::size_t utf16Offset);

// Reads the character at `offset` and moves past it.
char32_t nextCharacter(std::u16string_view text, std::size_t& offset);

// The same for UTF-8, but negative for a malformed sequence.
std::int32_t nextUtf8(std::string_view bytes, std::size_t& offset);

bool isControl(char32_t character);
bool isCombiningAccent(char32_t character);

// For messages: `“ (U+201C)`, or only the number when it cannot be seen.
std::string describeCharacter(char32_t character);

// At most `length` units as UTF-8, followed by … if there was more.
std::string excerpt(std::u16string_view text, std::size_t length = 40);

}  // namespace rexxlens
