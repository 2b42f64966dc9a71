#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "explain/execution.hpp"

namespace rexxlens {

// An expression's evaluation, in terms that hold on another platform too.
struct Whereabouts {
  std::uint32_t start = 0;  // Of its clause, in the source.
  std::uint64_t pass = 0;
  std::uint32_t expression = 0;         // Counted within the clause.
  std::optional<Moment> interpreted{};  // Instead of the first two.
};

// The answers that differ on the other platforms. Without an outcome, the clause did not run here.
// Empty when one of them ran out of work first.
std::optional<std::vector<Difference>> findDifferences(
    const Explanation& here, const CodePage& page, const Whereabouts& where,
    std::span<const std::unique_ptr<Timeline>> others);

}  // namespace rexxlens
