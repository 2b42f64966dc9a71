#include "compile/shortcuts.hpp"

#include "runtime/comparison.hpp"

namespace rexxlens {
namespace {

Shortcut ofOperator(Operator op) {
  switch (op) {
    case Operator::Add:
      return Shortcut::Add;
    case Operator::Subtract:
      return Shortcut::Subtract;
    case Operator::Multiply:
      return Shortcut::Multiply;
    case Operator::IntegerDivide:
      return Shortcut::IntegerDivide;
    case Operator::Remainder:
      return Shortcut::Remainder;
    case Operator::Divide:
    case Operator::Power:
      return Shortcut::Calculate;
    default:
      break;
  }
  if (levelOf(op) == Level::Concatenate) {
    return Shortcut::Concatenate;
  }
  return levelOf(op) == Level::Compare ? Shortcut::Compare : Shortcut::Logic;
}

Shortcut ofVariable(const SymbolTable::Symbol& symbol, Shortcut simple, Shortcut member) {
  if (symbol.kind == SymbolTable::Kind::Stem) {
    return Shortcut::None;
  }
  return symbol.kind == SymbolTable::Kind::Simple ? simple : member;
}

// A right operand is used where it lies, together with the operator that comes next.
Shortcut ofConstant(const Value& constant, const Instruction& next) {
  switch (next.shortcut) {
    case Shortcut::Add:
    case Shortcut::Subtract:
      return constant.isInteger() ? Shortcut::AddConstant : Shortcut::Constant;
    case Shortcut::Concatenate:
      return constant.isText() ? Shortcut::AppendConstant : Shortcut::Constant;
    case Shortcut::CompareAndJump:
      return Shortcut::CompareConstantAndJump;
    default:
      return Shortcut::Constant;
  }
}

Shortcut ofSimpleOperand(const Instruction& next) {
  switch (next.shortcut) {
    case Shortcut::Add:
    case Shortcut::Subtract:
      return Shortcut::AddSimple;
    case Shortcut::Concatenate:
      return Shortcut::AppendSimple;
    case Shortcut::CompareAndJump:
      return Shortcut::CompareSimpleAndJump;
    default:
      return Shortcut::LoadSimple;
  }
}

// A loop with no UNTIL, whose variable, if it has one, is simple.
bool isPlainLoop(const Block& block, const Chunk& chunk, const SymbolTable& symbols) {
  for (const Expression& part : chunk.program.expressionsOf(chunk.program.clauses[block.clause])) {
    if (part.role == Role::Until) {
      return false;
    }
  }
  return block.variable == kNone || symbols[block.variable].kind == SymbolTable::Kind::Simple;
}

// `next` has its shortcut already.
Shortcut shortcutOf(const Instruction& instruction, const Instruction& next, const Chunk& chunk,
                    const SymbolTable& symbols) {
  switch (instruction.op) {
    case Op::Clause:
      return Shortcut::Clause;
    case Op::Constant:
      return ofConstant(chunk.constants[instruction.operand], next);
    case Op::Omitted:
      return Shortcut::Omitted;
    case Op::Load:
      return ofVariable(symbols[instruction.operand], ofSimpleOperand(next), Shortcut::LoadMember);
    case Op::Store:
      return ofVariable(symbols[instruction.operand], Shortcut::StoreSimple, Shortcut::StoreMember);
    case Op::Prefix:
      if (instruction.operation == Operator::Minus) {
        return Shortcut::Negate;
      }
      return instruction.operation == Operator::Not ? Shortcut::Not : Shortcut::None;
    case Op::Binary:
      if (levelOf(instruction.operation) == Level::Compare && next.op == Op::JumpUnless) {
        return Shortcut::CompareAndJump;
      }
      return ofOperator(instruction.operation);
    case Op::CallBuiltIn:
      return chunk.calls[instruction.operand].builtIn->usesStream ? Shortcut::None
                                                                  : Shortcut::CallBuiltIn;
    case Op::Returned:
      return Shortcut::Returned;
    case Op::Parse: {
      const ParseSource source = chunk.parses[instruction.operand].source;
      return source == ParseSource::Input ? Shortcut::None : Shortcut::Parse;
    }
    case Op::Push:
    case Op::Queue:
      return Shortcut::StackLine;
    case Op::Jump:
      return Shortcut::Jump;
    case Op::JumpUnless:
      return Shortcut::JumpUnless;
    case Op::JumpIf:
      return Shortcut::JumpIf;
    case Op::OpenBlock:
      return Shortcut::OpenBlock;
    case Op::CloseBlock:
      return Shortcut::CloseBlock;
    case Op::AsStart:
    case Op::SetLimit:
    case Op::SetStep:
      return Shortcut::SetLoopValue;
    case Op::Leave:
    case Op::Iterate:
      return instruction.operand == kNone ? Shortcut::LeaveOrIterate : Shortcut::None;
    case Op::Repeat:
      return isPlainLoop(chunk.blocks[instruction.operand], chunk, symbols) ? Shortcut::NextPass
                                                                            : Shortcut::None;
    case Op::Step:
    case Op::TestLimit:
      return ofVariable(symbols[chunk.blocks[instruction.operand].variable],
                        instruction.op == Op::Step ? Shortcut::Step : Shortcut::TestLimit,
                        Shortcut::None);
    default:
      return Shortcut::None;
  }
}

}  // namespace

void chooseShortcuts(Chunk& chunk, const SymbolTable& symbols) {
  for (std::size_t place = chunk.code.size() - 1; place-- > 0;) {
    Instruction& instruction = chunk.code[place];
    instruction.shortcut = shortcutOf(instruction, chunk.code[place + 1], chunk, symbols);
    if (instruction.op == Op::Binary && levelOf(instruction.operation) == Level::Compare) {
      for (const int order : {1, 0, -1}) {
        const unsigned bit = holds(instruction.operation, order) ? 1 : 0;
        instruction.orders = static_cast<std::uint8_t>(2U * instruction.orders + bit);
      }
    }
  }
}

}  // namespace rexxlens
