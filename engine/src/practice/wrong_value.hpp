#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "syntax/tree.hpp"

namespace rexxlens {

// Says how a wrong answer differs from the value of the expression, without giving that away.
// Either is empty for an error.
std::string_view remarkOn(const std::optional<std::u16string>& answer,
                          const std::optional<std::u16string>& value, const Tree& tree);

}  // namespace rexxlens
