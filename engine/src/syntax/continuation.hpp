#pragma once

#include <cstdint>

#include "core/error.hpp"
#include "syntax/source.hpp"

// Mistakes in continuing a clause on the next line.
namespace rexxlens {

// Whether the token is an instruction's keyword, and not a function of the same name.
bool startsWithKeyword(const Source& source, std::uint32_t index);

// For a malformed clause: the line end before or after it that its author meant to continue, or
// kNone. That is one with a binary operator on either side.
std::uint32_t uncontinuedLineEnd(const Source& source, TokenRange clause);

// Gives the error that cause and a fix, if the clause has such a line end.
void suggestContinuation(Error& error, const Source& source, TokenRange clause);

}  // namespace rexxlens
