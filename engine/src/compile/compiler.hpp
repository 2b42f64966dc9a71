#pragma once

#include "compile/chunk.hpp"

namespace rexxlens {

// Fills in the chunk's code from its program. For interpreted text, `main` is the chunk whose
// labels it may use. Throws only when memory is used up.
void compile(Chunk& chunk, SymbolTable& symbols, Heap& heap, const Chunk* main = nullptr);

}  // namespace rexxlens
