#include "history/snapshots.hpp"

#include <utility>

namespace rexxlens {
namespace {

constexpr std::size_t kMostSnapshots = 96;
// A snapshot waits for this much work per byte that it copies, which bounds its share of the time.
constexpr std::uint64_t kWorkPerByte = 4;
// A run may copy some megabytes between two checks.
constexpr std::size_t kMostBytes = limits::kHistory * 3 / 4;

}  // namespace

void Snapshots::take(const Machine& run) {
  entries_.push_back(std::make_unique<Entry>(
      Entry{run.snapshot(), Snapshot::ownBytes(run.environment(), run.control())}));
  lastWork_ = run.environment().budget.spent();
  lastCopiedBytes_ = run.process().heap.copiedBytes;
  ++takenSinceCensus_;
}

void Snapshots::takeIfDue(const Machine& run) {
  const std::uint64_t work = run.environment().budget.spent() - lastWork_;
  const std::size_t ownBytes = Snapshot::ownBytes(run.environment(), run.control());
  const std::uint64_t copied = run.process().heap.copiedBytes - lastCopiedBytes_;
  if (work >= interval_ && work >= kWorkPerByte * (ownBytes + copied) &&
      ownBytes <= kMostBytes / 4) {
    take(run);
  }
  if (entries_.size() > kMostSnapshots) {
    thin();
  }
  keepWithinLimit(run);
}

void Snapshots::keepOnlyFirst() {
  if (!entries_.empty()) {
    entries_.resize(1);
  }
}

void Snapshots::thin() {
  std::size_t kept = 1;
  for (std::size_t index = 2; index < entries_.size(); index += 2) {
    entries_[kept++] = std::move(entries_[index]);
  }
  entries_.resize(kept);
  interval_ *= 2;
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
  while (entries_.size() > 1 && allBytes(run) > runBytes_ + kMostBytes * 3 / 4) {
    thin();
  }
}

}  // namespace rexxlens
