#include <stdexcept>

#include "rexxlens/rexxlens.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

using Catch::Contains;

TEST_CASE("an interpreter starts each call afresh from its options") {
  Interpreter interpreter({.variables = {{"a", "2"}}, .digits = 3});
  CHECK_THAT(interpreter.run("a = 5; numeric digits 6; a / 3").text(), Contains("1.66667"));
  CHECK(interpreter.evaluate("a / 3").value == "0.667");

  interpreter.addVariable("b", "é");
  CHECK(interpreter.evaluate("a b").value == "2 é");
  interpreter.clearVariables();
  CHECK(interpreter.evaluate("a b").value == "A B");
}

TEST_CASE("a bad option throws when the interpreter is made") {
  CHECK_THROWS_AS(Interpreter({.dialect = "regina"}), std::invalid_argument);
  CHECK_THROWS_AS(Interpreter({.zoneOffset = 86'400'000}), std::invalid_argument);
  CHECK_THROWS_AS(Interpreter({.digits = 1'000'001}).settings(), std::invalid_argument);
}

TEST_CASE("the zone offset moves the clock") {
  CHECK(evaluate("date('S') time()", {.now = 0, .zoneOffset = -3'600'000}).value ==
        "19691231 23:00:00");
}

TEST_CASE("an error has its fix and its limit") {
  const std::string source = "'éé' = “éé”";
  const RexxError error = evaluate(source).error;
  REQUIRE(error.fix);
  std::vector<RexxError::Replacement> edits = error.fix.value_or(RexxError::Rewrite{}).edits;
  std::string fixed = source;
  for (; !edits.empty(); edits.pop_back()) {
    fixed.replace(edits.back().start, edits.back().end - edits.back().start, edits.back().text);
  }
  CHECK(evaluate(fixed).value == "1");
  CHECK(error.limit.empty());
  CHECK(evaluate("copies('x', 999999999)").error.limit == "string");
}

TEST_CASE("offsets are bytes from the free functions, and UTF-16 units from an interpreter") {
  CHECK(evaluate("'éé' ) 1").error.start == 7);
  CHECK(Interpreter().evaluate("'éé' ) 1").error.start == 5);
}

TEST_CASE("inspect explains the chosen clause") {
  const std::string json = Interpreter().inspect("a = 1 + 2 * 3\nsay a", {.clause = 0}).text();
  CHECK_THAT(json, Contains(R"json("grouped":"1 + (2 * 3)")json"));
}

TEST_CASE("settings, assignments and tables") {
  CHECK(Interpreter({.codePage = "cp37"}).settings().text() ==
        R"({"codePage":"ibm-037","dialect":"ibm","digits":9,"fuzz":0,"form":"scientific"})");
  CHECK(assignment("v", "it's") == "v = 'it''s'");
  CHECK_THAT(reference().text(), Contains(R"("id":"function-left")"));
  CHECK_THAT(codePage("latin1").text(), Contains(R"("name":"ascii")"));
  CHECK_THROWS_AS(codePage("morse"), std::invalid_argument);
}

TEST_CASE("a file is written and reported") {
  const WrittenFile file = writeFile("say 1 ¬= 2", {.encoding = "ibm-037", .layout = "fixed-80"});
  REQUIRE(file.ok);
  CHECK(file.bytes.size() == 80);

  const std::string chosen = readFile(file.bytes, {.encoding = "ibm-037"}).text();
  CHECK_THAT(chosen, Contains(R"("text":"say 1 ¬= 2)"));
  CHECK_THAT(chosen, Contains(R"("encoding":"ibm-037","layout":"fixed-80")"));
  CHECK_THAT(chosen, !Contains("ambiguity"));
  CHECK_THAT(readFile(file.bytes).text(), Contains(R"("alternatives":[")"));
}

TEST_CASE("a bad file or layout is a result") {
  CHECK(readFile("say 1", {.layout = "wide"}).text() ==
        R"({"ok":false,"message":"The layout must be lines or fixed-80."})");
  CHECK_THAT(writeFile("€", {.encoding = "ibm-037"}).message, Contains("€"));
  CHECK_THAT(readFile(std::string(largestFile() + 1, 'a')).text(), Contains("larger than"));
}

TEST_CASE("practice sets and marks are reported") {
  CHECK_THAT(practiceSet({.kind = "value"}).text(), Contains(R"([{"expression":")"));
  CHECK_THROWS_AS(practiceSet({.kind = "essay"}), std::invalid_argument);

  Interpreter interpreter;
  CHECK_THAT(interpreter.mark("1 + 2 * 3", GroupAnswer{{{4, 9}}}).text(),
             Contains(R"("verdict":"right")"));
  CHECK_THAT(interpreter.mark("1 * 2 + 3 * 4", OrderAnswer{.done = 0, .node = 5}).text(),
             Contains(R"("verdict":"almost")"));
  const std::string wrong = interpreter.mark("2 ** 3 ** 2", ValueAnswer{"512"}).text();
  CHECK_THAT(wrong, Contains(R"("verdict":"wrong")"));
  CHECK_THAT(wrong, Contains(R"("diagnosis":{"id":"power-right-to-left")"));
  CHECK_THAT(interpreter.mark("1 +", ValueAnswer{}).text(),
             Contains(R"({"ok":false,"error":{"code":35)"));
}

}  // namespace
}  // namespace rexxlens
