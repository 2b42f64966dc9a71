#pragma once

#include <array>
#include <optional>

#include "decimal/arithmetic.hpp"
#include "functions/function_table.hpp"
#include "runtime/comparison.hpp"
#include "runtime/observer.hpp"

namespace rexxlens {

struct NumericRecord {
  // As they came, before the dialect prepared them. A prefix operator's left one is 0.
  Decimal left;
  Decimal right;
  ArithmeticRecord working{};
  Decimal result{};  // Not of a comparison.
};

// An event in full: its values as text, and how an operator came to its result. The machine keeps
// none of this, so the same functions work it out again, on the observer's own budget.
class Evaluation {
 public:
  // Throws Error 5 when the budget is used up.
  Evaluation(const Event& event, const Environment& environment, Budget& budget);
  Evaluation(const Evaluation&) = delete;
  Evaluation& operator=(const Evaluation&) = delete;

  // Fills in `numbers`, `characters` and `order`. Throws as the constructor does.
  void retrace(const Event& event, Operator op, Budget& budget);

  NodeIndex node;
  BytesView value;

  // Of a variable.
  Bytes name;
  bool isSet;

  // Of an operator. A prefix operator has only a right operand.
  BytesView left;
  BytesView right;
  NumericSettings numeric;
  std::optional<NumericRecord> numbers;
  std::optional<CharacterComparison> characters;
  int order = 0;  // Of a comparison.

  const Function* function = nullptr;  // Of a call, if it is built in.

 private:
  BytesView textOf(const Value* given, Bytes& room, Budget& budget) const;

  const CodePage& page_;
  std::array<Bytes, 3> written_;  // The text of those that are numbers.
};

}  // namespace rexxlens
