#include <algorithm>
#include <iterator>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "core/message.hpp"
#include "functions/calls.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

TEST_CASE("ABBREV") {
  check({
      {"abbrev('PRINT', 'PRI') abbrev('PRINT', 'pri')", "1 0"},
      {"abbrev('PRINT', 'PRI', 4) abbrev('PRI', 'PRINT')", "0 0"},
      {"abbrev('PRINT', '') abbrev('PRINT', '', 1)", "1 0"},
  });
}

TEST_CASE("CHANGESTR") {
  check({
      {"changestr('aa', 'aaaaa', 'b')", "bba"},
      {"changestr('a', 'banana', '')", "bnn"},
      {"changestr('a', 'aa', 'aa')", "aaaa"},
      {"changestr('', 'abc', 'x')", "abc"},
      {"changestr('a', copies('a', 70000), copies('b', 70000))", "Error 5"},
  });
}

TEST_CASE("COMPARE") {
  check({
      {"compare('abc', 'abc') compare('abc', 'abd')", "0 3"},
      {"compare('ab  ', 'ab') compare('ab', 'ab-x', '-')", "0 4"},
  });
  checkEbcdic({{"compare('a', '8140'x) compare('a', '8120'x)", "0 2"}});
}

TEST_CASE("COUNTSTR") {
  check({
      {"countstr('aa', 'aaaaa')", "2"},
      {"countstr('', 'abc') countstr('abcd', 'abc')", "0 0"},
  });
}

TEST_CASE("INDEX") {
  check({
      {"index('abcabc', 'bc') index('abcabc', 'bc', 3)", "2 5"},
      {"index('abc', 'x') index('abc', '')", "0 0"},
  });
}

TEST_CASE("LASTPOS") {
  check({
      {"lastpos('ab', 'abcab') lastpos('ab', 'abcab', 4)", "4 1"},
      {"lastpos('a', 'banana', 99)", "6"},
      {"lastpos('', 'abc') lastpos('x', 'abc')", "0 0"},
      {"lastpos('a', 'abc', 0)", "Error 40"},
  });
}

TEST_CASE("POS") {
  check({
      {"pos('an', 'banana') pos('an', 'banana', 3)", "2 4"},
      {"pos('', 'abc') pos('a', 'abc', 9) pos('A', 'abc')", "0 0 0"},
  });
  checkEbcdic({{"pos('40'x, 'a b')", "2"}});
}

TEST_CASE("VERIFY") {
  check({
      {"verify('123', '0123456789') verify('1x3', '0123456789')", "0 2"},
      {"verify('ab1c2', '12', 'Match') verify('ab1c2', '12', 'm', 4)", "3 5"},
      {"verify('abc', '', , 2) verify('abc', '', 'M') verify('', 'a')", "2 0 0"},
      {"verify('abc', 'a', 'X')", "Error 40"},
  });
}

TEST_CASE("DELWORD") {
  check({
      {"delword(' a  b  c ', 2, 1)", " a  c "},
      {"delword(' a  b  c ', 2)", " a  "},
      {"delword('a b', 1, 0)", "a b"},
      {"delword('a b', 3)", "a b"},
  });
}

TEST_CASE("FIND") {
  check({
      {"find('now is  the time', 'is the   time')", "2"},
      {"find('now is the time', 'is time') find('a', ' ')", "0 0"},
  });
}

TEST_CASE("JUSTIFY") {
  check({
      {"justify('one two six', 14)", "one   two  six"},
      {"justify('  one   two six', 7)", "one two"},
      {"justify('one two six', 8, '+')", "one++two"},
      {"justify('one two six', 5)", "one t"},
      {"justify('one', 5, '.') justify('', 2, '.')", "one.. .."},
      {"justify('a b', 0)", ""},
      {"justify('a b', 999999999)", "Error 5"},
  });
}

TEST_CASE("SPACE") {
  check({
      {"space('  a   b c ')", "a b c"},
      {"space('a b c', 0) space('a b', 2, '+')", "abc a++b"},
      {"space(' a ', 999999999)", "a"},
      {"space('a b c d e f', 999999999)", "Error 5"},
  });
  checkEbcdic({{"c2x(space('a   b'))", "814082"}});
}

TEST_CASE("SUBWORD") {
  check({
      {"subword(' a  b  c ', 1, 2)", "a  b"},
      {"subword(' a  b  c ', 2)", "b  c"},
      {"subword('a b', 1, 0) subword('a b', 3)", " "},
  });
}

TEST_CASE("WORD") {
  check({
      {"word(' ab  cd ', 2)", "cd"},
      {"word('ab', 999999999)", ""},
      {"word('ab', 0)", "Error 40"},
  });
}

TEST_CASE("WORDINDEX") {
  check({{"wordindex(' ab  cd ', 2) wordindex(' ab  cd ', 3)", "6 0"}});
}

TEST_CASE("WORDLENGTH") {
  check({{"wordlength(' ab  cde ', 2) wordlength(' ab ', 2)", "3 0"}});
}

TEST_CASE("WORDPOS") {
  check({
      {"wordpos(' b   c', 'a b  c')", "2"},
      {"wordpos('a', 'ab ba a') wordpos('a b', 'a bc')", "3 0"},
      {"wordpos('a', 'a a a', 2) wordpos('a', 'a a', 3)", "2 0"},
      {"wordpos('', 'a') wordpos('a', '')", "0 0"},
  });
}

TEST_CASE("WORDPOS finds what a search of the split words finds") {
  std::mt19937 random(1);
  const auto textOfUpTo = [&random](std::size_t longest) {
    std::string text(random() % (longest + 1), ' ');
    std::generate(text.begin(), text.end(), [&random] { return "aab  "[random() % 5]; });
    return text;
  };
  const auto split = [](const std::string& text) {
    std::istringstream stream(text);
    return std::vector<std::string>(std::istream_iterator<std::string>(stream), {});
  };
  int found = 0;
  for (int round = 0; round < 1000; ++round) {
    const std::string phrase = textOfUpTo(4);
    const std::string text = textOfUpTo(80);
    const std::size_t start = round % 2 == 0 ? 1 : 1 + random() % 16;
    const std::vector<std::string> wanted = split(phrase);
    const std::vector<std::string> words = split(text);
    const auto from = words.begin() + static_cast<int>(std::min(start - 1, words.size()));
    const auto match = std::search(from, words.end(), wanted.begin(), wanted.end());
    const auto number = wanted.empty() || match == words.end() ? 0 : match - words.begin() + 1;
    const std::string call = message("wordpos('{}', '{}', {})", {phrase, text, start});
    CAPTURE(call);
    REQUIRE(outcomeOf(call) == std::to_string(number));
    found += number > 0 ? 1 : 0;
  }
  CHECK(found > 200);
}

TEST_CASE("WORDS") {
  check({{"words('') words('   ') words(' a  b ')", "0 0 2"}});
  checkEbcdic({{"words('814081'x) words('812081'x) words('810581'x)", "2 1 1"}});
}

TEST_CASE("a long list of words, which is counted in bulk") {
  Setup setup;
  setup.variables = {{u"list", u" a bb  ccc d e f g h i j k l m  a-very-long-word n          "}};
  check(
      {
          {"words(list) word(list, 14) wordindex(list, 15)", "15 a-very-long-word 50"},
          {"'<'word(list, 16)'>' wordlength(list, 14)", "<> 16"},
          {"'<'subword(list, 12)'>'", "<l m  a-very-long-word n>"},
          {"'<'subword(list, 2, 11)'>'", "<bb  ccc d e f g h i j k l>"},
          {"'<'subword(list, 1, 99)'>' == '<'strip(list)'>'", "1"},
          {"strip(delword(list, 2, 13))", "a n"},
      },
      setup);
}

TEST_CASE("LENGTH") {
  check({{"length('') length(' é ') length('0000'x)", "0 3 2"}});
}

TEST_CASE("DATATYPE") {
  check({
      {"datatype(' - 1.5E3 ') datatype('1 2') datatype('')", "NUM CHAR CHAR"},
      {"datatype('aB1', 'A') datatype('a b', 'A') datatype('', 'A')", "1 0 0"},
      {"datatype('10011', 'B') datatype('1 0011', 'B') datatype('', 'B')", "1 0 0"},
      {"datatype('ab', 'L') datatype('aB', 'L') datatype('é', 'L')", "1 0 0"},
      {"datatype('aB', 'M') datatype('a1', 'M')", "1 0"},
      {"datatype('AB', 'upper') datatype('A\\', 'U')", "1 0"},
      {"datatype('1e3', 'N') datatype('e', 'N')", "1 0"},
      {"datatype('a.b?', 'S') datatype('1e+3', 'S') datatype('a+', 'S')", "1 1 0"},
      {"datatype('12.0', 'W') datatype(1.5, 'W') datatype(1e9, 'W')", "1 0 0"},
      {"datatype('A bc', 'X') datatype('AB C', 'X') datatype('', 'X')", "1 0 1"},
      {"datatype('0E42C10F'x, 'D') datatype('0E42C10F'x 'a', 'D')", "1 0"},
      {"datatype('a' '0E42C10F'x, 'C') datatype('0E42C1'x, 'C') datatype('a', 'C')", "1 0 0"},
      {"datatype('a', 'Z')", "Error 40"},
  });
  check({{"datatype(1e9, 'W')", "1"}}, {.numeric = {.digits = 10}});
  checkEbcdic({{"datatype('F1'x) datatype('31'x)", "NUM CHAR"}});
}

TEST_CASE("ERRORTEXT") {
  check({
      {"errortext(3)", "Program is unreadable"},
      {"errortext(40)", "Incorrect call to routine"},
      {"errortext(49)", "Language processor failure"},
      {"errortext(0) || errortext(50) || errortext(99)", ""},
      {"errortext(100)", "Error 40"},
  });
}

Setup withVariables() {
  return {.variables = {{u"a", u"3"}, {u"list.3", u"x"}}};
}

TEST_CASE("SYMBOL") {
  check({{"symbol('a') symbol(a) symbol('b')", "VAR LIT LIT"},
         {"symbol('list.a') symbol('list.4')", "VAR LIT"},
         {"symbol('3') symbol('a b') symbol('')", "LIT BAD BAD"}},
        withVariables());
}

TEST_CASE("VALUE") {
  check({{"value('a') value('b') value('1e+3')", "3 B 1E+3"},
         {"value('list.a') value('other.a')", "x OTHER.3"},
         {"a value('a', a + 1) a", "3 3 4"},
         {"value('list.', 'all') list.3", "LIST. all"},
         {"value('a b')", "Error 40"},
         {"value('1', 2)", "Error 40"},
         {"value('a', , 'GLOBAL')", "Error 40"}},
        withVariables());
}

}  // namespace
}  // namespace rexxlens
