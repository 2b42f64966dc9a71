#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace rexxlens {

// The numbers that a run got from outside, so that a replay gets the same. Each is stored as its
// difference from the one before, which for a clock is usually one byte.
class NumberLog {
 public:
  struct Position {
    std::size_t offset = 0;
    std::int64_t last = 0;
  };

  [[nodiscard]] bool hasMore(const Position& position) const {
    return position.offset < bytes_.size();
  }
  std::int64_t read(Position& position) const;
  // The position must be at the end.
  void append(Position& position, std::int64_t number);

  [[nodiscard]] std::size_t bytes() const { return bytes_.size(); }

 private:
  std::string bytes_;
};

}  // namespace rexxlens
