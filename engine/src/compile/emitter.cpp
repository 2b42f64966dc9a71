#include "compile/emitter.hpp"

#include <algorithm>
#include <utility>

#include "functions/function_lookup.hpp"
#include "runtime/conversions.hpp"

namespace rexxlens {
namespace {

// In units of work. What depends on the values is paid for when the instruction runs.
std::uint32_t costOf(Op op) {
  switch (op) {
    case Op::Constant:
    case Op::Load:
    case Op::Jump:
    case Op::Returned:
      return 4;
    case Op::Clause:
    case Op::Binary:
    case Op::Store:
    case Op::JumpUnless:
    case Op::Step:
    case Op::TestLimit:
    case Op::TestCount:
    case Op::Repeat:
      return 6;
    case Op::Address:
    case Op::Trace:
    case Op::SetTrap:
    case Op::SetDigits:
    case Op::SetFuzz:
    case Op::SetForm:
    case Op::Signal:
    case Op::Interpret:
    case Op::Push:
    case Op::Queue:
      return 100;
    case Op::Command:
      return 3000;
    default:
      return 36;
  }
}

}  // namespace

void Emitter::startClause(std::uint32_t clause) {
  clause_ = clause;
  payer_ = here();
  emitKeeping(Op::Clause);
}

Instruction& Emitter::emit(Op op, std::uint32_t operand) {
  chunk_.origins.push_back({clause_, expression_, node_});
  chunk_.code.push_back({.op = op, .operand = operand});
  if (payer_ != kNone) {
    chunk_.code[payer_].operand += costOf(op);
  }
  return chunk_.code.back();
}

void Emitter::emitAs(std::uint32_t expression, Op op, std::uint32_t operand) {
  emit(op, operand);
  chunk_.origins.back().expression = expression;
}

Slot Emitter::symbolOf(std::uint32_t token) const {
  return symbols_.intern(chunk_.source.valueOf(chunk_.source.tokens[token]));
}

Value Emitter::literalOf(std::uint32_t token) const {
  return literalValue(chunk_.source.valueOf(chunk_.source.tokens[token]), symbols_.page(), heap_);
}

void Emitter::constant(Value value) {
  emit(Op::Constant, static_cast<std::uint32_t>(chunk_.constants.size()));
  chunk_.constants.push_back(std::move(value));
}

// A label goes before a built-in function of the same name, unless the name is in quotes.
void Emitter::call(std::uint32_t name, std::uint32_t argumentCount, bool isFunction) {
  const Token& token = chunk_.source.tokens[name];
  const Chunk& main = main_ != nullptr ? *main_ : chunk_;
  CallSite site{name, argumentCount, isFunction};
  if (token.isSymbol() && !main.labels.empty()) {
    site.label = main.labelNamed(chunk_.source.valueOf(token), symbols_);
  }
  const auto index = static_cast<std::uint32_t>(chunk_.calls.size());
  if (site.label == kNone) {
    site.builtIn = functionNamedBy(chunk_.source, token);
    emit(site.builtIn != nullptr ? Op::CallBuiltIn : Op::CallOutside, index);
  } else {
    emit(Op::CallRoutine, index);
  }
  if (!isFunction) {
    emit(Op::SetResult);
  } else if (site.label != kNone) {
    emit(Op::Returned);
  }
  chunk_.calls.push_back(site);
}

void Emitter::node(const Node& node) {
  switch (node.kind) {
    case NodeKind::String:
    case NodeKind::Constant:
      constant(literalOf(node.token));
      break;
    case NodeKind::Variable:
      emit(Op::Load, symbolOf(node.token));
      break;
    case NodeKind::Prefix:
    case NodeKind::Binary:
      emit(node.kind == NodeKind::Prefix ? Op::Prefix : Op::Binary).operation = node.op;
      break;
    case NodeKind::Call:
      call(node.token, node.childCount, true);
      break;
    case NodeKind::Omitted:
      emit(Op::Omitted);
      break;
    case NodeKind::Group:
      break;
  }
}

// The tree is in the order of evaluation already.
void Emitter::expression(std::uint32_t index, std::uint32_t below) {
  const Tree& tree = chunk_.program.expressions[index].tree;
  std::uint32_t depth = below + 1;
  chunk_.stackDepth = std::max(chunk_.stackDepth, depth);
  if (tree.nodes.empty()) {
    emit(Op::Omitted);
    return;
  }
  expression_ = index;
  for (node_ = 0; node_ < tree.size(); ++node_) {
    node(tree[node_]);
    depth = depth + 1 - tree[node_].childCount;
    chunk_.stackDepth = std::max(chunk_.stackDepth, depth);
  }
  expression_ = kNone;
}

}  // namespace rexxlens
