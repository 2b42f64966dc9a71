#pragma once

#include "check/note.hpp"
#include "explain/evaluation.hpp"
#include "syntax/source.hpp"

namespace rexxlens {

// Looks through an evaluation for operators and terms whose values bring a surprise.
class ValueNotes {
 public:
  ValueNotes(const Source& source, const Tree& tree, const Environment& environment,
             NoteList& notes)
      : source_(source), tree_(tree), environment_(environment), notes_(notes) {}

  void examine(const Evaluation& evaluation);

 private:
  [[nodiscard]] const Token& tokenOf(NodeIndex node) const;

  void swallowedVariable(const Evaluation& evaluation);
  void variable(const Evaluation& evaluation);
  void conversion(const Evaluation& evaluation);
  void numericOperation(const Evaluation& evaluation, const NumericRecord& record);
  void numericEquality(const Evaluation& evaluation, const NumericRecord& record);
  void negativeRemainder(const Evaluation& evaluation, const NumericRecord& record);
  void lostDigits(const Evaluation& evaluation, const NumericRecord& record);

  const Source& source_;
  const Tree& tree_;
  const Environment& environment_;
  NoteList& notes_;
};

}  // namespace rexxlens
