#include "check/problem_list.hpp"

#include <unicode/utf16.h>

#include <algorithm>

#include "core/heap_sort.hpp"
#include "core/message.hpp"
#include "syntax/characters.hpp"
#include "text/line_counter.hpp"

namespace rexxlens {

void ProblemList::add(Error error, std::string_view id) {
  if (!isFull()) {
    ++serious_;
    problems_.push_back({id, Problem::Severity::Error, error.span, std::move(error.message),
                         std::move(error.hint), std::move(error.fix), error.code});
  }
}

void ProblemList::add(Note note) {
  const bool isWarning = note.severity == Note::Severity::Warning;
  if (isWarning ? isFull() : problems_.size() - serious_ >= kMostProblems) {
    return;
  }
  serious_ += isWarning ? 1 : 0;
  problems_.push_back({note.id,
                       isWarning ? Problem::Severity::Warning : Problem::Severity::Info,
                       note.span,
                       std::move(note.message),
                       {},
                       std::move(note.fix)});
}

std::vector<Problem> ProblemList::take(std::u16string_view text) {
  if (isFull()) {
    Problem& last = *std::find_if(problems_.rbegin(), problems_.rend(), [](const Problem& problem) {
      return problem.severity != Problem::Severity::Info;
    });
    last = {"too-many", Problem::Severity::Info, last.span,
            message("Checking stopped here, after {} errors and warnings.", {kMostProblems})};
  }
  // Sorting numbers takes far less code than sorting problems would.
  std::vector<std::uint64_t> order;
  for (const Problem& problem : problems_) {
    order.push_back(std::uint64_t{problem.span.start} << 32U | order.size());
  }
  heapSort(order);

  std::vector<Problem> sorted;
  LineCounter lines(text);
  std::uint32_t offset = 0;
  std::uint32_t column = 1;
  for (const std::uint64_t entry : order) {
    Problem& problem = sorted.emplace_back(std::move(problems_[static_cast<std::uint32_t>(entry)]));
    for (; offset < problem.span.start; ++offset) {
      column = isLineEnd(text[offset]) ? 1 : column + (U16_IS_TRAIL(text[offset]) ? 0 : 1);
    }
    problem.line = lines.lineAt(offset);
    problem.column = column;
  }
  return sorted;
}

}  // namespace rexxlens
