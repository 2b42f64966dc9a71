#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "check/note.hpp"
#include "explain/display_tokens.hpp"
#include "explain/recording.hpp"

namespace rexxlens {

using Outcome = std::variant<Bytes, Error>;
using Answer = std::variant<Preview, Error>;

// The answer that the other character set, or the other dialect, gives instead.
struct Difference {
  struct Parting {
    std::uint32_t step;
    std::string there;
  };

  const CodePage* page;
  Dialect dialect;
  Answer here;
  Answer there;
  std::optional<Parting> parting{};
};

// The facts about one expression. The wording of its steps is derived from them on demand.
struct Explanation {
  std::vector<DisplayToken> tokens;
  Tree tree;  // Without nodes after a syntax error.
  Recording recording;
  std::vector<Note> notes;
  // Empty when the clause has no expression or did not run.
  std::optional<Outcome> outcome;
  // Empty when the run was too costly to repeat.
  std::optional<std::vector<Difference>> differences;
  NumericSettings numeric;
  Span span;  // Of the clause.
  // How TRACE lists the clause.
  std::uint32_t line = 1;
  std::uint32_t indent = 0;
  TokenRange clauseTokens{};
};

}  // namespace rexxlens
