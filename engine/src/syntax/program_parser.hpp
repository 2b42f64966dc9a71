#pragma once

#include "syntax/clause.hpp"
#include "syntax/source.hpp"

namespace rexxlens {

// Splits the source into clauses, parses their expressions and nests their instructions. It never
// throws: a mistake only marks its clause.
Program parseProgram(const Source& source, bool isInterpreted = false);

// The whole source as the one expression of one clause, in which `=` always compares.
Program parseLoneExpression(const Source& source);

}  // namespace rexxlens
