#include "decimal/short_product.hpp"

#include <string>

#include "decimal/general_path.hpp"
#include "random_numbers.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

// Whether it is a short product at all.
bool checkShortProduct(const Decimal& left, const Decimal& right, const NumericSettings& settings) {
  const Calculation calculation{Arithmetic::Multiply, left, right, settings};
  if (!isShortProduct(calculation)) {
    return false;
  }
  Budget budget;
  const Decimal expected = calculateOnLimbs(calculation, budget, nullptr);
  const Decimal product = shortProduct(left, right, settings.digits);
  CAPTURE(spelled(left), spelled(right), settings.digits);
  REQUIRE(spelled(product) == spelled(expected));
  REQUIRE(product.digitCount() == expected.digitCount());
  return true;
}

TEST_CASE("a short product is the one that the general path gives") {
  constexpr int kRounds = 20'000;
  RandomNumbers random(12);
  int answered = 0;
  for (int round = 0; round < kRounds; ++round) {
    const NumericSettings settings{.digits = random.between(1, 80),
                                   .dialect = random.coin() ? Dialect::Ibm : Dialect::Ansi};
    const int longest = std::min(settings.digits, Decimal::kShortDigits) + 1;
    const Decimal left = random.decimal(longest, 12);
    const Decimal right = random.decimal(longest, 12);
    answered += checkShortProduct(left, right, settings) ? 1 : 0;
  }
  CHECK(answered > kRounds / 2);
}

TEST_CASE("a short product rounds ties and runs of nines at every length") {
  const auto shapesOf = [](int length) {
    const auto rest = static_cast<std::size_t>(length - 1);
    const auto number = [](const std::string& digits) {
      return Decimal::fromDigits(false, digits, 0);
    };
    return std::array{number("9" + std::string(rest, '9')), number("5" + std::string(rest, '0')),
                      number(rest > 0 ? "1" + std::string(rest - 1, '0') + "1" : "1")};
  };
  for (int first = 1; first <= Decimal::kShortDigits; ++first) {
    for (int second = 1; second <= first; ++second) {
      for (const int digits : {first, first + 1, first + second - 1, first + second}) {
        for (const Decimal& left : shapesOf(first)) {
          for (const Decimal& right : shapesOf(second)) {
            REQUIRE(checkShortProduct(left, right, {.digits = digits}));
          }
        }
      }
    }
  }
}

}  // namespace
}  // namespace rexxlens
