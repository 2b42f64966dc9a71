#pragma once

#include <span>
#include <string_view>

#include "syntax/clause.hpp"
#include "syntax/source.hpp"

namespace rexxlens {

struct InstructionInfo {
  std::string_view keyword;
  ClauseKind kind;  // The rest of the clause may make it a related kind.
  // The others are empty for a keyword that belongs to another instruction, such as ELSE.
  std::string_view syntax{};  // One form to a line.
  std::string_view description{};
  std::string_view example{};
  std::string_view exampleValue{};  // The one line that the example says.
};

// In alphabetical order.
std::span<const InstructionInfo> instructions();

// The instruction whose keyword the token is, or null. The caller judges whether it is one there.
const InstructionInfo* instructionNamedBy(const Source& source, const Token& token);

}  // namespace rexxlens
