#include "explain/differences.hpp"

#include <algorithm>

#include "explain/platforms.hpp"
#include "explain/wording.hpp"

namespace rexxlens {
namespace {

Error notRun(const Timeline& timeline) {
  return {.message = timeline.process().main.program.isWorksheet
                         ? "This line is in a branch that is not taken."
                         : "The run does not come to this."};
}

std::unique_ptr<Replay> replayThere(Timeline& there, const Whereabouts& where) {
  const Chunk& main = there.process().main;
  if (where.interpreted) {
    return *where.interpreted < there.run().started() ? there.replayTo(*where.interpreted)
                                                      : nullptr;
  }
  const std::vector<Clause>& clauses = main.program.clauses;
  const auto found =
      std::partition_point(clauses.begin(), clauses.end(), [&](const Clause& clause) {
        return main.source.spanOf(clause.tokens).end <= where.start &&
               !main.program.isLoneExpression;
      });
  const auto clause = static_cast<std::uint32_t>(found - clauses.begin());
  const bool ran = found != clauses.end() && there.run().passesOf(clause) > where.pass;
  return ran ? there.replayTo(clause, where.pass) : nullptr;
}

struct Repetition {
  std::optional<Outcome> outcome;  // Empty if the run did not come to it.
  Recording recording{};
};

Repetition repeat(Timeline& there, const Whereabouts& where) {
  if (const std::unique_ptr<Replay> replay = replayThere(there, where)) {
    const ObservedExecution seen = observeExecution(there, replay->machine, {});
    const std::uint32_t first = seen.chunk->program.clauses[seen.clause].firstExpression;
    for (const std::unique_ptr<Part>& part : seen.parts) {
      if (part->expression == first + where.expression) {
        completeOutcome(*part, there.process().page());
        return {part->outcome ? part->outcome : there.run().error(), std::move(part->recording)};
      }
    }
    if (seen.error) {
      return {seen.error};
    }
  }
  // An error that comes later is not why a worksheet passed the clause by.
  const Machine& run = there.run();
  const bool isLater = run.error() && there.process().main.program.isWorksheet && !ranOut(run) &&
                       run.error()->span.start > where.start;
  return {isLater ? std::nullopt : run.error()};
}

bool isSameAnswer(const Outcome& here, const CodePage& page, const Outcome& there,
                  const CodePage& otherPage) {
  if (here.index() != there.index()) {
    return false;
  }
  if (const Error* error = std::get_if<Error>(&here)) {
    return error->code == std::get_if<Error>(&there)->code;
  }
  return readsTheSame(*std::get_if<Bytes>(&here), page, *std::get_if<Bytes>(&there), otherPage);
}

std::optional<Difference::Parting> findParting(const Recording& here, const Recording& there,
                                               const CodePage& otherPage) {
  if (there.nodes.size() != here.nodes.size()) {
    return std::nullopt;
  }
  for (std::uint32_t index = 0; index < here.steps.size(); ++index) {
    if (index == there.steps.size()) {
      return Difference::Parting{index, "an error"};
    }
    const Step& other = there.steps[index];
    if (!here.steps[index].fingerprint || !other.fingerprint) {
      break;
    }
    if (here.steps[index].fingerprint != other.fingerprint) {
      return Difference::Parting{index, literalOf(other.value, otherPage)};
    }
  }
  return std::nullopt;
}

Answer answerOf(const Outcome& outcome) {
  if (const Bytes* value = std::get_if<Bytes>(&outcome)) {
    return Preview::ofStart(*value);
  }
  return *std::get_if<Error>(&outcome);
}

}  // namespace

std::optional<std::vector<Difference>> findDifferences(
    const Explanation& here, const CodePage& page, const Whereabouts& where,
    std::span<const std::unique_ptr<Timeline>> others) {
  std::vector<Difference> differences;
  for (const std::unique_ptr<Timeline>& other : others) {
    const Repetition there = repeat(*other, where);
    const Error* error = there.outcome ? std::get_if<Error>(&*there.outcome) : nullptr;
    if (error != nullptr && ranOut(*error)) {
      return std::nullopt;
    }
    // A run that waits there for an answer which this one never needed tells nothing.
    const bool isUnknown = error != nullptr && error->needs;
    if (isUnknown || (!here.outcome && (!there.outcome || there.recording.nodes.empty()))) {
      continue;
    }
    const Outcome ours = here.outcome.value_or(notRun(*other));
    const Outcome theirs = there.outcome.value_or(notRun(*other));
    const CodePage& otherPage = other->process().page();
    if (!isSameAnswer(ours, page, theirs, otherPage)) {
      differences.push_back({&otherPage, other->process().setup().numeric.dialect, answerOf(ours),
                             answerOf(theirs),
                             findParting(here.recording, there.recording, otherPage)});
    }
  }
  return differences;
}

}  // namespace rexxlens
