#pragma once

#include <string_view>

#include "core/error.hpp"
#include "rexxlens/types.hpp"

namespace rexxlens {

RexxError publicError(const Error& error);

// Turns the error's UTF-16 offsets into offsets in `utf8`, its source.
void countInBytes(RexxError& error, std::string_view utf8);

}  // namespace rexxlens
