#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "text/numerals.hpp"

namespace rexxlens {

// A REXX value: bytes in the selected code page. Plain std::string is UTF-8.
using Bytes = std::string;
using BytesView = std::string_view;

struct CodePageInfo {
  std::string_view name;
  std::string_view label;
  const char* converter;  // ICU's own name, which needs no alias table. Null for UTF-8.
  int number;             // IBM's number for an EBCDIC page, otherwise 0.
};

// The form in which the names of encodings are compared.
std::string withoutCaseOrSeparators(std::string_view name);

// The pages that a user can select, the default first.
std::span<const CodePageInfo> codePages();

// A single-byte code page, or UTF-8. ICU is asked for a page's 256 characters once, on first use.
class CodePage {
 public:
  explicit CodePage(const CodePageInfo& info);

  // Takes any alias, in any case. Null for an unknown name.
  static const CodePage* find(std::string_view name);
  // By position in codePages().
  static const CodePage& at(std::size_t index);
  static const CodePage& defaultPage();
  static const CodePage& ascii();
  static const CodePage& utf8();
  // For reading files only: it cannot be selected.
  static const CodePage& windows1252();
  // A selectable single-byte page that has the character, or null.
  static const CodePage* thatHas(char32_t character);

  [[nodiscard]] std::string_view name() const { return info_.name; }
  [[nodiscard]] std::string_view label() const { return info_.label; }
  [[nodiscard]] bool isEbcdic() const { return info_.number != 0; }
  [[nodiscard]] bool isUtf8() const { return info_.converter == nullptr; }
  [[nodiscard]] const Numerals& numerals() const { return numerals_; }
  [[nodiscard]] char blank() const { return numerals_.blank; }

  // In UTF-8 only ASCII has single bytes, and any other byte alone is U+FFFD.
  [[nodiscard]] char16_t character(char byte) const {
    return characters_[static_cast<std::uint8_t>(byte)];
  }
  [[nodiscard]] std::optional<char> byte(char32_t character) const {
    if (hasInLatin1(character)) {
      return static_cast<char>(latin1Bytes_[character]);
    }
    return byteBeyondLatin1(character);
  }

  [[nodiscard]] bool has(char32_t character) const {
    return hasInLatin1(character) || hasBeyondLatin1(character);
  }
  // The quick case: one of the first 256 characters of Unicode, and a single byte here.
  [[nodiscard]] bool hasInLatin1(char32_t character) const {
    return character < latin1Bytes_.size() && latin1Bytes_[character] >= 0;
  }
  [[nodiscard]] std::size_t countControls(BytesView bytes) const;

  // For the engine's own text, such as digits and month names, which every page has.
  [[nodiscard]] char fromAscii(char character) const {
    return static_cast<char>(latin1Bytes_[static_cast<std::uint8_t>(character)]);
  }
  [[nodiscard]] Bytes fromAscii(std::string_view text) const;

  // REXX changes the case of a to z only.
  [[nodiscard]] char upper(char byte) const { return upper_[static_cast<std::uint8_t>(byte)]; }
  [[nodiscard]] Bytes upper(Bytes text) const;
  [[nodiscard]] char lower(char byte) const { return lower_[static_cast<std::uint8_t>(byte)]; }

  // Names the character and a page that has it.
  [[nodiscard]] std::string missingCharacterMessage(char32_t character) const;

  // Throws Error 13, with a span relative to `text`, for a character that the page lacks.
  [[nodiscard]] Bytes encode(std::u16string_view text) const;
  // These two give U+FFFD for each byte that is not valid UTF-8.
  [[nodiscard]] std::u16string decode(BytesView bytes) const;
  [[nodiscard]] std::string toUtf8(BytesView bytes) const;

  // Reads the character at `offset` and moves past it. Empty for one byte that is not valid.
  [[nodiscard]] std::optional<char32_t> next(BytesView bytes, std::size_t& offset) const;
  // The last place at or before `offset` where the bytes can be cut without splitting a character.
  [[nodiscard]] std::size_t characterStart(BytesView bytes, std::size_t offset) const;

 private:
  [[nodiscard]] bool hasBeyondLatin1(char32_t character) const;
  [[nodiscard]] std::optional<char> byteBeyondLatin1(char32_t character) const;
  [[noreturn]] void refuse(std::u16string_view text, std::size_t offset) const;

  CodePageInfo info_;
  Numerals numerals_;
  std::array<char16_t, 256> characters_{};
  std::array<std::int16_t, 256> latin1Bytes_{};  // -1 where the page lacks the character.
  std::array<std::uint8_t, 256> controls_{};     // 1 for each control character.
  std::array<char, 256> upper_{};
  std::array<char, 256> lower_{};
  std::vector<std::pair<char16_t, char>> otherBytes_;
};

}  // namespace rexxlens
