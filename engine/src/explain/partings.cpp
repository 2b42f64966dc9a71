#include "explain/partings.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "explain/platforms.hpp"
#include "runtime/conversions.hpp"
#include "text/display.hpp"

namespace rexxlens {
namespace {

using Lines = std::vector<ConsoleLine>;

Lines::const_iterator skipTrace(Lines::const_iterator line, const Lines& lines) {
  return std::find_if(line, lines.end(), [](const ConsoleLine& shown) {
    return shown.kind == ConsoleLine::Kind::Output || shown.kind == ConsoleLine::Kind::Command;
  });
}

// Where one has more lines than the other, the flow has parted before that.
std::optional<Parting> partingInOutput(const Process& here, const Process& there) {
  const Lines& ours = here.host.console.lines();
  const Lines& theirs = there.host.console.lines();
  auto other = skipTrace(theirs.begin(), theirs);
  for (auto line = skipTrace(ours.begin(), ours); line != ours.end() && other != theirs.end();
       line = skipTrace(line + 1, ours), other = skipTrace(other + 1, theirs)) {
    if (!readsTheSame(line->text, here.page(), other->text, there.page())) {
      return Parting{Parting::Kind::Output, line->moment, quoted(line->text, here.page()),
                     quoted(other->text, there.page())};
    }
  }
  return std::nullopt;
}

// The run has come to its end by itself, rather than being paused, kept waiting or cut short.
bool hasEnded(const Machine& machine) {
  return machine.state() == Machine::State::Finished ||
         (machine.state() == Machine::State::Failed && !ranOut(machine) &&
          machine.error()->code != ErrorCode::Interrupted);
}

std::string whatFollows(const Machine& machine) {
  if (machine.state() == Machine::State::Running) {
    return message("goes on to line {}", {machine.line()});
  }
  if (machine.error()) {
    return message("stops with Error {}", {static_cast<int>(machine.error()->code)});
  }
  return machine.returned().exists()
             ? message("returns {}", {quoted(machine.returned(), machine.process().page())})
             : "ends";
}

bool isAtSameClause(const Machine& here, const Machine& there) {
  const auto startOf = [](const Machine& machine) {
    const Chunk& chunk = machine.chunk();
    return chunk.source.tokens[chunk.clauseAt(machine.control().place).tokens.first].span.start;
  };
  return here.control().frames.size() == there.control().frames.size() &&
         (here.isInterpreting() ? here.origin().clause == there.origin().clause
                                : startOf(here) == startOf(there));
}

// Runs both again side by side, one execution at a time.
std::optional<Parting> partingInFlow(Timeline& here, Timeline& there, Moment end) {
  const auto ours = here.replayFrom(0);
  const auto theirs = there.replayFrom(0);
  Machine& one = ours->machine;
  Machine& other = theirs->machine;
  for (Moment next = 1; next <= end; ++next) {
    const bool goesOn = one.advance({.moment = next}) == Machine::State::Running;
    const bool otherGoesOn = other.advance({.moment = next}) == Machine::State::Running;
    if (goesOn && otherGoesOn && isAtSameClause(one, other)) {
      continue;
    }
    if (!(goesOn || hasEnded(one)) || !(otherGoesOn || hasEnded(other))) {
      break;
    }
    Parting parting{goesOn && otherGoesOn ? Parting::Kind::Flow : Parting::Kind::Ending,
                    std::min(one.environment().execution().moment, next - 1), whatFollows(one),
                    whatFollows(other)};
    const bool isSame = !goesOn && !otherGoesOn && parting.here == parting.there;
    // A branch that is the last instruction ends the run when it is not taken.
    const bool isPlainEnd = parting.here == "ends" || parting.there == "ends";
    parting.kind = goesOn != otherGoesOn && isPlainEnd ? Parting::Kind::Flow : parting.kind;
    return isSame ? std::nullopt : std::optional(parting);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Parting> findParting(Timeline& here, Timeline& there) {
  if (here.run().started() == 0 || there.run().started() == 0) {
    return std::nullopt;
  }
  const std::optional<Parting> inOutput = partingInOutput(here.process(), there.process());
  // A line belongs to the execution that wrote it, but a routine may run before it is written.
  std::optional<Parting> parting = partingInFlow(here, there, here.run().started());
  if (inOutput && (!parting || inOutput->moment <= parting->moment)) {
    parting = inOutput;
  }
  if (parting) {
    parting->clause = here.replayTo(parting->moment)->machine.programClause();
    parting->page = &there.process().page();
    parting->dialect = there.process().setup().numeric.dialect;
  }
  return parting;
}

}  // namespace rexxlens
