#include "practice/misreadings.hpp"

#include <algorithm>
#include <array>

#include "practice/rewrites.hpp"

namespace rexxlens {
namespace {

using Kind = Misreading::Kind;
using Original = const ParsedReading&;

int powerOf(Operator op) {
  return Grammar::rexx()[op].power;
}

void setLevel(Reading& reading, Level level, Grammar::Rule rule) {
  for (const OperatorInfo& info : operators()) {
    if (info.level == level) {
      reading.grammar[info.op] = rule;
    }
  }
}

void powerFromRight(Reading& reading, Original /*original*/) {
  reading.grammar[Operator::Power].rightToLeft = true;
}

void minusAfterPower(Reading& reading, Original /*original*/) {
  reading.grammar[Operator::Minus].power = powerOf(Operator::Power) - 1;
}

void powersAsInMathematics(Reading& reading, Original original) {
  powerFromRight(reading, original);
  minusAfterPower(reading, original);
}

void notAfterComparison(Reading& reading, Original /*original*/) {
  reading.grammar[Operator::Not].power = powerOf(Operator::Equal) - 1;
}

void andBesideOr(Reading& reading, Original /*original*/) {
  setLevel(reading, Level::And, {powerOf(Operator::Or)});
}

void joinBeforeArithmetic(Reading& reading, Original /*original*/) {
  setLevel(reading, Level::Concatenate, {powerOf(Operator::Power) + 1});
}

void joinBesideAddition(Reading& reading, Original /*original*/) {
  setLevel(reading, Level::Concatenate, {powerOf(Operator::Add)});
}

void joinAfterComparison(Reading& reading, Original /*original*/) {
  setLevel(reading, Level::Concatenate, {powerOf(Operator::Equal) - 1});
}

void allFromLeft(Reading& reading, Original /*original*/) {
  for (const OperatorInfo& info : operators()) {
    if (info.level != Level::Prefix) {
      reading.grammar[info.op].power = powerOf(Operator::Or);
    }
  }
}

void levelsFromRight(Reading& reading, Original /*original*/) {
  for (Grammar::Rule& rule : reading.grammar.rules) {
    rule.rightToLeft = true;
  }
}

template <Operator kWritten, Operator kMeant>
void takeAs(Reading& reading, Original original) {
  reading.text = Rewrite(original).replace(kWritten, kMeant).text();
}

template <Operator kWritten>
void takeAsModulo(Reading& reading, Original original) {
  reading.text = Rewrite(original).asModulo(kWritten).text();
}

void swapDivisions(Reading& reading, Original original) {
  reading.text = Rewrite(original)
                     .replace(Operator::IntegerDivide, Operator::Remainder)
                     .replace(Operator::Remainder, Operator::IntegerDivide)
                     .text();
}

void chainComparisons(Reading& reading, Original original) {
  reading.text = Rewrite(original).unchainComparisons().text();
}

void dropTrailingZeros(Reading& reading, Original original) {
  reading.text = Rewrite(original).dropTrailingZeros().text();
}

// The six normal comparisons and the six strict ones are enumerated in the same order.
template <Operator kFirstWritten, Operator kFirstMeant>
void takeComparisonsAs(Reading& reading, Original original) {
  constexpr int kComparisons = 6;
  Rewrite rewrite(original);
  for (int offset = 0; offset < kComparisons; ++offset) {
    rewrite.replace(static_cast<Operator>(static_cast<int>(kFirstWritten) + offset),
                    static_cast<Operator>(static_cast<int>(kFirstMeant) + offset));
  }
  reading.text = rewrite.text();
}

void useOtherCharacterSet(Reading& reading, Original /*original*/) {
  Setup other = reading.setup;
  other.page = other.page->isEbcdic() ? &CodePage::ascii() : &CodePage::defaultPage();
  if (hasValidNames(other)) {
    reading.setup.page = other.page;
  }
}

void useMoreDigits(Reading& reading, Original /*original*/) {
  constexpr int kMoreDigits = 30;
  int& digits = reading.setup.numeric.digits;
  digits = std::min(digits + kMoreDigits, limits::kDigits);
}

constexpr std::string_view kSignRule = "A prefix sign binds tighter even than `**`.";
constexpr std::string_view kJoinRule =
    "Arithmetic binds tighter than joining: where both want the same term, the arithmetic gets it.";
constexpr std::string_view kDivisionRule = "`%` is the whole quotient, and `//` the remainder.";

// Seeded sets depend on what each of these does. Add to them freely, but change none.
constexpr auto kMisreadings = std::to_array<Misreading>({
    {"power-right-to-left", Kind::Grouping, "right-to-left `**`",
     "In REXX, `**` goes from left to right like every other operator between two terms.",
     powerFromRight},
    {"minus-after-power", Kind::Grouping, "doing `**` before the minus sign", kSignRule,
     minusAfterPower},
    {"powers-as-in-mathematics", Kind::Grouping, "reading the powers as in mathematics",
     "In REXX a sign binds tighter than `**`, and `**` goes from left to right.",
     powersAsInMathematics},
    {"not-after-comparison", Kind::Grouping, "applying NOT to the whole comparison",
     "NOT takes only the term right after it.", notAfterComparison},
    {"and-beside-or", Kind::Grouping, "taking `&` and `|` in the order written",
     "`&` binds tighter than `|` and `&&`.", andBesideOr},
    {"percent-as-remainder", Kind::Meaning, "`%` as the remainder", kDivisionRule,
     takeAs<Operator::IntegerDivide, Operator::Remainder>},
    {"percent-as-modulo", Kind::Meaning, "`%` as a modulo", kDivisionRule,
     takeAsModulo<Operator::IntegerDivide>},
    {"remainder-as-modulo", Kind::Meaning, "`//` as a modulo",
     "A remainder has the sign of the number that was divided.", takeAsModulo<Operator::Remainder>},
    {"remainder-as-quotient", Kind::Meaning, "`//` as integer division", kDivisionRule,
     takeAs<Operator::Remainder, Operator::IntegerDivide>},
    {"divisions-swapped", Kind::Meaning, "swapping `%` and `//`", kDivisionRule, swapDivisions},
    {"divide-as-quotient", Kind::Meaning, "`/` as integer division", "`/` keeps the fraction.",
     takeAs<Operator::Divide, Operator::IntegerDivide>},
    {"exclusive-or-as-and", Kind::Meaning, "`&&` as AND", "In REXX, `&&` is exclusive OR.",
     takeAs<Operator::ExclusiveOr, Operator::And>},
    {"join-as-or", Kind::Meaning, "`||` as OR", "In REXX, `||` joins two strings.",
     takeAs<Operator::Concatenate, Operator::Or>},
    {"chained-comparison", Kind::Meaning, "chaining the comparisons as in mathematics",
     "REXX compares the first one's 1 or 0 with the next term.", chainComparisons},
    {"trailing-zeros-dropped", Kind::Meaning, "dropping the trailing zeros",
     "`+`, `-` and `*` keep trailing zeros, while `/` drops them.", dropTrailingZeros},
    {"blank-dropped", Kind::Meaning, "joining without the blank",
     "Blanks between two terms put one blank in the result.",
     takeAs<Operator::Blank, Operator::Concatenate>},
    {"other-character-set", Kind::Meaning, "the other character set",
     "The two sets give a character different bytes. EBCDIC sorts small letters, then capitals, "
     "then digits, and ASCII the other way round.",
     useOtherCharacterSet},
    {"join-before-arithmetic", Kind::Grouping, "joining before calculating", kJoinRule,
     joinBeforeArithmetic},
    {"join-beside-addition", Kind::Grouping, "joining on the same level as `+`", kJoinRule,
     joinBesideAddition},
    {"join-after-comparison", Kind::Grouping, "comparing before joining",
     "Concatenation binds tighter than any comparison.", joinAfterComparison},
    {"strict-as-normal", Kind::Meaning, "a normal comparison",
     "A strict comparison takes every character as it is, and never sees numbers.",
     takeComparisonsAs<Operator::StrictEqual, Operator::Equal>},
    {"left-to-right", Kind::Grouping, "plain left-to-right reading",
     "Left to right only decides between operators of the same level.", allFromLeft},
    {"right-to-left", Kind::Grouping, "starting from the right",
     "Of two neighbouring operators on the same level, the left one goes first.", levelsFromRight},
    {"normal-as-strict", Kind::Meaning, "comparing character by character",
     "A normal comparison takes two numbers by value, and ignores blanks around text.",
     takeComparisonsAs<Operator::Equal, Operator::StrictEqual>},
    {"no-rounding", Kind::Meaning, "arithmetic with more digits",
     "Each result is rounded to NUMERIC DIGITS.", useMoreDigits},
});

}  // namespace

std::span<const Misreading> misreadings() {
  return kMisreadings;
}

Reading misread(const Misreading& misreading, const ParsedReading& original) {
  Reading reading{std::u16string(original.source.text), original.setup};
  // All of them together get one work budget.
  reading.setup.work /= kMisreadings.size();
  misreading.bend(reading, original);
  return reading;
}

}  // namespace rexxlens
