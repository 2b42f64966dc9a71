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

// Reading both ends, which overlap, takes no loop and reads nothing outside the bytes.
Value Value::shortKey(BytesView bytes) {
  const std::size_t size = bytes.size();
  const char* start = bytes.data();
  std::uint64_t word = 0;
  std::uint64_t rest = 0;
  if (size >= 8) {
    word = loadWord<std::uint64_t>(start);
    rest =
        std::uint64_t{loadWord<std::uint32_t>(start + size - 4)} >> 8 * (kLongestShortKey - size);
  } else if (size >= 4) {
    word = loadWord<std::uint32_t>(start) | std::uint64_t{loadWord<std::uint32_t>(start + size - 4)}
                                                << 8 * (size - 4);
  } else if (size > 0) {
    for (const std::size_t index : {std::size_t{0}, size / 2, size - 1}) {
      word |= std::uint64_t{static_cast<std::uint8_t>(start[index])} << 8 * index;
    }
  }
  return {Kind::ShortKey, static_cast<std::int64_t>(word), size, static_cast<std::size_t>(rest)};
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
