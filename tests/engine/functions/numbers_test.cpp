#include <set>

#include "functions/calls.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

Setup atDigits(int digits) {
  return {.numeric = {.digits = digits}};
}

TEST_CASE("B2X") {
  check({
      {"b2x('11000001') b2x('1 0000') b2x('00000')", "C1 10 00"},
      {"b2x('')", ""},
      {"b2x('10 1')", "Error 40"},
      {"b2x('2')", "Error 40"},
  });
}

TEST_CASE("C2D") {
  check({
      {"c2d('') c2d('FF'x) c2d('0000000000000100'x)", "0 255 256"},
      {"c2d('FF'x, 1) c2d('FF'x, 2) c2d('0180'x, 1) c2d('FF'x, 0)", "-1 255 -128 0"},
      {"c2d('3B9AC9FF'x) c2d(copies('FF'x, 99), 99)", "999999999 -1"},
      {"c2d('3B9ACA00'x)", "Error 40"},
      {"c2d(copies('a', 1000000))", "Error 40"},
  });
  check({{"c2d(copies('FF'x, 16))", "340282366920938463463374607431768211455"}}, atDigits(39));
  checkEbcdic({{"c2d('a') c2d(1)", "129 241"}});
}

TEST_CASE("C2X") {
  check({
      {"c2x('00fF'x)", "00FF"},
      {"c2x('')", ""},
  });
  checkEbcdic({{"c2x('Hi 1')", "C88940F1"}});
  checkAscii({{"c2x('Hi 1')", "48692031"}});
}

TEST_CASE("D2C") {
  check({
      {"c2x(d2c(0)) c2x(d2c(256)) c2x(d2c(1e3))", "00 0100 03E8"},
      {"c2x(d2c(257, 1)) c2x(d2c(1, 3)) c2x(d2c(-256, 3))", "01 000001 FFFF00"},
      {"d2c(5, 0)", ""},
      {"d2c(-1)", "Error 40"},
      {"d2c(1, 999999999)", "Error 5"},
  });
  checkEbcdic({{"d2c(129)", "a"}});
}

TEST_CASE("D2X") {
  check({
      {"d2x(0) d2x(15) d2x(256) d2x('12.0')", "0 F 100 C"},
      {"d2x(129, 1) d2x(129, 5) d2x(-127, 3) d2x(-16, 1)", "1 00081 F81 0"},
      {"d2x(1.5)", "Error 40"},
      {"d2x(1000000000)", "Error 40"},
      {"d2x(1, 999999999)", "Error 5"},
  });
  check({{"d2x(2 ** 128)", "100000000000000000000000000000000"}}, atDigits(40));
}

TEST_CASE("X2B") {
  check({
      {"x2b('c3') x2b('1 0F')", "11000011 000100001111"},
      {"x2b('')", ""},
      {"x2b(' 1')", "Error 40"},
  });
}

TEST_CASE("X2C") {
  check({
      {"c2x(x2c('f 0a'))", "0F0A"},
      {"x2c('')", ""},
      {"x2c('0G')", "Error 40"},
  });
  checkEbcdic({{"x2c('F1F2')", "12"}});
}

TEST_CASE("X2D") {
  check({
      {"x2d('') x2d('ff') x2d('1 00')", "0 255 256"},
      {"x2d('81', 2) x2d('81', 3) x2d('F81', 3) x2d('F081', 3)", "-127 129 -127 129"},
      {"x2d('8', 1) x2d('800', 3) x2d('FF', 0)", "-8 -2048 0"},
      {"x2d('FFFFFFFF')", "Error 40"},
  });
}

TEST_CASE("long numbers convert both ways") {
  check({{"x2d(1 || copies(0, 4000)) == 16 ** 4000", "1"},
         {"d2x(16 ** 4000 - 1) == copies('F', 4000)", "1"},
         {"c2d(d2c(-(7 ** 5000), 2000), 2000) == -(7 ** 5000)", "1"}},
        atDigits(5000));
}

TEST_CASE("ABS") {
  check({
      {"abs(-0.50) abs(' + 3 ') abs('-0.0')", "0.50 3 0"},
      {"abs(-1234567895)", "1.23456790E+9"},
      {"abs('a')", "Error 40"},
  });
}

TEST_CASE("DIGITS, FORM and FUZZ") {
  check({
      {"digits() form() fuzz()", "9 SCIENTIFIC 0"},
      {"digits(1)", "Error 40"},
  });
  check({{"digits() form() fuzz()", "20 ENGINEERING 2"}},
        {.numeric = {.digits = 20, .fuzz = 2, .form = Form::Engineering}});
}

TEST_CASE("MAX and MIN") {
  check({
      {"max(1, 3.0, 2, 3) min(2, 1.0, 1)", "3.0 1.0"},
      {"max(-7) min(' 007.50 ', 1e3)", "-7 7.50"},
      {"max(1234567891)", "1.23456789E+9"},
      {"max(1, , 2)", "Error 40"},
      {"min(1, 'a')", "Error 40"},
      {"min()", "Error 40"},
  });
  check({{"max(100, 101)", "100"}}, {.numeric = {.digits = 3, .fuzz = 1}});
}

TEST_CASE("SIGN") {
  check({
      {"sign(-0.1) sign('-0.0') sign(1e-99)", "-1 0 1"},
      {"sign('')", "Error 40"},
  });
}

TEST_CASE("TRUNC") {
  check({
      {"trunc(12.99) trunc(-12.99, 1) trunc(12, 2)", "12 -12.9 12.00"},
      {"trunc(-0.5) trunc(-0.001, 2) trunc(0.05, 3)", "0 0.00 0.050"},
      {"trunc(1.5e12) trunc(1e-999999999, 1)", "1500000000000 0.0"},
      {"trunc(0.9999999999)", "1"},
      {"trunc(1e999999999)", "Error 5"},
      {"trunc(1, 999999999)", "Error 5"},
  });
}

TEST_CASE("FORMAT without an exponent") {
  check({
      {"format(' - 012.50') format('0.000')", "-12.50 0"},
      {"format(7, 3)", "  7"},
      {"format(-0.76, 3, 1)", " -0.8"},
      {"format(2.5, , 0) format(99.995, , 2) format(1.5, , 3)", "3 100.00 1.500"},
      {"format(-0.004, , 2) format(0.005, , 2) format(0.0009, , 2)", "0.00 0.01 0.00"},
      {"format(1.2e12, , 1, 0)", "1200000000000.0"},
      {"format(12.5, , , 2)", "12.5"},
      {"format(-1, 1)", "Error 40"},
      {"format(9.6, 1, 0)", "Error 40"},
      {"format(0.5, 0)", "Error 40"},
      {"format(1, 999999999)", "Error 5"},
      {"format(1e999999999, , , 0)", "Error 5"},
  });
}

TEST_CASE("FORMAT with an exponent") {
  check({
      {"format(54321.7, , , 2, 2)", "5.43217E+04"},
      {"format(54321.7, 2, 2, , 0)", " 5.43E+4"},
      {"format(1e20, , 2) format(1e-20, , 2)", "1.00E+20 1.00E-20"},
      {"format(0.0001, , , , 2) format(0.00001, , , , 2)", "0.0001 1E-5"},
      {"format(1000, , , , 3) format(1e3, , , , 3)", "1.000E+3 1E+3"},
      {"format(1.5, , , , 0) format(0.5, , , , 0)", "1.5 5E-1"},
      {"format(1.5, , , 2, 0)", "1.5    "},
      {"format(99.6, , 0, , 2) format(9.996, , 2, , 0)", "1E+2 1.00E+1"},
      {"format(0.99996, , 2, 1, 0)", "1.00   "},
      {"format(1e10, , , 1)", "Error 40"},
      {"format(1e10, , , 10)", "Error 40"},
  });
}

TEST_CASE("FORMAT follows the NUMERIC settings") {
  check({{"format(12345.73, , , 2, 2) format(1.2345, , 4)", "1.23E+04 1.2300"}}, atDigits(3));
  check({{"format(54321, , 1, , 0) format(0.05, , , , 0)", "54.3E+3 50E-3"},
         {"format(999960, , 1, , 0)", "1.0E+6"}},
        {.numeric = {.form = Form::Engineering}});
  check({{"format(0.000001, 1) format(0.0000001, 1)", "0.000001 1E-7"}},
        {.numeric = {.dialect = Dialect::Ansi}});
  check({{"format(0.0000001, 1)", "0.0000001"}});
}

TEST_CASE("RANDOM") {
  check({
      {"random(7, 7) random(0) random(999, )", "7 0 999"},
      {"random(, , 5) random() == random(, , 5) random()", "1"},
      {"random(0, 100000, 1) == random(0, 100000)", "0"},
      {"random(1, 100001) > 0", "1"},
      {"random(0, 100001)", "Error 40"},
      {"random(5, 4)", "Error 40"},
      {"random(1000, )", "Error 40"},
      {"random(-1, 1)", "Error 40"},
  });
}

TEST_CASE("RANDOM reaches every number of its range from the caller's seed, and no other") {
  std::set<std::string> seen;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    seen.insert(outcomeOf("random(1, 4)", {.seed = seed}));
  }
  CHECK(seen == std::set<std::string>{"1", "2", "3", "4"});
}

}  // namespace
}  // namespace rexxlens
