#pragma once

#include <array>

namespace rexxlens {

// What ICU's converter of this name makes of each byte.
std::array<char16_t, 256> charactersOfConverter(const char* converterName);

}  // namespace rexxlens
