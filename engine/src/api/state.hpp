#pragma once

#include <cstdint>
#include <list>
#include <optional>

#include "eval/setup.hpp"
#include "rexxlens/rexxlens.hpp"

namespace rexxlens {

// The public options as the engine's Setup.
class Interpreter::State {
 public:
  explicit State(const Options& options);

  void addVariable(Text name, Text value);
  void clearVariables();

  [[nodiscard]] const Setup& setup() const { return setup_; }
  // Reads the clock and draws a seed, unless the options fix them.
  const Setup& freshSetup();

 private:
  Setup setup_;
  std::list<Text> texts_;  // What setup_ points to.
  std::optional<std::int64_t> now_;
  std::optional<std::int64_t> zoneOffset_;
  std::optional<std::uint64_t> seed_;
};

}  // namespace rexxlens
