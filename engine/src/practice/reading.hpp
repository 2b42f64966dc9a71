#pragma once

#include <optional>
#include <string>
#include <variant>

#include "runtime/setup.hpp"
#include "syntax/source.hpp"
#include "syntax/tree.hpp"

namespace rexxlens {

// One way to understand an expression. REXX's own is the text as it stands, with its grammar.
struct Reading {
  std::u16string text;
  Setup setup;
  Grammar grammar = Grammar::rexx();
};

// A reading as the real parser takes it. The reading must outlive it.
struct ParsedReading {
  // Throws a syntax error.
  explicit ParsedReading(const Reading& reading);

  // Throws only when a limit is passed, since that says nothing about the reading.
  [[nodiscard]] std::variant<Bytes, Error> evaluate() const;
  // The value as characters, which can be compared across code pages. Empty after an error.
  [[nodiscard]] std::optional<std::u16string> value() const;

  const Setup& setup;
  Source source;
  Tree tree;
};

}  // namespace rexxlens
