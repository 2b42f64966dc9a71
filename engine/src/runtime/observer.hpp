#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "core/error.hpp"
#include "runtime/variables.hpp"
#include "syntax/conditions.hpp"
#include "syntax/template.hpp"
#include "syntax/tree.hpp"

namespace rexxlens {

// A node of an expression has just been given its value. Parentheses and omitted arguments have no
// events. What it points to lasts only as long as the call.
struct Event {
  std::uint32_t expression = 0;  // In Program::expressions.
  NodeIndex node = 0;
  bool isResult = false;  // It is the value of the whole expression.
  const Value* value = nullptr;

  // Of a variable.
  const Name* name = nullptr;
  bool isSet = false;

  // Of an operator. A prefix operator has only a right operand.
  const Value* left = nullptr;
  const Value* right = nullptr;

  // Of a call, unless it is to an internal routine: those are given when it is entered.
  std::span<const Value> arguments{};
  bool isBuiltIn = false;
};

// One item of a template has done its work on the string.
struct ParseEvent {
  const TemplateItem& item;
  // What a target got, or what a pattern matched. `to` may be past the end of the string.
  std::size_t from = 0;
  std::size_t to = 0;
  const Value* value = nullptr;  // Of the target or the pattern.
  const Name* name = nullptr;    // Of a variable that was assigned.
  bool isLastTarget = false;     // Before the next pattern.
};

// Watches the one real machine, so an explanation or a trace cannot disagree with a result.
class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;

  virtual void clauseStarted(std::uint32_t /*clause*/) {}
  virtual void evaluated(const Event& /*event*/) {}
  virtual void assigned(const Name& /*name*/) {}
  // An internal routine is about to be entered.
  virtual void calling(std::span<const Value> /*arguments*/) {}
  // The routine of a CALL instruction has returned this, which may be None.
  virtual void returned(const Value& /*result*/) {}
  virtual void parsing(const Value& /*string*/) {}
  virtual void parsed(const ParseEvent& /*event*/) {}
  virtual void loopEnded() {}
  virtual void trapped(Condition /*condition*/) {}
  virtual void failed(const Error& /*error*/) {}
};

}  // namespace rexxlens
