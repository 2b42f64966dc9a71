#pragma once

#include <cstdint>

#include "explain/note.hpp"
#include "syntax/clause.hpp"
#include "syntax/source.hpp"

// Valid REXX that reads like another language, where it means something else.
namespace rexxlens {

// About the clause's target, if it is an assignment. Only in a worksheet is assigning a surprise.
void addAssignmentNotes(const Source& source, const Clause& clause, bool isWorksheet,
                        NoteList& notes);
void addHabitNotes(const Source& source, TokenRange expression, NoteList& notes);

// Whether the token gets such a note, which says more than that it has no value.
bool isHabit(const Source& source, std::uint32_t token);

// For one of Source::continuedStrings.
Note continuedStringNote(const Source& source, Span string);

// For `name (`, which is no call.
Note detachedCallNote(const Source& source, const Token& name, const Token& open);

}  // namespace rexxlens
