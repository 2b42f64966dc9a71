#pragma once

#include <string_view>

#include "runtime/setup.hpp"
#include "syntax/source.hpp"
#include "syntax/tree.hpp"

// One expression on a machine of its own. Both throw its error, with the span at fault, and
// std::invalid_argument for a bad setup.
namespace rexxlens {

Bytes evaluateText(std::u16string_view expression, Setup setup);
Bytes evaluateTree(const Source& source, const Tree& tree, Setup setup);

}  // namespace rexxlens
