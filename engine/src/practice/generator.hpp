#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "runtime/setup.hpp"

namespace rexxlens {

enum class ExerciseKind : std::uint8_t { Order, Group, Value };

// The same name gives the same set, on every platform and in every release.
struct SetName {
  std::int64_t version = 1;
  std::int64_t seed = 0;
  ExerciseKind kind = ExerciseKind::Order;
  std::int64_t level = 1;
};

struct Exercise {
  std::u16string expression;
  std::vector<std::pair<std::u16string, std::u16string>> variables;

  // The default settings with these variables. The exercise must outlive it.
  [[nodiscard]] Setup setup() const;
};

// Throws std::invalid_argument for a name that this release does not know.
std::vector<Exercise> generateSet(const SetName& name);

}  // namespace rexxlens
