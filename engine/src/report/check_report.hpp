#pragma once

#include <vector>

#include "check/check.hpp"
#include "report/json.hpp"

// CheckResult of wasm/src/check-types.ts.
namespace rexxlens {

Chunks reportProblems(const std::vector<Problem>& problems);

}  // namespace rexxlens
