#include "runtime/value.hpp"

#include <new>

#include "runtime/bytes.hpp"

namespace rexxlens {

Object::Object(Heap& owner, std::size_t size) : Shared{&owner, static_cast<std::uint32_t>(size)} {
  owner.charge(size);
}

Value Value::character(char byte) {
  return {Kind::StaticText, wordOf(&kEveryByte[static_cast<std::uint8_t>(byte)]), 1};
}

Value Value::unfilled(std::size_t length, std::size_t capacity, Heap& heap) {
  const std::size_t bytes = Heap::roundedUp(sizeof(Buffer) + capacity);
  auto* buffer = new (heap.allocate(bytes))
      Buffer{{&heap, static_cast<std::uint32_t>(bytes)}, static_cast<std::uint32_t>(length)};
  return {Kind::Text, wordOf(buffer->start()), length, sizeof(Buffer)};
}

Value Value::text(BytesView bytes, Heap& heap) {
  if (bytes.size() <= 1) {
    return bytes.empty() ? nullString() : character(bytes.front());
  }
  Value value = unfilled(bytes.size(), bytes.size(), heap);
  copyBytes(value.data(), bytes);
  return value;
}

Value Value::part(BytesView bytes, Heap& heap) const {
  constexpr std::size_t kAlwaysShared = 256;
  constexpr std::size_t kMostWaste = 4;
  if (bytes.size() <= 1 || shared().bytes > kAlwaysShared + kMostWaste * bytes.size()) {
    return text(bytes, heap);
  }
  ++shared().references;
  const auto skipped = static_cast<std::size_t>(bytes.data() - data());
  return {Kind::Text, wordOf(bytes.data()), bytes.size(), offset_ + skipped};
}

void Value::count(Census& census) const {
  if (isShared() && census.add(shared()) && !is(Kind::Text)) {
    as<Object>().countParts(census);
  }
}

void Value::destroy(Shared& shared, Kind kind) noexcept {
  if (kind == Kind::Text) {
    shared.heap->release(&shared, shared.bytes);
  } else {
    delete static_cast<Object*>(&shared);
  }
}

}  // namespace rexxlens
