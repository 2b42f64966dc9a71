#include "explain/trace.hpp"

#include "core/error_table.hpp"
#include "core/message.hpp"
#include "machine/listing.hpp"

namespace rexxlens {
namespace {

std::string_view tagOf(const Step& step) {
  switch (step.kind) {
    case StepKind::Tail:
      return ">C>";
    case StepKind::Variable:
      return step.isUnset ? ">L>" : ">V>";
    case StepKind::Prefix:
      return ">P>";
    case StepKind::Binary:
      return ">O>";
    case StepKind::Call:
      return ">F>";
    default:
      return ">L>";
  }
}

}  // namespace

std::string traceListing(const Source& source, const Explanation& explanation) {
  std::string listing;
  const auto add = [&listing](const std::string& line) { (listing += line) += '\n'; };
  const auto addValue = [&](std::string_view tag, const Preview& value) {
    add(valueLine(tag, explanation.indent, value.shownIn(source.page), source.page,
                  !value.isWhole()));
  };
  add(listingLine(explanation.line, "*-*", explanation.indent,
                  listedClause(source, explanation.clauseTokens)));

  const Recording& recording = explanation.recording;
  auto step = recording.steps.begin();
  for (NodeIndex node = 0; node < recording.nodes.size(); ++node) {
    const Recording::NodeRecord& record = recording.nodes[node];
    if (record.literal && record.step == kNone) {
      addValue(">L>", *record.literal);
    }
    for (; step != recording.steps.end() && step->node == node; ++step) {
      if (step->kind != StepKind::Tail || !step->isUnset) {
        addValue(tagOf(*step), step->value);
      }
    }
  }

  const Error* error = explanation.outcome ? std::get_if<Error>(&*explanation.outcome) : nullptr;
  if (error != nullptr && error->code != ErrorCode::Unsupported) {
    const auto number = static_cast<int>(error->code);
    add(listingLine(explanation.line, "+++", 0,
                    message("Error {}: {}", {number, classicErrorText(number)})));
  }
  return listing;
}

}  // namespace rexxlens
