#include "history/timeline.hpp"

#include <algorithm>
#include <utility>

#include "text/unicode.hpp"

namespace rexxlens {

Timeline::Timeline(std::u16string text, Setup setup, SourceKind kind)
    : text_(std::move(text)), process_(text_, std::move(setup), kind), run_(process_) {
  process_.heap.makeRoom = [this] {
    snapshots_.keepOnlyFirst();
    run_.shortenRecords();
  };
  if (process_.setup().keepsHistory) {
    snapshots_.take(run_);
  }
}

Machine::State Timeline::advance(std::uint64_t work) {
  // About a millisecond. A browser swaps in optimised code only when the inner loop is entered.
  constexpr std::uint64_t kPiece = 1'000'000;
  const Budget& budget = run_.environment().budget;
  const std::uint64_t end = budget.spent() + std::min(work, Setup::kNoWorkLimit);
  while (budget.spent() < end && run_.advance({.work = std::min(end, budget.spent() + kPiece)}) ==
                                     Machine::State::Running) {
    if (process_.setup().keepsHistory) {
      snapshots_.takeIfDue(run_);
    }
  }
  if (!process_.setup().keepsHistory) {
    process_.host.forgetInputBefore(run_.environment().hostPosition.line);
  }
  return run_.state();
}

void Timeline::answer(std::u16string text) {
  const std::optional<Error>& error = run_.error();
  if (error && error->needs && error->needs->kind == Needs::Kind::Function) {
    process_.host.addFunctionValue(toUtf16(error->needs->key), std::move(text));
  } else {
    process_.host.addInput(std::move(text));
  }
}

// A clause that waits would never come to its end, where a trap could take over.
void Timeline::halt() {
  if (run_.state() == Machine::State::Waiting) {
    run_.stop(interruptedError());
  } else if (run_.state() == Machine::State::Running) {
    process_.host.halts.push_back(run_.started());
  }
}

std::unique_ptr<Replay> Timeline::replayFrom(std::size_t snapshot) {
  return std::make_unique<Replay>(process_, snapshots_[snapshot], run_);
}

std::unique_ptr<Replay> Timeline::replayTo(Moment moment) {
  auto replay = replayFrom(snapshots_.lastThat(
      [moment](const Snapshot& snapshot) { return snapshot.data.started <= moment; }));
  replay->machine.advance({.moment = moment});
  return replay;
}

std::unique_ptr<Replay> Timeline::replayTo(std::uint32_t clause, std::uint64_t pass) {
  auto replay = replayFrom(snapshots_.lastThat([=](const Snapshot& snapshot) {
    return snapshot.control.records[clause + 1].count <= pass;
  }));
  replay->machine.advance({.clause = clause, .pass = pass});
  return replay;
}

void Timeline::finishFrames(Machine& machine, std::size_t depth) const {
  if (&machine != &run_) {
    const Moment enteredAt = machine.control().frames[depth].enteredAt;
    const Snapshot& later = snapshots_[snapshots_.lastThat([=](const Snapshot& snapshot) {
      const std::vector<Frame>& frames = snapshot.control.frames;
      return frames.size() > depth && frames[depth].enteredAt == enteredAt;
    })];
    if (later.data.started > machine.started()) {
      machine.restore(later);
    }
  }
  machine.advance({.leastDepth = depth + 1});
}

}  // namespace rexxlens
