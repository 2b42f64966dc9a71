#include "explain/execution.hpp"

#include <utility>

#include "core/message.hpp"
#include "explain/call_stack.hpp"
#include "runtime/conversions.hpp"
#include "syntax/lexer.hpp"
#include "syntax/parser.hpp"
#include "text/display.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

std::u16string numberText(const Value& number, const CodePage& page) {
  return toUtf16(abridged(previewOf(number, page).bytes, page));
}

class ExecutionObserver : public Observer {
 public:
  ExecutionObserver(const Machine& machine, const ObserveOptions& options, ObservedExecution& seen)
      : machine_(machine),
        environment_(machine.environment()),
        options_(options),
        seen_(seen),
        budget_(std::min(machine.process().setup().work, kMostWork)) {}

  void evaluated(const Event& event) override {
    Part& part = partFor(event.expression);
    if (options_.recordsSteps) {
      if (event.arguments.data() != nullptr) {
        call_ = CallFacts(event.arguments, environment_.page);
      }
      recorder_->record(event, call_);
    }
    if (event.isResult) {
      part.whole = *event.value;
      part.value = previewOf(part.whole, environment_.page);
    }
  }

  void calling(std::span<const Value> arguments) override {
    if (machine_.origin().expression != kNone) {
      partFor(machine_.origin().expression);
    }
    call_ = CallFacts(arguments, environment_.page);
    call_.enters = machine_.started();
  }

  void returned(const Value& result) override {
    seen_.remark = result.exists()
                       ? message("RESULT is now {}.", {quoted(result, environment_.page)})
                       : "The routine returned no value, so RESULT is dropped.";
  }

  void parsing(const Value& string) override {
    isParsedWhole_ = isParsedWhole_ && seen_.parsed.size() < limits::kListedFrames;
    if (isParsedWhole_) {
      seen_.parsed.push_back(startParsing(string, environment_.page));
    }
  }

  void parsed(const ParseEvent& event) override {
    if (isParsedWhole_ && seen_.parsed.back().items.size() < limits::kWorkings) {
      addParsed(seen_.parsed.back(), event, seen_.chunk->source, environment_.symbols);
    }
  }

  void loopEnded() override { seen_.remark = "The loop ends here."; }

  void trapped(Condition condition) override {
    if (!machine_.isBeforeClause()) {
      seen_.remark =
          message("This raises the condition {}, which is trapped.", {nameOf(condition)});
    }
  }

  // An error outside the expressions, such as in a condition's value, is told of the last one.
  void failed(const Error& error) override {
    const CodeOrigin& origin = machine_.origin();
    if (machine_.isBeforeClause() || &machine_.chunk() != seen_.chunk ||
        origin.clause != seen_.clause) {
      return;
    }
    seen_.error = error;
    if (origin.expression != kNone) {
      partFor(origin.expression);
    }
    if (!seen_.parts.empty()) {
      Error& told = std::get<Error>(seen_.parts.back()->outcome.emplace(error));
      if (const auto& implied = seen_.parts.back()->implied) {
        told.span = implied->tree[0].span;
      }
    }
  }

 private:
  static constexpr std::uint64_t kMostWork = 20 * limits::kWork;

  [[nodiscard]] std::unique_ptr<ImpliedExpression> imply(Role role) const {
    const CodePage& page = environment_.page;
    const ActiveBlock& loop = machine_.control().blocks.back();
    if (role == Role::Count) {
      return std::make_unique<ImpliedExpression>(
          numberText(Value::integer(loop.passes - 1), page), Operator::GreaterOrEqual,
          numberText(Value::integer(loop.count), page), page);
    }
    const Source& source = seen_.chunk->source;
    const Token& variable = source.tokens[seen_.chunk->program.clauses[seen_.clause].name];
    const Operator test = loop.descends ? Operator::Less : Operator::Greater;
    return std::make_unique<ImpliedExpression>(
        source.slice(variable.span), role == Role::Step ? Operator::Add : test,
        numberText(role == Role::Step ? loop.step : loop.limit, page), page);
  }

  Part& partFor(std::uint32_t index) {
    if (!seen_.parts.empty() && seen_.parts.back()->expression == index) {
      return *seen_.parts.back();
    }
    const Expression& expression = seen_.chunk->program.expressions[index];
    Part& part = *seen_.parts.emplace_back(std::make_unique<Part>(Part{index}));
    part.numeric = environment_.numeric();
    if (!expression.isWritten()) {
      part.implied = imply(expression.role);
    }
    if (options_.recordsSteps) {
      recorder_ = std::make_unique<Recorder>(
          part.implied ? part.implied->source : seen_.chunk->source,
          part.implied ? part.implied->tree : expression.tree, environment_,
          Detail{budget_, options_.workingFrom, expression.role == Role::Count}, part.recording,
          part.notes);
    }
    return part;
  }

  const Machine& machine_;
  const Environment& environment_;
  const ObserveOptions& options_;
  ObservedExecution& seen_;
  Budget budget_;  // Its own, so that looking brings the run no nearer to its limit.
  std::unique_ptr<Recorder> recorder_;
  CallFacts call_;
  bool isParsedWhole_ = true;
};

}  // namespace

// The number is one term whatever it looks like, so 0 stands in for it while this is parsed.
ImpliedExpression::ImpliedExpression(std::u16string_view left, Operator op,
                                     std::u16string_view right, const CodePage& page)
    : text(toUtf16(message("{} {} 0", {toUtf8(left), symbolOf(op)}))),
      source(tokenize(text, page)),
      tree(parseExpression(source, wholeExpression(source))) {
  text.replace(text.size() - 1, 1, right);
  const auto end = static_cast<std::uint32_t>(text.size());
  source.text = text;
  source.tokens[2].span.end = tree.nodes[1].span.end = tree.nodes[2].span.end = end;
  source.tokens[3].span = {end, end};
}

ObservedExecution observeExecution(Timeline& timeline, Machine& machine,
                                   const ObserveOptions& options) {
  const std::vector<Frame>& frames = machine.control().frames;
  const std::size_t depth = frames.size();
  ObservedExecution seen{.chunk = &machine.chunk(),
                         .clause = machine.origin().clause,
                         .numeric = machine.environment().numeric()};
  if (machine.isInterpreting()) {
    seen.interpreted = machine.control().interpreting.back();
  }
  ExecutionObserver observer(machine, options, seen);
  for (Moment end = machine.started() + 1;; end = machine.started()) {
    machine.observe(&observer);
    machine.advance({.moment = end, .leastDepth = depth, .mostDepth = depth});
    machine.observe(nullptr);
    if (machine.state() != Machine::State::Running || frames.size() <= depth) {
      break;
    }
    const Frame::Kind kind = frames.back().kind;
    if (seen.entered.size() < limits::kListedFrames) {
      seen.entered.push_back({nameOf(frames.back(), machine.process()), frames.back().enteredAt});
    }
    if (kind == Frame::Kind::Interpret || kind == Frame::Kind::Trap) {
      return seen;
    }
    timeline.finishFrames(machine, depth);
    if (machine.state() != Machine::State::Running) {
      seen.remark = "The run stops before the routine returns.";
      return seen;
    }
  }
  // A replay stops short of a limit or a wait, and has it from the run.
  if (machine.error() && !seen.error) {
    Error error = *machine.error();
    if (seen.interpreted) {
      error.span = seen.chunk->source.spanOf(seen.chunk->program.clauses[seen.clause].tokens);
    }
    observer.failed(error);
  }
  return seen;
}

void completeOutcome(Part& part, const CodePage& page) {
  if (!part.outcome && part.whole.exists()) {
    part.outcome = bytesOf(part.whole, page);
  }
}

}  // namespace rexxlens
