#pragma once

#include "functions/function_table.hpp"
#include "syntax/source.hpp"

namespace rexxlens {

// The built-in function that a symbol or string names, or null.
const Function* functionNamedBy(const Source& source, const Token& name);

// Error 43 for an outside function that was given no value, with a guess at what was meant.
Error noSuchFunction(const Source& source, const Token& name);

}  // namespace rexxlens
