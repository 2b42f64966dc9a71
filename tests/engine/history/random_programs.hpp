#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>

namespace rexxlens::testing {

// Programs that are well formed, and that mostly run for a while: each error goes to a trap, which
// goes on with the next section.
class RandomPrograms {
 public:
  explicit RandomPrograms(std::uint32_t seed) : random_(seed) {}

  std::string next();

 private:
  // Replaces each of <n> <t> <c> <v> <s> with a number, text, condition, variable or statement.
  std::string expand(std::string_view pattern, int depth);
  std::string choose(std::initializer_list<std::string_view> patterns, int depth);
  std::string make(char kind, int depth);
  std::string number(int depth);
  std::string text(int depth);
  std::string statement(int depth);

  std::mt19937 random_;
};

}  // namespace rexxlens::testing
