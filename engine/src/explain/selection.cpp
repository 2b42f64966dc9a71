#include "explain/selection.hpp"

#include <algorithm>

#include "text/line_counter.hpp"

namespace rexxlens {

std::uint32_t clauseAt(const Chunk& chunk, std::uint32_t cursor) {
  const Source& source = chunk.source;
  const std::vector<Clause>& clauses = chunk.program.clauses;
  const auto next = std::partition_point(clauses.begin(), clauses.end(), [&](const Clause& clause) {
    return source.spanOf(clause.tokens).start <= cursor;
  });
  const auto index = static_cast<std::uint32_t>(next - clauses.begin());
  if (index == 0 || next == clauses.end()) {
    return index == 0 ? 0 : index - 1;
  }
  LineCounter lines(source.text);
  const std::uint32_t endBefore = source.spanOf(clauses[index - 1].tokens).end;
  const std::uint32_t lineBefore = lines.lineAt(std::min(endBefore, cursor));
  const std::uint32_t cursorLine = lines.lineAt(cursor);
  const bool leadsIntoNext =
      cursorLine != lineBefore && cursorLine == lines.lineAt(source.spanOf(next->tokens).start);
  return leadsIntoNext ? index : index - 1;
}

std::uint32_t expressionAt(const Chunk& chunk, std::uint32_t clause, std::uint32_t cursor) {
  std::uint32_t index = chunk.program.clauses[clause].firstExpression;
  for (const Expression& expression : chunk.program.expressionsOf(chunk.program.clauses[clause])) {
    const Span span = chunk.source.spanOf(expression.tokens);
    if (expression.isWritten() && span.start <= cursor && cursor <= span.end) {
      return index;
    }
    ++index;
  }
  return kNone;
}

std::uint32_t tokenCount(const Source& source, TokenRange range) {
  std::uint32_t count = range.size();
  for (std::uint32_t index = range.first + 1; index < range.last; ++index) {
    count += impliedOperator(source.tokens[index - 1], source.tokens[index]) ? 1U : 0U;
  }
  return count;
}

}  // namespace rexxlens
