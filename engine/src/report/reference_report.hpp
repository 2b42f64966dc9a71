#pragma once

#include <string>

#include "functions/function_table.hpp"
#include "report/json.hpp"
#include "syntax/instruction_table.hpp"
#include "syntax/operator_table.hpp"

namespace rexxlens {

// One identifier joins a token, its tooltip and its reference entry.
std::string entryId(Operator op);
std::string entryId(const Function& function);
std::string entryId(const InstructionInfo& instruction);

Chunks reportReference();
Chunks reportCodePage(const CodePage& page);

}  // namespace rexxlens
