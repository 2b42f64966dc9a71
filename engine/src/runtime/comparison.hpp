#pragma once

#include <cstddef>
#include <cstdint>

#include "syntax/operator_table.hpp"
#include "text/code_page.hpp"

namespace rexxlens {

struct CharacterComparison {
  // As compared: a normal comparison has stripped them.
  BytesView left;
  BytesView right;
  std::size_t position = 0;  // Of the deciding byte, unless they are equal.
  int order = 0;
};

// Of two that differ.
inline int orderOfBytes(char left, char right) {
  return static_cast<std::uint8_t>(left) < static_cast<std::uint8_t>(right) ? -1 : 1;
}

CharacterComparison compareStrictly(BytesView left, BytesView right);

// Ignores blanks at both ends, and pads the shorter string with blanks.
CharacterComparison comparePadded(BytesView left, BytesView right, char blank);

// Whether a comparison operator is true of operands in this order: -1, 0 or 1.
bool holds(Operator comparison, int order);

}  // namespace rexxlens
