#include "explain/recording.hpp"

#include "functions/function_lookup.hpp"
#include "runtime/conversions.hpp"
#include "runtime/names.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

// FNV-1a, which can go on from where an earlier text ended.
constexpr std::uint64_t kEmptyFingerprint = 0xCBF29CE484222325;
constexpr std::uint64_t kFingerprintPrime = 0x100000001B3;

std::uint64_t extended(std::uint64_t fingerprint, BytesView more, const CodePage& page) {
  for (std::size_t offset = 0; offset < more.size();) {
    const char32_t character = page.next(more, offset).value_or(U'\0');
    fingerprint = (fingerprint ^ (isControl(character) ? U'\0' : character)) * kFingerprintPrime;
  }
  return fingerprint;
}

StepKind stepKindOf(NodeKind kind) {
  switch (kind) {
    case NodeKind::Variable:
      return StepKind::Variable;
    case NodeKind::Prefix:
      return StepKind::Prefix;
    case NodeKind::Binary:
      return StepKind::Binary;
    case NodeKind::Call:
      return StepKind::Call;
    default:
      return StepKind::Literal;
  }
}

}  // namespace

const Preview* Recording::valueOf(const Tree& tree, NodeIndex node) const {
  if (nodes.empty()) {
    return nullptr;
  }
  const NodeRecord& record = nodes[tree.insideGroups(node)];
  if (record.literal) {
    return &*record.literal;
  }
  return record.step == kNone ? nullptr : &steps[record.step].value;
}

Recorder::Recorder(const Source& source, const Tree& tree, const Environment& environment,
                   const Detail& detail, Recording& recording, NoteList& notes)
    : source_(source),
      tree_(tree),
      environment_(environment),
      detail_(detail),
      recording_(recording),
      notes_(source, tree, environment, notes),
      fingerprints_(tree.size()) {
  recording_.nodes.resize(tree.size());
}

void Recorder::record(const Event& event, const CallFacts& call) {
  const StepKind kind = stepKindOf(tree_[event.node].kind);
  Step* step = nullptr;
  if (kind == StepKind::Literal) {
    recording_.nodes[event.node].literal = previewOf(*event.value, source_.page);
  }
  if (event.name != nullptr && event.name->kind == SymbolTable::Kind::Compound) {
    recordTail(event);
  }
  if (kind != StepKind::Literal || event.isResult) {
    recording_.nodes[event.node].step = static_cast<std::uint32_t>(recording_.steps.size());
    step = &recording_.steps.emplace_back(
        Step{kind, event.node, previewOf(*event.value, source_.page)});
    step->isUnset = kind == StepKind::Variable && !event.isSet;
    step->enters = kind == StepKind::Call ? call.enters : std::nullopt;
    if (event.isSet && event.name->tail.text.size() <= limits::kPreviewBytes) {
      step->variable = variableOf(*event.name, environment_.symbols);
    }
  }
  if (detail_.budget.left() == 0) {
    return;
  }
  try {
    examine(event, call, step);
  } catch (const Error& error) {
    // The steps go on, without their workings.
    detail_.budget.spend(error.limit == Limit::Work ? detail_.budget.left() : 0);
  }
}

void Recorder::recordTail(const Event& event) {
  const Bytes symbol = source_.valueOf(source_.tokens[tree_[event.node].token]);
  const Bytes name = textOf(*event.name, environment_.symbols);
  Step& step =
      recording_.steps.emplace_back(Step{StepKind::Tail, event.node, Preview::ofStart(name)});
  step.fingerprint = extended(kEmptyFingerprint, step.value.bytes, source_.page);
  step.isUnset = !substitutesTail(symbol, environment_);
  if (lastStepWantsWorking()) {
    step.working = std::make_unique<Working>(tailWorking(symbol, environment_));
  }
}

void Recorder::examine(const Event& event, const CallFacts& call, Step* step) {
  const Node& node = tree_[event.node];
  Evaluation evaluation(event, environment_, detail_.budget);
  fingerprints_[event.node] = fingerprintOf(evaluation);
  if (step != nullptr) {
    step->fingerprint = fingerprints_[event.node];
  }
  if (detail_.workingFrom == kNone) {
    return;
  }
  if (event.isBuiltIn) {
    evaluation.function = functionNamedBy(source_, source_.tokens[node.token]);
  }
  if (node.isOperator()) {
    evaluation.numeric = detail_.isExact ? NumericSettings() : evaluation.numeric;
    evaluation.retrace(event, node.op, detail_.budget);
  }
  notes_.examine(evaluation);
  if (step != nullptr && lastStepWantsWorking()) {
    step->working = std::make_unique<Working>(
        node.kind == NodeKind::Call
            ? callWorking(source_.label(source_.tokens[node.token]), evaluation.function, call)
            : workingOf(node, evaluation, source_.page));
  }
}

bool Recorder::lastStepWantsWorking() const {
  const std::size_t step = recording_.steps.size() - 1;
  return step >= detail_.workingFrom && step - detail_.workingFrom < limits::kWorkings;
}

// A concatenation reads only what it added, or a chain of them would take quadratic time.
std::uint64_t Recorder::fingerprintOf(const Evaluation& evaluation) const {
  const bool joins = tree_[evaluation.node].isAt(Level::Concatenate);
  const BytesView read = evaluation.value.substr(joins ? evaluation.left.size() : 0);
  detail_.budget.spend(3 * read.size());
  return extended(
      joins ? fingerprints_[tree_.insideGroups(tree_.left(evaluation.node))] : kEmptyFingerprint,
      read, source_.page);
}

}  // namespace rexxlens
