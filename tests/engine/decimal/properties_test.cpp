#include <string>
#include <utility>

#include "core/error.hpp"
#include "decimal/arithmetic.hpp"
#include "decimal/general_path.hpp"
#include "decimal/multiply.hpp"
#include "decimal/newton_divide.hpp"
#include "decimal/transform_multiply.hpp"
#include "decimal/word_path.hpp"
#include "random_numbers.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

constexpr std::array kOperations{
    Arithmetic::Add,           Arithmetic::Subtract,  Arithmetic::Multiply, Arithmetic::Divide,
    Arithmetic::IntegerDivide, Arithmetic::Remainder, Arithmetic::Power};

// Operands on both sides of what a word holds, and of DIGITS.
struct Problem {
  Problem(Arithmetic operation, RandomNumbers& random)
      : settings{.digits = random.between(1, kWordDigits + 4),
                 .form = random.coin() ? Form::Scientific : Form::Engineering,
                 .dialect = random.coin() ? Dialect::Ibm : Dialect::Ansi},
        left(random.decimal(settings.digits + 2, 12)),
        right(operation == Arithmetic::Power ? random.decimal(2, 0)
                                             : random.decimal(settings.digits + 2, 12)) {}

  NumericSettings settings;
  Decimal left;
  Decimal right;
};

std::ostream& operator<<(std::ostream& out, const Problem& problem) {
  return out << spelled(problem.left) << ", " << spelled(problem.right) << " at DIGITS "
             << problem.settings.digits
             << (problem.settings.dialect == Dialect::Ibm ? " ibm" : " ansi");
}

Natural naturalOf(const std::string& digits) {
  const Decimal number = Decimal::fromDigits(false, digits, 0);
  return number.leadingDigits(number.digitCount());
}

std::string textOf(const Natural& number) {
  return Decimal::fromNatural(false, number, 0).digits();
}

Natural nines(std::size_t size) {
  return naturalOf(std::string(size * kLimbDigits, '9'));
}

Natural randomNatural(RandomNumbers& random, std::size_t size) {
  const int digits = static_cast<int>(size) * kLimbDigits - random.between(1, kLimbDigits);
  return naturalOf((random.coin() ? "1" : "9") + random.digits(digits));
}

void checkProduct(const Natural& left, const Natural& right) {
  CAPTURE(left.size(), right.size());
  const Natural plain = multiplySchoolbook(left, right);
  REQUIRE(compare(multiplyByTransform(left, right), plain) == 0);
  REQUIRE(compare(left * right, plain) == 0);
}

// Builds the dividend from the answer, with the remainders that make estimates go wrong.
void checkDivisions(const Natural& quotient, const Natural& divisor) {
  CAPTURE(quotient.size(), divisor.size());
  const Natural product = multiplySchoolbook(quotient, divisor);
  for (const Natural& remainder : {Natural(), divisor.shiftedRight(1), divisor - Natural(1)}) {
    for (const auto method : {divideSchoolbook, divideByReciprocal, divide}) {
      const Division division = method(product + remainder, divisor);
      REQUIRE(compare(division.quotient, quotient) == 0);
      REQUIRE(compare(division.remainder, remainder) == 0);
    }
  }
}

TEST_CASE("the word path gives what the general path gives") {
  constexpr int kRounds = 6000;
  const Arithmetic operation = GENERATE(from_range(kOperations));
  RandomNumbers random(1);
  int answered = 0;
  for (int round = 0; round < kRounds; ++round) {
    const Problem problem(operation, random);
    const Calculation calculation{operation, problem.left, problem.right, problem.settings};
    if (const std::optional<Decimal> quick = calculateOnWords(calculation)) {
      ++answered;
      Budget budget;
      const Decimal general = calculateOnLimbs(calculation, budget, nullptr);
      CAPTURE(operation, problem);
      REQUIRE((quick->isZero() ? general.isZero() : spelled(*quick) == spelled(general)));
    }
  }
  CHECK(answered > kRounds / 20);
  CHECK(answered < kRounds - kRounds / 20);
}

TEST_CASE("a result is what its text reads as, and a record changes neither it nor its cost") {
  const Arithmetic operation = GENERATE(from_range(kOperations));
  RandomNumbers random(2);
  for (int round = 0; round < 1500; ++round) {
    const Problem problem(operation, random);
    CAPTURE(operation, problem);
    const auto outcome = [&](ArithmeticRecord* record) {
      Budget budget;
      try {
        const Decimal result =
            calculate(operation, problem.left, problem.right, problem.settings, budget, record);
        const std::string text = result.format(problem.settings, {});
        REQUIRE(spelled(Decimal::parse(text, {}).value()) == spelled(result));
        return std::pair(text, budget.spent());
      } catch (const Error& error) {
        return std::pair(error.message, budget.spent());
      }
    };
    ArithmeticRecord record;
    REQUIRE(outcome(nullptr) == outcome(&record));
  }
}

TEST_CASE("a comparison is the sign of the difference") {
  RandomNumbers random(3);
  for (int round = 0; round < 5000; ++round) {
    const Problem problem(Arithmetic::Subtract, random);
    const auto& [settings, left, right] = problem;
    NumericSettings fuzzy = settings;
    fuzzy.fuzz = random.between(0, 3);
    fuzzy.digits += fuzzy.fuzz;
    Budget budget;
    CAPTURE(problem);
    REQUIRE(compareNumbers(left, right, fuzzy, budget) ==
            calculate(Arithmetic::Subtract, left, right, settings, budget).sign());
  }
}

TEST_CASE("shifts, sums and differences agree with digit strings") {
  RandomNumbers random(4);
  for (int round = 0; round < 2000; ++round) {
    const std::string digits = "7" + random.digits(random.between(0, 60));
    const int places = random.between(0, static_cast<int>(digits.size()) - 1);
    const std::size_t kept = digits.size() - places;
    const Natural number = naturalOf(digits);
    const Natural high = naturalOf(digits.substr(0, kept) + std::string(places, '0'));
    const Natural low = naturalOf(digits.substr(kept));
    CAPTURE(digits, places);
    REQUIRE(textOf(number.shiftedLeft(places)) == digits + std::string(places, '0'));
    REQUIRE(textOf(number.shiftedRight(places)) == digits.substr(0, kept));
    REQUIRE(number.digitAt(places) == digits[kept - 1] - '0');
    REQUIRE(textOf(high + low) == digits);
    REQUIRE(compare(number - high, low) == 0);
  }
}

TEST_CASE("the transform multiplies as the schoolbook does around every length") {
  RandomNumbers random(5);
  for (std::size_t length = 8; length <= 2048; length *= 2) {
    for (std::size_t total = length; total <= length + 2; ++total) {
      for (const std::size_t size : {std::size_t{1}, total / 3, total / 2}) {
        checkProduct(nines(size), nines(total - size));
        const Natural number = randomNatural(random, size);
        checkProduct(number, randomNatural(random, total - size));
        checkProduct(number, number);
      }
    }
  }
  checkProduct(Natural(), nines(40));
}

TEST_CASE("multiplication agrees on both sides of each change of method") {
  RandomNumbers random(6);
  int changes = 0;
  for (std::size_t size = 2; size < 400; ++size) {
    if (prefersTransform(size, size) != prefersTransform(size - 1, size - 1)) {
      ++changes;
      for (const std::size_t side : {size - 1, size}) {
        checkProduct(nines(side), nines(side));
        checkProduct(randomNatural(random, side), randomNatural(random, side));
      }
    }
  }
  CHECK(changes > 0);
}

TEST_CASE("both divisions undo multiplication at every small size") {
  RandomNumbers random(7);
  for (int round = 0; round < 600; ++round) {
    const Natural quotient = randomNatural(random, random.between(1, 70));
    checkDivisions(quotient, randomNatural(random, random.between(1, 70)));
  }
  checkDivisions(Natural(), nines(20));
}

TEST_CASE("division agrees on both sides of each change of method, and well past it") {
  RandomNumbers random(8);
  int changes = 0;
  for (std::size_t size = 2; size <= 600; ++size) {
    const bool changed =
        prefersReciprocal(2 * size, size) != prefersReciprocal(2 * size - 2, size - 1);
    changes += changed ? 1 : 0;
    if (!changed && size != 600) {
      continue;
    }
    for (const std::size_t side : {size - 1, size}) {
      const Natural powerOfBase = nines(side - 1) + Natural(1);
      checkDivisions(nines(side), nines(side));
      checkDivisions(nines(side), powerOfBase);
      checkDivisions(powerOfBase, powerOfBase + nines(side / 2));
      checkDivisions(randomNatural(random, side), randomNatural(random, side));
    }
  }
  CHECK(changes > 0);
}

TEST_CASE("the largest DIGITS fits the default budget") {
  const NumericSettings settings{.digits = limits::kDigits};
  const auto run = [&](Arithmetic operation, const Decimal& left, const Decimal& right) {
    Budget budget;
    return calculate(operation, left, right, settings, budget).digits();
  };
  const auto repeated = [](char digit, int count) { return std::string(count, digit); };
  const Decimal allNines = Decimal::fromDigits(false, repeated('9', limits::kDigits), 0);
  const Decimal allSevens = Decimal::fromDigits(false, repeated('7', limits::kDigits), 0);

  // The parentheses keep a failure from printing a million digits.
  CHECK(
      (run(Arithmetic::Multiply, allNines, allNines) == repeated('9', limits::kDigits - 1) + "8"));
  CHECK((run(Arithmetic::Divide, allSevens, allNines) == repeated('7', limits::kDigits - 1) + "8"));

  // The power is exact, so every digit counts towards its rest modulo a prime.
  constexpr std::uint64_t kPrime = 1'000'003;
  constexpr int kPower = 2 * limits::kDigits;
  std::uint64_t expected = 1;
  for (int i = 0; i < kPower; ++i) {
    expected = expected * 3 % kPrime;
  }
  std::uint64_t rest = 0;
  for (const char digit :
       run(Arithmetic::Power, Decimal::fromInteger(3), Decimal::fromInteger(kPower))) {
    rest = (rest * 10 + static_cast<std::uint64_t>(digit - '0')) % kPrime;
  }
  CHECK(rest == expected);
}

}  // namespace
}  // namespace rexxlens
