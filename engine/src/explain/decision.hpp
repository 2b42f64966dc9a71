#pragma once

#include <string>
#include <vector>

#include "explain/recording.hpp"

namespace rexxlens {

// Why a condition made with &, |, && or NOT came out as it did.
struct Decision {
  std::vector<NodeIndex> parts;  // In order. None is itself such an operator, or parentheses.
  std::string because;           // Such as: 0, because `days > 34` is 0.
};

// Empty for any other expression, and for one that has no value.
Decision decisionOf(const Source& source, const Tree& tree, const Recording& recording);

}  // namespace rexxlens
