#include "functions/calls.hpp"

#include "core/message.hpp"
#include "machine/evaluate.hpp"
#include "support/catch.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

std::string valueOf(std::string_view expression, const Setup& setup) {
  return setup.page->toUtf8(evaluateText(toUtf16(expression), setup));
}

void checkIn(const CodePage& page, CallCases cases, Setup setup) {
  setup.page = &page;
  for (const CallCase& call : cases) {
    INFO(call.expression << " in " << setup.page->name());
    CHECK(outcomeOf(call.expression, setup) == std::string(call.expected));
  }
}

}  // namespace

std::string outcomeOf(std::string_view expression, const Setup& setup) {
  try {
    return valueOf(expression, setup);
  } catch (const Error& error) {
    return message("Error {}", {static_cast<int>(error.code)});
  }
}

Error errorOf(std::string_view expression, const Setup& setup) {
  try {
    return {.message = "No error, but " + valueOf(expression, setup)};
  } catch (const Error& error) {
    return error;
  }
}

void checkEbcdic(CallCases cases, Setup setup) {
  checkIn(CodePage::defaultPage(), cases, std::move(setup));
}

void checkAscii(CallCases cases, Setup setup) {
  checkIn(CodePage::ascii(), cases, std::move(setup));
}

void check(CallCases cases, const Setup& setup) {
  checkEbcdic(cases, setup);
  checkAscii(cases, setup);
}

}  // namespace rexxlens
