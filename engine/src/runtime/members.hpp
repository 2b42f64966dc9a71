#pragma once

#include "runtime/environment.hpp"

// The quick way to a stem's member, for a tail that is a number or a few bytes long. Each function
// charges what resolving the name would. Where it gives null, it has charged and changed nothing.
namespace rexxlens {

// The member's value, or else the stem's. `number` is what numberedTail gave.
const Value* findMember(const Stem& stem, std::uint32_t number, const SymbolTable::Symbol& symbol,
                        Environment& environment);

// Only a member whose tail is not a number, that exists, and can be written without copying
// anything.
Value* findWritableMember(const SymbolTable::Symbol& symbol, Environment& environment);

// A new one whose tail is this number, where there is a place for it. It must be given a value.
Value* addNumberedMember(Slot stem, std::uint32_t number, Environment& environment);

// The number that is the symbol's whole tail, or Tail::kText.
inline std::uint32_t numberedTail(const SymbolTable::Symbol& symbol,
                                  const Environment& environment) {
  const Value* part = symbol.partCount == 1
                          ? environment.variables.find(environment.symbols.partsOf(symbol).front())
                          : nullptr;
  const bool isNumber = part != nullptr && part->isInteger() &&
                        static_cast<std::uint64_t>(part->integer()) < Tail::kText;
  return isNumber ? static_cast<std::uint32_t>(part->integer()) : Tail::kText;
}

}  // namespace rexxlens
