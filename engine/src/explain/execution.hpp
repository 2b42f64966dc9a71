#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "explain/explanation.hpp"
#include "explain/parse_working.hpp"
#include "history/timeline.hpp"

namespace rexxlens {

// A loop's own step or test, written out as the expression that it amounts to.
struct ImpliedExpression {
  ImpliedExpression(std::u16string_view left, Operator op, std::u16string_view right,
                    const CodePage& page);

  std::u16string text;
  Source source;
  Tree tree;
};

// One expression of an execution, as far as it was evaluated.
struct Part {
  std::uint32_t expression = 0;  // In Program::expressions.
  std::unique_ptr<ImpliedExpression> implied{};
  Recording recording{};
  NoteList notes{};
  std::optional<Preview> value{};
  std::optional<Outcome> outcome{};
  Value whole{};  // Made into the outcome only for the part that is shown.
  NumericSettings numeric{};
};

// What one execution of a clause did. It must not outlive the machine that it was seen on.
struct ObservedExecution {
  struct Entered {
    std::string name;
    Moment moment;
  };

  const Chunk* chunk = nullptr;
  std::shared_ptr<InterpretedText> interpreted{};  // Keeps that chunk alive.
  std::uint32_t clause = kNone;
  NumericSettings numeric{};
  std::vector<std::unique_ptr<Part>> parts{};  // In the order of evaluation.
  std::vector<ParsedString> parsed{};
  std::vector<Entered> entered{};
  std::optional<Error> error{};
  std::string remark{};
};

struct ObserveOptions {
  std::uint32_t workingFrom = kNone;
  bool recordsSteps = true;
};

// Runs the execution that the machine, which belongs to the timeline, is about to start.
ObservedExecution observeExecution(Timeline& timeline, Machine& machine,
                                   const ObserveOptions& options);

// Gives the part its outcome, if it has come to one.
void completeOutcome(Part& part, const CodePage& page);

}  // namespace rexxlens
