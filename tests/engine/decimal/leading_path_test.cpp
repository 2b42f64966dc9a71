#include "decimal/leading_path.hpp"

#include <string>

#include "decimal/general_path.hpp"
#include "decimal/limbs.hpp"
#include "random_numbers.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

Decimal whole(const std::string& digits) {
  return Decimal::fromDigits(false, digits, 0);
}

// Whether it was answered at all. An answer must be the general path's, at no higher a cost.
bool checkAgainstGeneralPath(Arithmetic operation, const Decimal& left, const Decimal& right,
                             const NumericSettings& settings) {
  const Calculation calculation{operation, left, right, settings};
  Budget quickBudget;
  const std::optional<Decimal> quick = calculateLeadingDigits(calculation, quickBudget);
  CAPTURE(operation, spelled(left), spelled(right), settings.digits);
  if (!quick) {
    REQUIRE(quickBudget.spent() == 0);
    return false;
  }
  Budget budget;
  REQUIRE(spelled(*quick) == spelled(calculateOnLimbs(calculation, budget, nullptr)));
  REQUIRE(quickBudget.spent() <= budget.spent());
  return true;
}

TEST_CASE("the leading digits are those that the general path gives") {
  const Arithmetic operation = GENERATE(Arithmetic::Multiply, Arithmetic::Divide);
  const auto [mostDigits, rounds] =
      GENERATE(std::pair(40, 6000), std::pair(250, 2000), std::pair(kLongestFactor, 150));
  RandomNumbers random(9);
  int answered = 0;
  for (int round = 0; round < rounds; ++round) {
    const NumericSettings settings{.digits = random.between(1, mostDigits),
                                   .dialect = random.coin() ? Dialect::Ibm : Dialect::Ansi};
    const Decimal left = random.decimal(settings.digits + 1, 12);
    const Decimal right = random.decimal(settings.digits + 1, 12);
    answered += checkAgainstGeneralPath(operation, left, right, settings) ? 1 : 0;
  }
  CHECK(answered > rounds / 2);
}

// The missing columns matter only to a result that is all but a tie, which chance never makes.
TEST_CASE("the leading digits are right or withheld on both sides of a tie") {
  RandomNumbers random(10);
  int withheld = 0;
  for (int round = 0; round < 1500; ++round) {
    const NumericSettings settings{.digits = random.between(20, 200)};
    const NumericSettings wide{.digits = 3 * settings.digits};
    const int nines = random.between(1, settings.digits - 3);
    const std::string head = "1" + random.digits(settings.digits - nines - 3);
    Budget budget;

    // (10^n ± 1) × 5 × odd ends in 5, and then in zeros or nines for as long as n is.
    const Decimal nearFive = whole(random.coin() ? "5" + std::string(settings.digits - 2, '0') + "1"
                                                 : "4" + std::string(settings.digits - 1, '9'));
    const Decimal nearOne = whole(random.coin() ? "1" + std::string(settings.digits - 2, '0') + "1"
                                                : std::string(settings.digits, '9'));
    const Decimal other = whole(head + std::string(nines + 1, '0') + "5");
    for (const Decimal& factor : {nearFive, nearOne}) {
      withheld += checkAgainstGeneralPath(Arithmetic::Multiply, other, factor, settings) ? 0 : 1;
      withheld += checkAgainstGeneralPath(Arithmetic::Divide, other, factor, settings) ? 0 : 1;
    }

    // An odd number over 2 × 10^n is an exact tie, and a divisor just beside that all but one.
    const Decimal odd = whole("7" + random.digits(settings.digits - 2) + "3");
    const Decimal two = whole("2" + std::string(nines, '0'));
    for (const int offset : {-1, 0, 1}) {
      const Decimal by =
          calculate(Arithmetic::Add, two, Decimal::fromInteger(offset), wide, budget);
      withheld += checkAgainstGeneralPath(Arithmetic::Divide, odd, by, settings) ? 0 : 1;
      withheld += checkAgainstGeneralPath(Arithmetic::Multiply, odd, nearFive, settings) ? 0 : 1;
    }
  }
  CHECK(withheld > 500);
}

TEST_CASE("long operands fit and cost no more, whatever their lengths and first limbs") {
  const auto [operation, longest] = GENERATE(std::pair(Arithmetic::Multiply, kLongestFactor),
                                             std::pair(Arithmetic::Divide, kLongestQuotient));
  const auto operands = [](int length) {
    return std::array{whole(std::string(length, '9')),
                      whole("1" + std::string(length / 2, '0') + std::string(length / 3, '9'))};
  };
  RandomNumbers random(11);
  int answered = 0;
  for (int round = 0; round < 4 * kLimbDigits; ++round) {
    const int length = round < kLimbDigits ? longest - round : random.between(600, longest);
    const int digits = operation == Arithmetic::Multiply && random.coin() ? 2 * longest : longest;
    for (const Decimal& left : operands(length)) {
      for (const Decimal& right : operands(random.coin() ? length : random.between(1, length))) {
        answered += checkAgainstGeneralPath(operation, left, right, {.digits = digits}) ? 1 : 0;
      }
    }
    checkAgainstGeneralPath(operation, Decimal::fromInteger(1), whole("999999999"),
                            {.digits = digits});
  }
  CHECK(answered > 100);
}

}  // namespace
}  // namespace rexxlens
