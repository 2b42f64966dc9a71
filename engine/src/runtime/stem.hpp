#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "runtime/paged_values.hpp"

namespace rexxlens {

// What follows the stem in a compound variable's name. A whole number that is written plainly,
// such as 7 but not 07, is always held as a number.
struct Tail {
  static constexpr std::uint32_t kText = 1'000'000'000;

  static Tail of(BytesView text, const Numerals& numerals);
  // From a value that Stem::members gave, which must stay where it is.
  static Tail ofKey(const Value& key) {
    if (key.isInteger()) {
      return {static_cast<std::uint32_t>(key.integer())};
    }
    return {kText, key.is(Value::Kind::ShortKey) ? key.keyView() : key.view()};
  }

  [[nodiscard]] bool isNumber() const { return number < kText; }
  bool operator==(const Tail&) const = default;

  std::uint32_t number = kText;
  BytesView text{};
};

// The members of one stem. Numbers that lie close together are an array, and every other tail is
// in a hash table. Members are never removed one by one: DROP leaves a mark.
class Stem : public Object {
 public:
  struct Member {
    Value key;
    Value value;
  };

  explicit Stem(Heap& owner) : Object(owner, sizeof(Stem)) {}
  Stem(const Stem& other, Heap& owner);

  // Null if there is no such member.
  [[nodiscard]] const Value* find(const Tail& tail) const {
    const Value* value = numbered_.find(tail.number);
    return value != nullptr && value->exists() ? value : findHashed(tail);
  }

  // The member, if it is in the array and has a value of its own.
  [[nodiscard]] const Value* findNumbered(std::uint32_t number) const {
    const Value* value = numbered_.find(number);
    return value != nullptr && value->isString() ? value : nullptr;
  }

  // The member, if it can be written without making or copying anything.
  [[nodiscard]] Value* findWritable(std::uint32_t number) const {
    Value* value = numbered_.findUnshared(number);
    return value != nullptr && value->exists() && references == 1 && !hasLinks ? value : nullptr;
  }

  // A new member, if the array has a place for it that needs no copying. It must be given a value.
  Value* addNumbered(std::uint32_t number);

  // These two take a ShortKey, and are otherwise as find and findWritable.
  [[nodiscard]] const Value* findShort(const Value& key) const;
  [[nodiscard]] Value* findWritableShort(const Value& key) const;

  // Makes the member if there is none. The caller must give it a value.
  Value& toWrite(const Tail& tail, Heap& memory);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::vector<Member> members() const;
  void clear();
  void countParts(Census& census) const override;

  Value fallback;  // What was assigned to the stem itself.
  bool hasLinks = false;

 private:
  // Where the tail's key is, or would go. Its value comes right after it.
  [[nodiscard]] std::size_t placeOf(const Tail& tail) const;
  [[nodiscard]] std::size_t placeOfShort(const Value& key) const;
  [[nodiscard, gnu::noinline]] const Value* findHashed(const Tail& tail) const;
  [[nodiscard]] bool mayBeHashed(const Tail& tail) const {
    return tail.isNumber() ? hashesNumbers_ : hashedCount_ > 0;
  }
  // The array's length stays in proportion to the number of members.
  [[nodiscard]] bool isNearEnough(std::uint32_t number) const {
    constexpr std::size_t kMostGaps = 4;
    constexpr std::size_t kAlwaysNumbered = 1024;
    return number < kAlwaysNumbered + kMostGaps * size_;
  }
  void growTable(Heap& memory);

  PagedValues numbered_;
  PagedValues table_;
  std::size_t buckets_ = 0;  // A power of two.
  std::size_t hashedCount_ = 0;
  std::size_t size_ = 0;
  bool hashesNumbers_ = false;
};

}  // namespace rexxlens
