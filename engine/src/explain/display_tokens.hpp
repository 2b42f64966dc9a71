#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "compile/chunk.hpp"
#include "syntax/instruction_table.hpp"

// Tokens as a reader sees them: with their roles, with comments, and with the two operators that
// are not written. They need no tree, so they survive a syntax error.
namespace rexxlens {

enum class TokenRole : std::uint8_t {
  String,
  Hex,
  Binary,
  Constant,
  Variable,
  Function,
  Operator,
  Blank,
  Abuttal,
  Open,
  Close,
  Comma,
  Comment,
  Keyword,
  Assign,
  Invalid,
};

struct DisplayToken {
  TokenRole role;
  Span span;
  // In Source::tokens. A blank or an abuttal has the token after it, and a comment has none.
  std::uint32_t token = kNone;
  std::optional<Operator> op{};
  NodeIndex node = kNone;
  // What it names in the reference, if anything.
  const Function* function = nullptr;
  const InstructionInfo* instruction = nullptr;
};

void addClauseTokens(const Chunk& chunk, std::uint32_t clause, std::vector<DisplayToken>& tokens);
void addExpressionTokens(const Source& source, TokenRange range, std::vector<DisplayToken>& tokens);

// Merges in the comments that touch `within`.
void addComments(const Source& source, Span within, std::vector<DisplayToken>& tokens);

// Gives each token of the expression the node that it belongs to.
void linkToNodes(TokenRange expression, const Tree& tree, std::vector<DisplayToken>& tokens);

std::string labelOf(const Source& source, const DisplayToken& token);

}  // namespace rexxlens
