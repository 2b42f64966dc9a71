#pragma once

#include <vector>

#include "explain/explanation.hpp"
#include "report/json.hpp"

// Each adds members to the open object.
namespace rexxlens {

void writeTokens(JsonWriter& json, const Source& source, const std::vector<DisplayToken>& tokens);
void writeNotes(JsonWriter& json, const std::vector<Note>& notes);
// The other platform: its `label`, and the `change` that leads there.
void writeChange(JsonWriter& json, const CodePage& page, const CodePage& otherPage,
                 Dialect dialect);
void writeVariableName(JsonWriter& json, const VariableName& variable, const CodePage& page);
void writeOutcome(JsonWriter& json, const Outcome& outcome, const CodePage& page);
void writeExplanation(JsonWriter& json, const Source& source, const Explanation& explanation);

}  // namespace rexxlens
