#include "text/converter.hpp"

#include <unicode/ucnv.h>

#include <cstdint>
#include <numeric>
#include <stdexcept>

#include "core/message.hpp"

namespace rexxlens {

std::array<char16_t, 256> charactersOfConverter(const char* converterName) {
  std::array<char, 256> bytes{};
  std::iota(bytes.begin(), bytes.end(), std::uint8_t{0});
  std::array<char16_t, 256> characters{};

  UErrorCode status = U_ZERO_ERROR;
  UConverter* converter = ucnv_open(converterName, &status);
  ucnv_toUChars(converter, characters.data(), characters.size(), bytes.data(), bytes.size(),
                &status);
  ucnv_close(converter);
  if (status > U_ZERO_ERROR) {
    throw std::runtime_error(message("ICU cannot convert from {}.", {converterName}));
  }
  return characters;
}

}  // namespace rexxlens
