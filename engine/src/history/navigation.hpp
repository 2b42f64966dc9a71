#pragma once

#include <cstdint>
#include <optional>

#include "history/timeline.hpp"

// From one execution of a run to another. Each gives nothing when there is no such execution.
namespace rexxlens {

enum class Move : std::uint8_t { Into, Over, Out, Back, BackOver };

std::optional<Moment> seek(Timeline& timeline, Moment from, Move move);

// The execution that gave the variable the value that it has at the start of `moment`.
std::optional<Moment> lastAssignment(Timeline& timeline, Moment moment, const Name& name);

}  // namespace rexxlens
