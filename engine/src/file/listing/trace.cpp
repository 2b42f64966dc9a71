#include "file/listing/trace.hpp"

#include <algorithm>

#include "syntax/characters.hpp"
#include "syntax/gap.hpp"
#include "syntax/lexer.hpp"

// Reads the TRACE listings and tracebacks of IBM's REXX, Regina and ooRexx.
namespace rexxlens {
namespace {

constexpr std::size_t kPrefixLength = 3;
constexpr std::size_t kLongestNumber = 8;
// A terminal cuts a longer line here and goes on with it on the next.
constexpr std::size_t kScreenColumns = 79;
// Far longer than any clause that an interpreter lists, and short enough to rescan for each piece.
constexpr std::size_t kLongestClause = 5000;

struct TraceLine {
  std::uint32_t number = 0;  // 0 when it has none.
  std::u16string_view prefix{};
  std::size_t restAt = 0;

  [[nodiscard]] bool isValue() const { return prefix.starts_with(u'>'); }
};

std::uint32_t numberIn(std::u16string_view digits) {
  std::uint32_t number = 0;
  for (const char16_t digit : digits.substr(0, kLongestNumber)) {
    number = number * 10 + (digit - u'0');
  }
  return number;
}

TraceLine traceLineOf(std::u16string_view line) {
  const std::size_t start = skipBlanks(line);
  const std::size_t end = skipDigits(line, start);
  const std::size_t prefixAt = skipBlanks(line, end);
  const std::u16string_view prefix = line.substr(prefixAt, kPrefixLength);
  const std::size_t restAt = skipBlanks(line, prefixAt + prefix.size());
  const bool standsApart = restAt > prefixAt + kPrefixLength || restAt == line.size();
  const bool isValue = prefix.size() == kPrefixLength && prefix.front() == u'>' &&
                       prefix.back() == u'>' && end == start;
  if (!standsApart || (!isValue && !isOneOf(prefix, u"*-* *,* *~* +++"))) {
    return {};
  }
  return {numberIn(line.substr(start, end - start)), prefix, restAt};
}

// The line that a message such as `Error 42 running X, line 12: …` names, or 0.
std::uint32_t failedLineIn(std::u16string_view line) {
  const std::u16string upper = inUpperCase(line);
  const std::size_t running = upper.find(u" RUNNING ");
  const std::size_t word = upper.find(u" LINE ", running);
  if (!contains(upper, u"ERROR ") || running == std::u16string::npos ||
      word == std::u16string::npos) {
    return 0;
  }
  const std::size_t start = skipBlanks(upper, word + 5);
  return numberIn(line.substr(start, skipDigits(line, start) - start));
}

// As in `"12"`, or ooRexx's `TOTAL => "12"`.
TracedValue valueOf(char16_t tag, std::u16string_view rest) {
  rest = trimmed(rest);
  const std::size_t arrow = rest.find(u" => \"");
  if (arrow != std::u16string_view::npos && !rest.starts_with(u'"')) {
    rest.remove_prefix(arrow + 4);
  }
  if (rest.size() < 2 || !rest.starts_with(u'"') || !rest.ends_with(u'"')) {
    return {u'?', {}};
  }
  return {tag, std::u16string(rest.substr(1, rest.size() - 2))};
}

bool isUnfinished(std::u16string_view code) {
  LineScanner scanner;
  const bool leavesStringOpen = scanner.scan(code);
  return leavesStringOpen || scanner.commentDepth > 0 ||
         std::count(code.begin(), code.end(), u'(') > std::count(code.begin(), code.end(), u')') ||
         code.find_last_of(u",|&+=") + 1 == code.size();
}

// IBM lists a continued clause on one line and keeps the commas that continued it.
void blankContinuationCommas(std::u16string& code) {
  const Source source = tokenize(code, CodePage::utf8());
  bool takesList = false;
  std::size_t depth = 0;
  for (std::size_t index = 0; index + 2 < source.tokens.size(); ++index) {
    const Token& token = source.tokens[index];
    const Token& next = source.tokens[index + 1];
    const std::u16string word = inUpperCase(source.slice(token.span));
    takesList =
        takesList || (isOneOf(word, u"CALL PARSE ARG PULL") && next.kind != TokenKind::Open);
    depth += token.kind == TokenKind::Open ? 1 : 0;
    depth -= token.kind == TokenKind::Close && depth > 0 ? 1 : 0;
    if (token.kind != TokenKind::Comma || index == 0 || !next.hasBlankBefore()) {
      continue;
    }
    const TokenKind before = source.tokens[index - 1].kind;
    const bool isBesideOperator =
        before == TokenKind::Operator ||
        (next.kind == TokenKind::Operator && levelOf(next.op) > Level::Add && !takesList);
    const bool isSecondOfTwo = before == TokenKind::Comma && next.span.start > token.span.end + 1;
    if ((depth == 0 && !takesList) || isBesideOperator || isSecondOfTwo) {
      code[token.span.start] = u' ';
    }
  }
}

class TraceReader {
 public:
  explicit TraceReader(const ListingLines& lines) : lines_(lines) {
    for (index_ = 0; index_ < lines.size(); ++index_) {
      read();
    }
  }

  std::optional<Extract> extract() {
    const bool isTraceback = trace_.empty() || listsCallers();
    if (!traceback_.empty() && trace_.empty()) {
      trace_ = traceback_;
    }
    if (trace_.empty()) {
      return std::nullopt;
    }
    Extract extract{.isSure = hasEvidence_};
    if (isTraceback) {
      extract.removed = "the traceback around the clause";
      extract.remark = trace_.size() > 1 ? "The clauses that called it were left out." : "";
      trace_.resize(1);
    } else {
      extract.removed = "the trace around the clauses";
      extract.remark = trace_.size() > 1 ? "A trace holds only the clauses that ran." : "";
      addFailedClause();
    }
    for (TracedClause& clause : trace_) {
      blankContinuationCommas(clause.code.text);
    }
    extract.lines = programOf(trace_);
    extract.recorded = recordedValuesOf(trace_);
    return extract;
  }

 private:
  void read() {
    const TraceLine line = traceLineOf(lines_[index_].text);
    if (line.prefix.empty()) {
      failedLine_ = failedLine_ != 0 ? failedLine_ : failedLineIn(lines_[index_].text);
      hasEvidence_ = hasEvidence_ || failedLine_ != 0;
      return;
    }
    ListingLine rest = restOf(line);
    if (line.isValue()) {
      if (!trace_.empty()) {
        trace_.back().values.push_back(valueOf(line.prefix[1], rest.text));
      }
    } else if (line.prefix == u"+++") {
      readTraceback(line, std::move(rest));
    } else if (line.prefix == u"*,*" && !trace_.empty()) {
      std::u16string& code = trace_.back().code.text;
      code += code.size() < kLongestClause ? u"  " + rest.text : u"";
    } else if (!rest.text.empty() && line.prefix == u"*-*") {
      const std::uint32_t previous = trace_.empty() ? 0 : trace_.back().programLine;
      trace_.push_back({line.number != 0 ? line.number : previous, std::move(rest)});
      hasEvidence_ = true;
    }
  }

  // `12 +++ 3` is also a sum, and a +++ line without a number is a message.
  void readTraceback(const TraceLine& line, ListingLine code) {
    const bool startsWithTerm =
        !code.text.empty() && !isDigit(code.text.front()) &&
        (code.text.front() == u'\'' || code.text.front() == u'"' ||
         looksLikeInstruction(code.text) || !firstSymbol(code.text).empty());
    if (line.number != 0 && startsWithTerm) {
      hasEvidence_ = hasEvidence_ || looksLikeInstruction(code.text);
      traceback_.push_back({line.number, std::move(code)});
    }
  }

  // With the lines that a terminal wrapped it onto.
  ListingLine restOf(const TraceLine& line) {
    ListingLine rest = lines_[index_].from(line.restAt);
    while (rest.text.size() < kLongestClause && isWrapped(line, trimmed(rest.text))) {
      rest.text += lines_[++index_].text;
    }
    rest.text = std::u16string(trimmed(rest.text).substr(0, kLongestClause));
    return rest;
  }

  [[nodiscard]] bool isWrapped(const TraceLine& line, std::u16string_view rest) const {
    if (index_ + 1 == lines_.size() || lines_[index_].text.size() < kScreenColumns ||
        rest.empty() || !traceLineOf(lines_[index_ + 1].text).prefix.empty() ||
        failedLineIn(lines_[index_ + 1].text) != 0) {
      return false;
    }
    if (line.isValue()) {
      return !rest.ends_with(u'"');
    }
    // A clause's values come before anything that it writes.
    const bool valueFollows =
        index_ + 2 < lines_.size() && traceLineOf(lines_[index_ + 2].text).isValue();
    return valueFollows || isUnfinished(rest);
  }

  // ooRexx writes its traceback with *-*, the failing clause first.
  [[nodiscard]] bool listsCallers() const {
    return traceback_.empty() && trace_.front().programLine == failedLine_ &&
           std::all_of(trace_.begin(), trace_.end(),
                       [](const TracedClause& clause) { return clause.values.empty(); });
  }

  void addFailedClause() {
    if (!traceback_.empty() &&
        std::none_of(trace_.begin(), trace_.end(), [this](const TracedClause& clause) {
          return clause.programLine == traceback_.front().programLine;
        })) {
      trace_.push_back(traceback_.front());
    }
  }

  const ListingLines& lines_;
  std::size_t index_ = 0;
  TracedClauses trace_;
  TracedClauses traceback_;
  std::uint32_t failedLine_ = 0;
  bool hasEvidence_ = false;
};

}  // namespace

std::optional<Extract> extractFromTrace(const ListingLines& lines) {
  const bool hasClause = std::any_of(lines.begin(), lines.end(), [](const ListingLine& line) {
    return !traceLineOf(line.text).prefix.empty();
  });
  return hasClause ? TraceReader(lines).extract() : std::nullopt;
}

}  // namespace rexxlens
