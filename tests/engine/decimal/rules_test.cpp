#include <initializer_list>
#include <map>
#include <sstream>
#include <string>

#include "core/error.hpp"
#include "decimal/arithmetic.hpp"
#include "random_numbers.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

NumericSettings ibm(int digits = 9, int fuzz = 0) {
  return {.digits = digits, .fuzz = fuzz};
}

NumericSettings ansi(int digits = 9, int fuzz = 0) {
  return {.digits = digits, .fuzz = fuzz, .dialect = Dialect::Ansi};
}

Decimal number(std::string_view text) {
  return Decimal::parse(text, {}).value();
}

// `source` is two numbers and an operator, with blanks between. <=> gives a comparison's sign.
Decimal run(const std::string& source, const NumericSettings& settings, Budget& budget,
            ArithmeticRecord* record = nullptr) {
  static const std::map<std::string, Arithmetic> kOperationsBySign{
      {"+", Arithmetic::Add},    {"-", Arithmetic::Subtract},      {"*", Arithmetic::Multiply},
      {"/", Arithmetic::Divide}, {"%", Arithmetic::IntegerDivide}, {"//", Arithmetic::Remainder},
      {"**", Arithmetic::Power}};
  std::string left;
  std::string operation;
  std::string right;
  std::istringstream(source) >> left >> operation >> right;
  if (operation == "<=>") {
    return Decimal::fromInteger(
        compareNumbers(number(left), number(right), settings, budget, record));
  }
  return calculate(kOperationsBySign.at(operation), number(left), number(right), settings, budget,
                   record);
}

std::string answer(const std::string& source, const NumericSettings& settings, Budget budget) {
  try {
    return run(source, settings, budget).format(settings, {});
  } catch (const Error& error) {
    return "Error " + std::to_string(static_cast<int>(error.code));
  }
}

using Examples = std::initializer_list<std::pair<std::string, std::string>>;

void check(const NumericSettings& settings, Examples examples, Budget budget = Budget()) {
  for (const auto& [source, expected] : examples) {
    CAPTURE(source.substr(0, 80), settings.digits, settings.dialect);
    CHECK(answer(source, settings, budget) == expected);
  }
}

void checkBoth(int digits, Examples examples, Budget budget = Budget()) {
  check(ibm(digits), examples, budget);
  check(ansi(digits), examples, budget);
}

Error errorOf(const std::string& source, const NumericSettings& settings = {}) {
  Budget budget;
  try {
    run(source, settings, budget);
  } catch (const Error& error) {
    return error;
  }
  FAIL(source << " raised no error");
  return {};
}

ArithmeticRecord recordOf(const std::string& source, const NumericSettings& settings) {
  Budget budget;
  ArithmeticRecord record;
  run(source, settings, budget, &record);
  return record;
}

TEST_CASE("sums keep trailing zeros and round from the larger operand") {
  checkBoth(9, {{"12 + 7.00", "19.00"},
                {"1.3 - 2.07", "-0.77"},
                {"1.5 - 1.5", "0"},
                {"0.000 + 5", "5"},
                {"0E+20 - 1.50", "-1.50"},
                {"0 + 1234567895", "1.23456790E+9"},
                {"999999999 + 1", "1.00000000E+9"},
                {"999999999 + 0.5", "1.00000000E+9"},
                {"1E+20 + 1", "1.00000000E+20"},
                {"100000000 - 99999999.4", "1"},
                {"100000000 - 99999999.6", "0"}});
}

TEST_CASE("IBM truncates operands to a guard digit, where ANSI rounds them") {
  check(ibm(3), {{"1.0039 * 9", "9.03"}, {"1.004 + 1.004", "2.01"}, {"100 - 0.51", "100"}});
  check(ansi(3), {{"1.0039 * 9", "9.00"}, {"1.004 + 1.004", "2.00"}, {"100 - 0.51", "99"}});
}

TEST_CASE("products keep trailing zeros and quotients lose them") {
  checkBoth(9, {{"1.20 * 3", "3.60"},
                {"-0.0 * 3", "0"},
                {"654321 * 654321", "4.28135971E+11"},
                {"8.0 / 2", "4"},
                {"2 / -3", "-0.666666667"},
                {"1000 / 10", "100"},
                {"1 / 1E-9", "1E+9"},
                {"0 / 7", "0"},
                {"0 / 0", "Error 42"}});
  checkBoth(30, {{"1 / 7", "0.142857142857142857142857142857"}});
}

TEST_CASE("whole division truncates, and the rest has the dividend's sign") {
  checkBoth(9, {{"-10 % 3", "-3"},
                {"-10 // 3", "-1"},
                {"10 // -3", "1"},
                {"3.6 // 1.3", "1.0"},
                {"2 // 3.00", "2.00"},
                {"1E+9 % 2", "500000000"},
                {"1E+9 % 1", "Error 26"},
                {"1E+9 // 1", "Error 26"},
                {"1 % 0", "Error 42"},
                {"1 // 0", "Error 42"}});
  check(ibm(), {{"2 // 30.00", "2"}});
  check(ansi(), {{"2 // 30.00", "2.00"}});
}

TEST_CASE("powers are whole, and their results lose trailing zeros") {
  checkBoth(9, {{"-2 ** 3", "-8"},
                {"2 ** -3", "0.125"},
                {"1.7 ** 8", "69.7575744"},
                {"1.10 ** 2.0", "1.21"},
                {"10 ** 9", "1E+9"},
                {"2 ** 3.0000000001", "8"},
                {"0 ** 0", "1"},
                {"0 ** 5", "0"},
                {"0 ** -1", "Error 42"},
                {"2 ** 0.5", "Error 26"}});
  checkBoth(3, {{"1 ** 999", "1"}, {"1 ** 1000", "Error 26"}});
  checkBoth(20, {{"-1 ** 999999999", "-1"}, {"1 ** 1000000000", "Error 26"}});
}

TEST_CASE("results go exponential by dialect and form") {
  check(ibm(), {{"1E-18 + 0", "0.000000000000000001"}, {"1.0E-18 + 0", "1.0E-18"}});
  check(ansi(), {{"1E-6 + 0", "0.000001"}, {"9.9E-7 + 0", "9.9E-7"}});
  check({.form = Form::Engineering},
        {{"123.45 * 1E11", "12.345E+12"}, {"1E10 + 0", "10E+9"}, {"-1E-19 + 0", "-100E-21"}});
  check({.digits = 2, .form = Form::Engineering}, {{"99 + 24", "120"}});
  checkBoth(9, {{"9E999999998 * 10", "9.0E+999999999"},
                {"1E999999999 * 10", "Error 42"},
                {"9.999999999E999999999 + 0", "Error 42"},
                {"1E-999999998 / 10", "1E-999999999"},
                {"1E-999999999 / 10", "Error 42"}});
}

TEST_CASE("comparison subtracts at DIGITS - FUZZ") {
  checkBoth(9, {{"1.0 <=> 1", "0"},
                {"0E12 <=> -0.0", "0"},
                {"-2 <=> -1", "-1"},
                {"-200 <=> -1", "-1"},
                {"1000000000 <=> 1000000001", "0"},
                {"1 <=> 0.999999999", "0"},
                {"9E999999999 <=> -9E999999999", "1"},
                {"1.1E-999999999 <=> 1E-999999999", "1"}});
  check(ibm(5), {{"4.9999 <=> 5", "-1"}});
  check(ibm(5, 1), {{"4.9999 <=> 5", "0"}});
  check(ibm(3), {{"1.004 <=> 1.005", "0"}});
  check(ansi(3), {{"1.004 <=> 1.005", "-1"}});
}

TEST_CASE("exact comparison ignores DIGITS") {
  CHECK(compareExactly(number("1.00000000000000000000001"), number("1")) == 1);
  CHECK(compareExactly(number("-1.5"), number("-1.49")) == -1);
  CHECK(compareExactly(number("1E3"), number("1000.00")) == 0);
  CHECK(compareExactly(number("1E-999999999"), number("1E999999999")) == -1);
}

TEST_CASE("whole numbers are judged after rounding") {
  CHECK(toInteger(number("-12.00"), ibm()) == -12);
  CHECK(toInteger(number("2.9999999999"), ibm()) == 3);
  CHECK(toInteger(number("0E+99"), ibm()) == 0);
  CHECK(toInteger(number("1E17"), ibm(40)) == 100'000'000'000'000'000);
  for (const char* text : {"1.5", "1E9", "999999999.5", "1E-999999999", "1E999999999"}) {
    CHECK_FALSE(toInteger(number(text), ibm()));
  }
  CHECK_FALSE(toInteger(number("1E18"), ibm(40)));
  CHECK(spelled(toWholeNumber(number("1E20"), ibm(40)).value()) == "100000000000000000000E0");
}

TEST_CASE("huge exponents cost next to nothing") {
  checkBoth(9,
            {{"1E999999999 + 1E-999999999", "1.00000000E+999999999"},
             {"1E-999999999 - 1E999999999", "-1.00000000E+999999999"},
             {"1E999999999 // 3", "Error 26"},
             {"3 % 1E999999999", "0"},
             {"3 // 1E999999999", "3"},
             {"2 ** 999999999", "2.306488E+301029995"}},
            Budget(20'000));
  checkBoth(limits::kDigits,
            {{"10 ** 999999999", "1E+999999999"},
             {"99 ** 999999999", "Error 42"},
             {"1E999999999 <=> 1", "1"},
             {"1 / 8", "0.125"}},
            Budget(20'000));
}

TEST_CASE("above the DIGITS limit, short results work and long ones are refused") {
  for (const int digits : {limits::kDigits + 1, 999'999'999}) {
    checkBoth(digits, {{"1 + 1", "2"},
                       {"2 ** 12", "4096"},
                       {"2 ** -2", "0.25"},
                       {"1 / 4", "0.25"},
                       {"1E20 + 1", "100000000000000000001"},
                       {"1E999999999 * 1", "1E+999999999"},
                       {"1E999999999 <=> 1", "1"},
                       {"1E999999999 % 0.1", "Error 26"}});
    for (const char* source :
         {"1 / 3", "3 ** -1", "1E1000000 + 0", "1E999999999 + 1E-999999999", "1E1000000 % 1"}) {
      CAPTURE(digits, source);
      CHECK(errorOf(source, ibm(digits)).limit == Limit::Digits);
      CHECK(errorOf(source, ansi(digits)).limit == Limit::Digits);
    }
  }
  const NumericSettings highest = ibm(999'999'999);
  for (const char* source : {"1E-900000000 + 0", "1E900000000 // 7", "9 ** 999999999"}) {
    CAPTURE(source);
    CHECK(errorOf(source, highest).limit == Limit::Digits);
  }
  CHECK(recordOf("1E-99899999 <=> 9", highest).unrounded.isNegative());
  CHECK_THROWS_AS(toWholeNumber(number("1E900000000"), highest), Error);
  CHECK_FALSE(toInteger(number("1E900000000"), highest));
}

TEST_CASE("digits beyond DIGITS cost nothing") {
  const std::string ones(100'000, '1');
  checkBoth(9, {{ones + " * " + ones, "1.23456790E+199998"}}, Budget(1000));
}

TEST_CASE("a hopeless power fails before it spends") {
  Budget budget;
  const std::string base = "1.00000000" + std::string(limits::kDigits, '3');
  CHECK_THROWS_AS(run(base + " ** 536870911", ibm(limits::kDigits), budget), Error);
  CHECK(budget.spent() < limits::kWork / 100);
}

TEST_CASE("errors name the value and the operand at fault") {
  CHECK(errorOf("1.50 / 0").message == "1.50 cannot be divided by zero.");
  CHECK(errorOf("1.50 / 0").culprit == 1U);
  CHECK(errorOf("0 ** -2").culprit == 0U);
  CHECK(errorOf("2 ** 0.5").message == "The power 0.5 is not a whole number.");
  CHECK(errorOf("2 ** 1234", ibm(3)).hint == "NUMERIC DIGITS 4 is enough for it.");
  CHECK(errorOf("2 ** 1E10").message == "The power 1E+10 has more than nine digits.");
  CHECK(errorOf("1E10 % 3").message ==
        "The whole quotient in 1E+10 % 3 needs more digits than DIGITS 9 allows.");
  CHECK(errorOf("1E999999999 // 3").hint.empty());
  CHECK(errorOf("1E999999999 * 10").message ==
        "1E+999999999 * 10 overflows: its exponent would be above 999999999.");
  CHECK_FALSE(errorOf("1E999999999 * 10").culprit);
  CHECK(errorOf("1 * 100E999999999").culprit == 1U);
  CHECK_THAT(errorOf("99 ** -999999999").message, Catch::Contains("underflows"));
  CHECK(errorOf(std::string(1000, '7') + " / 0").message ==
        "7.77777777777777777777777…E+999 cannot be divided by zero.");
}

TEST_CASE("the record shows each stage") {
  const ArithmeticRecord difference = recordOf("123.456 - 0.98765", ibm(4));
  CHECK(spelled(difference.left) == "12345E-2");
  CHECK(spelled(difference.right) == "98765E-5");
  CHECK(spelled(difference.alignedRight) == "98E-2");
  CHECK(spelled(difference.unrounded) == "12247E-2");
  CHECK(spelled(recordOf("123.456 - 0.98765", ansi(4)).unrounded) == "1225123E-4");

  CHECK(spelled(recordOf("2 / 3", ibm(3)).unrounded) == "6666E-4");
  CHECK(recordOf("2 / 3", ibm(3)).continues);
  CHECK_FALSE(recordOf("1 / 4", ibm(3)).continues);
  CHECK(recordOf("1 / 4", ibm(limits::kDigits)).unrounded.digitCount() < 50);

  const ArithmeticRecord gap = recordOf("1E999999999 - 1E-999999999", ansi(3));
  CHECK(gap.unrounded.digits() == std::string(26, '9'));
  CHECK(gap.continues);
}

TEST_CASE("numbers are read by REXX's grammar") {
  CHECK(spelled(number("  -  012.50e+3  ")) == "-1250E1");
  CHECK(spelled(number("+.5")) == "5E-1");
  CHECK(spelled(number("-0.")) == "0E0");
  CHECK(spelled(number("000000000000000000000000.01")) == "1E-2");
  CHECK(spelled(number("18446744073709551616")) == "18446744073709551616E0");
  CHECK(spelled(Decimal::fromInteger(INT64_MIN)) == "-9223372036854775808E0");
  for (const char* text : {"", " ", ".", "+", "+-1", "1 2", "1.2.3", "E1", "1E", "1E+", "1 E1",
                           "1E 1", "1E1.0", "1E1234567890", "\t1"}) {
    CAPTURE(text);
    CHECK_FALSE(Decimal::parse(text, {}));
  }
}

TEST_CASE("numbers are read and written in the page's bytes") {
  const Numerals ebcdic{'\xF0', '\x40', '\x4E', '\x60', '\x4B', '\xC5', '\x85'};
  CHECK(Decimal::parse("\x40\x60\xF1\xF5\x85\xF9", ebcdic).value().format({}, ebcdic) ==
        "\x60\xF1\x4B\xF5\xC5\x4E\xF1\xF0");
  const std::string nines(40, '\xF9');
  CHECK(Decimal::parse(nines, ebcdic).value().format(ibm(40), ebcdic) == nines);

  // Digits are checked eight at a time, so every other byte is tried inside such a run.
  for (int byte = 0; byte < 256; ++byte) {
    std::string text = nines;
    text[3] = static_cast<char>(byte);
    CAPTURE(byte);
    CHECK(Decimal::parse(text, ebcdic).has_value() ==
          ((byte >= 0xF0 && byte <= 0xF9) || byte == 0x4B));
  }
}

}  // namespace
}  // namespace rexxlens
