#pragma once

#include "compile/chunk.hpp"

// A variant of a text has the same tokens in the same places, with other digits in them or other
// characters in its strings. Its code can be had without compiling it.
namespace rexxlens {

// `before` is the text of `source`, as bytes.
bool isVariant(const Source& source, BytesView before, BytesView after);

// Makes the code for `before` that for its variant, which must be in the chunk's source already. It
// fails unless all that has changed is terms, assignments' variables and which of the program's
// routines is called, and the chunk is then of no use.
bool adaptToVariant(Chunk& chunk, BytesView before, BytesView after, SymbolTable& symbols,
                    Heap& heap, const Chunk& main);

}  // namespace rexxlens
