#include "syntax/radix_string.hpp"

#include <algorithm>

namespace rexxlens {
namespace {

constexpr unsigned kNoDigit = 16;

// Without a branch between digits and letters, which come in no order that could be predicted.
unsigned digitValue(char16_t character) {
  const unsigned digit = character - unsigned{u'0'};
  const unsigned letter = (character | 0x20U) - unsigned{u'a'};
  return std::min(digit < 10 ? digit : kNoDigit, letter < 6 ? letter + 10 : kNoDigit);
}

unsigned bitsPerDigit(Radix radix) {
  return radix == Radix::Hex ? 4 : 1;
}

}  // namespace

std::optional<RadixFault> findRadixFault(std::u16string_view text, Radix radix) {
  const unsigned base = 1U << bitsPerDigit(radix);
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    if (text[offset] != u' ' && digitValue(text[offset]) >= base) {
      return RadixFault{RadixFault::Kind::BadDigit, offset};
    }
  }
  if (text.starts_with(u' ') || text.ends_with(u' ')) {
    return RadixFault{RadixFault::Kind::BlankAtEdge, text.front() == u' ' ? 0 : text.size() - 1};
  }
  const std::size_t groupSize = radix == Radix::Hex ? 2 : 4;
  std::size_t digitsToTheRight = 0;
  for (std::size_t offset = text.size(); offset-- > 0;) {
    if (text[offset] != u' ') {
      ++digitsToTheRight;
    } else if (digitsToTheRight % groupSize != 0) {
      return RadixFault{RadixFault::Kind::BlankInsideGroup, offset};
    }
  }
  return std::nullopt;
}

Bytes packRadixString(std::u16string_view text, Radix radix) {
  const unsigned bits = bitsPerDigit(radix);
  const auto blanks = static_cast<std::size_t>(std::count(text.begin(), text.end(), u' '));
  std::size_t bitsLeft = (text.size() - blanks) * bits;
  Bytes bytes((bitsLeft + 7) / 8, '\0');
  char* out = bytes.data();
  unsigned pending = 0;
  for (const char16_t character : text) {
    if (character == u' ') {
      continue;
    }
    pending = pending << bits | digitValue(character);
    bitsLeft -= bits;
    if (bitsLeft % 8 == 0) {
      *out++ = static_cast<char>(pending);
    }
  }
  return bytes;
}

}  // namespace rexxlens
