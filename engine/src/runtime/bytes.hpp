#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "text/code_page.hpp"

// Most of a program's strings are a few bytes long, and for those a call into the C library costs
// more than the work does.
namespace rexxlens {

inline constexpr std::size_t kNowhere = BytesView::npos;

inline constexpr auto kEveryByte = [] {
  std::array<char, 256> bytes{};
  for (std::size_t byte = 0; byte < bytes.size(); ++byte) {
    bytes[byte] = static_cast<char>(byte);
  }
  return bytes;
}();

template <typename Word>
Word loadWord(const char* bytes) {
  Word word;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

// Up to eight bytes as one word, the first in its lowest byte. Reading both ends, which overlap,
// takes no loop and reads nothing outside them.
inline std::uint64_t packBytes(BytesView bytes) {
  const std::size_t size = bytes.size();
  if (size >= 4) {
    const std::uint64_t end = loadWord<std::uint32_t>(bytes.data() + size - 4);
    return loadWord<std::uint32_t>(bytes.data()) | end << 8 * (size - 4);
  }
  const auto placed = [bytes](std::size_t index) {
    return std::uint32_t{static_cast<std::uint8_t>(bytes[index])} << 8 * index;
  };
  return size == 0 ? 0 : placed(0) | placed(size / 2) | placed(size - 1);
}

// Gives the end of the copy.
char* copyBytes(char* out, BytesView bytes);
char* fillBytes(char* out, std::size_t count, char byte);

// How many bytes at their starts are the same.
std::size_t commonLength(BytesView left, BytesView right);

inline bool sameBytes(BytesView left, BytesView right) {
  return left.size() == right.size() && commonLength(left, right) == left.size();
}

// The first such byte at or after `offset`, or else the text's length.
std::size_t findByte(BytesView text, char byte, std::size_t offset);

// The same, where it is likely to be only a few bytes on.
inline std::size_t findNearbyByte(BytesView text, char byte, std::size_t offset) {
  constexpr std::size_t kNearby = 8;
  for (const std::size_t end = std::min(offset + kNearby, text.size()); offset < end; ++offset) {
    if (text[offset] == byte) {
      return offset;
    }
  }
  return offset < text.size() ? findByte(text, byte, offset) : text.size();
}

struct WordsPassed {
  std::size_t count;
  std::size_t end;  // Of the last of them.
};

// From the end of a word, passes as many as it can count eight bytes at a time, up to `most`.
WordsPassed passWords(BytesView text, char blank, std::size_t offset, std::size_t most);

inline std::size_t skipByte(BytesView text, char byte, std::size_t offset) {
  while (offset < text.size() && text[offset] == byte) {
    ++offset;
  }
  return offset;
}

// The first match at or after `offset`, or kNowhere. An empty needle is never found.
// Unlike std::string::find, this takes linear time on any input.
std::size_t findBytes(BytesView haystack, BytesView needle, std::size_t offset = 0);

// As substr, but empty past the end.
inline BytesView slice(BytesView text, std::size_t offset, std::size_t length = kNowhere) {
  const std::size_t start = offset < text.size() ? offset : text.size();
  const std::size_t rest = text.size() - start;
  return {text.data() + start, length < rest ? length : rest};
}

std::uint32_t hashOf(BytesView bytes);

}  // namespace rexxlens
