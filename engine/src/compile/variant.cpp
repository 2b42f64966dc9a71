#include "compile/variant.hpp"

#include <utility>

#include "compile/emitter.hpp"
#include "runtime/bytes.hpp"
#include "syntax/characters.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

// The token that an instruction's operand was made from, if that is all that was made from it.
std::uint32_t operandToken(const Chunk& chunk, const Instruction& instruction) {
  const CodeOrigin& origin = chunk.origins[instruction.place];
  if (instruction.op == Op::CallRoutine) {
    return chunk.calls[instruction.operand].name;
  }
  if (instruction.op == Op::Store) {
    const Clause& clause = chunk.program.clauses[origin.clause];
    return clause.kind == ClauseKind::Assignment ? clause.name : kNone;
  }
  const bool isTerm = instruction.op == Op::Load || instruction.op == Op::Constant;
  if (!isTerm || origin.expression == kNone) {
    return kNone;
  }
  return chunk.program.expressions[origin.expression].tree[origin.node].token;
}

std::size_t countChanges(BytesView before, BytesView after, Span span) {
  std::size_t count = 0;
  for (std::uint32_t offset = span.start; offset < span.end; ++offset) {
    count += before[offset] != after[offset] ? 1 : 0;
  }
  return count;
}

// The shortcuts have been chosen for the kind of value that is there.
bool replaceConstant(Value& constant, Value other) {
  const bool isAlike =
      constant.isInteger() == other.isInteger() && constant.isText() == other.isText();
  constant = std::move(other);
  return isAlike;
}

// In UTF-8, a byte that is no character alone may be part of a longer one.
bool isPlainInString(char16_t character, char16_t quote) {
  return character != quote && !isLineEnd(character) && character != kReplacementCharacter;
}

}  // namespace

bool isVariant(const Source& source, BytesView before, BytesView after) {
  // Spans count UTF-16 units, so each of those must be a byte.
  if (before.size() != after.size() || before.size() != source.text.size()) {
    return false;
  }
  const Token* token = source.tokens.data();
  for (std::size_t offset = 0; offset < after.size(); ++offset) {
    offset += commonLength(before.substr(offset), after.substr(offset));
    if (offset == after.size()) {
      break;
    }
    const char16_t was = source.text[offset];
    const char16_t is = source.page.character(after[offset]);
    if (isDigit(was) && isDigit(is)) {
      continue;
    }
    // The last token is at the end of the text.
    while (token->span.end <= offset) {
      ++token;
    }
    if (token->kind != TokenKind::String || offset <= token->span.start) {
      return false;
    }
    const char16_t quote = source.text[token->span.start];
    if (!isPlainInString(was, quote) || !isPlainInString(is, quote)) {
      return false;
    }
  }
  return true;
}

bool adaptToVariant(Chunk& chunk, BytesView before, BytesView after, SymbolTable& symbols,
                    Heap& heap, const Chunk& main) {
  const Emitter terms(chunk, symbols, heap, nullptr);
  std::size_t left = countChanges(before, after, {0, static_cast<std::uint32_t>(after.size())});
  for (Instruction& instruction : chunk.code) {
    // Which error a clause has can depend on its digits.
    if (instruction.op == Op::RaiseSyntax) {
      return false;
    }
    const std::uint32_t index = operandToken(chunk, instruction);
    if (index == kNone) {
      continue;
    }
    const Token& token = chunk.source.tokens[index];
    const std::size_t changes = countChanges(before, after, token.span);
    if (changes == 0) {
      continue;
    }
    left -= changes;
    bool isAdapted = true;
    if (instruction.op == Op::CallRoutine) {
      CallSite& site = chunk.calls[instruction.operand];
      site.label = main.labelNamed(chunk.source.valueOf(token), symbols);
      isAdapted = site.label != kNone;
    } else if (instruction.op == Op::Constant) {
      // A binary string allows only some digits.
      isAdapted = token.kind != TokenKind::Binary &&
                  replaceConstant(chunk.constants[instruction.operand], terms.literalOf(index));
    } else {
      instruction.operand = terms.symbolOf(index);
    }
    if (!isAdapted) {
      return false;
    }
  }
  return left == 0;
}

}  // namespace rexxlens
