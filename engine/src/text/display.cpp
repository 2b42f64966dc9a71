#include "text/display.hpp"

#include <cstdint>
#include <vector>

#include "core/message.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kShownCharacters = 40;
constexpr std::size_t kShownHexBytes = 16;

std::string hexString(BytesView bytes, bool isCut) {
  return message("'{}{}'x", {toHex(bytes), isCut ? "…" : ""});
}

std::string plainString(BytesView bytes, bool isCut, const CodePage& page) {
  std::string text;
  for (const char character : page.toUtf8(bytes)) {
    text.append(character == '\'' ? 2 : 1, character);
  }
  return message("'{}{}'", {text, isCut ? "…" : ""});
}

// Bytes that are all printable or all not.
struct Run {
  BytesView bytes{};
  bool isPrintable = true;
};

struct ShownPart {
  std::vector<Run> runs;
  std::size_t characters = 0;
  std::size_t unprintable = 0;
  bool isCut = false;
};

ShownPart shownPartOf(BytesView bytes, const CodePage& page) {
  ShownPart part;
  std::size_t runStart = 0;
  std::size_t offset = 0;
  for (; offset < bytes.size() && part.characters < kShownCharacters; ++part.characters) {
    const std::size_t start = offset;
    const std::optional<char32_t> character = page.next(bytes, offset);
    const bool isPrintable = character && !isControl(*character);
    part.unprintable += isPrintable ? 0 : 1;
    if (part.runs.empty() || part.runs.back().isPrintable != isPrintable) {
      runStart = start;
      part.runs.push_back({.isPrintable = isPrintable});
    }
    part.runs.back().bytes = bytes.substr(runStart, offset - runStart);
  }
  part.isCut = offset < bytes.size();
  return part;
}

}  // namespace

std::string toHex(BytesView bytes) {
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  std::string hex(bytes.size() * 2, '0');
  char* out = hex.data();
  for (const char byte : bytes) {
    *out++ = kHexDigits[static_cast<std::uint8_t>(byte) / 16];
    *out++ = kHexDigits[static_cast<std::uint8_t>(byte) % 16];
  }
  return hex;
}

std::string quoted(BytesView bytes, const CodePage& page) {
  const ShownPart part = shownPartOf(bytes, page);
  // Bytes that are largely unprintable are data, not text with a control character in it.
  constexpr std::size_t kLeastTextPerControl = 4;
  if (part.unprintable * kLeastTextPerControl > part.characters) {
    return hexString(bytes.substr(0, kShownHexBytes), bytes.size() > kShownHexBytes);
  }
  std::string literal;
  for (const Run& run : part.runs) {
    const bool isCut = part.isCut && &run == &part.runs.back();
    literal += literal.empty() ? "" : "||";
    literal += run.isPrintable ? plainString(run.bytes, isCut, page) : hexString(run.bytes, isCut);
  }
  return literal.empty() ? "''" : literal;
}

std::string abridged(BytesView bytes, const CodePage& page) {
  const ShownPart part = shownPartOf(bytes, page);
  if (part.unprintable > 0 || part.runs.empty()) {
    return bytes.empty() ? "" : quoted(bytes, page);
  }
  return page.toUtf8(part.runs.front().bytes) + (part.isCut ? "…" : "");
}

}  // namespace rexxlens
