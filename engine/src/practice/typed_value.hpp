#pragma once

#include <string>
#include <string_view>

#include "text/code_page.hpp"

namespace rexxlens {

// What a person means by a typed value. Stray outer blanks go, a keyboard's curly quotes and long
// minus are put right, and a REXX string stands for its contents.
std::u16string meantValue(std::u16string_view typed, const CodePage& page);

}  // namespace rexxlens
