#include "runtime/stem.hpp"

#include <map>
#include <random>
#include <string>

#include "support/catch.hpp"

namespace rexxlens {
namespace {

using Model = std::map<std::string, std::int64_t>;

Tail tailOf(const std::string& text) {
  return Tail::of(text, CodePage::ascii().numerals());
}

// Few letters, and a zero byte among them, make for tails that differ in little but their length.
std::string randomText(std::mt19937& random, std::size_t longest) {
  std::string text(random() % (longest + 1), 'a');
  for (char& byte : text) {
    byte = std::string_view("a\0a1", 4).at(random() % 4);
  }
  return text;
}

Model contentsOf(const Stem& stem) {
  Model contents;
  for (const Stem::Member& member : stem.members()) {
    const Tail tail = Tail::ofKey(member.key);
    const std::string text = tail.isNumber() ? std::to_string(tail.number) : Bytes(tail.text);
    const Value* found = stem.find(tailOf(text));
    contents[text] = found != nullptr ? found->integer() : -1;
  }
  return contents;
}

TEST_CASE("a stem acts as a map, and a copy of it stays as it was") {
  std::mt19937 random(1);
  Heap heap;
  Stem stem(heap);
  Model model;
  for (int round = 0; round < 5; ++round) {
    const Stem copy(stem, heap);
    const Model before = model;
    for (std::int64_t value = 0; value < 1500; ++value) {
      const std::string tail = random() % 2 == 0
                                   ? randomText(random, 16)
                                   : std::to_string(random() % (10U << (random() % 20)));
      stem.toWrite(tailOf(tail), heap) = Value::integer(value);
      model[tail] = value;
    }
    CHECK(stem.size() == model.size());
    CHECK((contentsOf(stem) == model));
    CHECK((contentsOf(copy) == before));
  }
  CHECK(stem.find(tailOf("absent")) == nullptr);
}

}  // namespace
}  // namespace rexxlens
