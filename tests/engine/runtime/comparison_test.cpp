#include "runtime/comparison.hpp"

#include <string>
#include <vector>

#include "support/catch.hpp"
#include "support/rexx.hpp"

using namespace rexxlens;

TEST_CASE("a comparison that its first bytes decide agrees with the whole comparison") {
  std::vector<std::string> texts{""};
  for (std::size_t index = 0; texts[index].size() < 2; ++index) {
    for (const char last : {'\t', ' ', 'a', 'b'}) {
      texts.push_back(texts[index] + last);
    }
  }
  for (const std::string& left : texts) {
    for (const std::string& right : texts) {
      const Options options{.variables = {{"x", left}, {"y", right}}, .codePage = "ascii"};
      CAPTURE(left, right);
      CHECK(testing::valueOf("(x > y) - (x < y)", options) ==
            std::to_string(comparePadded(left, right, ' ').order));
      CHECK(testing::valueOf("(x >> y) - (x << y)", options) ==
            std::to_string(compareStrictly(left, right).order));
    }
  }
}
