#include "text/code_page.hpp"

#include <unicode/utf8.h>

#include <algorithm>
#include <charconv>
#include <memory>
#include <mutex>
#include <numeric>

#include "core/error.hpp"
#include "core/message.hpp"
#include "text/converter.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

constexpr auto kPages = std::to_array<CodePageInfo>({
    {"ibm-1047", "EBCDIC 1047", "ibm-1047_P100-1995", 1047},
    {"ibm-037", "EBCDIC 037 (US, Canada)", "ibm-37_P100-1995", 37},
    {"ibm-273", "EBCDIC 273 (Germany, Austria)", "ibm-273_P100-1995", 273},
    {"ibm-277", "EBCDIC 277 (Denmark, Norway)", "ibm-277_P100-1995", 277},
    {"ibm-278", "EBCDIC 278 (Finland, Sweden)", "ibm-278_P100-1995", 278},
    {"ibm-280", "EBCDIC 280 (Italy)", "ibm-280_P100-1995", 280},
    {"ibm-284", "EBCDIC 284 (Spain, Latin America)", "ibm-284_P100-1995", 284},
    {"ibm-285", "EBCDIC 285 (UK)", "ibm-285_P100-1995", 285},
    {"ibm-297", "EBCDIC 297 (France)", "ibm-297_P100-1995", 297},
    {"ibm-500", "EBCDIC 500 (International)", "ibm-500_P100-1995", 500},
    {"ibm-871", "EBCDIC 871 (Iceland)", "ibm-871_P100-1995", 871},
    {"ibm-1140", "EBCDIC 1140 (037 with €)", "ibm-1140_P100-1997", 1140},
    {"ibm-1141", "EBCDIC 1141 (273 with €)", "ibm-1141_P100-1997", 1141},
    {"ibm-1142", "EBCDIC 1142 (277 with €)", "ibm-1142_P100-1997", 1142},
    {"ibm-1143", "EBCDIC 1143 (278 with €)", "ibm-1143_P100-1997", 1143},
    {"ibm-1144", "EBCDIC 1144 (280 with €)", "ibm-1144_P100-1997", 1144},
    {"ibm-1145", "EBCDIC 1145 (284 with €)", "ibm-1145_P100-1997", 1145},
    {"ibm-1146", "EBCDIC 1146 (285 with €)", "ibm-1146_P100-1997", 1146},
    {"ibm-1147", "EBCDIC 1147 (297 with €)", "ibm-1147_P100-1997", 1147},
    {"ibm-1148", "EBCDIC 1148 (500 with €)", "ibm-1148_P100-1997", 1148},
    {"ibm-1149", "EBCDIC 1149 (871 with €)", "ibm-1149_P100-1997", 1149},
    {"ascii", "ASCII (ISO-8859-1)", "ISO-8859-1", 0},
    {"utf-8", "UTF-8", nullptr, 0},
});

constexpr CodePageInfo kWindows1252{"windows-1252", "Windows-1252", "ibm-5348_P100-1997", 0};
constexpr char16_t kCaseDistance = u'a' - u'A';

std::array<char16_t, 256> singleBytesOfUtf8() {
  std::array<char16_t, 256> characters{};
  characters.fill(kReplacementCharacter);
  std::iota(characters.begin(), characters.begin() + 128, u'\0');
  return characters;
}

// Converts up to the first character that is not ASCII, and gives how many that were.
std::size_t writeAsciiStart(BytesView bytes, const char16_t* characters, char* out) {
  constexpr std::size_t kAtOnce = 4;
  const auto write = [&](std::size_t offset) {
    const char16_t character = characters[static_cast<std::uint8_t>(bytes[offset])];
    out[offset] = static_cast<char>(character);
    return character;
  };
  std::size_t done = 0;
  while (done + kAtOnce <= bytes.size() &&
         (write(done) | write(done + 1) | write(done + 2) | write(done + 3)) < 0x80) {
    done += kAtOnce;
  }
  while (done < bytes.size() && write(done) < 0x80) {
    ++done;
  }
  return done;
}

std::optional<int> pageNumber(std::string_view name) {
  for (const std::string_view prefix : {"ibm", "cp", "ebcdic"}) {
    if (name.starts_with(prefix)) {
      name.remove_prefix(prefix.size());
      break;
    }
  }
  int number = 0;
  const char* end = name.data() + name.size();
  if (std::from_chars(name.data(), end, number).ptr != end || number <= 0) {
    return std::nullopt;
  }
  return number;
}

}  // namespace

std::string withoutCaseOrSeparators(std::string_view name) {
  std::string plain;
  for (const char letter : name) {
    if (letter >= 'A' && letter <= 'Z') {
      plain += static_cast<char>(letter + kCaseDistance);
    } else if (letter != '-' && letter != '_' && letter != ' ') {
      plain += letter;
    }
  }
  return plain;
}

std::span<const CodePageInfo> codePages() {
  return kPages;
}

CodePage::CodePage(const CodePageInfo& info)
    : info_(info),
      characters_(isUtf8() ? singleBytesOfUtf8() : charactersOfConverter(info.converter)) {
  latin1Bytes_.fill(-1);
  for (std::size_t byte = 0; byte < characters_.size(); ++byte) {
    const char16_t character = characters_[byte];
    controls_[byte] = isControl(character) ? 1 : 0;
    if (character < latin1Bytes_.size()) {
      latin1Bytes_[character] = static_cast<std::int16_t>(byte);
    } else if (!isUtf8()) {
      otherBytes_.emplace_back(character, static_cast<char>(byte));
    }
  }
  std::iota(upper_.begin(), upper_.end(), std::uint8_t{0});
  lower_ = upper_;
  for (char capital = 'A'; capital <= 'Z'; ++capital) {
    const char small = fromAscii(static_cast<char>(capital + kCaseDistance));
    upper_[static_cast<std::uint8_t>(small)] = fromAscii(capital);
    lower_[static_cast<std::uint8_t>(fromAscii(capital))] = small;
  }
  numerals_ = {.zero = fromAscii('0'),
               .blank = fromAscii(' '),
               .plus = fromAscii('+'),
               .minus = fromAscii('-'),
               .point = fromAscii('.'),
               .upperE = fromAscii('E'),
               .lowerE = fromAscii('e')};
}

const CodePage& CodePage::at(std::size_t index) {
  static std::array<std::once_flag, kPages.size()> opened;
  static std::array<std::unique_ptr<CodePage>, kPages.size()> pages;
  std::call_once(opened.at(index),
                 [index] { pages[index] = std::make_unique<CodePage>(kPages[index]); });
  return *pages[index];
}

const CodePage& CodePage::defaultPage() {
  return at(0);
}

const CodePage& CodePage::ascii() {
  return at(kPages.size() - 2);
}

const CodePage& CodePage::utf8() {
  return at(kPages.size() - 1);
}

const CodePage& CodePage::windows1252() {
  static const CodePage page(kWindows1252);
  return page;
}

const CodePage* CodePage::find(std::string_view name) {
  const std::string plain = withoutCaseOrSeparators(name);
  if (plain == "ebcdic") {
    return &defaultPage();
  }
  if (plain == "ascii" || plain == "iso88591" || plain == "latin1") {
    return &ascii();
  }
  if (plain == "utf8") {
    return &utf8();
  }
  const std::optional<int> number = pageNumber(plain);
  for (std::size_t index = 0; index < kPages.size(); ++index) {
    if (kPages[index].number == number) {
      return &at(index);
    }
  }
  return nullptr;
}

const CodePage* CodePage::thatHas(char32_t character) {
  for (std::size_t index = 0; index < kPages.size(); ++index) {
    if (at(index).byte(character)) {
      return &at(index);
    }
  }
  return nullptr;
}

std::optional<char> CodePage::byteBeyondLatin1(char32_t character) const {
  for (const auto& [known, byte] : otherBytes_) {
    if (char32_t{known} == character) {
      return byte;
    }
  }
  return std::nullopt;
}

Bytes CodePage::fromAscii(std::string_view text) const {
  Bytes bytes(text);
  for (char& byte : bytes) {
    byte = fromAscii(byte);
  }
  return bytes;
}

bool CodePage::hasBeyondLatin1(char32_t character) const {
  return isUtf8() ? !U_IS_SURROGATE(character) : byteBeyondLatin1(character).has_value();
}

Bytes CodePage::upper(Bytes text) const {
  for (char& byte : text) {
    byte = upper(byte);
  }
  return text;
}

std::string CodePage::missingCharacterMessage(char32_t character) const {
  const CodePage* other = thatHas(character);
  if (other == nullptr && utf8().has(character)) {
    other = &utf8();
  }
  const std::string advice = other != nullptr ? message("{} has it", {other->name()})
                                              : "no other code page here has it either";
  return message("Code page {} has no {}; {}.", {name(), describeCharacter(character), advice});
}

void CodePage::refuse(std::u16string_view text, std::size_t offset) const {
  std::size_t end = offset;
  const char32_t missing = nextCharacter(text, end);
  throw Error{.code = ErrorCode::InvalidCharacter,
              .message = missingCharacterMessage(missing),
              .span = {static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(end)}};
}

std::size_t CodePage::countControls(BytesView bytes) const {
  std::size_t count = 0;
  for (const char byte : bytes) {
    count += controls_[static_cast<std::uint8_t>(byte)];
  }
  return count;
}

Bytes CodePage::encode(std::u16string_view text) const {
  if (isUtf8()) {
    for (std::size_t offset = 0; offset < text.size();) {
      const std::size_t start = offset;
      if (!has(nextCharacter(text, offset))) {
        refuse(text, start);
      }
    }
    return rexxlens::toUtf8(text);
  }
  Bytes bytes(text.size(), '\0');
  char* out = bytes.data();
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    const char16_t unit = text[offset];
    // A million-digit operand passes through here, and a bare look-up is several times as fast.
    if (hasInLatin1(unit)) {
      out[offset] = static_cast<char>(latin1Bytes_[unit]);
      continue;
    }
    const std::optional<char> encoded = byteBeyondLatin1(unit);
    if (!encoded) {
      refuse(text, offset);
    }
    out[offset] = *encoded;
  }
  return bytes;
}

std::u16string CodePage::decode(BytesView bytes) const {
  if (isUtf8()) {
    return toUtf16(toUtf8(bytes));
  }
  std::u16string text(bytes.size(), u'\0');
  std::transform(bytes.begin(), bytes.end(), text.begin(),
                 [this](char byte) { return character(byte); });
  return text;
}

std::string CodePage::toUtf8(BytesView bytes) const {
  // Most text is ASCII throughout, which needs no appending.
  std::string text(bytes.size(), '\0');
  std::size_t offset = writeAsciiStart(bytes, characters_.data(), text.data());
  text.resize(offset);
  while (offset < bytes.size()) {
    appendUtf8(text, next(bytes, offset).value_or(kReplacementCharacter));
  }
  return text;
}

std::optional<char32_t> CodePage::next(BytesView bytes, std::size_t& offset) const {
  if (!isUtf8()) {
    return character(bytes[offset++]);
  }
  const std::size_t start = offset;
  const std::int32_t decoded = nextUtf8(bytes, offset);
  if (decoded < 0) {
    offset = start + 1;
    return std::nullopt;
  }
  return static_cast<char32_t>(decoded);
}

std::size_t CodePage::characterStart(BytesView bytes, std::size_t offset) const {
  if (!isUtf8() || offset >= bytes.size()) {
    return std::min(offset, bytes.size());
  }
  std::size_t start = offset;
  while (start > 0 && offset - start < U8_MAX_LENGTH - 1 && U8_IS_TRAIL(bytes[start])) {
    --start;
  }
  std::size_t end = start;
  return next(bytes, end) && end > offset ? start : offset;
}

}  // namespace rexxlens
