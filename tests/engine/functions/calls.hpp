#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "core/error.hpp"
#include "runtime/setup.hpp"

namespace rexxlens {

// An expression and its value, or `Error N`.
struct CallCase {
  std::string_view expression;
  std::string_view expected;
};

using CallCases = std::initializer_list<CallCase>;

std::string outcomeOf(std::string_view expression, const Setup& setup = {});
Error errorOf(std::string_view expression, const Setup& setup = {});

void checkEbcdic(CallCases cases, Setup setup = {});
void checkAscii(CallCases cases, Setup setup = {});
// In EBCDIC and in ASCII.
void check(CallCases cases, const Setup& setup = {});

}  // namespace rexxlens
