#include "runtime/bytes.hpp"

#include <algorithm>
#include <bit>

namespace rexxlens {
namespace {

using Word = std::uint64_t;
constexpr Word kEachByte = 0x0101'0101'0101'0101;
constexpr std::size_t kShort = 64;
static_assert(std::endian::native == std::endian::little);

template <typename Unit>
void copyUnit(char* out, const char* from) {
  std::memcpy(out, from, sizeof(Unit));
}

std::size_t firstNonZeroByte(Word word) {
  return static_cast<std::size_t>(std::countr_zero(word)) / 8;
}

}  // namespace

// The last unit overlaps the one before it, so that no loop has to finish byte by byte.
char* copyBytes(char* out, BytesView bytes) {
  const std::size_t size = bytes.size();
  const char* from = bytes.data();
  if (size > kShort) {
    std::memcpy(out, from, size);
  } else if (size >= sizeof(Word)) {
    for (std::size_t done = 0; done + sizeof(Word) < size; done += sizeof(Word)) {
      copyUnit<Word>(out + done, from + done);
    }
    copyUnit<Word>(out + size - sizeof(Word), from + size - sizeof(Word));
  } else if (size >= 4) {
    copyUnit<std::uint32_t>(out, from);
    copyUnit<std::uint32_t>(out + size - 4, from + size - 4);
  } else if (size > 0) {
    out[0] = from[0];
    out[size / 2] = from[size / 2];
    out[size - 1] = from[size - 1];
  }
  return out + size;
}

char* fillBytes(char* out, std::size_t count, char byte) {
  constexpr std::size_t kFew = 2 * sizeof(Word);
  if (count > kFew) {
    std::memset(out, byte, count);
    return out + count;
  }
  const Word word = kEachByte * static_cast<std::uint8_t>(byte);
  const std::array<Word, 2> filled{word, word};
  return copyBytes(out, {reinterpret_cast<const char*>(filled.data()), count});
}

std::size_t commonLength(BytesView left, BytesView right) {
  const std::size_t size = std::min(left.size(), right.size());
  std::size_t same = 0;
  for (; same + sizeof(Word) <= size; same += sizeof(Word)) {
    const Word differences = loadWord<Word>(&left[same]) ^ loadWord<Word>(&right[same]);
    if (differences != 0) {
      return same + firstNonZeroByte(differences);
    }
  }
  while (same < size && left[same] == right[same]) {
    ++same;
  }
  return same;
}

std::size_t findByte(BytesView text, char byte, std::size_t offset) {
  const Word pattern = kEachByte * static_cast<std::uint8_t>(byte);
  for (; offset + sizeof(Word) <= text.size(); offset += sizeof(Word)) {
    // Subtracting borrows from the top bit of a byte that is zero, and of none before it.
    const Word differences = loadWord<Word>(&text[offset]) ^ pattern;
    const Word zeros = (differences - kEachByte) & ~differences & (kEachByte << 7U);
    if (zeros != 0) {
      return offset + firstNonZeroByte(zeros);
    }
  }
  while (offset < text.size() && text[offset] != byte) {
    ++offset;
  }
  return std::min(offset, text.size());
}

WordsPassed passWords(BytesView text, char blank, std::size_t offset, std::size_t most) {
  constexpr Word kLowBits = kEachByte * 0x7F;
  const Word blanks = kEachByte * static_cast<std::uint8_t>(blank);
  std::size_t count = 0;
  std::size_t end = offset;
  Word before = 0;
  for (; end + sizeof(Word) <= text.size(); end += sizeof(Word)) {
    // The top bit of each byte that is not a blank.
    const Word differences = loadWord<Word>(&text[end]) ^ blanks;
    const Word letters = (((differences & kLowBits) + kLowBits) | differences) & ~kLowBits;
    const Word starts = letters & ~(letters << 8U | before >> 56U);
    const auto more = static_cast<std::size_t>(std::popcount(starts));
    if (more > most - count) {
      break;
    }
    count += more;
    before = letters;
  }
  if (count == 0) {
    return {0, offset};
  }
  while (text[end - 1] == blank) {
    --end;
  }
  return {count, findByte(text, blank, end)};
}

std::size_t findBytes(BytesView haystack, BytesView needle, std::size_t offset) {
  if (needle.empty() || needle.size() > slice(haystack, offset).size()) {
    return kNowhere;
  }
  // The simple search is the quicker one, until false starts suggest its quadratic case.
  constexpr int kMostFalseStarts = 16;
  const BytesView starts = slice(haystack, 0, haystack.size() - needle.size() + 1);
  for (int tries = 0; tries < kMostFalseStarts; ++tries, ++offset) {
    offset = findByte(starts, needle.front(), offset);
    if (offset == starts.size()) {
      return kNowhere;
    }
    if (needle.size() == 1 || commonLength(slice(haystack, offset), needle) == needle.size()) {
      return offset;
    }
  }
  const BytesView rest = slice(haystack, offset);
  const void* match = memmem(rest.data(), rest.size(), needle.data(), needle.size());
  return match == nullptr
             ? kNowhere
             : static_cast<std::size_t>(static_cast<const char*>(match) - haystack.data());
}

std::uint32_t hashOf(BytesView bytes) {
  constexpr Word kMultiplier = 0x9E37'79B9'7F4A'7C15;
  Word hash = bytes.size();
  for (; bytes.size() >= sizeof(Word); bytes.remove_prefix(sizeof(Word))) {
    hash = (hash ^ loadWord<Word>(bytes.data())) * kMultiplier;
    hash ^= hash >> 32U;
  }
  Word rest = 0;
  for (const char byte : bytes) {
    rest = rest << 8U | static_cast<std::uint8_t>(byte);
  }
  hash = (hash ^ rest) * kMultiplier;
  return static_cast<std::uint32_t>((hash ^ hash >> 32U) * kMultiplier >> 32U);
}

}  // namespace rexxlens
