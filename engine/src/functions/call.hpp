#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "functions/function_table.hpp"
#include "runtime/bytes.hpp"
#include "runtime/conversions.hpp"

namespace rexxlens {

// Fills a new string whose length is known.
class Builder {
 public:
  explicit Builder(Value string) : string_(std::move(string)), next_(string_.data()) {}

  void append(BytesView bytes) { next_ = copyBytes(next_, bytes); }
  // Gives the place of `count` more bytes, which the caller must fill.
  char* extend(std::size_t count) { return std::exchange(next_, next_ + count); }
  void pad(std::size_t count, char byte) { next_ = fillBytes(next_, count, byte); }
  // Exactly `length` bytes: `text`, cut or padded on the right.
  void appendFitted(BytesView text, std::size_t length, char byte) {
    const BytesView kept = slice(text, 0, length);
    append(kept);
    pad(length - kept.size(), byte);
  }

  [[nodiscard]] BytesView written() const {
    return {string_.data(), static_cast<std::size_t>(next_ - string_.data())};
  }
  Value finish() { return std::move(string_); }

 private:
  Value string_;
  char* next_;
};

// One call of a built-in function. The arguments are checked against the function's row of the
// table before it runs, so it can rely on their kinds. Indices count from 0.
class Call {
 public:
  Call(const Function& function, std::span<Value> arguments, Environment& environment);

  // One of these two comes first.
  void checkArguments();
  void checkUsualArguments();

  [[nodiscard]] Environment& environment() const { return environment_; }
  [[nodiscard]] const CodePage& page() const { return environment_.page; }
  [[nodiscard]] const NumericSettings& numeric() const { return environment_.numeric(); }
  [[nodiscard]] Budget& budget() const { return environment_.budget; }

  // Up to the last that is given.
  [[nodiscard]] std::size_t size() const { return arguments_.size(); }
  [[nodiscard]] bool endsWithComma() const { return endsWithComma_; }
  [[nodiscard]] bool has(std::size_t index) const {
    return index < size() && arguments_[index].exists();
  }

  // The argument must be given.
  [[nodiscard]] Value& value(std::size_t index) const { return arguments_[index]; }
  // Empty when omitted.
  [[nodiscard]] BytesView text(std::size_t index) const {
    return has(index) ? textOf(arguments_[index], environment_) : BytesView{};
  }
  // As text(), and pays for looking at each of its bytes.
  [[nodiscard]] BytesView scan(std::size_t index) const;
  [[nodiscard]] std::size_t whole(std::size_t index, std::size_t otherwise = 0) const {
    return has(index) ? wholes_[index] : otherwise;
  }
  // A position counted from 0; the start when omitted.
  [[nodiscard]] std::size_t offset(std::size_t index) const { return whole(index, 1) - 1; }
  [[nodiscard]] char character(std::size_t index, char otherwise) const {
    return has(index) ? text(index).front() : otherwise;
  }
  [[nodiscard]] char pad(std::size_t index) const { return character(index, page().blank()); }
  // An upper-case ASCII letter.
  [[nodiscard]] char option(std::size_t index, char otherwise) const;
  [[nodiscard]] std::optional<Decimal> parse(std::size_t index) const;
  [[nodiscard]] Decimal number(std::size_t index) const;
  // As number + 0 would give it.
  [[nodiscard]] Decimal rounded(std::size_t index) const;
  // The same, if that is a small number.
  [[nodiscard]] std::optional<SmallNumber> roundedSmall(std::size_t index) const;

  void payForScan(std::uint64_t bytes) const;
  // Working space: an empty string with room for `length` bytes, and a copy. Both are paid for.
  [[nodiscard]] Bytes reserve(std::uint64_t length) const;
  [[nodiscard]] Bytes copy(BytesView bytes) const;

  // Ways to make the result.
  [[nodiscard]] Builder build(std::uint64_t length) const;
  // In these two, `bytes` lie within text(index).
  [[nodiscard]] Value part(std::size_t index, BytesView bytes) const;
  [[nodiscard]] Value without(std::size_t index, BytesView bytes) const;
  [[nodiscard]] Value result(BytesView bytes) const;
  [[nodiscard]] Value fromAscii(std::string_view text) const;
  [[nodiscard]] Value written(Decimal number) const {
    return valueOf(std::move(number), environment_);
  }
  static Value integer(std::uint64_t value) {
    return Value::integer(static_cast<std::int64_t>(value));
  }

  // Throws Error 40: the argument "must be `expected`". The hint defaults to the signature.
  [[noreturn, gnu::cold]] void reject(std::size_t index, std::string_view expected,
                                      std::string_view hint = {}) const;

 private:
  [[noreturn]] void fail(std::size_t index, std::string text, std::string_view hint = {}) const;
  [[gnu::noinline]] void checkPresence() const;
  [[gnu::noinline]] void check(std::size_t index, const Parameter& parameter);
  void checkWhole(std::size_t index, std::int64_t least);
  void checkOption(std::size_t index, std::string_view options) const;
  void checkRadix(std::size_t index, ArgumentKind kind) const;

  const Function& function_;
  std::span<Value> arguments_;
  bool endsWithComma_ = false;
  Environment& environment_;
  std::array<std::size_t, Function::kMostParameters> wholes_{};
};

}  // namespace rexxlens
