#include "runtime/small_number.hpp"

#include <array>
#include <random>
#include <string>

#include "decimal/arithmetic.hpp"
#include "support/catch.hpp"
#include "text/code_page.hpp"

namespace rexxlens {
namespace {

const Numerals& numerals() {
  return CodePage::ascii().numerals();
}

std::string textOf(SmallNumber number) {
  std::array<char, SmallNumber::kLongestText> room{};
  return std::string(writeSmallNumber(number, room.data() + room.size(), numerals()));
}

Decimal decimalOf(SmallNumber number) {
  return Decimal::parse(textOf(number), numerals()).value_or(Decimal());
}

SmallNumber randomNumber(std::mt19937_64& random) {
  const auto digits = static_cast<int>(random() % 3 == 0 ? random() % 19 : random() % 6);
  const std::uint64_t bound = powerOfTen(digits);
  const auto magnitude =
      static_cast<std::int64_t>(random() % 8 == 0 ? bound - 1 : random() % bound);
  const auto places = static_cast<std::uint32_t>(random() % 2 == 0 ? 0 : random() % 9);
  return {random() % 3 == 0 ? -magnitude : magnitude, places};
}

TEST_CASE("a whole number is written as the standard library writes it") {
  std::mt19937_64 random(1);
  for (std::int64_t round = 0; round < 20'000; ++round) {
    for (const std::int64_t whole : {round, randomNumber(random).coefficient}) {
      if (textOf({whole}) != std::to_string(whole)) {
        FAIL(whole << " is written as " << textOf({whole}));
      }
    }
  }
  CHECK(textOf({-50, 3}) == "-0.050");
}

TEST_CASE("only text that a small number is written as becomes one") {
  for (const char* text : {"0", "-1", "0.50", "999999999999999999"}) {
    CHECK(textOf(smallNumberWrittenAs(text, numerals()).value_or(SmallNumber{7})) == text);
  }
  for (const char* text : {"", "01", "-0", "+1", " 1", "1.", ".5", "1E2", "1000000000000000000"}) {
    CAPTURE(text);
    CHECK(!smallNumberWrittenAs(text, numerals()));
  }
}

TEST_CASE("small arithmetic gives what decimal arithmetic gives, or declines") {
  std::mt19937_64 random(2);
  int answered = 0;
  for (int round = 0; round < 12'000; ++round) {
    NumericSettings numeric{.digits = std::array{1, 3, 5, 9, 9, 17, 18, 19, 30}.at(random() % 9)};
    numeric.fuzz = random() % 4 == 0 ? numeric.digits / 2 : 0;
    numeric.dialect = random() % 2 == 0 ? Dialect::Ibm : Dialect::Ansi;
    const SmallArithmetic small(numeric);
    const SmallNumber left = randomNumber(random);
    const SmallNumber right = randomNumber(random);
    const auto describe = [&] {
      return textOf(left) + " and " + textOf(right) + " at " + std::to_string(numeric.digits);
    };
    Budget budget;
    for (const auto& [operation, result] :
         {std::pair(Arithmetic::Add, small.add(left, right)),
          std::pair(Arithmetic::Subtract, small.subtract(left, right)),
          std::pair(Arithmetic::Multiply, small.multiply(left, right)),
          std::pair(Arithmetic::Divide, small.divide(left, right)),
          std::pair(Arithmetic::IntegerDivide, small.integerDivide(left, right)),
          std::pair(Arithmetic::Remainder, small.remainder(left, right))}) {
      if (!result) {
        continue;
      }
      ++answered;
      const Decimal plain =
          calculate(operation, decimalOf(left), decimalOf(right), numeric, budget);
      if (plain.format(numeric, numerals()) != textOf(*result)) {
        FAIL(describe() << ": operation " << static_cast<int>(operation) << " gives "
                        << textOf(*result) << ", not " << plain.format(numeric, numerals()));
      }
    }
    const std::optional<int> order = small.compare(left, right);
    if (order && order != compareNumbers(decimalOf(left), decimalOf(right), numeric, budget)) {
      FAIL(describe() << " compare as " << *order);
    }
  }
  CHECK(answered > 20'000);
}

}  // namespace
}  // namespace rexxlens
