#include "history/navigation.hpp"

#include <algorithm>

namespace rexxlens {
namespace {

// The next execution that is in no more than `depth` routines.
std::optional<Moment> nextWithin(Timeline& timeline, Machine& machine, std::size_t depth) {
  machine.advance({.moment = machine.started() + 1});
  while (machine.state() == Machine::State::Running && machine.control().frames.size() > depth) {
    timeline.finishFrames(machine, depth);
    machine.advance({.moment = machine.started()});
  }
  const bool exists =
      machine.state() == Machine::State::Running && machine.started() < timeline.run().started();
  return exists ? std::optional(machine.started()) : std::nullopt;
}

// Back to the call, from the start of a routine and from right after one alike.
Moment previousWithin(Timeline& timeline, const Machine& machine) {
  const std::vector<Frame>& frames = machine.control().frames;
  if (!frames.empty() && frames.back().enteredAt == machine.started()) {
    return frames.back().execution.moment;
  }
  const auto before = timeline.replayTo(machine.started() - 1);
  const std::vector<Frame>& earlier = before->machine.control().frames;
  return earlier.size() > frames.size() ? earlier[frames.size()].execution.moment
                                        : machine.started() - 1;
}

class AssignmentFinder : public Observer {
 public:
  AssignmentFinder(const Machine& machine, const Name& name, std::uint32_t owner)
      : environment_(machine.environment()), name_(name), owner_(owner) {}

  void assigned(const Name& name) override {
    const bool covers = name.kind == SymbolTable::Kind::Stem ||
                        (name.kind == name_.kind && name.tail == name_.tail);
    if (name.slot == name_.slot && covers && environment_.variables.ownerOf(name_) == owner_) {
      found = environment_.execution().moment;
    }
  }

  std::optional<Moment> found;

 private:
  const Environment& environment_;
  const Name& name_;
  std::uint32_t owner_;
};

}  // namespace

std::optional<Moment> seek(Timeline& timeline, Moment from, Move move) {
  const Moment count = timeline.run().started();
  const bool goesBack = move == Move::Back || move == Move::BackOver;
  if (goesBack ? std::min(from, count) == 0 : from + 1 >= count) {
    return std::nullopt;
  }
  if (move == Move::Into) {
    return from + 1;
  }
  if (move == Move::Back || from >= count) {
    return std::min(from, count) - 1;
  }
  const auto replay = timeline.replayTo(from);
  const std::size_t depth = replay->machine.control().frames.size();
  if (move == Move::BackOver) {
    return previousWithin(timeline, replay->machine);
  }
  if (move == Move::Out && depth == 0) {
    return std::nullopt;
  }
  return nextWithin(timeline, replay->machine, move == Move::Out ? depth - 1 : depth);
}

// Searches from snapshot to snapshot, backward, so a recent assignment is found quickly.
std::optional<Moment> lastAssignment(Timeline& timeline, Moment moment, const Name& name) {
  moment = moment < timeline.run().started() ? moment : kNever;
  std::uint32_t owner = 0;
  {
    const auto replay = timeline.replayTo(moment);
    const Variables& variables = replay->machine.environment().variables;
    if (variables.find(name) == nullptr) {
      return std::nullopt;
    }
    owner = variables.ownerOf(name);
  }
  const Snapshots& snapshots = timeline.snapshots();
  std::size_t index =
      snapshots.lastThat([moment](const Snapshot& taken) { return taken.data.started <= moment; });
  for (Moment end = moment;; end = snapshots[index--].data.started) {
    const auto replay = timeline.replayFrom(index);
    AssignmentFinder finder(replay->machine, name, owner);
    replay->machine.observe(&finder);
    replay->machine.advance({.moment = end});
    if (finder.found || index == 0) {
      return finder.found;
    }
  }
}

}  // namespace rexxlens
