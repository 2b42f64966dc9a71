#include "functions/function_lookup.hpp"

#include <algorithm>
#include <array>

#include "core/message.hpp"

namespace rexxlens {
namespace {

// IBM's systems have these, so calling one is no slip of the pen.
constexpr auto kSystemFunctions = std::to_array<std::string_view>({
    "BPXWDYN",
    "GETMSG",
    "LISTDSI",
    "MSG",
    "MVSVAR",
    "OUTTRAP",
    "PROMPT",
    "SETLANG",
    "STORAGE",
    "STREAM",
    "SYSCALLS",
    "SYSCPUS",
    "SYSDSN",
    "SYSVAR",
    "TRAPMSG",
    "USERID",
});

// One letter added, left out or changed, or two neighbours swapped.
bool isOneSlipFrom(std::string_view typed, std::string_view name) {
  while (!typed.empty() && !name.empty() && typed.front() == name.front()) {
    typed.remove_prefix(1);
    name.remove_prefix(1);
  }
  while (!typed.empty() && !name.empty() && typed.back() == name.back()) {
    typed.remove_suffix(1);
    name.remove_suffix(1);
  }
  const bool isSwap =
      typed.size() == 2 && name.size() == 2 && typed[0] == name[1] && typed[1] == name[0];
  return isSwap || (typed.size() <= 1 && name.size() <= 1);
}

const Function* nearestFunction(std::string_view typed) {
  constexpr std::size_t kShortestName = 3;
  for (const Function& function : functions()) {
    if (typed.size() >= kShortestName && isOneSlipFrom(typed, function.name)) {
      return &function;
    }
  }
  return nullptr;
}

}  // namespace

const Function* functionNamedBy(const Source& source, const Token& name) {
  try {
    return findFunction(source.page.toUtf8(source.valueOf(name)));
  } catch (const Error&) {
    // A malformed string names no function. The parser reports it.
    return nullptr;
  }
}

Error noSuchFunction(const Source& source, const Token& name) {
  const std::string upperName = source.page.toUtf8(source.page.upper(source.valueOf(name)));
  Error error{.code = ErrorCode::NoSuchFunction,
              .message = message("There is no function named {}.", {source.label(name)}),
              .span = name.span,
              .hint = "A term that touches a ( is a function call. To join the two, write ||."};
  const Span afterName{name.span.end, name.span.end};
  const bool isSystemFunction = std::find(kSystemFunctions.begin(), kSystemFunctions.end(),
                                          upperName) != kSystemFunctions.end();
  if (name.kind == TokenKind::Constant) {
    error.hint = "A number that touches a ( is a function call, not a multiplication.";
    error.fix = Fix{"Multiply with *", {{afterName, " * "}}};
  } else if (isSystemFunction || functionNamedBy(source, name) != nullptr) {
    error.message = message("The function {} is not available here.", {upperName});
    error.hint = "Only the host could answer it. Give it a value, and the run goes on.";
  } else if (const Function* meant = nearestFunction(upperName)) {
    error.hint = meant->name == upperName ? "A function name in quotes must be in upper case."
                                          : message("Did you mean {}?", {meant->name});
    error.fix = Fix{message("Write {}", {meant->name}), {{name.span, std::string(meant->name)}}};
  } else if (name.isString()) {
    error.fix = Fix{"Join with ||", {{afterName, " || "}}};
  }
  return error;
}

}  // namespace rexxlens
