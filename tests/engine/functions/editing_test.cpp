#include "functions/calls.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

TEST_CASE("CENTER and CENTRE") {
  check({
      {"center('ab', 5, '*')", "*ab**"},
      {"center('ab', 4)", " ab "},
      {"centre('abcdefg', 4)", "bcde"},
      {"centre('abc', 0)", ""},
      {"center('a', 3, '')", "Error 40"},
  });
  checkEbcdic({{"c2x(centre('a', 3) || center('b', 2))", "4081408240"}});
}

TEST_CASE("COPIES") {
  check({
      {"copies('abc', 5)", "abcabcabcabcabc"},
      {"copies('abc', 0)", ""},
      {"copies('', 999999999)", ""},
      {"copies('x', 999999999)", "Error 5"},
      {"copies('x', -1)", "Error 40"},
  });
}

TEST_CASE("DELSTR") {
  check({
      {"delstr('abcde', 3)", "ab"},
      {"delstr('abcde', 2, 2)", "ade"},
      {"delstr('abcde', 2, 0)", "abcde"},
      {"delstr('abcde', 9, 999999999)", "abcde"},
      {"delstr('abcde', 0)", "Error 40"},
  });
}

TEST_CASE("INSERT") {
  check({
      {"insert('X', 'abc')", "Xabc"},
      {"insert('X', 'abc', 5, 3, '.')", "abc..X.."},
      {"insert('XYZ', 'abc', 1, 2)", "aXYbc"},
      {"insert('X', 'abc', 999999999, 999999999)", "Error 5"},
  });
  checkEbcdic({{"c2x(insert('1', '', 1))", "40F1"}});
}

TEST_CASE("LEFT") {
  check({
      {"left('abcde', 2)", "ab"},
      {"left('ab', 4, '.')", "ab.."},
      {"left('ab', ' 3.0 ')", "ab "},
      {"left('ab', 999999999)", "Error 5"},
  });
  checkEbcdic({{"c2x(left('a', 3))", "814040"}});
}

TEST_CASE("OVERLAY") {
  check({
      {"overlay('X', 'abc')", "Xbc"},
      {"overlay('X', 'abc', 2, 0)", "abc"},
      {"overlay('X', 'abc', 6, 2, '.')", "abc..X."},
      {"overlay('XY', 'abcde', 2, 3)", "aXY e"},
      {"overlay('X', 'abc', 0)", "Error 40"},
  });
}

TEST_CASE("REVERSE") {
  check({
      {"reverse('ab ')", " ba"},
      {"reverse('')", ""},
  });
}

TEST_CASE("RIGHT") {
  check({
      {"right('abcde', 2)", "de"},
      {"right('ab', 4, 0)", "00ab"},
      {"right('ab', 0)", ""},
  });
  checkEbcdic({{"c2x(right('a', 2))", "4081"}});
}

TEST_CASE("STRIP") {
  check({
      {"strip('  a b  ')", "a b"},
      {"strip('  a  ', 'l')", "a  "},
      {"strip('  a  ', 'Trailing')", "  a"},
      {"strip('000', , 0)", ""},
      {"strip('a', 'x')", "Error 40"},
      {"strip('a', '')", "Error 40"},
  });
  checkEbcdic({{"c2x(strip('402081'x))", "2081"}});
}

TEST_CASE("SUBSTR") {
  check({
      {"substr('abcde', 2)", "bcde"},
      {"substr('abcde', 4, 4, '.')", "de.."},
      {"substr('abc', 9)", ""},
      {"substr('abc', 999999999, 2)", "  "},
      {"substr('abc', 0)", "Error 40"},
  });
}

TEST_CASE("BITAND, BITOR and BITXOR") {
  check({
      {"c2x(bitand('F0FF'x, '3C'x))", "30FF"},
      {"c2x(bitand('3C'x, 'F0FF'x, '0F'x))", "300F"},
      {"c2x(bitand('12'x))", "12"},
      {"c2x(bitor('F001'x, '0F'x))", "FF01"},
      {"c2x(bitor('0102'x, , '80'x))", "8182"},
      {"c2x(bitxor('FF01'x, '0F'x, 'FF'x))", "F0FE"},
  });
  checkEbcdic(
      {{"bitor('rexx', , ' ') bitand('REXX', , 'BF'x) bitxor('aB', '  ')", "REXX rexx Ab"}});
  checkAscii({{"bitor('REXX', , ' ')", "rexx"}});
}

TEST_CASE("LOWER and UPPER") {
  check({
      {"upper('café~z')", "CAFé~Z"},
      {"lower('CAFÉ\\Z')", "cafÉ\\z"},
      {"upper('abcde', 2, 2)", "aBCde"},
      {"lower('ABCDE', 4)", "ABCde"},
      {"upper('abc', 9, 999999999)", "abc"},
  });
}

TEST_CASE("TRANSLATE") {
  check({
      {"translate('café')", "CAFé"},
      {"translate('abcab', 'XY', 'ab')", "XYcXY"},
      {"translate('abc', 'X', 'ab', '.')", "X.c"},
      {"translate('abc', 'XY', 'aa')", "Xbc"},
      {"translate('abc', , 'b')", "a c"},
      {"translate('abc', , , '.')", "..."},
      {"translate('0100'x, 'ab')", "ba"},
      {"translate('312', 'xyz', '123')", "zxy"},
  });
}

TEST_CASE("XRANGE") {
  check({
      {"length(xrange())", "256"},
      {"c2x(xrange('FE'x, '01'x))", "FEFF0001"},
      {"c2x(xrange(, '02'x)) c2x(xrange('FE'x))", "000102 FEFF"},
      {"xrange('ab')", "Error 40"},
  });
  checkEbcdic({{"length(xrange('a', 'z'))", "41"}});
  checkAscii({{"length(xrange('a', 'z'))", "26"}});
}

}  // namespace
}  // namespace rexxlens
