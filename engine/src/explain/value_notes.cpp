#include "explain/value_notes.hpp"

#include <algorithm>
#include <cmath>

#include "check/rules.hpp"
#include "core/message.hpp"
#include "runtime/conversions.hpp"
#include "runtime/names.hpp"
#include "syntax/lexer.hpp"
#include "syntax/token_errors.hpp"
#include "text/display.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

// Trailing zeros can go without any loss.
std::int64_t significantDigits(const Decimal& number) {
  return static_cast<std::int64_t>(number.digits().find_last_not_of('0') + 1);
}

bool hasExponent(BytesView text, const Numerals& numerals) {
  return text.find(numerals.upperE) != BytesView::npos ||
         text.find(numerals.lowerE) != BytesView::npos;
}

// How many digits a whole number has in another base, worked out from its first fifteen.
std::size_t digitsInBase(const Decimal& number, double base) {
  constexpr std::size_t kExactDigits = 15;
  const std::string digits = number.digits().substr(0, kExactDigits);
  double leading = 0;
  for (const char digit : digits) {
    leading = leading * 10 + (digit - '0');
  }
  const double logarithm = std::log10(std::max(leading, 1.0)) + static_cast<double>(number.top()) -
                           static_cast<double>(digits.size());
  // So that rounding does not put the largest number of a length into the next.
  constexpr double kMargin = 1e-9;
  return static_cast<std::size_t>(std::max(logarithm / std::log10(base) - kMargin, 0.0)) + 1;
}

// As in (a // n + n) // n, whose nodes end with the first //, n, +, the parentheses, n and //.
bool isMadeModulo(const Tree& tree, NodeIndex remainder) {
  const NodeIndex divisorSize = remainder - tree[Tree::right(remainder)].first;
  const NodeIndex sum = remainder + divisorSize + 1;
  const NodeIndex outer = sum + divisorSize + 2;
  return outer < tree.size() && tree[sum].is(Operator::Add) && tree.left(sum) == remainder &&
         tree[outer].is(Operator::Remainder) && tree.left(outer) == sum + 1;
}

}  // namespace

const Token& ValueNotes::tokenOf(NodeIndex node) const {
  return source_.tokens[tree_[node].token];
}

void ValueNotes::examine(const Evaluation& evaluation) {
  const Node& node = tree_[evaluation.node];
  if (node.kind == NodeKind::String) {
    swallowedVariable(evaluation);
  } else if (node.kind == NodeKind::Variable) {
    variable(evaluation);
  } else if (node.kind == NodeKind::Call && evaluation.function != nullptr) {
    conversion(evaluation);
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

void ValueNotes::variable(const Evaluation& evaluation) {
  const Span span = tree_[evaluation.node].span;
  if (span.end - span.start <= kIbmLongestToken) {
    addMaximumNote(notes_, source_.page, span, "characters in a variable's name",
                   evaluation.name.size(), kIbmLongestToken);
  }
  if (!evaluation.isSet && notes_.hasRoomFor("unset-variable")) {
    notes_.warn("unset-variable", span,
                message("{} has no value, so it stands for its own name in upper case.",
                        {abridged(evaluation.name, source_.page)}));
  }
}

// All four maxima come to 250 significant bytes.
void ValueNotes::conversion(const Evaluation& evaluation) {
  constexpr std::size_t kIbmLongestConversion = 250;
  const std::string_view name = evaluation.function->name;
  const Numerals& numerals = source_.page.numerals();
  std::size_t length = 0;
  if (name == "D2C" || name == "D2X") {
    const Bytes signs = name == "D2C" ? Bytes{'\0', '\xFF'} : source_.page.fromAscii("0F");
    const bool isSigned =
        tree_[evaluation.node].childCount > 1 && evaluation.value.starts_with(signs.back());
    const BytesView value = evaluation.value;
    length =
        value.size() -
        std::min(value.size(), value.find_first_not_of(isSigned ? signs.back() : signs.front()));
  } else if (name == "C2D" || name == "X2D") {
    const std::optional<Decimal> number = Decimal::parse(evaluation.value, numerals);
    length = number ? digitsInBase(*number, name == "C2D" ? 256 : 16) : 0;
  }
  const bool isHex = name == "D2X" || name == "X2D";
  addMaximumNote(
      notes_, source_.page, tokenOf(evaluation.node).span,
      isHex ? "significant hex digits in a conversion" : "significant bytes in a conversion",
      length, isHex ? 2 * kIbmLongestConversion : kIbmLongestConversion);
}

void ValueNotes::numericOperation(const Evaluation& evaluation, const NumericRecord& record) {
  const Node& node = tree_[evaluation.node];
  if (node.isAt(Level::Compare)) {
    if (evaluation.order == 0) {
      numericEquality(evaluation, record);
    }
    return;
  }
  if (node.is(Operator::Remainder)) {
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
  if (record.result.isZero() || !differsFromModulo || !notes_.hasRoomFor("negative-remainder") ||
      isMadeModulo(tree_, evaluation.node)) {
    return;
  }
  const Span whole = tree_[evaluation.node].span;
  Note note{"negative-remainder", whole,
            "// is a remainder, not a modulo: its sign is that of the left side."};
  if (record.left.isNegative() != record.right.isNegative()) {
    const std::string divisor = toUtf8(source_.slice(tree_[Tree::right(evaluation.node)].span));
    // A parenthesis that touched the term before it would make that a function's name.
    const std::uint32_t first = tree_[tree_[evaluation.node].first].token;
    const bool abuts = first > 0 && source_.tokens[first - 1].span.end == whole.start &&
                       source_.tokens[first - 1].endsTerm();
    note.fix = enclosing("Make it a modulo", whole, abuts ? " || (" : "(",
                         message(" + {}) // {}", {divisor, divisor}));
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
