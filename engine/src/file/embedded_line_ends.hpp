#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "text/code_page.hpp"

// On a mainframe a string may hold any byte, also those that are LF and CR elsewhere. They are
// hidden while the file is cut into lines, and then written so that they end no line.
namespace rexxlens {

// In records every LF and CR is data. In EBCDIC lines those are that do not end lines as a rule.
void hideEmbeddedLineEnds(std::u16string& text, bool isRecords, bool isEbcdic);

// A string that holds one becomes a hex string in `page`. Elsewhere they become `replacement`.
// Returns the line of the first such string, or 0.
std::size_t rewriteEmbeddedLineEnds(std::u16string& text, const CodePage& page,
                                    char16_t replacement);

}  // namespace rexxlens
