#pragma once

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
