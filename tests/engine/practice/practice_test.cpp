#include <set>

#include "machine/machine.hpp"
#include "practice/generator.hpp"
#include "practice/marking.hpp"
#include "practice/misreadings.hpp"
#include "practice/recipes.hpp"
#include "runtime/conversions.hpp"
#include "support/catch.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

using Verdict = Mark::Verdict;

std::string idOf(const Mark& mark) {
  return mark.diagnosis ? std::string(mark.diagnosis->id) : "none";
}

Mark predict(std::string_view expression, std::string_view typed) {
  return markValue(toUtf16(expression), {}, toUtf16(typed));
}

// Picks the operation whose token is the first to start with `written`.
Mark pick(std::u16string_view expression, std::uint32_t done, std::u16string_view written) {
  const Reading reading{std::u16string(expression), {}};
  const ParsedReading parsed(reading);
  for (NodeIndex index = 0; index < parsed.tree.size(); ++index) {
    const Node& node = parsed.tree[index];
    const bool isOperation = node.isOperator() || node.kind == NodeKind::Call;
    if (isOperation && parsed.source.tokens[node.token].span.start == expression.find(written)) {
      return markOrder(expression, {}, done, index);
    }
  }
  throw std::logic_error("The expression has no such operation.");
}

// Takes the answer as the expression with [brackets] for the pairs that were placed.
Mark place(std::u16string_view answer) {
  std::u16string expression;
  std::vector<std::uint32_t> opened;
  std::vector<Span> pairs;
  for (const char16_t character : answer) {
    const auto offset = static_cast<std::uint32_t>(expression.size());
    if (character == u'[') {
      opened.push_back(offset);
    } else if (character == u']') {
      pairs.push_back({opened.back(), offset});
      opened.pop_back();
    } else {
      expression += character;
    }
  }
  return markGrouping(expression, {}, pairs);
}

TEST_CASE("every misreading is diagnosed from the value that it gives") {
  struct Case {
    std::string_view id, expression, answer, reading;
  };
  const std::vector<Case> cases{
      {"power-right-to-left", "2**3**2", "512", "2 ** (3 ** 2)"},
      {"minus-after-power", "-3**2", "-9", "-(3 ** 2)"},
      {"powers-as-in-mathematics", "-2**2**3", "-256", "-(2 ** (2 ** 3))"},
      {"not-after-comparison", "\\5 = 6", "1", "\\(5 = 6)"},
      {"and-beside-or", "1 | 0 & 0", "0", "(1 | 0) & 0"},
      {"percent-as-remainder", "23 % 4", "3", "23 // 4"},
      {"percent-as-modulo", "-7 % 3", "2", "(((-7) // 3) + 3) // 3"},
      {"remainder-as-modulo", "-7 // 3", "2", "(((-7) // 3) + 3) // 3"},
      {"remainder-as-quotient", "23 // 4", "5", "23 % 4"},
      {"divisions-swapped", "23 % 4 23 // 4", "3 5", "(23 // 4) (23 % 4)"},
      {"divide-as-quotient", "7 / 2", "3", "7 % 2"},
      {"exclusive-or-as-and", "1 && 1", "1", "1 & 1"},
      {"join-as-or", "1 || 0", "1", "1 | 0"},
      {"chained-comparison", "4 > 3 > 2 > 1", "1", "((4 > 3) & (3 > 2)) & (2 > 1)"},
      {"trailing-zeros-dropped", "'Sum' 1.25 + 1.75", "Sum 3", "'Sum' ((1.25 + 1.75) / 1)"},
      {"blank-dropped", "'a' 'z'", "az", "'a' || 'z'"},
      {"other-character-set", "'a' < 'A'", "0", "'a' < 'A'"},
      {"join-before-arithmetic", "1 + 2 || 3 * 4", "93", "1 + ((2 || 3) * 4)"},
      {"join-beside-addition", "2 * 3 || 9 + 4", "73", "((2 * 3) || 9) + 4"},
      {"join-after-comparison", "1 || 2 = 12", "10", "1 || (2 = 12)"},
      {"strict-as-normal", "100 >> 20", "1", "100 > 20"},
      {"left-to-right", "2 + 3 * 4", "20", "(2 + 3) * 4"},
      {"right-to-left", "20 - 5 - 3", "18", "20 - (5 - 3)"},
      {"normal-as-strict", "'0E12' = '00E7'", "0", "'0E12' == '00E7'"},
      {"no-rounding", "2 ** 32", "4294967296", "2 ** 32"},
  };
  CHECK(cases.size() == misreadings().size());
  for (const Case& one : cases) {
    CAPTURE(one.expression);
    const Mark mark = predict(one.expression, one.answer);
    CHECK(mark.verdict == Verdict::Wrong);
    REQUIRE(idOf(mark) == one.id);
    CHECK(mark.diagnosis->reading == one.reading);
    CHECK(mark.diagnosis->page->toUtf8(std::get<Bytes>(mark.diagnosis->outcome)) == one.answer);
  }
}

TEST_CASE("a wrong value that no misreading gives is not diagnosed") {
  CHECK(predict("2 + 3 * 4", "15").verdict == Verdict::Wrong);
  CHECK(idOf(predict("2 + 3 * 4", "15")) == "none");
  CHECK(predict("'Page' 3", "page3").message == "Look again at the blanks and capitals.");
}

TEST_CASE("a value that is nearly right is told what differs") {
  struct Case {
    std::string_view expression, typed, words;
  };
  for (const Case& one : std::vector<Case>{{"2 > 1", "true", "no words for true and false"},
                                           {"2 < 1", "False", "no words for true and false"},
                                           {"2 > 1", "1.0", "exactly `1` or `0`"},
                                           {"\\0", "01", "exactly `1` or `0`"},
                                           {"(2 * 3)", "6.0", "decimal places"},
                                           {"2.5 * 2", "5", "decimal places"},
                                           {"12.0 / 2", "6.0", "`/` and `**` drop"},
                                           {"1 / 2", ".5", "one zero before the point"},
                                           {"2 * 3", "+6", "no plus sign"},
                                           {"10 ** 9", "1000000000", "exponent"},
                                           {"0 || 7", "7", "every character counts"},
                                           {"5 / 2", "2,5", "no commas"},
                                           {"999 + 1", "1,000", "no commas"},
                                           {"1 / 0", "0", "does not get as far"},
                                           {"2 * 3", "true", "something else"},
                                           {"2 * 3", "60", "something else"},
                                           {"2 * 3", "-6", "something else"},
                                           {"'a' 'b'", "a,b", "something else"}}) {
    CAPTURE(one.expression, one.typed);
    const Mark mark = predict(one.expression, one.typed);
    CHECK(mark.verdict == Verdict::Wrong);
    CHECK_THAT(mark.message, Catch::Contains(std::string(one.words)));
  }
}

TEST_CASE("a diagnosis that changes a setting names it") {
  CHECK(predict("'a' < 'A'", "0").diagnosis->condition == "in ASCII");
  CHECK(predict("2 ** 32", "4294967296").diagnosis->condition == "with NUMERIC DIGITS 39");
  CHECK(predict("2 + 3 * 4", "20").diagnosis->condition.empty());
}

TEST_CASE("an operator is told from those that look the same and are still to be done") {
  using Catch::StartsWith;
  CHECK_THAT(pick(u"a'-'c'+'", 0, u"'+'").message,
             StartsWith("Before the 3rd abuttal can go, it needs the result of the 2nd abuttal,"));
  CHECK_THAT(pick(u"a'-'c'+'", 1, u"'+'").message,
             StartsWith("Before the 2nd abuttal can go, it needs the result of the 1st abuttal,"));
  CHECK(pick(u"a'-'c'+'", 2, u"'+'").message == "REXX applies the abuttal now.");
  CHECK_THAT(pick(u"-1 - 2", 0, u"- 2").message,
             StartsWith("Before the 2nd `-` can go, it needs the result of the prefix `-`,"));
  CHECK_THAT(pick(u"1+1+1+1+1+1+1+1+1+1+1+1+2", 0, u"+2").message,
             StartsWith("Before the 12th `+` can go, it needs the result of the 11th `+`,"));
}

TEST_CASE("a value may be typed bare or as a string") {
  for (const std::string_view typed : {"-1", " -1 ", "'-1'", "\"-1\"", "−1", "‘-1’", "'60F1'x"}) {
    CAPTURE(typed);
    CHECK(predict("2 - 3", typed).verdict == Verdict::Right);
  }
  for (const std::string_view typed : {"-1.0", "' -1'", "2 - 3", "'-1", "'zz'x", "'€'", ""}) {
    CAPTURE(typed);
    CHECK(predict("2 - 3", typed).verdict == Verdict::Wrong);
  }
  CHECK(predict("'a '", "a ").verdict == Verdict::Right);
  CHECK(predict("'a '", "a").verdict == Verdict::Wrong);
  CHECK(predict("\"'a'\"", "'a'").verdict == Verdict::Right);
  CHECK(predict("''", "''").verdict == Verdict::Right);
}

TEST_CASE("an error can be predicted, rightly or wrongly") {
  CHECK(markValue(u"1 / 0", {}, std::nullopt).verdict == Verdict::Right);
  CHECK(predict("1 / 0", "0").verdict == Verdict::Wrong);
  const Mark mark = markValue(u"'Page' 1 + 2", {}, std::nullopt);
  CHECK(mark.verdict == Verdict::Wrong);
  CHECK(idOf(mark) == "join-before-arithmetic");
}

TEST_CASE("the next operation is the one that the evaluator does next") {
  CHECK(pick(u"1 + 2 * 3", 0, u"*").verdict == Verdict::Right);
  CHECK(pick(u"1 + 2 * 3", 1, u"+").verdict == Verdict::Right);
  CHECK(pick(u"1 - 2 + 3 * 4", 0, u"-").verdict == Verdict::Right);
  CHECK(pick(u"1 - 2 + 3 * 4", 0, u"*").verdict == Verdict::Almost);
  CHECK(pick(u"abs(1) + 2", 0, u"abs").verdict == Verdict::Right);
}

TEST_CASE("an operation picked too early is told what it waits for") {
  using Catch::EndsWith;
  CHECK(pick(u"1 + 2 * 3", 0, u"+").message ==
        "Before the `+` can go, it needs the result of the `*`, which binds tighter.");
  CHECK_THAT(pick(u"1 - 2 + 3", 0, u"+").message, EndsWith("same level and to its left."));
  CHECK_THAT(pick(u"(1 + 2) * 3", 0, u"*").message, EndsWith("is in parentheses."));
  CHECK_THAT(pick(u"abs(1 + 2)", 0, u"abs").message, EndsWith("one of its arguments."));
  CHECK_THAT(pick(u"-abs(1)", 0, u"-").message, EndsWith("makes its operand."));

  CHECK(idOf(pick(u"-3 ** 2", 0, u"**")) == "minus-after-power");
  CHECK(idOf(pick(u"2 * 3 - 4 + 5", 1, u"+")) == "right-to-left");
  CHECK(idOf(pick(u"'a' 1 + 2", 0, u"1")) == "join-before-arithmetic");
  CHECK(idOf(pick(u"(1 + 2) * 3", 0, u"*")) == "none");
}

TEST_CASE("parentheses are right when they enclose every inner operation") {
  CHECK(place(u"[[-3] ** 2] + 1").verdict == Verdict::Right);
  CHECK(place(u"[[1] + [2 * 3]]").verdict == Verdict::Right);
  CHECK(place(u"[(1 + 2) * 3] - max(4 + 5, 6)").verdict == Verdict::Right);
  CHECK(place(u"[-3 ** 2] + 1").message == "Nothing is wrong so far, but 1 pair is missing.");
  CHECK(place(u"-3 ** 2 + 1").verdict == Verdict::Almost);

  CHECK(place(u"[1 + 2] * 3").message == "REXX does not take `1 + 2` as a unit.");
  CHECK(idOf(place(u"2 ** [3 ** 2]")) == "power-right-to-left");
  CHECK(idOf(place(u"[1 | 0] & 0")) == "and-beside-or");
  CHECK(place(u"[1 +] 2 * 3").verdict == Verdict::Wrong);
  CHECK(idOf(place(u"[1 +] 2 * 3")) == "none");
}

TEST_CASE("what cannot be marked is refused") {
  CHECK_THROWS_AS(predict("1 +", "1"), Error);
  CHECK_THROWS_AS(predict("copies('x', 999999999)", "x"), Error);
  CHECK(predict(std::string(kLongestExercise, '1'), "1").verdict == Verdict::Wrong);
  CHECK_THROWS_AS(predict(std::string(kLongestExercise + 1, '1'), "1"), Error);

  CHECK_THROWS_AS(markOrder(u"1 + 2", {}, 0, 0), std::invalid_argument);
  CHECK_THROWS_AS(markOrder(u"1 + 2", {}, 0, 3), std::invalid_argument);
  CHECK_THROWS_AS(markOrder(u"1 + 2", {}, 1, 2), std::invalid_argument);
  CHECK_THROWS_AS(place(u"1 + []2"), std::invalid_argument);
  CHECK_THROWS_AS(markGrouping(u"1", {}, std::vector<Span>{{0, 2}}), std::invalid_argument);

  CHECK_THROWS_AS(generateSet({.version = 2}), std::invalid_argument);
  CHECK_THROWS_AS(generateSet({.seed = -1}), std::invalid_argument);
  CHECK_THROWS_AS(generateSet({.seed = 1'000'000'000}), std::invalid_argument);
  CHECK_THROWS_AS(generateSet({.level = 4}), std::invalid_argument);
}

TEST_CASE("recipes name real misreadings, the first about grouping") {
  const auto isKnown = [](std::string_view id, Misreading::Kind kind) {
    return std::any_of(misreadings().begin(), misreadings().end(),
                       [&](const Misreading& one) { return one.id == id && one.kind == kind; });
  };
  for (const int level : {1, 2, 3}) {
    for (const Recipe& recipe : recipesFor(level)) {
      CAPTURE(recipe.expression);
      CHECK(isKnown(recipe.groupingTrap, Misreading::Kind::Grouping));
      CHECK((recipe.meaningTrap.empty() || isKnown(recipe.meaningTrap, Misreading::Kind::Meaning)));
    }
  }
}

// Checks that no number on the way is more than a person would work out unaided.
class MentalArithmetic : public Observer {
 public:
  explicit MentalArithmetic(const Tree& tree) : tree_(tree) {}

  void evaluated(const Event& event) override {
    const Node& node = tree_[event.node];
    if (node.isOperator() && levelOf(node.op) <= Level::Add) {
      CHECK(bytesOf(*event.value, CodePage::defaultPage()).size() <=
            std::string_view("-12.50").size());
    }
  }

 private:
  const Tree& tree_;
};

bool precedenceMatters(const ParsedReading& truth) {
  return std::any_of(misreadings().begin(), misreadings().end(), [&](const Misreading& one) {
    const Reading other = misread(one, truth);
    return one.kind == Misreading::Kind::Grouping && ParsedReading(other).value() != truth.value();
  });
}

TEST_CASE("generated exercises can be worked out by hand, and make precedence matter") {
  const int level = GENERATE(1, 2, 3);
  for (int seed = 0; seed < 30; ++seed) {
    std::set<std::u16string> distinct;
    for (const Exercise& exercise : generateSet({.seed = seed, .level = level})) {
      CAPTURE(seed, level, toUtf8(exercise.expression));
      const Reading reading{exercise.expression, exercise.setup()};
      const ParsedReading truth(reading);
      Process process(truth.source, truth.tree, reading.setup);
      Machine machine(process);
      MentalArithmetic observer(truth.tree);
      machine.observe(&observer);
      CHECK(machine.advance({}) == Machine::State::Finished);
      CHECK(machine.unsetReads().empty());
      CHECK(precedenceMatters(truth));
      distinct.insert(exercise.expression);
    }
    CHECK(distinct.size() == 8);
  }
}

// tests/api/frozen-sets.json has the same set, which shows that the platforms agree.
TEST_CASE("a seeded set never changes") {
  std::string expressions;
  for (const Exercise& exercise : generateSet({1, 999'999'999, ExerciseKind::Value, 2})) {
    expressions += toUtf8(exercise.expression) + "\n";
  }
  CHECK(expressions ==
        "n > 6 && done & n < 4\n"
        "38 - 5 - 3 * 2\n"
        "'z' || n > 'M' || n\n"
        "9 < n < 2 + 3\n"
        "-9 ** 2 - 8\n"
        "13 - 40 % 5 * 6\n"
        "n || k < 32 + 17\n"
        "18 + -2 ** 2 * 3\n");
}

}  // namespace
}  // namespace rexxlens
