#pragma once

#include "syntax/source.hpp"
#include "syntax/tree.hpp"

namespace rexxlens {

// Throws the first syntax error. A mistake in a token goes before one in the grammar.
Tree parseExpression(const Source& source, TokenRange range,
                     const Grammar& grammar = Grammar::rexx());

// The same for tokens that are known to be well formed, but a syntax error gives no nodes.
Tree parseIfValid(const Source& source, TokenRange range);

// All the tokens but the clause ends before and after them.
TokenRange wholeExpression(const Source& source);

}  // namespace rexxlens
