#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/source.hpp"

// The operands of PARSE, and the lists of names that DROP, EXPOSE and UPPER take.
namespace rexxlens {

struct TemplateItem {
  enum class Kind : std::uint8_t {
    Variable,
    Placeholder,
    Literal,
    Absolute,
    Forward,
    Backward,
    Comma,
  };

  [[nodiscard]] bool isTarget() const { return kind <= Kind::Placeholder; }

  Kind kind;
  TokenRange tokens;
  std::uint32_t operand;  // The token of its variable, string or number.
};

// Adds the items up to the first mistake, and gives that.
std::optional<Error> readTemplates(const Source& source, TokenRange range,
                                   std::vector<TemplateItem>& items);

// `keyword` is the token before the names. One in parentheses names a list of further names.
std::optional<Error> checkNames(const Source& source, std::uint32_t keyword, TokenRange range);

Error constantAsVariable(const Source& source, std::uint32_t token);

}  // namespace rexxlens
