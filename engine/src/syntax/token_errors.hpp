#pragma once

#include <cstddef>
#include <cstdint>

#include "core/error.hpp"
#include "syntax/radix_string.hpp"
#include "syntax/source.hpp"

// Errors 6, 13 and 15, each with its likely cause and a repair where there is one.
namespace rexxlens {

Error mistakenToken(const Source& source, const Token& token);
Error unencodableString(const Source& source, const Token& token, std::uint32_t offset);
// The fault's offset is in `digits`.
Error badRadixString(const Source& source, const Token& token, RadixFault fault,
                     std::u16string_view digits);

// Turns `'ab'x` into `'ab' || x`.
Fix separateRadixLetter(const Source& source, const Token& token);

}  // namespace rexxlens
