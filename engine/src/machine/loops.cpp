// DO loops, LEAVE and ITERATE.

#include "core/message.hpp"
#include "machine/machine.hpp"
#include "runtime/conversions.hpp"
#include "runtime/names.hpp"
#include "runtime/operations.hpp"
#include "text/display.hpp"

namespace rexxlens {
namespace {

// The nodes of `left operator right`, which is how a loop's own step and tests are reported.
constexpr NodeIndex kLeft = 0;
constexpr NodeIndex kRight = 1;
constexpr NodeIndex kOperation = 2;

void requireNumber(const Value& value, std::string_view what, Environment& environment) {
  if (!value.is(Value::Kind::Number) && !decimalOf(value, environment.page, environment.budget)) {
    throw Error{.code = ErrorCode::NotNumber,
                .message = message("{} is not a number, and a loop's {} must be one.",
                                   {quoted(value, environment.page), what})};
  }
}

Value plusZero(Value value, std::string_view what, Environment& environment) {
  requireNumber(value, what, environment);
  applyPrefix(Operator::Plus, value, environment);
  return value;
}

bool isNegative(const Value& number, Environment& environment) {
  if (number.is(Value::Kind::Number)) {
    return number.number().coefficient < 0;
  }
  return decimalOf(number, environment.page, environment.budget).value_or(Decimal()).isNegative();
}

}  // namespace

void Machine::openBlock(const Block& block) {
  if (control_.blocks.size() == control_.blocks.capacity()) {
    environment_.heap.requireRoom(std::uint64_t{3} * control_.blocks.size() * sizeof(ActiveBlock));
  }
  control_.blocks.emplace_back().block = &block;
}

void Machine::closeBlock(const Block& block) {
  requireInnermost(block);
  control_.blocks.pop_back();
  if (environment_.observer != nullptr && block.repeats) {
    environment_.observer->loopEnded();
  }
}

void Machine::requireInnermost(const Block& block) const {
  if (!isInnermost(block)) {
    throw Error{.code = ErrorCode::UnexpectedEnd,
                .message = message("The instruction on line {} is not active, so this END has "
                                   "nothing to close.",
                                   {chunk().program.clauses[block.clause].line}),
                .hint = "SIGNAL ends every DO and SELECT, and a call cannot enter one."};
  }
}

void Machine::setLoopValue(const Instruction& instruction) {
  ActiveBlock& loop = control_.blocks.back();
  if (instruction.op == Op::AsStart) {
    push(plusZero(pop(), "start", environment_));
  } else if (instruction.op == Op::SetLimit) {
    loop.limit = plusZero(pop(), "TO value", environment_);
  } else if (instruction.op == Op::SetStep) {
    loop.step = plusZero(pop(), "BY value", environment_);
    loop.descends = isNegative(loop.step, environment_);
  } else {
    loop.count = wholeNumberOf(pop(), "A loop's count", 0, environment_);
  }
}

// The variable is looked up by name each time, so the loop's body can change it.
Value Machine::applyToVariable(const Block& block, Operator op, Value right) {
  const Name name = resolve(block.variable, environment_);
  const bool isSet = environment_.variables.find(name) != nullptr;
  const Value left = valueOf(block.variable, name);
  report({.node = kLeft, .value = &left, .name = &name, .isSet = isSet});
  report({.node = kRight, .value = &right});
  requireNumber(left, "variable", environment_);
  Value result = left;
  applyBinary(op, result, right, environment_);
  report({.node = kOperation, .isResult = true, .value = &result, .left = &left, .right = &right});
  return result;
}

void Machine::step(const Block& block) {
  Value stepped = applyToVariable(block, Operator::Add, control_.blocks.back().step);
  assign(resolve(block.variable, environment_), std::move(stepped), environment_);
}

void Machine::testLimit(const Block& block) {
  const ActiveBlock& loop = control_.blocks.back();
  const Operator isPast = loop.descends ? Operator::Less : Operator::Greater;
  if (applyToVariable(block, isPast, loop.limit).integer() == 1) {
    next_ = block.exit;
  }
}

void Machine::testCount(const Block& block) {
  ActiveBlock& loop = control_.blocks.back();
  const Value passes = Value::integer(loop.passes++);
  const Value count = Value::integer(loop.count);
  const Value isDone = Value::truth(passes.integer() >= loop.count);
  report({.node = kLeft, .value = &passes});
  report({.node = kRight, .value = &count});
  report(
      {.node = kOperation, .isResult = true, .value = &isDone, .left = &passes, .right = &count});
  next_ = isDone.integer() == 1 ? block.exit : next_;
}

void Machine::leaveOrIterate(const Instruction& instruction) {
  const Slot variable = instruction.operand;
  const bool leaves = instruction.op == Op::Leave;
  for (std::size_t index = control_.blocks.size(); index > control_.blockBase; --index) {
    const Block& block = *control_.blocks[index - 1].block;
    if (block.repeats && (variable == kNone || variable == block.variable)) {
      closeBlocksFrom(index);
      next_ = leaves ? block.exit : block.repeat;
      return;
    }
  }
  const char* keyword = leaves ? "LEAVE" : "ITERATE";
  Error error{.code = ErrorCode::BadLeaveOrIterate,
              .message = message("{} is in no active loop.", {keyword})};
  if (variable != kNone) {
    const BytesView name = environment_.symbols[variable].name.view();
    error.message =
        message("{} is in no active loop over {}.", {keyword, abridged(name, environment_.page)});
  }
  if (!control_.frames.empty()) {
    error.hint = "A routine or an INTERPRET cannot reach the loops of its caller.";
  }
  throw error;
}

}  // namespace rexxlens
