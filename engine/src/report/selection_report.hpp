#pragma once

#include "explain/inspector.hpp"
#include "report/json.hpp"

namespace rexxlens {

// Adds the members of `selected` to the open object.
void writeSelection(JsonWriter& json, const Selection& selection, const Program& program);

}  // namespace rexxlens
