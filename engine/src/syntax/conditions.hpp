#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace rexxlens {

// CALL ON can trap the first four, and SIGNAL ON all of them.
enum class Condition : std::uint8_t { Error, Failure, Halt, NotReady, NoValue, Syntax };

inline constexpr auto kConditionNames =
    std::to_array<std::string_view>({"ERROR", "FAILURE", "HALT", "NOTREADY", "NOVALUE", "SYNTAX"});
inline constexpr std::size_t kConditionCount = kConditionNames.size();
static_assert(kConditionCount == static_cast<std::size_t>(Condition::Syntax) + 1);

inline std::string_view nameOf(Condition condition) {
  return kConditionNames[static_cast<std::size_t>(condition)];
}

}  // namespace rexxlens
