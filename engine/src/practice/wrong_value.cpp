#include "practice/wrong_value.hpp"

#include <algorithm>
#include <array>

#include "decimal/decimal.hpp"
#include "syntax/characters.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

// In capitals and without blanks.
std::string squeezed(std::u16string_view text) {
  std::u16string rest;
  for (const char16_t character : text) {
    if (character != u' ') {
      rest += toUpper(character);
    }
  }
  return toUtf8(rest);
}

bool isTruthWord(std::string_view text) {
  constexpr auto kWords =
      std::to_array<std::string_view>({"TRUE", "FALSE", "YES", "NO", ".TRUE", ".FALSE", "T", "F"});
  return std::find(kWords.begin(), kWords.end(), text) != kWords.end();
}

std::string significantDigits(const Decimal& number) {
  const std::string digits = number.digits();
  return digits.substr(0, digits.find_last_not_of('0') + 1);
}

bool areEqual(const Decimal& one, const Decimal& other) {
  return one.sign() == other.sign() && significantDigits(one) == significantDigits(other) &&
         (one.isZero() || one.top() == other.top());
}

// Whether it would be right with a point for its comma, or without its commas.
bool hasStrayCommas(std::string answer, std::string_view value) {
  std::string pointed = answer;
  std::replace(pointed.begin(), pointed.end(), ',', '.');
  std::erase(answer, ',');
  return answer == value || pointed == value;
}

enum class Difference : std::uint8_t { Exponent, Places, Start };

std::string_view ruleOfSpelling(const Node& last, Difference difference) {
  if (last.is(Operator::Not) || (last.isOperator() && levelOf(last.op) >= Level::Compare)) {
    return "The number is right, but a comparison or a logical operator gives exactly `1` or `0`.";
  }
  if (!last.isOperator() || last.isAt(Level::Concatenate)) {
    return "The number is right, but a value is a string, and every character counts.";
  }
  if (difference == Difference::Exponent) {
    return "The number is right, but not its form. Arithmetic writes an exponent, such as `E+9`, "
           "only when the number is too large or too small for NUMERIC DIGITS.";
  }
  if (difference == Difference::Start) {
    return "The number is right, but not its form. Arithmetic writes no plus sign and no leading "
           "zeros, except one zero before the point.";
  }
  if (last.is(Operator::Divide) || last.is(Operator::Power)) {
    return "The number is right, but a value is a string, and `/` and `**` drop the zeros at the "
           "end of a fraction.";
  }
  if (last.is(Operator::IntegerDivide)) {
    return "The number is right, but a value is a string, and `%` writes no decimal places.";
  }
  return "The number is right, but a value is a string, so its decimal places count. A result "
         "has the places that its operands give it, as on paper, and zero is always `0`.";
}

bool hasExponent(std::string_view number) {
  return number.find('E') != std::string_view::npos;
}

}  // namespace

std::string_view remarkOn(const std::optional<std::u16string>& answer,
                          const std::optional<std::u16string>& value, const Tree& tree) {
  if (!answer) {
    return "There is no error here.";
  }
  if (!value) {
    return "REXX does not get as far as a value here.";
  }
  const std::string typed = squeezed(*answer);
  const std::string right = squeezed(*value);
  if (typed == right) {
    return "Look again at the blanks and capitals.";
  }
  if (isTruthWord(typed) && (right == "0" || right == "1")) {
    return "REXX has no words for true and false. It gives `1` for true and `0` for false.";
  }
  const std::optional<Decimal> number = Decimal::parse(toUtf8(*value), {});
  const std::optional<Decimal> typedNumber = Decimal::parse(toUtf8(*answer), {});
  if (number && hasStrayCommas(typed, right)) {
    return "A REXX number has no commas: its decimal mark is a point, and thousands are unmarked.";
  }
  if (!number || !typedNumber || !areEqual(*number, *typedNumber)) {
    return "REXX gives something else.";
  }
  const Node& last = tree[tree.insideGroups(tree.root())];
  if (hasExponent(typed) || hasExponent(right)) {
    return ruleOfSpelling(last, Difference::Exponent);
  }
  const bool hasSamePlaces = number->exponent() == typedNumber->exponent();
  return ruleOfSpelling(last, hasSamePlaces ? Difference::Start : Difference::Places);
}

}  // namespace rexxlens
