#include "runtime/bytes.hpp"

#include <random>
#include <string>

#include "support/catch.hpp"

namespace rexxlens {
namespace {

std::string randomText(std::mt19937& random) {
  // '\xA0' differs from a blank only in its top bit.
  const std::string letters = random() % 2 == 0 ? "  a\xA0" : " abcdefghijkl";
  std::string text(random() % 90, ' ');
  for (char& byte : text) {
    byte = letters[random() % letters.size()];
  }
  return text;
}

TEST_CASE("words that are passed in bulk end where they do one by one") {
  std::mt19937 random(1);
  std::size_t passedInAll = 0;
  for (int round = 0; round < 3000; ++round) {
    const std::string text = randomText(random);
    const std::size_t most = random() % 14;
    CAPTURE(text, most);
    const auto endOfNext = [&text](std::size_t from) {
      return std::min(text.find(' ', text.find_first_not_of(' ', from)), text.size());
    };
    std::size_t end = endOfNext(0);
    const WordsPassed passed = passWords(text, ' ', end, most);
    for (std::size_t word = 0; word < passed.count; ++word) {
      REQUIRE(text.find_first_not_of(' ', end) != std::string::npos);
      end = endOfNext(end);
    }
    REQUIRE(passed.count <= most);
    REQUIRE(passed.end == end);
    passedInAll += passed.count;
  }
  CHECK(passedInAll > 3000);
}

TEST_CASE("bytes are found, copied, packed and filled as the standard library does") {
  std::mt19937 random(2);
  for (int round = 0; round < 3000; ++round) {
    const std::string text = randomText(random);
    const std::size_t offset = random() % (text.size() + 1);
    CAPTURE(text, offset);
    const std::size_t blank = std::min(text.find(' ', offset), text.size());
    REQUIRE(findByte(text, ' ', offset) == blank);
    REQUIRE(findNearbyByte(text, ' ', offset) == blank);
    const std::string needle = text.substr(random() % (text.size() + 1), random() % 6) + 'a';
    REQUIRE(findBytes(text, needle, offset) == text.find(needle, offset));

    std::string copy(text.size(), '?');
    copyBytes(copy.data(), text);
    REQUIRE(copy == text);

    const std::string start = text.substr(0, offset % 9);
    REQUIRE(packBytes(start) == loadWord<std::uint64_t>((start + std::string(8, '\0')).data()));

    std::string filled = text;
    fillBytes(filled.data(), offset, '*');
    REQUIRE(filled == std::string(offset, '*') + text.substr(offset));
  }
  CHECK(findBytes("abc", "") == kNowhere);
}

}  // namespace
}  // namespace rexxlens
