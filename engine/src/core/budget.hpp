#pragma once

#include <cstdint>

#include "core/error.hpp"
#include "core/limits.hpp"

namespace rexxlens {

// Counts work instead of timing it, so the same input stops at the same place on every machine.
// Callers pay before they work, which lets a hopeless request fail at once.
class Budget {
 public:
  explicit Budget(std::uint64_t units = limits::kWork) : allowed_(units), left_(units) {}

  // Throws Error 5 when the budget is used up.
  void spend(std::uint64_t units) {
    require(units);
    left_ -= units;
  }

  // Throws Error 5 unless this much is left, but spends nothing.
  void require(std::uint64_t units) const {
    if (units > left_) {
      exhausted();
    }
  }

  // Pays for making a string. Throws Error 5 when it would be too long.
  void spendOnString(std::uint64_t length) {
    checkStringLength(length);
    spend(length);
  }

  // A short copy stays in the processor's cache, where it runs many times as fast.
  static std::size_t costOfCopy(std::size_t length) {
    return length < limits::kMegabyte ? length / 8 : length;
  }

  static void checkStringLength(std::uint64_t length) {
    if (length > limits::kString) {
      stringTooLong(length);
    }
  }

  static void checkHeldBytes(std::uint64_t bytes) {
    if (bytes > limits::kHeldBytes) {
      throw outOfMemory();
    }
  }

  static Error outOfMemory();

  [[nodiscard]] std::uint64_t spent() const { return allowed_ - left_; }
  [[nodiscard]] std::uint64_t left() const { return left_; }
  // For a caller that has made sure of left().
  void spendUnchecked(std::uint64_t units) { left_ -= units; }

 private:
  [[noreturn]] static void exhausted();
  [[noreturn]] static void stringTooLong(std::uint64_t length);

  std::uint64_t allowed_;
  std::uint64_t left_;
};

}  // namespace rexxlens
