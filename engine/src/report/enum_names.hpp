#pragma once

#include <string_view>

#include "explain/explanation.hpp"
#include "explain/partings.hpp"
#include "explain/run_summary.hpp"
#include "explain/wording.hpp"

// The names that enumerators have in replies. Each is a switch without a default, so that the
// compiler notices an enumerator that has none.
namespace rexxlens {

std::string_view nameOf(Dialect dialect);
std::string_view nameOf(Form form);
std::string_view nameOf(Limit limit);
std::string_view nameOf(Needs::Kind kind);
std::string_view nameOf(TokenRole role);
std::string_view nameOf(NodeKind kind);
std::string_view nameOf(StepKind kind);
std::string_view nameOf(Why::Reason reason);
std::string_view nameOf(Note::Severity severity);
std::string_view nameOf(ColumnRow::Role role);
std::string_view nameOf(ColumnRow::CellRole role);
std::string_view nameOf(ClauseKind kind);
std::string_view nameOf(ClauseStatus status);
std::string_view nameOf(Role role);
std::string_view nameOf(TemplateItem::Kind kind);
std::string_view nameOf(Frame::Kind kind);
std::string_view nameOf(Parting::Kind kind);
std::string_view nameOf(ConsoleLine::Kind kind);
std::string_view nameOf(Machine::State state);

}  // namespace rexxlens
