#include "runtime/stem.hpp"

#include <algorithm>
#include <utility>

#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

// None for a tail that is too long to be held in the table itself.
Value shortKeyOf(const Tail& tail) {
  if (tail.isNumber()) {
    return Value::integer(tail.number);
  }
  return tail.text.size() <= Value::kLongestShortKey ? Value::shortKey(tail.text) : Value();
}

std::uint32_t hashOfShort(const Value& key) {
  constexpr std::uint64_t kMultiplier = 0x9E37'79B9'7F4A'7C15;
  const std::uint64_t mixed = key.foldedBits() * kMultiplier;
  return static_cast<std::uint32_t>((mixed ^ mixed >> 32U) * kMultiplier >> 32U);
}

}  // namespace

Tail Tail::of(BytesView text, const Numerals& numerals) {
  constexpr std::size_t kMostDigits = 9;
  if (text.empty() || text.size() > kMostDigits || (text.size() > 1 && text[0] == numerals.zero)) {
    return {kText, text};
  }
  std::uint32_t number = 0;
  for (const char byte : text) {
    const auto digit = static_cast<unsigned char>(byte - numerals.zero);
    if (digit > 9) {
      return {kText, text};
    }
    number = number * 10 + digit;
  }
  return {number};
}

Stem::Stem(const Stem& other, Heap& owner)
    // Its lists of pages are what a snapshot costs, even where no page is written.
    : Object(owner, sizeof(Stem) + (other.numbered_.size() + other.table_.size()) /
                                       PagedValues::kPageSize * sizeof(void*)),
      fallback(other.fallback),
      hasLinks(other.hasLinks),
      numbered_(other.numbered_),
      table_(other.table_),
      buckets_(other.buckets_),
      hashedCount_(other.hashedCount_),
      size_(other.size_),
      hashesNumbers_(other.hashesNumbers_) {}

std::size_t Stem::placeOfShort(const Value& key) const {
  for (std::size_t bucket = hashOfShort(key);; ++bucket) {
    const std::size_t place = 2 * (bucket & (buckets_ - 1));
    const Value* found = table_.find(place);
    if (found == nullptr || found->hasSameBits(key) || !found->exists()) {
      return place;
    }
  }
}

std::size_t Stem::placeOf(const Tail& tail) const {
  if (const Value key = shortKeyOf(tail); key.exists()) {
    return placeOfShort(key);
  }
  for (std::size_t bucket = hashOf(tail.text);; ++bucket) {
    const std::size_t place = 2 * (bucket & (buckets_ - 1));
    const Value* key = table_.find(place);
    if (key == nullptr || !key->exists() || (key->isText() && sameBytes(key->view(), tail.text))) {
      return place;
    }
  }
}

const Value* Stem::findShort(const Value& key) const {
  const Value* value = hashedCount_ > 0 ? table_.find(placeOfShort(key) + 1) : nullptr;
  return value != nullptr && value->exists() ? value : nullptr;
}

Value* Stem::findWritableShort(const Value& key) const {
  // A full table grows at the next write, even to a member that it has.
  const bool isReady = 2 * hashedCount_ < buckets_ && references == 1 && !hasLinks;
  Value* value = isReady ? table_.findUnshared(placeOfShort(key) + 1) : nullptr;
  return value != nullptr && value->exists() ? value : nullptr;
}

const Value* Stem::findHashed(const Tail& tail) const {
  const Value* value = mayBeHashed(tail) ? table_.find(placeOf(tail) + 1) : nullptr;
  return value != nullptr && value->exists() ? value : nullptr;
}

Value* Stem::addNumbered(std::uint32_t number) {
  Value* value = numbered_.findUnshared(number);
  if (value == nullptr || value->exists() || references > 1 || hasLinks || hashesNumbers_ ||
      !isNearEnough(number)) {
    return nullptr;
  }
  ++size_;
  return value;
}

Value& Stem::toWrite(const Tail& tail, Heap& memory) {
  const Value* numbered = numbered_.find(tail.number);
  const bool isNumbered = numbered != nullptr && numbered->exists();
  if (isNumbered || (isNearEnough(tail.number) && tail.isNumber() && findHashed(tail) == nullptr)) {
    Value& value = numbered_.toWrite(tail.number, memory);
    size_ += isNumbered ? 0 : 1;
    return value;
  }

  if (2 * hashedCount_ >= buckets_) {
    growTable(memory);
  }
  Value* key = &table_.toWrite(placeOf(tail), memory);
  if (!key->exists()) {
    Value shortKey = shortKeyOf(tail);
    *key = shortKey.exists() ? std::move(shortKey) : Value::text(tail.text, memory);
    hashesNumbers_ = hashesNumbers_ || tail.isNumber();
    ++hashedCount_;
    ++size_;
  }
  return *(key + 1);
}

void Stem::growTable(Heap& memory) {
  const std::size_t buckets = std::max(2 * buckets_, PagedValues::kPageSize / 2);
  PagedValues table;
  for (std::size_t place = 0; place < table_.size(); place += 2) {
    const Value* key = table_.find(place);
    if (key == nullptr || !key->exists()) {
      continue;
    }
    std::size_t bucket = key->isText() ? hashOf(key->view()) : hashOfShort(*key);
    Value* moved = &table.toWrite(2 * (bucket & (buckets - 1)), memory);
    while (moved->exists()) {
      moved = &table.toWrite(2 * (++bucket & (buckets - 1)), memory);
    }
    *moved = *key;
    *(moved + 1) = *(key + 1);
  }
  table_.swap(table);
  buckets_ = buckets;
}

std::vector<Stem::Member> Stem::members() const {
  std::vector<Member> found;
  found.reserve(size_);
  for (std::size_t number = 0; number < numbered_.size(); ++number) {
    if (const Value* value = numbered_.find(number); value != nullptr && value->exists()) {
      found.push_back({Value::integer(static_cast<std::int64_t>(number)), *value});
    }
  }
  for (std::size_t place = 0; place < table_.size(); place += 2) {
    if (const Value* key = table_.find(place); key != nullptr && key->exists()) {
      found.push_back({*key, *(key + 1)});
    }
  }
  return found;
}

void Stem::clear() {
  numbered_.clear();
  table_.clear();
  buckets_ = hashedCount_ = size_ = 0;
  hashesNumbers_ = false;
}

void Stem::countParts(Census& census) const {
  fallback.count(census);
  numbered_.count(census);
  table_.count(census);
}

}  // namespace rexxlens
