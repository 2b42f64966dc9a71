#include "explain/value_notes.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "explain/habit_notes.hpp"
#include "runtime/conversions.hpp"
#include "runtime/names.hpp"
#include "syntax/token_errors.hpp"
#include "text/display.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

using Severity = Note::Severity;

// Trailing zeros can go without any loss.
std::int64_t significantDigits(const Decimal& number) {
  return static_cast<std::int64_t>(number.digits().find_last_not_of('0') + 1);
}

bool hasExponent(BytesView text, const Numerals& numerals) {
  return text.find(numerals.upperE) != BytesView::npos ||
         text.find(numerals.lowerE) != BytesView::npos;
}

}  // namespace

const Token& ValueNotes::tokenOf(NodeIndex node) const {
  return source_.tokens[tree_[node].token];
}

void ValueNotes::examine(const Evaluation& evaluation) {
  const Node& node = tree_[evaluation.node];
  if (node.kind == NodeKind::String) {
    swallowedVariable(evaluation);
  } else if (node.kind == NodeKind::Variable && !evaluation.isSet) {
    unsetVariable(evaluation);
  } else if (node.kind == NodeKind::Call && evaluation.function != nullptr &&
             !evaluation.function->isInIbmReference) {
    notes_.add({"portability", tokenOf(evaluation.node).span,
                message("{} is not in IBM's REXX/VM reference, so a mainframe may not have it.",
                        {evaluation.function->name}),
                std::nullopt, Severity::Info});
  } else if (node.is(Operator::ExclusiveOr)) {
    exclusiveOr(evaluation);
  } else if (node.isOperator() && evaluation.numbers) {
    numericOperation(evaluation, *evaluation.numbers);
  }
}

void ValueNotes::swallowedVariable(const Evaluation& evaluation) {
  const Token& token = tokenOf(evaluation.node);
  if (token.kind == TokenKind::String) {
    return;
  }
  const char* letter = token.kind == TokenKind::Hex ? "X" : "B";
  if (findSimple(source_.page.fromAscii(letter), environment_) != nullptr) {
    notes_.add(
        {"swallowed-variable", token.span,
         message("The {} after the quote makes this a {} string; the variable {} is not read.",
                 {letter, token.kind == TokenKind::Hex ? "hex" : "binary", letter}),
         separateRadixLetter(source_, token)});
  }
}

void ValueNotes::unsetVariable(const Evaluation& evaluation) {
  const Node& node = tree_[evaluation.node];
  if (isHabit(source_, node.token)) {
    return;
  }
  const Token& next = source_.tokens[node.token + 1];
  if (next.kind == TokenKind::Open) {
    notes_.add(detachedCallNote(source_, tokenOf(evaluation.node), next));
  }
  if (notes_.hasRoomFor("unset-variable")) {
    notes_.add({"unset-variable", node.span,
                message("{} has no value, so it stands for its own name in upper case.",
                        {abridged(evaluation.name, source_.page)})});
  }
}

// Exclusive or gives what AND would only when both sides are 0.
void ValueNotes::exclusiveOr(const Evaluation& evaluation) {
  if (truthOf(evaluation.left, source_.page) == true ||
      truthOf(evaluation.right, source_.page) == true) {
    const Span span = tokenOf(evaluation.node).span;
    notes_.add({"exclusive-or", span, "&& is exclusive or, not AND: it is 1 when just one side is.",
                replacing(span, "&")});
  }
}

void ValueNotes::numericOperation(const Evaluation& evaluation, const NumericRecord& record) {
  const Node& node = tree_[evaluation.node];
  if (node.isAt(Level::Compare)) {
    if (evaluation.order == 0) {
      numericEquality(evaluation, record);
    }
    return;
  }
  if (node.is(Operator::IntegerDivide)) {
    const Span span = tokenOf(evaluation.node).span;
    notes_.add({"percent-divides", span,
                "% divides and keeps the whole part. The remainder is written //.",
                replacing(span, "//"), Severity::Info});
  } else if (node.is(Operator::Remainder)) {
    negativeRemainder(evaluation, record);
  }
  if (notes_.hasRoomFor("lost-digits")) {
    lostDigits(evaluation, record);
  }
}

void ValueNotes::numericEquality(const Evaluation& evaluation, const NumericRecord& record) {
  const Node& node = tree_[evaluation.node];
  const Span sign = tokenOf(evaluation.node).span;
  std::optional<Fix> strictly;
  if (node.is(Operator::Equal) || node.is(Operator::NotEqual)) {
    strictly = replacing(sign, node.is(Operator::Equal) ? "==" : "\\==");
  }
  const CodePage& page = source_.page;
  if (compareExactly(record.left, record.right) != 0) {
    const NumericSettings& numeric = evaluation.numeric;
    notes_.add({"equal-by-rounding", node.span,
                message("{} and {} differ, but count as equal because only {} digits are compared.",
                        {abridged(evaluation.left, page), abridged(evaluation.right, page),
                         numeric.digits - numeric.fuzz}),
                strictly});
    return;
  }
  // Whoever writes 1E3 without quotes, or computes it, means a number.
  const auto looksLikeCode = [this, &page](NodeIndex operand, BytesView value) {
    const Node& term = tree_[tree_.insideGroups(operand)];
    const bool isText =
        term.isOperator() ? term.isAt(Level::Concatenate) : term.kind != NodeKind::Constant;
    return isText && hasExponent(value, page.numerals());
  };
  if (evaluation.left != evaluation.right &&
      (looksLikeCode(tree_.left(evaluation.node), evaluation.left) ||
       looksLikeCode(Tree::right(evaluation.node), evaluation.right))) {
    notes_.add({"exponent-in-text", node.span,
                message("{} and {} are equal as numbers: the E is read as an exponent.",
                        {quoted(evaluation.left, page), quoted(evaluation.right, page)}),
                strictly});
  }
}

void ValueNotes::negativeRemainder(const Evaluation& evaluation, const NumericRecord& record) {
  const bool differsFromModulo = record.left.isNegative() || record.right.isNegative();
  if (record.result.isZero() || !differsFromModulo || !notes_.hasRoomFor("negative-remainder")) {
    return;
  }
  const Span whole = tree_[evaluation.node].span;
  Note note{"negative-remainder", whole,
            "// is a remainder, not a modulo: its sign is that of the left side."};
  if (record.left.isNegative() != record.right.isNegative()) {
    const std::string divisor = toUtf8(source_.slice(tree_[Tree::right(evaluation.node)].span));
    note.fix = Fix{"Make it a modulo",
                   {{{whole.start, whole.start}, "("},
                    {{whole.end, whole.end}, message(" + {}) // {}", {divisor, divisor})}}};
  }
  notes_.add(std::move(note));
}

// A rounded fraction, as of 1/3, surprises nobody. These three losses do.
void ValueNotes::lostDigits(const Evaluation& evaluation, const NumericRecord& record) {
  const Node& node = tree_[evaluation.node];
  const int digits = evaluation.numeric.digits;
  const ArithmeticRecord& working = record.working;
  std::string loss;
  for (const Decimal* operand : {&record.right, &record.left}) {
    if (operand->digitCount() > digits && significantDigits(*operand) > digits) {
      loss = message("{} has {} digits", {operand->describe(), significantDigits(*operand)});
    }
  }
  const bool isInexact = working.continues || compareExactly(working.unrounded, record.result) != 0;
  if (loss.empty() && isInexact && record.result.top() > digits) {
    loss = message("The result has {} digits before the point", {record.result.top()});
  }
  const bool isSum = node.isAt(Level::Add) && !record.left.isZero() && !record.right.isZero();
  if (loss.empty() && isSum && std::abs(record.left.top() - record.right.top()) >= digits) {
    const std::int64_t columns = std::max(record.left.top(), record.right.top()) -
                                 std::min(record.left.exponent(), record.right.exponent());
    loss = message("Lining up {} and {} takes {} digits",
                   {record.left.describe(), record.right.describe(), columns});
  }
  if (!loss.empty()) {
    notes_.add(
        {"lost-digits", node.span,
         message("{}, but DIGITS is {}, so some are lost. Raise NUMERIC DIGITS to keep them.",
                 {loss, digits})});
  }
}

}  // namespace rexxlens
