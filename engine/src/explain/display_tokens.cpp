#include "explain/display_tokens.hpp"

#include <algorithm>

#include "functions/function_lookup.hpp"
#include "syntax/characters.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

TokenRole roleOf(const Token& token) {
  switch (token.kind) {
    case TokenKind::String:
      return TokenRole::String;
    case TokenKind::Hex:
      return TokenRole::Hex;
    case TokenKind::Binary:
      return TokenRole::Binary;
    case TokenKind::Constant:
      return TokenRole::Constant;
    case TokenKind::Variable:
      return TokenRole::Variable;
    case TokenKind::Operator:
      return TokenRole::Operator;
    case TokenKind::Open:
      return TokenRole::Open;
    case TokenKind::Close:
      return TokenRole::Close;
    case TokenKind::Comma:
      return TokenRole::Comma;
    default:
      return TokenRole::Invalid;
  }
}

DisplayToken impliedToken(const Source& source, std::uint32_t next, Operator op) {
  const Token& token = source.tokens[next];
  if (op == Operator::Abuttal) {
    return {TokenRole::Abuttal, {token.span.start, token.span.start}, next, op};
  }
  Span blanks{token.blankAt, token.blankAt + 1};
  while (classOf(source.text[blanks.end], source.page) == CharacterClass::Blank) {
    ++blanks.end;
  }
  return {TokenRole::Blank, blanks, next, op};
}

// A keyword that is part of another instruction leads to that one's entry.
const InstructionInfo* entryOf(const Source& source, const Clause& clause, const Token& keyword) {
  const InstructionInfo* named = instructionNamedBy(source, keyword);
  if (named == nullptr || !named->description.empty()) {
    return named;
  }
  ClauseKind whole = clause.kind == ClauseKind::End ? ClauseKind::Group : ClauseKind::Select;
  whole = clause.kind == ClauseKind::Else ? ClauseKind::If : whole;
  return &*std::find_if(instructions().begin(), instructions().end(),
                        [whole](const InstructionInfo& info) { return info.kind == whole; });
}

TokenRole roleOfName(const Clause& clause, const Token& token) {
  switch (clause.kind) {
    case ClauseKind::Label:
    case ClauseKind::Call:
    case ClauseKind::Signal:
    case ClauseKind::CallTrap:
    case ClauseKind::SignalTrap:
      return token.isSymbol() ? TokenRole::Function : roleOf(token);
    case ClauseKind::Address:
    case ClauseKind::AddressCommand:
    case ClauseKind::Trace:
      return token.isSymbol() ? TokenRole::Constant : roleOf(token);
    case ClauseKind::NumericForm:
      return TokenRole::Keyword;
    default:
      return roleOf(token);
  }
}

DisplayToken outsideExpressions(const Source& source, const Clause& clause, std::uint32_t index) {
  const Token& token = source.tokens[index];
  DisplayToken shown{roleOf(token), token.span, index};
  const bool followsName = clause.name != kNone && index == clause.name + 1;
  const bool isOperand = index >= clause.operands.first && index < clause.operands.last;
  if (index == clause.name) {
    shown.role = roleOfName(clause, token);
  } else if (followsName && token.is(Operator::Equal) &&
             (clause.kind == ClauseKind::Assignment || clause.kind == ClauseKind::Loop)) {
    shown.role = TokenRole::Assign;
  } else if (isOperand ? token.kind == TokenKind::Operator
                       : token.kind == TokenKind::Variable || clause.kind == ClauseKind::Label) {
    shown.role = TokenRole::Keyword;
    shown.instruction = index == clause.tokens.first ? entryOf(source, clause, token) : nullptr;
  }
  return shown;
}

// A label goes before a built-in function, which only the compiled call knows.
void identifyCalls(const Chunk& chunk, std::uint32_t clause, std::span<DisplayToken> tokens) {
  for (std::uint32_t place = chunk.entries[clause]; place < chunk.entries[clause + 1]; ++place) {
    const Instruction& instruction = chunk.code[place];
    if (instruction.op == Op::CallRoutine || instruction.op == Op::CallBuiltIn) {
      const CallSite& site = chunk.calls[instruction.operand];
      const auto after = std::partition_point(
          tokens.begin(), tokens.end(),
          [&site](const DisplayToken& token) { return token.token <= site.name; });
      std::prev(after)->function = site.builtIn;
    }
  }
}

}  // namespace

void addExpressionTokens(const Source& source, TokenRange range,
                         std::vector<DisplayToken>& tokens) {
  for (std::uint32_t index = range.first; index < range.last; ++index) {
    const Token& token = source.tokens[index];
    const Token* before = index > range.first ? &source.tokens[index - 1] : nullptr;
    if (const auto implied = before != nullptr ? impliedOperator(*before, token) : std::nullopt) {
      tokens.push_back(impliedToken(source, index, *implied));
    }
    DisplayToken shown{roleOf(token), token.span, index};
    if (token.kind == TokenKind::Operator) {
      const bool followsTerm = before != nullptr && (before->endsTerm() || before->isMistake());
      shown.op = followsTerm ? token.op : asPrefix(token.op).value_or(token.op);
    } else if (index + 1 < range.last && startsCall(token, source.tokens[index + 1])) {
      shown.role = TokenRole::Function;
      shown.function = functionNamedBy(source, token);
    }
    tokens.push_back(shown);
  }
}

void addClauseTokens(const Chunk& chunk, std::uint32_t clause, std::vector<DisplayToken>& tokens) {
  const Clause& shown = chunk.program.clauses[clause];
  const std::size_t first = tokens.size();
  std::uint32_t index = shown.tokens.first;
  const auto addUpTo = [&](std::uint32_t end) {
    for (; index < end; ++index) {
      if (chunk.source.tokens[index].kind != TokenKind::ClauseEnd) {
        tokens.push_back(outsideExpressions(chunk.source, shown, index));
      }
    }
  };
  for (const Expression& expression : chunk.program.expressionsOf(shown)) {
    if (expression.isWritten()) {
      addUpTo(expression.tokens.first);
      addExpressionTokens(chunk.source, expression.tokens, tokens);
      index = expression.tokens.last;
    }
  }
  addUpTo(shown.tokens.last);
  identifyCalls(chunk, clause, std::span(tokens).subspan(first));
}

void addComments(const Source& source, Span within, std::vector<DisplayToken>& tokens) {
  std::vector<DisplayToken> merged;
  merged.reserve(tokens.size());
  auto next = tokens.begin();
  for (const Span comment : source.comments) {
    if (comment.end <= within.start || comment.start >= within.end) {
      continue;
    }
    for (; next != tokens.end() && next->span.start < comment.start; ++next) {
      merged.push_back(*next);
    }
    merged.push_back({TokenRole::Comment, comment});
  }
  merged.insert(merged.end(), next, tokens.end());
  tokens = std::move(merged);
}

void linkToNodes(TokenRange expression, const Tree& tree, std::vector<DisplayToken>& tokens) {
  std::vector<NodeIndex> written(expression.last, kNone);
  std::vector<NodeIndex> implied(expression.last, kNone);
  for (NodeIndex index = 0; index < tree.size(); ++index) {
    if (tree[index].kind != NodeKind::Omitted) {
      (tree[index].isImplied() ? implied : written)[tree[index].token] = index;
    }
  }
  // Parentheses and commas belong to the group or call that they are part of.
  std::vector<NodeIndex> open;
  for (DisplayToken& token : tokens) {
    if (token.token < expression.first || token.token >= expression.last) {
      continue;
    }
    if (token.role == TokenRole::Open) {
      const bool opensGroup = written[token.token] != kNone;
      open.push_back(written[opensGroup ? token.token : token.token - 1]);
      token.node = open.back();
    } else if (token.role == TokenRole::Comma || token.role == TokenRole::Close) {
      token.node = open.back();
      open.resize(open.size() - (token.role == TokenRole::Close ? 1 : 0));
    } else if (token.role == TokenRole::Blank || token.role == TokenRole::Abuttal) {
      token.node = implied[token.token];
    } else {
      token.node = written[token.token];
    }
  }
}

std::string labelOf(const Source& source, const DisplayToken& token) {
  return token.role == TokenRole::Operator ? source.label(source.tokens[token.token])
                                           : excerpt(source.slice(token.span));
}

}  // namespace rexxlens
