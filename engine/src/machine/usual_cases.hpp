#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "machine/control.hpp"
#include "runtime/comparison.hpp"

// The inner loop's tests for an instruction's usual case, and its arithmetic.
namespace rexxlens::usual {

inline bool areIntegers(const Value& left, const Value& right) {
  return left.isInteger() && right.isInteger();
}

inline bool areNumbers(const Value& left, const Value& right) {
  return left.is(Value::Kind::Number) && right.is(Value::Kind::Number);
}

inline int orderOf(std::int64_t left, std::int64_t right) {
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

inline bool holdsFor(const Instruction& comparison, int order) {
  return (comparison.orders >> (order + 1) & 1) != 0;
}

inline bool isTruth(const Value& value) {
  return value.isInteger() && static_cast<std::uint64_t>(value.integer()) <= 1;
}

// True if `left` now holds the result.
inline bool keep(const SmallArithmetic::Result& result, Value& left) {
  if (result) {
    left.overwrite(Value::of(*result));
  }
  return result.has_value();
}

inline bool addIntegers(Value& left, std::int64_t right, const SmallArithmetic& small) {
  const std::int64_t sum = left.integer() + right;
  const bool isExact = small.fits(left.integer()) && small.fits(right) && small.fits(sum);
  if (isExact) {
    left.overwrite(Value::integer(sum));
  }
  return isExact;
}

// These three give nothing unless all the loop's numbers are small.
inline SmallArithmetic::Result steppedValue(const ActiveBlock& loop,
                                            const Environment& environment) {
  const Value* variable = environment.variables.find(loop.block->variable);
  if (variable == nullptr || !areNumbers(*variable, loop.step)) {
    return std::nullopt;
  }
  return environment.settings.small.add(variable->number(), loop.step.number());
}

inline std::optional<bool> isPastLimit(SmallNumber value, const ActiveBlock& loop,
                                       const SmallArithmetic& small) {
  if (!loop.limit.is(Value::Kind::Number)) {
    return loop.limit.exists() ? std::nullopt : std::optional(false);
  }
  const std::optional<int> order = small.compare(value, loop.limit.number());
  return order ? std::optional(*order == (loop.descends ? -1 : 1)) : std::nullopt;
}

// Moves the variable on too, if it gives anything.
inline std::optional<bool> stepsPastLimit(const ActiveBlock& loop, Environment& environment) {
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

// What adding 0 leaves as it is.
inline bool isExactInteger(const Value& value, const SmallArithmetic& small) {
  return value.isInteger() && small.fits(value.integer());
}

inline bool addOrSubtract(Value& left, Operator op, const Value& right,
                          const SmallArithmetic& small) {
  return areIntegers(left, right) &&
         addIntegers(left, op == Operator::Add ? right.integer() : -right.integer(), small);
}

inline bool compareAsIntegers(const Value& left, const Value& right, const Instruction& comparison,
                              const SmallArithmetic& small) {
  return areIntegers(left, right) && !isStrictComparison(comparison.operation) &&
         small.comparesExactly(left.integer()) && small.comparesExactly(right.integer());
}

inline void setLimitOrStep(ActiveBlock& loop, Op op, Value integer) {
  if (op == Op::SetStep) {
    loop.descends = integer.integer() < 0;
  }
  (op == Op::SetStep ? loop.step : loop.limit) = std::move(integer);
}

}  // namespace rexxlens::usual
