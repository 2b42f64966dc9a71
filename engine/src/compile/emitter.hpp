#pragma once

#include <cstdint>
#include <vector>

#include "compile/chunk.hpp"

namespace rexxlens {

// Appends instructions to a chunk, and compiles its expressions.
class Emitter {
 public:
  Emitter(Chunk& chunk, SymbolTable& symbols, Heap& heap, const Chunk* main)
      : chunk_(chunk), symbols_(symbols), heap_(heap), main_(main) {}

  [[nodiscard]] std::uint32_t here() const {
    return static_cast<std::uint32_t>(chunk_.code.size());
  }

  // The instructions that follow belong to this clause.
  void moveTo(std::uint32_t clause) { clause_ = clause; }
  // The same, and they are paid for when it starts.
  void startClause(std::uint32_t clause);

  Instruction& emit(Op op, std::uint32_t operand = 0);
  // For an instruction that takes the value which the clause is shown with.
  void emitKeeping(Op op, std::uint32_t operand = 0) { emit(op, operand).record = record(); }
  // For what a loop does on its own.
  void emitAs(std::uint32_t expression, Op op, std::uint32_t operand);

  // `below` is how many values are on the stack already.
  void expression(std::uint32_t index, std::uint32_t below = 0);
  void constant(Value value);
  void call(std::uint32_t name, std::uint32_t argumentCount, bool isFunction, bool omitsAny);

  [[nodiscard]] Slot symbolOf(std::uint32_t token) const;
  [[nodiscard]] Value literalOf(std::uint32_t token) const;

 private:
  [[nodiscard]] std::uint32_t record() const { return main_ == nullptr ? clause_ + 1 : 0; }
  void node(const Tree& tree);
  void binary(const Tree& tree);

  Chunk& chunk_;
  SymbolTable& symbols_;
  Heap& heap_;
  const Chunk* main_;
  std::uint32_t clause_ = kNone;
  std::uint32_t expression_ = kNone;
  NodeIndex node_ = 0;
  std::vector<std::uint32_t> joins_;  // By node: the place of each concatenation so far.
  std::uint32_t payer_ = kNone;       // The Clause instruction that the work is charged to.
};

}  // namespace rexxlens
