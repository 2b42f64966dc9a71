#include <stdexcept>

#include "support/catch.hpp"
#include "support/rexx.hpp"

using namespace rexxlens;
using namespace rexxlens::testing;

namespace {

std::string faultIn(std::string_view worksheet) {
  const RexxError error = run(worksheet).error;
  return describe(error) + " at " + std::string(underlined(worksheet, error));
}

}  // namespace

TEST_CASE("every comparison is true for just the right orders") {
  const auto table = [](const std::string& op) {
    return valueOf("(1" + op + "2)(2" + op + "2)(3" + op + "2)");
  };
  const std::vector<std::pair<std::string, std::vector<std::string>>> expected{
      {"010", {"=", "=="}},
      {"101", {"\\=", "¬=", "/=", "<>", "><", "\\==", "¬==", "/=="}},
      {"001", {">", ">>"}},
      {"100", {"<", "<<"}},
      {"011", {">=", "\\<", "¬<", ">>=", "\\<<", "¬<<"}},
      {"110", {"<=", "\\>", "¬>", "<<=", "\\>>", "¬>>"}},
  };
  for (const auto& [truths, spellings] : expected) {
    for (const std::string& spelling : spellings) {
      CAPTURE(spelling);
      CHECK(table(spelling) == truths);
    }
  }
}

TEST_CASE("padding is the page's blank, which sorts after control bytes") {
  CHECK(valueOf("'a' > 'a  '||'05'x") == "1");
  CHECK(valueOf("'a' < 'a  b'") == "1");
  CHECK(valueOf("'a' << 'a'||'00'x") == "1");
  CHECK(valueOf("'a' = 'a'||'20'x") == "0");
  CHECK(valueOf("'a' = 'a'||'20'x", {.codePage = "ascii"}) == "1");
}

TEST_CASE("a result that is not formatted between operators acts as its text would") {
  CHECK(valueOf("1e2 * 1 * 1.5") == "150.0");
  CHECK(valueOf("(1e10 * 1) * 1.5", {.form = "engineering"}) ==
        valueOf("'10E+9' * 1.5", {.form = "engineering"}));
  CHECK(valueOf("(1 + 1 || 0) + 1") == "21");
  CHECK(valueOf("(2 - 1) & 1") == "1");
  CHECK(valueOf("(2.0 - 1) & 1") == "Error 34");
}

TEST_CASE("a run-time error names the value and underlines the operand") {
  CHECK(evaluate("1 + 'abc'").error.message == "'abc' is not a number, and + needs one.");
  CHECK(faultIn("1 + ('a' b) * 2") == "Error 41 at ('a' b)");
  CHECK(faultIn("-word") == "Error 41 at word");
  CHECK(faultIn("1 & 1 + 1") == "Error 34 at 1 + 1");
  CHECK(faultIn("2 ** 0.5") == "Error 26 at 0.5");
  CHECK(faultIn("left('a', -1)") == "Error 40 at -1");
  CHECK(faultIn("1 + nofn(2)") == "Error 43 at nofn");
  CHECK(faultIn("'length'('a')") == "Error 43 at 'length'");
}

TEST_CASE("variables come from the options, whatever their case") {
  const Options options{.variables = {{"a.", "all"}, {"A.2", "two"}, {"i", "2"}}};
  CHECK(valueOf("a.i a.3 a. b.i", options) == "two all all B.2");
  CHECK(evaluate("1", {.variables = {{"a", "€"}}}).error.code == 13);
  CHECK_THROWS_AS(evaluate("1", {.variables = {{"1a", ""}}}), std::invalid_argument);
}

TEST_CASE("a bad option throws") {
  CHECK_THROWS_AS(evaluate("1", {.codePage = "utf-16"}), std::invalid_argument);
  CHECK_THROWS_AS(evaluate("1", {.dialect = "regina"}), std::invalid_argument);
  CHECK_THROWS_AS(run("1", {.digits = 0}), std::invalid_argument);
  CHECK_THROWS_AS(explain("1", {.digits = 3, .fuzz = 3}), std::invalid_argument);
  CHECK_THROWS_AS(evaluate("1", {.workLimit = 0}), std::invalid_argument);
}

TEST_CASE("a name and an equals sign assign, but a number compares") {
  CHECK(outputOf("a = 1 = 1.0; a; 1 = 1.0; a == 1; (a = 2)") == "1|1|1|0");
  CHECK(outputOf("a =; length(a); say") == "0|");
  CHECK(outputOf("say = 1; if = 2; end = 3; say say if end") == "1 2 3");
  CHECK(faultIn("1st = 5") == "Error 31 at 1st");
}

TEST_CASE("tails are substituted, and a stem sets all its members") {
  CHECK(outputOf("i = 'x y'; a.i.2 = 5; j = 2; a.i.j; a.j.i") == "5|A.2.x y");
  CHECK(outputOf("a.1 = 'old'; a. = 0; a.2 = 7; a.1 a.2") == "0 7");
  CHECK(outputOf("a. = 'stem'; e = ''; a.e = 'member'; a. a.e") == "stem member");
  CHECK(outputOf("i = '1.2'; a.i = 'same'; a.1.2") == "same");
}

TEST_CASE("DROP takes variables, members, stems and lists") {
  CHECK(outputOf("a. = 0; drop a.1; a.1 a.2; drop a.; a.2") == "A.1 0|A.2");
  CHECK(outputOf("a = 1; b = 2; list = 'a list b'; drop (list); a b list") == "A B LIST");
  CHECK(faultIn("drop a 'b'") == "Error 20 at 'b'");
  CHECK(faultIn("drop") == "Error 20 at drop");
  CHECK(outputOf("list = 3; drop (list)") == "Error 31");
}

TEST_CASE("NUMERIC changes the clauses after it") {
  CHECK(outputOf("numeric digits 1+2; 2/3; numeric digits; 2/3") == "0.667|0.666666667");
  CHECK(outputOf("numeric digits 5; numeric fuzz 1; 4.9999 = 5; numeric fuzz; 4.9999 = 5") ==
        "1|0");
  CHECK(outputOf("numeric form engineering; 1e10*1; numeric form; 1e10*1") == "10E+9|1E+10");
  CHECK(outputOf("numeric form value 'e'; form(); numeric form ('S'); form()") ==
        "ENGINEERING|SCIENTIFIC");
  CHECK(outputOf("numeric digits 1000000; digits()") == "1000000");
  CHECK(faultIn("numeric digits 1000001") == "Error 33 at 1000001");
  CHECK(faultIn("numeric digits 2.5") == "Error 26 at 2.5");
  CHECK(faultIn("numeric fuzz 9") == "Error 33 at 9");
  CHECK(faultIn("numeric fuzz 4; numeric digits 2+2") == "Error 33 at 2+2");
  CHECK(faultIn("numeric form value 'x'") == "Error 33 at 'x'");
  CHECK(faultIn("numeric digit 5") == "Error 25 at digit");
  CHECK(faultIn("numeric form plain") == "Error 25 at plain");
}

TEST_CASE("IF takes one branch, and ELSE belongs to the nearest IF") {
  CHECK(outputOf("if 1 then 'a'; else 'b'; 'c'") == "a|c");
  CHECK(outputOf("if 0\nthen\n'a'\nelse\n'b'") == "b");
  CHECK(outputOf("if 1 then if 0 then 'a'; else 'b'; else 'c'") == "b");
  CHECK(outputOf("if 0 then if 0 then 'a'; else 'b'; else 'c'") == "c");
  CHECK(outputOf("if 0 then 'a'; else if 0 then 'b'; else 'c'") == "c");
  CHECK(outputOf("if 0 then do; 1/0; do; 'a'; end; end; else do; 'b'; nop; end; 'c'") == "b|c");
  CHECK(outputOf("if(1)then say(2)") == "2");
  CHECK(outputOf("if 0 then nop; else = 3; say else") == "3");
}

TEST_CASE("a malformed worksheet runs up to its fault") {
  CHECK(outputOf("1; 2 +; 3") == "1|Error 35");
  CHECK(outputOf("do; 1") == "1|Error 14");
  CHECK(faultIn("if 2 then nop") == "Error 34 at 2");
  CHECK(faultIn("if 0 then 1 +") == "Error 35 at +");
  CHECK(faultIn("if 1; say 2") == "Error 18 at if");
  CHECK(faultIn("if 'a then say 1\nsay 2") == "Error 6 at 'a then say 1");
  CHECK(faultIn("if then say 1") == "Error 35 at if");
  CHECK(faultIn("if 1 then nop; nop; else nop") == "Error 8 at else");
  CHECK(faultIn("then nop") == "Error 8 at then");
  CHECK(faultIn("if 1 then nop; else") == "Error 14 at else");
  CHECK(faultIn("end") == "Error 10 at end");
  CHECK(faultIn("do; if 1 then end") == "Error 10 at end");
  CHECK(faultIn("nop 1") == "Error 21 at 1");
}

TEST_CASE("the first line of an unfinished instruction is evaluated only as the last clause") {
  for (const std::string head : {"if ", "when ", "do while ", "do until "}) {
    for (const std::string tail : {"", " then", " then do", "\nthen\ndo\n"}) {
      CAPTURE(head, tail);
      CHECK(run(std::string(head).append("1 = 1").append(tail)).ok);
      CHECK(outputOf(std::string(head).append("1 + 1").append(tail)) == "Error 34");
    }
  }
  CHECK(outputOf("return 1/0") == "Error 42");
  CHECK(run("return 1; 2").returned == "1");
  CHECK(faultIn("when 1 then say 2") == "Error 9 at when");
}

TEST_CASE("any other instruction makes a program, where a bare expression is a command") {
  CHECK(outputOf("1 + 1; say 3") == "2|3");
  CHECK(outputOf("1 + 1; say 3; exit") == "3");
  CHECK(outputOf("start: 1 + 1; say 3") == "3");
  CHECK(outputOf("upper('a')") == "A");
}

TEST_CASE("output and NUMERIC values are paid for") {
  const Options frugal{.workLimit = 0.01};
  CHECK(run("say copies('a', 400000)", frugal).ok);
  CHECK(run("say copies('00'x, 400000)", frugal).error.code == 5);
  std::string worksheet = "nine = copies(0, 500000)9";
  CHECK(run(worksheet += "; numeric digits nine", frugal).ok);
  for (int clause = 0; clause < 9; ++clause) {
    worksheet += "; numeric digits nine";
  }
  CHECK(run(worksheet, frugal).error.code == 5);
}
