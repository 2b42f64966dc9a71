// The inner loop. A shortcut gives the same values and charges the same work as its instructions
// do in execute.cpp. Where it cannot be sure of that, it leaves them to execute.cpp.

#include "machine/machine.hpp"
#include "runtime/conversions.hpp"
#include "runtime/names.hpp"
#include "runtime/operations.hpp"

namespace rexxlens {
namespace {

using Kind = Value::Kind;

bool areIntegers(const Value& left, const Value& right) {
  return left.isInteger() && right.isInteger();
}

bool areNumbers(const Value& left, const Value& right) {
  return left.is(Kind::Number) && right.is(Kind::Number);
}

int orderOf(std::int64_t left, std::int64_t right) {
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

bool holdsFor(const Instruction& comparison, int order) {
  return (comparison.orders >> (order + 1) & 1) != 0;
}

bool isTruth(const Value& value) {
  return value.isInteger() && static_cast<std::uint64_t>(value.integer()) <= 1;
}

// True if `left` now holds the result.
bool keep(const SmallArithmetic::Result& result, Value& left) {
  if (result) {
    left.overwrite(Value::of(*result));
  }
  return result.has_value();
}

bool addIntegers(Value& left, std::int64_t right, const SmallArithmetic& small) {
  const std::int64_t sum = left.integer() + right;
  const bool isExact = small.fits(left.integer()) && small.fits(right) && small.fits(sum);
  if (isExact) {
    left.overwrite(Value::integer(sum));
  }
  return isExact;
}

// The number that is the symbol's whole tail, or Tail::kText.
std::uint32_t numberedTail(const SymbolTable::Symbol& symbol, const Environment& environment) {
  const Value* part = symbol.partCount == 1
                          ? environment.variables.find(environment.symbols.partsOf(symbol).front())
                          : nullptr;
  const bool isNumber = part != nullptr && part->isInteger() &&
                        static_cast<std::uint64_t>(part->integer()) < Tail::kText;
  return isNumber ? static_cast<std::uint32_t>(part->integer()) : Tail::kText;
}

// These three give nothing unless all the loop's numbers are small.
SmallArithmetic::Result steppedValue(const ActiveBlock& loop, const Environment& environment) {
  const Value* variable = environment.variables.find(loop.block->variable);
  if (variable == nullptr || !areNumbers(*variable, loop.step)) {
    return std::nullopt;
  }
  return environment.settings.small.add(variable->number(), loop.step.number());
}

std::optional<bool> isPastLimit(SmallNumber value, const ActiveBlock& loop,
                                const SmallArithmetic& small) {
  if (!loop.limit.is(Kind::Number)) {
    return loop.limit.exists() ? std::nullopt : std::optional(false);
  }
  const std::optional<int> order = small.compare(value, loop.limit.number());
  return order ? std::optional(*order == (loop.descends ? -1 : 1)) : std::nullopt;
}

// Moves the variable on too, if it gives anything.
std::optional<bool> stepsPastLimit(const ActiveBlock& loop, Environment& environment) {
  const SmallArithmetic& small = environment.settings.small;
  Value* variable = environment.variables.findLocal(loop.block->variable);
  if (variable != nullptr && areIntegers(*variable, loop.step) && loop.limit.isInteger()) {
    const std::int64_t limit = loop.limit.integer();
    if (small.comparesExactly(limit) &&
        small.comparesExactly(variable->integer() + loop.step.integer()) &&
        addIntegers(*variable, loop.step.integer(), small)) {
      return loop.descends ? variable->integer() < limit : variable->integer() > limit;
    }
  }
  const SmallArithmetic::Result stepped = steppedValue(loop, environment);
  const std::optional<bool> isPast = stepped ? isPastLimit(*stepped, loop, small) : std::nullopt;
  if (isPast) {
    keep(stepped, *variable);
  }
  return isPast;
}

}  // namespace

// Inlined into a `try` block, it would keep its variables in memory.
[[gnu::noinline]] void Machine::hurry(const Goal& goal) {
  Environment& environment = environment_;
  Variables& variables = environment.variables;
  Budget& budget = environment.budget;
  const SmallArithmetic& small = environment.settings.small;
  ClauseRecord* const records = control_.records.data();
  const std::uint64_t mostWork = std::min(goal.work, budget.spent() + budget.left());
  const Moment lastMoment = goal.moment;
  const std::uint32_t watched = goal.clause == kNone ? kNone : goal.clause + 1;
  const char traceAction = environment.settings.trace.action;

  // These four are all that the loop keeps to itself.
  const Instruction* code = nullptr;
  const Value* constants = nullptr;
  const Instruction* at = nullptr;
  Value* top = nullptr;
  const auto load = [&](std::uint32_t place) {
    code = chunk().code.data();
    constants = chunk().constants.data();
    at = code + place;
    top = environment.stack.data() + control_.top;
  };
  // Before anything that may throw or look at the machine.
  const auto save = [&] {
    control_.place = static_cast<std::uint32_t>(at - code);
    control_.top = static_cast<std::uint32_t>(top - environment.stack.data());
  };
  const auto mayStart = [&](const Instruction& clause) {
    return budget.spent() + clause.operand < mostWork && environment.started < lastMoment &&
           (clause.record != watched || records[watched].count != goal.pass);
  };
  const auto start = [&](const Instruction& clause) {
    budget.spendUnchecked(clause.operand);
    ++environment.started;
    ++records[clause.record].count;
  };
  const auto jumpUnless = [&](const Instruction* jump, bool truth) {
    records[jump->record].value = Value::truth(truth);
    at = truth ? jump + 1 : code + jump->operand;
  };
  const auto compareTop = [&] {
    Value& left = top[-2];
    Value& right = top[-1];
    const bool isStrict = isStrictComparison(at->operation);
    if (areIntegers(left, right) && !isStrict && small.comparesExactly(left.integer()) &&
        small.comparesExactly(right.integer())) {
      return holdsFor(*at, orderOf(left.integer(), right.integer()));
    }
    save();
    return holdsFor(*at, compare(left, right, isStrict, environment));
  };

  load(control_.place);
  for (;;) {
    switch (at->shortcut) {
      case Shortcut::Clause:
        if (!mayStart(*at)) {
          return save();
        }
        start(*at++);
        continue;

      case Shortcut::AddConstant: {
        const std::int64_t amount = constants[at->operand].integer();
        if (top[-1].isInteger() &&
            addIntegers(top[-1], at[1].operation == Operator::Add ? amount : -amount, small)) {
          at += 2;
          continue;
        }
        (top++)->overwrite(constants[(at++)->operand]);
        continue;
      }
      case Shortcut::CompareConstantAndJump: {
        const std::int64_t right = constants[at->operand].integer();
        if (top[-1].isInteger() && small.comparesExactly(top[-1].integer()) &&
            small.comparesExactly(right)) {
          jumpUnless(at + 2, holdsFor(at[1], orderOf(top[-1].integer(), right)));
          (--top)->overwrite(Value());
          continue;
        }
        [[fallthrough]];
      }
      case Shortcut::Constant:
        (top++)->overwrite(constants[(at++)->operand]);
        continue;

      case Shortcut::LoadSimple: {
        const Value* value = variables.find(at->operand);
        if (value == nullptr) {
          return save();
        }
        (top++)->overwrite(*value);
        ++at;
        continue;
      }
      case Shortcut::LoadMember: {
        const SymbolTable::Symbol& symbol = environment.symbols[at->operand];
        const Value* stem = variables.find(symbol.stem);
        const std::uint32_t number = numberedTail(symbol, environment);
        const Value* value = stem != nullptr ? stem->as<Stem>().findNumbered(number) : nullptr;
        if (value != nullptr) {
          (top++)->overwrite(*value);
        } else {
          save();
          loadVariable(at->operand);
          ++top;
        }
        ++at;
        continue;
      }

      case Shortcut::StoreSimple: {
        Value* variable = variables.findLocal(at->operand);
        if (variable == nullptr) {
          save();
          variable = &variables.toWrite(at->operand, environment.heap);
        }
        records[at->record].value = top[-1];
        *variable = std::move(*--top);
        ++at;
        continue;
      }
      case Shortcut::StoreMember: {
        const SymbolTable::Symbol& symbol = environment.symbols[at->operand];
        const Value* stem = variables.find(symbol.stem);
        const std::uint32_t number = numberedTail(symbol, environment);
        Value* member = stem != nullptr ? stem->as<Stem>().findWritable(number) : nullptr;
        if (member != nullptr) {
          records[at->record].value = top[-1];
          *member = std::move(top[-1]);
        } else {
          save();
          store(*at);
        }
        --top;
        ++at;
        continue;
      }

      // Each of these five goes on to the general case below unless it has its result.
      case Shortcut::Add:
        if (areIntegers(top[-2], top[-1]) && addIntegers(top[-2], top[-1].integer(), small)) {
          break;
        }
        goto calculate;
      case Shortcut::Subtract:
        if (areIntegers(top[-2], top[-1]) && addIntegers(top[-2], -top[-1].integer(), small)) {
          break;
        }
        goto calculate;
      case Shortcut::Multiply:
        if (areNumbers(top[-2], top[-1]) &&
            keep(small.multiply(top[-2].number(), top[-1].number()), top[-2])) {
          break;
        }
        goto calculate;
      case Shortcut::IntegerDivide:
        if (areIntegers(top[-2], top[-1]) &&
            keep(small.integerDivide({top[-2].integer()}, {top[-1].integer()}), top[-2])) {
          break;
        }
        goto calculate;
      case Shortcut::Remainder:
        if (areIntegers(top[-2], top[-1]) &&
            keep(small.remainder({top[-2].integer()}, {top[-1].integer()}), top[-2])) {
          break;
        }
        [[fallthrough]];
      case Shortcut::Calculate:
      calculate:
        save();
        calculate(at->operation, top[-2], top[-1], environment);
        break;

      case Shortcut::Concatenate:
        save();
        concatenate(top[-2], top[-1], at->operation == Operator::Blank, environment);
        break;
      case Shortcut::Compare:
        top[-2] = Value::truth(compareTop());
        break;
      case Shortcut::CompareAndJump:
        jumpUnless(at + 1, compareTop());
        (--top)->clear();
        (--top)->clear();
        continue;
      case Shortcut::Logic:
        if (!isTruth(top[-2]) || !isTruth(top[-1])) {
          return save();
        }
        top[-2].overwrite(Value::truth(
            combineTruths(at->operation, top[-2].integer() == 1, top[-1].integer() == 1)));
        break;

      case Shortcut::Not:
        if (!isTruth(top[-1])) {
          return save();
        }
        top[-1].overwrite(Value::truth(top[-1].integer() == 0));
        ++at;
        continue;

      case Shortcut::Jump:
        at = code + at->operand;
        continue;
      case Shortcut::JumpUnless:
        if (!isTruth(top[-1])) {
          return save();
        }
        jumpUnless(at, top[-1].integer() == 1);
        (--top)->overwrite(Value());
        continue;
      case Shortcut::Returned:
        ++at;
        continue;

      case Shortcut::Parse:
        save();
        parse(*at++);
        top = environment.stack.data() + control_.top;
        continue;

      case Shortcut::NextPass: {
        const Block& block = chunk().blocks[at->operand];
        if (!isInnermost(block)) {
          return save();
        }
        at = code + block.repeat;
        ActiveBlock& loop = control_.blocks.back();
        if (!mayStart(*at)) {
          return save();
        }
        const std::optional<bool> isPast =
            block.variable == kNone ? false : stepsPastLimit(loop, environment);
        if (isPast) {
          start(*at);
          const bool ends = *isPast || (loop.count >= 0 && loop.passes++ >= loop.count);
          at = code + (ends ? block.exit : block.afterTests);
        }
        continue;
      }

      case Shortcut::Step: {
        const ActiveBlock& loop = control_.blocks.back();
        const SmallArithmetic::Result stepped = steppedValue(loop, environment);
        if (!stepped) {
          return save();
        }
        keep(stepped, *variables.findLocal(loop.block->variable));
        ++at;
        continue;
      }
      case Shortcut::TestLimit: {
        const ActiveBlock& loop = control_.blocks.back();
        const Value* variable = variables.find(loop.block->variable);
        const std::optional<bool> isPast = variable != nullptr && variable->is(Kind::Number)
                                               ? isPastLimit(variable->number(), loop, small)
                                               : std::nullopt;
        if (!isPast) {
          return save();
        }
        at = *isPast ? code + loop.block->exit : at + 1;
        continue;
      }

      case Shortcut::CallBuiltIn: {
        save();
        const CallSite& site = chunk().calls[at->operand];
        Value result = callFunction(*site.builtIn, {top - site.argumentCount, top}, environment);
        for (std::uint32_t left = site.argumentCount; left > 0; --left) {
          (--top)->clear();
        }
        (top++)->overwrite(std::move(result));
        ++at;
        if (environment.settings.trace.action != traceAction) {
          return save();
        }
        continue;
      }

      case Shortcut::None:
        save();
        execute();
        load(control_.place);
        if (state_ != State::Running || control_.owesNotReadyCall ||
            control_.frames.size() < goal.leastDepth || control_.frames.size() > goal.mostDepth ||
            environment.settings.trace.action != traceAction) {
          return;
        }
        continue;
    }
    // A binary operator has left its result in place of its left operand.
    (--top)->clear();
    ++at;
  }
}

}  // namespace rexxlens
