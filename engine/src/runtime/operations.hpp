#pragma once

#include <optional>

#include "decimal/arithmetic.hpp"
#include "runtime/comparison.hpp"
#include "runtime/environment.hpp"
#include "syntax/operator_table.hpp"

// What each operator does. An error's culprit is the operand at fault.
namespace rexxlens {

// The result replaces the operand, or the left one.
void applyPrefix(Operator op, Value& operand, Environment& environment);
// A new string that it joins gets `spare` bytes of room to grow.
void applyBinary(Operator op, Value& left, Value& right, Environment& environment,
                 std::size_t spare = 0);

// The parts of applyBinary, for a caller that knows which it needs.
void calculate(Operator op, Value& left, const Value& right, Environment& environment);
void concatenate(Value& left, Value& right, bool withBlank, std::size_t spare,
                 Environment& environment);
void append(Value& left, BytesView right, bool withBlank, std::size_t spare,
            Environment& environment);
// -1, 0 or 1.
int compare(Value& left, Value& right, bool isStrict, Environment& environment);

Arithmetic arithmeticOf(Operator op);

// The truth table of AND, OR and exclusive OR.
bool combineTruths(Operator op, bool left, bool right);

}  // namespace rexxlens
