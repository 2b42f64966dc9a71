#include "history/snapshots.hpp"

#include <algorithm>
#include <utility>

namespace rexxlens {
namespace {

constexpr std::uint64_t kLeastInterval = 2'000'000;
// A snapshot waits for this much work per byte that it copies, which bounds its share of the time.
constexpr std::uint64_t kWorkPerByte = 14;
// A run may copy some megabytes between two checks.
constexpr std::size_t kMostBytes = limits::kHistory * 3 / 4;

}  // namespace

void Snapshots::take(const Machine& run) {
  entries_.push_back(std::make_unique<Entry>(
      Entry{run.snapshot(), Snapshot::ownBytes(run.environment(), run.control()),
            run.environment().budget.spent()}));
  lastWork_ = entries_.back()->work;
  lastCopiedBytes_ = run.process().heap.copiedBytes;
  ++takenSinceCensus_;
}

void Snapshots::takeIfDue(const Machine& run) {
  const std::uint64_t spent = run.environment().budget.spent();
  const std::uint64_t work = spent - lastWork_;
  // With intervals that grow by this rule, joining the two shortest gives one as long as the
  // newest. So none is much over 1.4 times the mean, where even intervals would come to twice it.
  const std::uint64_t interval = std::max(kLeastInterval, spent / mostEntries_ * 7 / 5);
  const std::size_t ownBytes = Snapshot::ownBytes(run.environment(), run.control());
  const std::uint64_t copied = run.process().heap.copiedBytes - lastCopiedBytes_;
  if (work >= interval && work >= kWorkPerByte * (ownBytes + copied) &&
      ownBytes <= kMostBytes / 4) {
    take(run);
  }
  if (entries_.size() > kMostEntries) {
    dropLeastUseful();
  }
  keepWithinLimit(run);
}

void Snapshots::keepOnlyFirst() {
  if (!entries_.empty()) {
    entries_.resize(1);
  }
}

// The one that leaves the shortest gap. The last goes only when there is no other.
void Snapshots::dropLeastUseful() {
  const auto gapWithout = [this](std::size_t index) {
    return entries_[index + 1]->work - entries_[index - 1]->work;
  };
  std::size_t least = 1;
  for (std::size_t index = 2; index + 1 < entries_.size(); ++index) {
    least = gapWithout(index) < gapWithout(least) ? index : least;
  }
  entries_.erase(entries_.begin() + static_cast<std::ptrdiff_t>(least));
}

std::size_t Snapshots::allBytes(const Machine& run) const {
  std::size_t bytes = run.process().heap.used() + run.process().host.logBytes();
  for (const std::unique_ptr<Entry>& entry : entries_) {
    bytes += entry->ownBytes;
  }
  return bytes;
}

std::size_t Snapshots::measure(const Machine& run) {
  Census census{++censuses_};
  run.count(census);
  runBytes_ = std::min(census.bytes, allBytes(run));
  takenSinceCensus_ = 0;
  return allBytes(run) - runBytes_;
}

// Measuring is slow, so it is done when memory has grown by enough to matter, and now and then in
// case the run has dropped data that the snapshots still hold.
void Snapshots::keepWithinLimit(const Machine& run) {
  constexpr std::uint32_t kMostUnmeasured = 8;
  const std::size_t assumed = takenSinceCensus_ < kMostUnmeasured ? runBytes_ : 0;
  if (entries_.size() == 1 || allBytes(run) <= assumed + kMostBytes) {
    return;
  }
  measure(run);
  while (entries_.size() > 1 && allBytes(run) > runBytes_ + kMostBytes * 15 / 16) {
    dropLeastUseful();
    mostEntries_ = entries_.size();
  }
}

}  // namespace rexxlens
