#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "machine/machine.hpp"

namespace rexxlens {

// A routine or an INTERPRET that is in progress, or the program itself.
struct StackEntry {
  std::optional<Frame::Kind> kind;  // Empty for the program.
  std::string name;
  std::vector<std::optional<Preview>> arguments;
  std::uint32_t callerClause = 0;
  Moment callerMoment = 0;
};

// The innermost first and the program last, and at most limits::kListedFrames of them.
std::vector<StackEntry> callStackOf(const Machine& machine);

// As its label is written, or INTERPRET.
std::string nameOf(const Frame& frame, const Process& process);

}  // namespace rexxlens
