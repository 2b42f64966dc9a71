#pragma once

#include <cstdint>

#include "compile/chunk.hpp"

namespace rexxlens {

// The clause that the cursor is in, or else the next on its line, or else the one before it.
// The program must have a clause.
std::uint32_t clauseAt(const Chunk& chunk, std::uint32_t cursor);

// The clause's expression that the cursor is in, or kNone.
std::uint32_t expressionAt(const Chunk& chunk, std::uint32_t clause, std::uint32_t cursor);

// With the operators that are not written, since each of them is a step too.
std::uint32_t tokenCount(const Source& source, TokenRange range);

}  // namespace rexxlens
