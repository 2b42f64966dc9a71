#include "check/program_facts.hpp"

#include <algorithm>

#include "functions/function_lookup.hpp"
#include "syntax/characters.hpp"

namespace rexxlens {

static_assert(kOperatorCount <= 32);

ProgramFacts::ProgramFacts(const Source& source, const Program& program) : source_(source) {
  for (const Token& token : source.tokens) {
    operators_ |= 1U << static_cast<unsigned>(token.op);
  }
  for (std::uint32_t index = 0; index < program.clauses.size(); ++index) {
    const Clause& clause = program.clauses[index];
    if (clause.kind == ClauseKind::Label) {
      std::uint32_t& label = names_[nameOf(source.tokens[clause.name])].label;
      label = std::min(label, index);
    } else if (clause.name != kNone &&
               (clause.kind == ClauseKind::Assignment || clause.kind == ClauseKind::Loop)) {
      names_[nameOf(source.tokens[clause.name])].isAssigned = true;
    } else if (clause.name != kNone && clause.kind == ClauseKind::Call) {
      addCall(source.tokens[clause.name], clause.expressionCount);
    }
    for (std::uint32_t token = clause.operands.first; token < clause.operands.last; ++token) {
      if (source.tokens[token].kind == TokenKind::Variable) {
        names_[nameOf(source.tokens[token])].isAssigned = true;
      }
    }
  }
  for (const Expression& expression : program.expressions) {
    for (const Node& node : expression.tree.nodes) {
      if (node.kind == NodeKind::Call) {
        addCall(source.tokens[node.token], node.childCount);
      }
    }
  }
}

void ProgramFacts::addCall(const Token& name, std::uint32_t arguments) {
  Uses& uses = names_[nameOf(name)];
  ++uses.calls;
  uses.nextFewestArguments =
      std::min(uses.nextFewestArguments, std::max(uses.fewestArguments, arguments));
  uses.fewestArguments = std::min(uses.fewestArguments, arguments);
}

std::uint32_t ProgramFacts::usualArguments(const Token& name, std::size_t passed) const {
  const Uses uses = find(nameOf(name));
  const bool isOddOneOut =
      uses.calls > 2 && uses.fewestArguments == passed && uses.nextFewestArguments > passed;
  return isOddOneOut ? uses.nextFewestArguments : 0;
}

std::u16string ProgramFacts::nameOf(const Token& token) const {
  std::u16string name(source_.slice(token.span));
  if (token.kind == TokenKind::String) {
    return name.substr(1, name.size() - 2);
  }
  std::transform(name.begin(), name.end(), name.begin(), toUpper);
  return name;
}

ProgramFacts::Uses ProgramFacts::find(const std::u16string& name) const {
  const auto found = names_.find(name);
  return found != names_.end() ? found->second : Uses{};
}

std::uint32_t ProgramFacts::routine(const Token& name) const {
  return name.isSymbol() ? label(nameOf(name)) : kNone;
}

const Function* ProgramFacts::builtIn(const Token& name) const {
  return routine(name) == kNone ? functionNamedBy(source_, name) : nullptr;
}

}  // namespace rexxlens
