#pragma once

#include <cstdint>

// Digits as the bytes of a code page whose 0 is `zero`.
namespace rexxlens {

inline char digitByte(std::uint64_t digit, char zero) {
  return static_cast<char>(static_cast<unsigned char>(zero) + digit);
}

// Of a value below 100,000,000: one digit in each byte, the first in the lowest. It splits them
// into fields of four, two and then one, all fields at once.
inline std::uint64_t spreadDigits(std::uint32_t value) {
  const std::uint64_t fours = value / 10'000 | std::uint64_t{value % 10'000} << 32U;
  const std::uint64_t hundreds = (fours * 10'486 >> 20U) & 0x0000'007F'0000'007FU;
  const std::uint64_t twos = hundreds | (fours - hundreds * 100) << 16U;
  const std::uint64_t tens = (twos * 103 >> 10U) & 0x000F'000F'000F'000FU;
  return tens | (twos - tens * 10) << 8U;
}

inline std::uint64_t digitBytes(std::uint64_t spread, char zero) {
  return spread + 0x0101'0101'0101'0101U * static_cast<unsigned char>(zero);
}

}  // namespace rexxlens
