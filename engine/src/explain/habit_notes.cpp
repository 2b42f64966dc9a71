#include "explain/habit_notes.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "functions/function_lookup.hpp"
#include "syntax/characters.hpp"
#include "syntax/radix_string.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

// Each of these takes a symbol, so a token always follows it.

std::optional<Note> exclamationMark(const Source& source, const Token& token, const Token& next) {
  const std::u16string_view written = source.slice(token.span);
  const bool comparesNext = next.is(Operator::Equal) || next.is(Operator::StrictEqual);
  if (written.ends_with(u'!') && comparesNext && next.span.start == token.span.end) {
    const Span sign{token.span.end - 1, next.span.end};
    return Note{"bang-equals", sign,
                "!= is not “not equal”: here ! is a letter, so it is read as part of a name.",
                replacing(sign, "\\" + source.label(next))};
  }
  if (written == u"!!") {
    return Note{"bang-bang", token.span,
                "In this code page !! is a name. Pages such as 273 and 500 show || that way.",
                replacing(token.span, "||")};
  }
  if (written == u"!" && next.kind == TokenKind::Open) {
    return Note{"bang-not", token.span, "! is not NOT: here it is a letter, and so a name.",
                replacing(token.span, "\\")};
  }
  return std::nullopt;
}

std::optional<Note> radixPrefix(const Source& source, const Token& token, const Token& next) {
  const std::u16string_view written = source.slice(token.span);
  const bool isHex = source.isWord(token, "X");
  if ((isHex || source.isWord(token, "B")) && next.kind == TokenKind::String &&
      next.span.start == token.span.end) {
    const std::u16string_view string = source.slice(next.span);
    const std::u16string_view digits = string.substr(1, string.size() - 2);
    if (!digits.empty() && !findRadixFault(digits, isHex ? Radix::Hex : Radix::Binary)) {
      const Span whole{token.span.start, next.span.end};
      return Note{"radix-prefix", whole,
                  message("REXX puts the {} after the string. This joins a variable to plain text.",
                          {toUtf8(written)}),
                  replacing(whole, toUtf8(string) + toUtf8(written))};
    }
  }
  const bool startsLikeC = written.size() > 2 && written[0] == u'0' && toUpper(written[1]) == u'X';
  if (startsLikeC && !findRadixFault(written.substr(2), Radix::Hex)) {
    return Note{"radix-prefix", token.span, "REXX has no 0x numbers: this is just text.",
                replacing(token.span, message("x2d('{}')", {toUtf8(written.substr(2))}))};
  }
  return std::nullopt;
}

std::optional<Note> detachedCall(const Source& source, const Token& token, const Token& next) {
  if (token.kind != TokenKind::Variable || next.kind != TokenKind::Open || !next.hasBlankBefore() ||
      functionNamedBy(source, token) == nullptr) {
    return std::nullopt;
  }
  return detachedCallNote(source, token, next);
}

// AND and OR are often plain words in a message, so they count only in a condition.
std::optional<Note> wordOperator(const Source& source, const Token& token) {
  const bool isAnd = source.isWord(token, "AND");
  if (!isAnd && !source.isWord(token, "OR")) {
    return std::nullopt;
  }
  return Note{"word-operator", token.span,
              message("{} is not an operator in REXX, but a name that is joined to its neighbours.",
                      {source.label(token)}),
              replacing(token.span, isAnd ? "&" : "|")};
}

std::optional<Note> habitAt(const Source& source, std::uint32_t index) {
  const Token& token = source.tokens[index];
  if (!token.isSymbol()) {
    return std::nullopt;
  }
  for (const auto check : {exclamationMark, radixPrefix, detachedCall}) {
    if (std::optional<Note> note = check(source, token, source.tokens[index + 1])) {
      return note;
    }
  }
  return std::nullopt;
}

Note assignmentNote(const Source& source, const Clause& clause) {
  const Span whole = source.spanOf(clause.tokens);
  Note note{"assignment", source.tokens[clause.tokens.first + 1].span,
            message("This line assigns to {}. To compare instead, put it in parentheses.",
                    {source.label(source.tokens[clause.tokens.first])}),
            std::nullopt, Note::Severity::Info};
  if (clause.expressionCount > 0) {
    note.fix =
        Fix{"Compare instead", {{{whole.start, whole.start}, "("}, {{whole.end, whole.end}, ")"}}};
  }
  return note;
}

}  // namespace

Note detachedCallNote(const Source& source, const Token& name, const Token& open) {
  return {
      "detached-call",
      {name.span.start, open.span.end},
      message("The blank before ( means that {} is not called, but joined to what follows.",
              {source.label(name)}),
      Fix{message("Write {}(", {source.label(name)}), {{{name.span.end, open.span.start}, ""}}}};
}

Note continuedStringNote(const Source& source, Span string) {
  const std::u16string_view written = source.slice(string);
  return {"string-continued", string,
          message("The string {} goes on to the next line. IBM's REXX joins the lines, but other "
                  "interpreters stop with Error 6. A quote may be missing.",
                  {excerpt(written.substr(0, written.find_first_of(u"\r\n")))})};
}

bool isHabit(const Source& source, std::uint32_t token) {
  return habitAt(source, token).has_value();
}

void addAssignmentNotes(const Source& source, const Clause& clause, bool isWorksheet,
                        NoteList& notes) {
  if (clause.kind != ClauseKind::Assignment ||
      source.tokens[clause.tokens.first].kind != TokenKind::Variable) {
    return;
  }
  if (std::optional<Note> habit = habitAt(source, clause.tokens.first)) {
    notes.add(std::move(*habit));
  } else if (isWorksheet) {
    notes.add(assignmentNote(source, clause));
  }
}

void addHabitNotes(const Source& source, TokenRange expression, NoteList& notes) {
  const auto tokens = std::span(source.tokens).subspan(expression.first, expression.size());
  const bool isCondition = std::any_of(tokens.begin(), tokens.end(), [](const Token& token) {
    return token.kind == TokenKind::Operator && levelOf(token.op) == Level::Compare;
  });
  for (std::uint32_t index = expression.first; index < expression.last; ++index) {
    std::optional<Note> note = habitAt(source, index);
    if (!note && isCondition) {
      note = wordOperator(source, source.tokens[index]);
    }
    if (note) {
      notes.add(std::move(*note));
    }
  }
}

}  // namespace rexxlens
