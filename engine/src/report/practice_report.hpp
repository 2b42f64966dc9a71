#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "practice/generator.hpp"
#include "practice/marking.hpp"
#include "report/json.hpp"

// Exercise[] and MarkResult of wasm/src/practice-types.ts. A mistake in the expression is in the
// report; a bad name or answer throws std::invalid_argument.
namespace rexxlens {

Chunks reportPracticeSet(const SetName& name);

Chunks reportOrderMark(std::u16string_view expression, const Setup& setup, std::uint32_t done,
                       std::uint32_t node);
Chunks reportGroupingMark(std::u16string_view expression, const Setup& setup,
                          std::span<const Span> pairs);
Chunks reportValueMark(std::u16string_view expression, const Setup& setup,
                       std::optional<std::u16string_view> typed);

}  // namespace rexxlens
