#include "check/note.hpp"

#include <algorithm>

#include "core/message.hpp"

namespace rexxlens {

bool NoteList::hasRoomFor(std::string_view id) const {
  constexpr std::ptrdiff_t kMostOfOneKind = 5;
  return std::count_if(notes_.begin(), notes_.end(),
                       [id](const Note& note) { return note.id == id; }) < kMostOfOneKind;
}

void NoteList::add(Note note) {
  const auto saysTheSame = [&note](const Note& other) {
    return other.message == note.message && !note.fix;
  };
  if (!hasRoomFor(note.id) || std::any_of(notes_.begin(), notes_.end(), saysTheSame)) {
    return;
  }
  const auto later = std::find_if(notes_.begin(), notes_.end(), [&note](const Note& other) {
    return other.span.start > note.span.start;
  });
  notes_.insert(later, std::move(note));
}

bool NoteList::has(std::string_view id) const {
  return std::any_of(notes_.begin(), notes_.end(),
                     [id](const Note& note) { return note.id == id; });
}

void NoteList::warn(std::string_view id, Span span, std::string text, std::optional<Fix> fix) {
  add({id, span, std::move(text), std::move(fix)});
}

void NoteList::inform(std::string_view id, Span span, std::string text, std::optional<Fix> fix) {
  add({id, span, std::move(text), std::move(fix), Note::Severity::Info});
}

void NoteList::removeAt(std::string_view id, Span span) {
  std::erase_if(notes_, [id, span](const Note& note) {
    return note.id == id && note.span.start < span.end && span.start < note.span.end;
  });
}

Fix replacing(Span span, std::string_view text) {
  return editing(message("Write {}", {text}), span, std::string(text));
}

Fix editing(std::string label, Span span, std::string text) {
  return {std::move(label), {{span, std::move(text)}}};
}

Fix enclosing(std::string label, Span span, std::string before, std::string after) {
  Fix fix = editing(std::move(label), {span.start, span.start}, std::move(before));
  fix.edits.push_back({{span.end, span.end}, std::move(after)});
  return fix;
}

}  // namespace rexxlens
