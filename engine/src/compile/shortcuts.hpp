#pragma once

#include "compile/chunk.hpp"

namespace rexxlens {

// Sets each instruction's shortcut, and changes nothing else about it.
void chooseShortcuts(Chunk& chunk, const SymbolTable& symbols);

}  // namespace rexxlens
