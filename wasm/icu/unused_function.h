#pragma once

// The engine only decodes, but a converter's table of functions would link in its encoders too.
// scripts/build-icu.sh gives those entries this type, which forgets its function and reads as null.
template <typename Pointer>
struct UnusedFunction {
  constexpr UnusedFunction(Pointer /*function*/) {}
  constexpr operator Pointer() const { return nullptr; }
};
