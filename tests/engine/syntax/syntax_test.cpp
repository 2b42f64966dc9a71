#include "explain/grouped.hpp"
#include "support/catch.hpp"
#include "support/rexx.hpp"
#include "syntax/lexer.hpp"
#include "syntax/parser.hpp"
#include "syntax/radix_string.hpp"
#include "syntax/symbol.hpp"
#include "text/unicode.hpp"

using namespace rexxlens;
using namespace rexxlens::testing;

namespace {

// The tokens as written, with · between them.
std::string tokensOf(std::u16string_view text, std::string_view page = "1047") {
  const Source source = tokenize(text, *CodePage::find(page));
  std::string shown;
  for (std::size_t index = 0; index + 1 < source.tokens.size(); ++index) {
    shown += (index == 0 ? "" : "·") + source.label(source.tokens[index]);
  }
  return shown;
}

std::string readAs(std::u16string_view text, const Grammar& grammar = Grammar::rexx()) {
  const Source source = tokenize(text, CodePage::defaultPage());
  return groupedText(source, parseExpression(source, wholeExpression(source), grammar));
}

std::string faultIn(std::string_view expression) {
  const RexxError error = evaluate(expression).error;
  return describe(error) + " at " + std::string(underlined(expression, error));
}

}  // namespace

TEST_CASE("operators may have blanks, comments and continuations inside") {
  CHECK(tokensOf(u"1 > /* a /* b */ */ > = 2") == "1·>>=·2");
  CHECK(tokensOf(u"a |,\r\n | b") == "a·||·b");
  CHECK(tokensOf(u"1 ¬ = = 2") == "1·¬==·2");
  CHECK(tokensOf(u"7 //* not a remainder */ 2") == "7·/·2");
  CHECK(tokensOf(u"a=\\b<-1") == "a·=·\\·b·<·-·1");
}

TEST_CASE("every spelling in the table lexes to its operator") {
  for (const OperatorInfo& info : operators()) {
    CHECK(&infoOf(info.op) == &info);
    for (const std::string_view spelling : spellingsOf(info.op)) {
      const std::u16string text = toUtf16(spelling);
      const Source source = tokenize(text, CodePage::defaultPage());
      REQUIRE(source.tokens.size() == 2);
      const Operator op = source.tokens[0].op;
      CHECK((info.level == Level::Prefix ? asPrefix(op) : op) == info.op);
    }
  }
}

TEST_CASE("only a number's exponent takes a sign") {
  CHECK(tokensOf(u"1e+2+1.E-3-.5e+1") == "1e+2·+·1.E-3·-·.5e+1");
  CHECK(tokensOf(u"e+2 1e+a 1x1e+2 .e+2 1e+2x") == "e·+·2·1e·+·a·1x1e·+·2·.e·+·2·1e·+·2x");
}

TEST_CASE("x and b end a string unless they start a longer symbol") {
  CHECK(tokensOf(u"'c1'x'1'B 'c1'xy 'c1'x. 'a''b'") == "'c1'x·'1'B·'c1'·xy·'c1'·x.·'a''b'");
  CHECK(valueOf("c2x('1 23  45'x '1 0000 0001'b ''x)") == "01234540010140");
}

TEST_CASE("a mainframe reads NOT, OR and the national letters by byte") {
  CHECK(tokensOf(u"a!!b") == "a!!b");
  CHECK(tokensOf(u"a!!b", "273") == "a·!!·b");
  CHECK(tokensOf(u"Ä§Ü", "273") == "Ä§Ü");
  CHECK(tokensOf(u"€1", "1142") == "€1");
  for (const CodePageInfo& page : codePages()) {
    CHECK(valueOf("\\0 ¬0 | 1", {.codePage = std::string(page.name)}) == "Error 35");
    CHECK(valueOf("\\0 || (¬0 | 0) a@#$¢?_", {.codePage = std::string(page.name)}) == "11 A@#$¢?_");
  }
}

TEST_CASE("symbols are classified as the lexer reads them") {
  const CodePage& page = CodePage::ascii();
  CHECK(classifySymbol("1E+3", page) == SymbolKind::Constant);
  CHECK(classifySymbol("a", page) == SymbolKind::Simple);
  CHECK(classifySymbol("a.", page) == SymbolKind::Stem);
  CHECK(classifySymbol("a..", page) == SymbolKind::Compound);
  CHECK(classifySymbol("a b", page) == SymbolKind::Invalid);
  CHECK(classifySymbol("", page) == SymbolKind::Invalid);
}

TEST_CASE("every byte is part of a symbol only where the lexer says so") {
  for (std::size_t index = 0; index < codePages().size(); ++index) {
    const CodePage& page = CodePage::at(index);
    for (int code = 0; code <= 0xFF; ++code) {
      const Bytes text = page.fromAscii("1e") + static_cast<char>(code) + page.fromAscii('2');
      const bool isOneSymbol = symbolEnd(page.decode(text), 0, page) == 4;
      REQUIRE((classifySymbol(text, page) != SymbolKind::Invalid) == isOneSymbol);
    }
  }
  CHECK(classifySymbol("¢.", CodePage::utf8()) == SymbolKind::Stem);
}

TEST_CASE("only the 22 hex digits are digits of a hex string, each with its own value") {
  constexpr std::u16string_view kDigits = u"0123456789ABCDEFabcdef";
  for (char16_t character = u'!'; character < 0x200; ++character) {
    const std::u16string text(1, character);
    const std::size_t place = kDigits.find(character);
    const bool isDigit = place != std::u16string_view::npos;
    REQUIRE(findRadixFault(text, Radix::Hex).has_value() != isDigit);
    if (isDigit) {
      const auto value = static_cast<char>(place < 16 ? place : place - 6);
      REQUIRE(packRadixString(text, Radix::Hex) == Bytes(1, value));
    }
  }
}

TEST_CASE("levels bind in order, and each from the left") {
  CHECK(readAs(u"a|b&c=d e+f*g**-h") == "a | (b & (c = (d (e + (f * (g ** (-h)))))))");
  CHECK(readAs(u"-a**b*c+d e=f&g|h") == "(((((((-a) ** b) * c) + d) e) = f) & g) | h");
  CHECK(readAs(u"a**b**c") == "(a ** b) ** c");
  CHECK(readAs(u"a b||c'd'") == "((a b) || c)'d'");
  CHECK(readAs(u"a&&b|c") == "(a && b) | c");
  CHECK(readAs(u"a -b") == "a - b");
}

TEST_CASE("a name that touches a parenthesis is a call") {
  CHECK(readAs(u"f(a,,b+1,)") == "f(a,, b + 1,)");
  CHECK(readAs(u"f() 'G'(1)") == "f() 'G'(1)");
  CHECK(readAs(u"f (1+2)") == "f (1 + 2)");
  CHECK(valueOf("length/* no blank */('abc')") == "3");
}

TEST_CASE("the reading keeps abutting terms apart") {
  CHECK(readAs(u"a/**/b") == "(a)b");
  CHECK(readAs(u"a/**/1+2") == "(a)(1 + 2)");
  CHECK(readAs(u"'a'/**/'b'") == "('a')'b'");
  CHECK(readAs(u"'a'/**/x") == "('a')x");
  CHECK(readAs(u"fred'%'") == "fred'%'");
}

TEST_CASE("another grammar gives another reading") {
  Grammar mathematics = Grammar::rexx();
  mathematics[Operator::Power].rightToLeft = true;
  mathematics[Operator::Minus].power = mathematics[Operator::Power].power - 1;
  CHECK(readAs(u"-a**b**c", mathematics) == "-(a ** (b ** c))");
}

TEST_CASE("a syntax error points at its cause") {
  CHECK(faultIn("1 + * 2") == "Error 35 at *");
  CHECK(faultIn("(1 >=)") == "Error 35 at >=");
  CHECK(faultIn("1 ( )") == "Error 35 at ( )");
  CHECK(faultIn("'¬' ¬b") == "Error 35 at ¬");
  CHECK(faultIn("a: b") == "Error 35 at :");
  CHECK(faultIn("1; 2") == "Error 35 at ;");
  CHECK(faultIn(" ") == "Error 35 at ");
  CHECK(faultIn("f(1,") == "Error 36 at (");
  CHECK(faultIn(")") == "Error 37 at )");
  CHECK(faultIn("(1, 2)") == "Error 37 at ,");
  CHECK(faultIn("1 + ) 'ab\nc") == "Error 6 at 'ab");
  CHECK(faultIn("1 /* a /* b */") == "Error 6 at /* a /* b */");
  CHECK(faultIn("1/0 😀") == "Error 13 at 😀");
  CHECK(faultIn("'5 €'") == "Error 13 at €");
  CHECK(faultIn("1/0 'c1 'x") == "Error 15 at 'c1 'x");
}

TEST_CASE("comments, blank lines and continuations surround an expression freely") {
  CHECK(valueOf("\n/* € */ 1 +, /* on */\n\t2\u00A0;\n") == "3");
  CHECK(valueOf("'a',\n'b'") == "a b");
  CHECK(valueOf("'a'/*\n*/'b'") == "ab");
}

TEST_CASE("only parentheses count as nesting") {
  CHECK(valueOf(std::string(1000, '(') + "7" + std::string(1000, ')')) == "7");
  CHECK(valueOf(std::string(1001, '(') + "7" + std::string(1001, ')')) == "Error 11");
  CHECK(valueOf(std::string(20'001, '-') + "7") == "-7");
}
