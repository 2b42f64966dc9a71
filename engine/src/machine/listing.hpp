#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "syntax/source.hpp"

// The lines of IBM's trace listing, in UTF-8 and without line ends.
namespace rexxlens {

// Deeper nesting is not indented any further.
inline constexpr std::uint32_t kDeepestIndent = 30;

// A line number of 0 is left out.
std::string listingLine(std::uint32_t line, std::string_view tag, std::uint32_t indent,
                        std::string_view text);

std::string valueLine(std::string_view tag, std::uint32_t indent, BytesView value,
                      const CodePage& page, bool isCut = false);

// On one line, and cut when it is very long.
std::string listedText(std::u16string_view source);

// The tokens with the comments that belong to their clause.
std::string listedClause(const Source& source, TokenRange tokens);

}  // namespace rexxlens
