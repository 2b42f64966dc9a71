#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "machine/machine.hpp"

namespace rexxlens {

// The snapshots of one run. It takes them as often as their cost allows, and thins them out to stay
// within limits::kHistory. The first is the start of the run, and always stays.
class Snapshots {
 public:
  struct Entry {
    Snapshot snapshot;
    std::size_t ownBytes;
    std::uint64_t work;  // That the run had spent.
  };

  // The machine must be between two clauses.
  void take(const Machine& run);
  void takeIfDue(const Machine& run);
  void keepOnlyFirst();

  // The last one for which `isEarlyEnough` holds, or else the first.
  template <typename Test>
  [[nodiscard]] std::size_t lastThat(Test isEarlyEnough) const {
    std::size_t index = entries_.size() - 1;
    while (index > 0 && !isEarlyEnough(entries_[index]->snapshot)) {
      --index;
    }
    return index;
  }
  const Snapshot& operator[](std::size_t index) const { return entries_[index]->snapshot; }
  [[nodiscard]] std::size_t size() const { return entries_.size(); }

  // The memory that is held only for going back. It takes time in proportion to the run's data.
  std::size_t measure(const Machine& run);

 private:
  static constexpr std::size_t kMostEntries = 96;

  [[nodiscard]] std::size_t allBytes(const Machine& run) const;
  void dropLeastUseful();
  void keepWithinLimit(const Machine& run);

  std::vector<std::unique_ptr<Entry>> entries_;
  std::size_t mostEntries_ = kMostEntries;  // Fewer, once memory has run short.
  std::uint64_t lastWork_ = 0;
  std::uint64_t lastCopiedBytes_ = 0;
  std::size_t runBytes_ = 0;  // What the run itself held when it was last measured.
  std::uint32_t censuses_ = 0;
  std::uint32_t takenSinceCensus_ = 0;
};

}  // namespace rexxlens
