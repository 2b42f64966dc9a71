#include "core/error_table.hpp"
#include "functions/calls.hpp"
#include "functions/function_table.hpp"
#include "support/catch.hpp"
#include "support/rexx.hpp"

namespace rexxlens {
namespace {

TEST_CASE("the table has all 75 functions in order, and each example gives its value") {
  CHECK(functions().size() == 75);
  std::string notByIbm;
  std::string_view previous;
  for (const Function& function : functions()) {
    CAPTURE(function.name);
    CHECK(previous < function.name);
    CHECK(findFunction(function.name) == &function);
    const Setup atAnotherTime{.localMicroseconds = 2'000'000'000'000'000, .seed = 99};
    checkEbcdic({{function.example, function.exampleValue}});
    checkEbcdic({{function.example, function.exampleValue}}, atAnotherTime);
    notByIbm += function.isInIbmReference ? "" : std::string(function.name) + " ";
    previous = function.name;
  }
  CHECK(notByIbm == "CHANGESTR COUNTSTR LOWER UPPER ");
  CHECK(findFunction("SQRT") == nullptr);
}

TEST_CASE("signatures show what is optional") {
  CHECK(signature(*findFunction("LEFT")) == "LEFT(string, length [, pad])");
  CHECK(signature(*findFunction("XRANGE")) == "XRANGE([first] [, last])");
  CHECK(signature(*findFunction("MAX")) == "MAX(number [, …])");
  CHECK(signature(*findFunction("FUZZ")) == "FUZZ()");
  CHECK(parameterName(*findFunction("LEFT"), 2) == "pad");
  CHECK(parameterName(*findFunction("MAX"), 6) == "number7");
}

TEST_CASE("Error 40 names the argument, its value and what was expected") {
  const CallCase call = GENERATE(values<CallCase>({
      {"left('a', 1.5)",
       "Argument 2 of LEFT (length) must be a whole number from 0 to 999999999, but it is '1.5'."},
      {"left('a', 1, 'xy')",
       "Argument 3 of LEFT (pad) must be exactly one character, but it is 'xy'."},
      {"left('a')", "Argument 2 of LEFT (length) must be given, but it is missing."},
      {"length('a', 'b')", "LENGTH takes at most 1 argument, but was given 2."},
      {"max(1, 'two')", "Argument 2 of MAX (number2) must be a number, but it is 'two'."},
      {"strip('a', 'x')",
       "Argument 2 of STRIP (option) must be one of Both, Leading, Trailing (the first letter is "
       "enough), but it is 'x'."},
      {"format(-123, 3)",
       "Argument 2 of FORMAT (before) must be at least 4 to hold the integer part and any sign, "
       "but it is '3'."},
      {"date('N', '3/4/24', 'U')",
       "Argument 2 of DATE (date) must be a real date written like '03/04/24', but it is "
       "'3/4/24'."},
  }));
  CHECK(errorOf(call.expression).message == std::string(call.expected));
}

TEST_CASE("Error 40 points at the argument and gives the signature") {
  const Error error = errorOf("substr('abc', 1 - 1, 'x')");
  CHECK(error.culprit == 1);
  CHECK(error.span == Span{14, 19});
  CHECK(error.hint == "The call is SUBSTR(string, start [, length] [, pad]).");
}

TEST_CASE("lengths and counts do not depend on NUMERIC DIGITS") {
  check({{"length(left('a', 12345))", "12345"}}, {.numeric = {.digits = 2}});
  check({{"left('a', 1000000000)", "Error 40"}}, {.numeric = {.digits = 20}});
}

TEST_CASE("a function pays for the bytes that it reads") {
  const std::string call =
      GENERATE("pos(2, a)", "lastpos(2, a)", "words(a)", "verify(a, 1)", "compare(a, 1)",
               "translate(a)", "strip(a, , 1)", "datatype(a)", "x2c(a)", "symbol(a)", "sign(a)");
  const std::u16string ones(200'000, u'1');
  const Setup setup{.variables = {{u"a", ones}}, .work = 30'000};
  CAPTURE(call);
  CHECK(outcomeOf("length(a)", setup) == "200000");
  CHECK(errorOf(call, setup).limit == Limit::Work);
}

TEST_CASE("each error's example raises it, and it has a classic text") {
  for (const ErrorEntry& entry : errorEntries()) {
    CAPTURE(entry.example);
    CHECK_FALSE(classicErrorText(static_cast<int>(entry.code)).empty());
    if (entry.code != ErrorCode::NestedTooDeeply) {
      CHECK(testing::outputOf(entry.example) ==
            "Error " + std::to_string(static_cast<int>(entry.code)));
    }
  }
}

}  // namespace
}  // namespace rexxlens
