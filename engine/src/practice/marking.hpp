#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "runtime/setup.hpp"
#include "syntax/tree.hpp"

namespace rexxlens {

// In UTF-16 units. Marking parses the expression again for every misreading.
inline constexpr std::size_t kLongestExercise = 2000;

// A misreading that leads to the answer given.
struct Diagnosis {
  std::string_view id;
  std::string message;
  std::string_view rule;
  std::string reading;  // Real REXX that means what the misreading takes the expression to mean.
  const CodePage* page;
  std::variant<Bytes, Error> outcome;
  std::string condition;  // A setting that the reading needs, such as "in ASCII". Mostly empty.
};

struct Mark {
  enum class Verdict : std::uint8_t { Right, Almost, Wrong };

  Verdict verdict;
  std::string message;
  std::optional<Diagnosis> diagnosis{};
};

// All three throw the expression's syntax error or a limit that it passes, and
// std::invalid_argument for an answer that does not belong to the expression.

// Whether `picked` is the next operation once `done` of them are done.
Mark markOrder(std::u16string_view expression, const Setup& setup, std::uint32_t done,
               NodeIndex picked);

// Whether `pairs` enclose every inner operation, and nothing that REXX does not take as a unit.
Mark markGrouping(std::u16string_view expression, const Setup& setup, std::span<const Span> pairs);

// `typed` is the value, bare or as a REXX string. Without it, the answer is "an error".
Mark markValue(std::u16string_view expression, const Setup& setup,
               std::optional<std::u16string_view> typed);

}  // namespace rexxlens
