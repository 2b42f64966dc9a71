#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include "runtime/bytes.hpp"
#include "runtime/heap.hpp"
#include "runtime/small_number.hpp"
#include "text/code_page.hpp"

namespace rexxlens {

// The bytes of strings follow this header. Many values can be views of one buffer, and the one
// that ends where the buffer is filled to can grow in place without the others noticing.
struct Buffer : Shared {
  [[nodiscard]] char* start() { return reinterpret_cast<char*>(this + 1); }
  [[nodiscard]] std::size_t capacity() const { return bytes - sizeof(Buffer); }

  std::uint32_t filled = 0;
};

// A stem or a long number.
class Object : public Shared {
 public:
  Object(Heap& owner, std::size_t size) : Shared{&owner, static_cast<std::uint32_t>(size)} {
    owner.charge(size);
  }
  Object(const Object&) = delete;
  Object& operator=(const Object&) = delete;
  virtual ~Object() { heap->refund(bytes); }

  // When its last reference goes.
  virtual void dispose() noexcept { delete this; }
  virtual void countParts(Census& census) const = 0;
};

// Sixteen bytes that are cheap to copy. To a program every value is a string: a number stands for
// exactly one text, whatever NUMERIC says later.
class Value {
 public:
  enum class Kind : std::uint8_t {
    None,      // An unset variable or an omitted argument.
    Number,    // A SmallNumber.
    Dropped,   // A stem's member that does not fall back on the stem's value.
    Link,      // A stem's member that PROCEDURE exposes on its own.
    ShortKey,  // A stem's key whose bytes are in the value itself.
    StaticText,
    Text,
    LongNumber,
    Stem,
  };

  Value() = default;
  Value(const Value& other) : word_(other.word_), offset_(other.offset_), tag_(other.tag_) {
    if (isShared()) {
      ++shared().references;
    }
  }
  Value(Value&& other) noexcept
      : word_(other.word_), offset_(other.offset_), tag_(std::exchange(other.tag_, 0)) {}
  Value& operator=(const Value& other) { return *this = Value(other); }
  Value& operator=(Value&& other) noexcept {
    const std::uint32_t tag = std::exchange(other.tag_, 0);
    const std::int64_t word = other.word_;
    const std::uint32_t offset = other.offset_;
    release();
    word_ = word;
    offset_ = offset;
    tag_ = tag;
    return *this;
  }
  ~Value() { release(); }

  static Value of(SmallNumber number) { return {Kind::Number, number.coefficient, number.places}; }
  static Value integer(std::int64_t value) { return {Kind::Number, value, 0}; }
  static Value truth(bool value) { return integer(value ? 1 : 0); }
  static Value dropped() { return {Kind::Dropped, 0, 0}; }
  static Value link(std::uint32_t scope) { return {Kind::Link, scope, 0}; }
  static Value nullString() { return {Kind::StaticText, wordOf(""), 0}; }
  static Value character(char byte) {
    return {Kind::StaticText, wordOf(&kEveryByte[static_cast<std::uint8_t>(byte)]), 1};
  }
  static Value text(BytesView bytes, Heap& heap);
  static constexpr std::size_t kLongestShortKey = 12;
  static Value shortKey(BytesView bytes);
  // From its first eight bytes and the rest, with zeros past its end.
  static Value shortKey(std::uint64_t start, std::uint64_t rest, std::size_t size) {
    return {Kind::ShortKey, static_cast<std::int64_t>(start), size, static_cast<std::size_t>(rest)};
  }
  // A string for the caller to fill, with room to grow to at least `capacity`.
  static Value unfilled(std::size_t length, std::size_t capacity, Heap& heap);
  // Takes over the object's one reference.
  static Value adopt(Kind kind, Object* object) {
    return {kind, wordOf(static_cast<Shared*>(object)), 0};
  }

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(tag_ & kKindMask); }
  [[nodiscard]] bool is(Kind wanted) const { return kind() == wanted; }
  [[nodiscard]] bool exists() const { return tag_ != 0; }
  [[nodiscard]] bool isInteger() const { return tag_ == static_cast<std::uint32_t>(Kind::Number); }
  // Something that a program can see.
  [[nodiscard]] bool isString() const { return is(Kind::Number) || kind() >= Kind::StaticText; }
  [[nodiscard]] bool isText() const { return is(Kind::StaticText) || is(Kind::Text); }

  [[nodiscard]] std::int64_t integer() const { return word_; }
  [[nodiscard]] SmallNumber number() const { return {word_, size()}; }
  [[nodiscard]] std::uint32_t linkedScope() const { return static_cast<std::uint32_t>(word_); }
  [[nodiscard]] BytesView view() const { return {data(), size()}; }
  [[nodiscard]] char* data() const {
    return reinterpret_cast<char*>(static_cast<std::uintptr_t>(word_));
  }
  // Of a ShortKey. It lasts only while the value stays where it is.
  [[nodiscard]] BytesView keyView() const { return {reinterpret_cast<const char*>(this), size()}; }
  // For integers and short keys, which are equal only if these two hold.
  [[nodiscard]] bool hasSameBits(const Value& other) const {
    return word_ == other.word_ && offset_ == other.offset_ && tag_ == other.tag_;
  }
  [[nodiscard]] std::uint64_t foldedBits() const {
    return static_cast<std::uint64_t>(word_) + std::uint64_t{offset_} * 0x1'0000'01B3;
  }
  template <typename Derived>
  [[nodiscard]] Derived& as() const {
    return static_cast<Derived&>(shared());
  }

  // Part of this string, which shares its buffer unless that would keep much more alive.
  [[nodiscard]] Value part(BytesView bytes, Heap& heap) const {
    constexpr std::size_t kAlwaysShared = 256;
    constexpr std::size_t kMostWaste = 4;
    if (bytes.size() <= 1 || shared().bytes > kAlwaysShared + kMostWaste * bytes.size()) {
      return bytes.size() == 1 ? character(bytes.front()) : text(bytes, heap);
    }
    ++shared().references;
    const auto skipped = static_cast<std::size_t>(bytes.data() - data());
    return {Kind::Text, wordOf(bytes.data()), bytes.size(), offset_ + skipped};
  }

  // Whether this string ends where its buffer is filled to. Another heap's buffer never counts, so
  // that a replay cannot take the room that the run itself would have used.
  [[nodiscard]] bool isAtEndOfBuffer(const Heap& heap) const {
    return is(Kind::Text) && shared().heap == &heap &&
           offset_ + size() == sizeof(Buffer) + as<Buffer>().filled;
  }
  [[nodiscard]] bool hasRoomFor(std::size_t more, const Heap& heap) const {
    return isAtEndOfBuffer(heap) && offset_ + size() + more <= shared().bytes;
  }
  // Makes this string longer, if hasRoomFor, and gives the place of the new bytes.
  char* grow(std::size_t more) {
    char* end = data() + size();
    as<Buffer>().filled += static_cast<std::uint32_t>(more);
    tag_ += static_cast<std::uint32_t>(more) << kKindBits;
    return end;
  }

  void clear() {
    release();
    tag_ = 0;
  }
  // The same as assignment, for a value that is known to share nothing.
  void overwrite(const Value& other) { new (this) Value(other); }
  void overwrite(Value&& other) { new (this) Value(std::move(other)); }

  void count(Census& census) const;

 private:
  static constexpr std::uint32_t kKindBits = 4;
  static constexpr std::uint32_t kKindMask = (1U << kKindBits) - 1;

  Value(Kind kind, std::int64_t word, std::size_t size, std::size_t offset = 0)
      : word_(word),
        offset_(static_cast<std::uint32_t>(offset)),
        tag_(static_cast<std::uint32_t>(size) << kKindBits | static_cast<std::uint32_t>(kind)) {}

  static std::int64_t wordOf(const void* pointer) {
    return static_cast<std::int64_t>(reinterpret_cast<std::uintptr_t>(pointer));
  }

  [[nodiscard]] std::uint32_t size() const { return tag_ >> kKindBits; }
  [[nodiscard]] bool isShared() const { return kind() >= Kind::Text; }
  [[nodiscard]] Shared& shared() const { return *reinterpret_cast<Shared*>(data() - offset_); }

  void release() const {
    if (isShared() && --shared().references == 0) {
      destroy(shared(), kind());
    }
  }
  [[gnu::noinline]] static void destroy(Shared& shared, Kind kind) noexcept;

  std::int64_t word_ = 0;     // A coefficient or an address.
  std::uint32_t offset_ = 0;  // From the Shared header to that address.
  std::uint32_t tag_ = 0;     // The kind, and above it a string's length or a number's places.
};

}  // namespace rexxlens
