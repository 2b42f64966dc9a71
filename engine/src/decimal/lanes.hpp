#pragma once

#include <cstdint>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace rexxlens {

// Four 32-bit integers side by side, through the vector extension of GCC and Clang.
using Lanes [[gnu::vector_size(16)]] = std::uint32_t;
inline constexpr std::size_t kLanes = 4;

inline Lanes broadcast(std::uint32_t value) {
  return Lanes{value, value, value, value};
}

inline Lanes loadLanes(const std::uint32_t* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

inline void storeLanes(std::uint32_t* to, Lanes lanes) {
  std::memcpy(to, &lanes, sizeof lanes);
}

inline Lanes minimum(Lanes left, Lanes right) {
  return left < right ? left : right;
}

inline Lanes evenLanes(Lanes first, Lanes second) {
  return __builtin_shufflevector(first, second, 0, 2, 4, 6);
}

inline Lanes oddLanes(Lanes first, Lanes second) {
  return __builtin_shufflevector(first, second, 1, 3, 5, 7);
}

// The upper halves of the 64-bit products.
inline Lanes multiplyHigh(Lanes left, const Lanes& right) {
#ifdef __wasm_simd128__
  // Read afresh each time, or Clang would widen a factor that stays the same once, outside the
  // loop. That leaves a full 64-bit multiplication inside it, which takes three of the processor's.
  const Lanes factor = *static_cast<const volatile Lanes*>(&right);
  const auto first = reinterpret_cast<v128_t>(left);
  const auto second = reinterpret_cast<v128_t>(factor);
  return oddLanes(reinterpret_cast<Lanes>(wasm_u64x2_extmul_low_u32x4(first, second)),
                  reinterpret_cast<Lanes>(wasm_u64x2_extmul_high_u32x4(first, second)));
#else
  using Wide [[gnu::vector_size(32)]] = std::uint64_t;
  const Wide product = __builtin_convertvector(left, Wide) * __builtin_convertvector(right, Wide);
  return __builtin_convertvector(product >> 32U, Lanes);
#endif
}

// Treats the four as the rows of a matrix.
inline void transpose(Lanes& a, Lanes& b, Lanes& c, Lanes& d) {
  const Lanes abLow = __builtin_shufflevector(a, b, 0, 4, 1, 5);
  const Lanes abHigh = __builtin_shufflevector(a, b, 2, 6, 3, 7);
  const Lanes cdLow = __builtin_shufflevector(c, d, 0, 4, 1, 5);
  const Lanes cdHigh = __builtin_shufflevector(c, d, 2, 6, 3, 7);
  a = __builtin_shufflevector(abLow, cdLow, 0, 1, 4, 5);
  b = __builtin_shufflevector(abLow, cdLow, 2, 3, 6, 7);
  c = __builtin_shufflevector(abHigh, cdHigh, 0, 1, 4, 5);
  d = __builtin_shufflevector(abHigh, cdHigh, 2, 3, 6, 7);
}

}  // namespace rexxlens
