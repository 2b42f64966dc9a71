#pragma once

#include <vector>

#include "syntax/source.hpp"
#include "syntax/tree.hpp"

namespace rexxlens {

// Throws the first syntax error. A mistake in a token goes before one in the grammar.
Tree parseExpression(const Source& source, TokenRange range,
                     const Grammar& grammar = Grammar::rexx());

// The same for tokens that are known to be well formed, but a syntax error gives no nodes.
// `pending` is only room to work in, which all the expressions of a program can share.
Tree parseIfValid(const Source& source, TokenRange range, std::vector<Node>& pending);

// All the tokens but the clause ends before and after them.
TokenRange wholeExpression(const Source& source);

}  // namespace rexxlens
