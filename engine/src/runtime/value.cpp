#include "runtime/value.hpp"

#include <new>

namespace rexxlens {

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

Value Value::shortKey(BytesView bytes) {
  const BytesView rest = slice(bytes, sizeof(std::uint64_t));
  return shortKey(packBytes(slice(bytes, 0, sizeof(std::uint64_t))), packBytes(rest), bytes.size());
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
    static_cast<Object&>(shared).dispose();
  }
}

}  // namespace rexxlens
