#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "history/timeline.hpp"

namespace rexxlens {

// The first place where a whole run goes otherwise on another platform.
struct Parting {
  enum class Kind : std::uint8_t { Output, Flow, Ending };

  Kind kind;
  Moment moment;  // The execution that wrote the line, took the turn or was the last.
  std::string here;
  std::string there;
  std::uint32_t clause = 0;
  const CodePage* page = nullptr;
  Dialect dialect = Dialect::Ibm;
};

// Empty if the two agree for as far as both have come.
std::optional<Parting> findParting(Timeline& here, Timeline& there);

}  // namespace rexxlens
