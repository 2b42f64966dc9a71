#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "rexxlens/types.hpp"

// Evaluates REXX as IBM's interpreters do. A mistake in the REXX is a result; a bad option throws
// std::invalid_argument. No state survives a call, and the free functions are thread-safe.
namespace rexxlens {

// In the errors of these two, offsets count the bytes of the UTF-8 source.
// In an expression, `=` always compares.
Result evaluate(std::string_view expression, const Options& options = {});
WorksheetResult run(std::string_view worksheet, const Options& options = {});

// Interpreter::explain as one string.
std::string explain(std::string_view expression, const Options& options = {});

// Options that are checked once and serve many calls. Each call starts afresh from them, and does
// what the npm package's call of the same name does. Use an Interpreter on one thread at a time.
class Interpreter {
 public:
  explicit Interpreter(const Options& options = {});
  Interpreter(Interpreter&& other) noexcept;
  Interpreter& operator=(Interpreter&& other) noexcept;
  ~Interpreter();

  // A name that is not a variable's is refused by the next call that runs anything.
  void addVariable(Text name, Text value);
  void clearVariables();

  Result evaluate(const Text& expression);
  Json explain(const Text& expression, std::uint32_t workingFrom = 0);
  Json run(const Text& source);
  Json inspect(const Text& source, const InspectionOptions& options = {});

  // These also throw for an answer that does not belong to the expression.
  Json mark(const Text& expression, const OrderAnswer& answer);
  Json mark(const Text& expression, const GroupAnswer& answer);
  Json mark(const Text& expression, const ValueAnswer& answer);

  // The settings with their canonical names. Throws if DIGITS is past the stated limit.
  [[nodiscard]] Json settings() const;

 private:
  friend WorksheetResult run(std::string_view worksheet, const Options& options);

  class State;
  std::unique_ptr<State> state_;
};

// The clause that gives the variable `name` the string `value`.
std::string assignment(const Text& name, const Text& value);

// The operators, functions, errors, code pages and limits.
Json reference();

// The character of each of a code page's 256 bytes.
Json codePage(std::string_view name);

Json practiceSet(const PracticeSetName& name);

// A bad file, encoding or layout is a result. Nothing is read from or written to a disk.
Json readFile(std::string_view bytes, const FileOptions& options = {});
WrittenFile writeFile(const Text& text, const FileOptions& options = {});

// In bytes. Anything longer is refused, so a caller need not read on.
std::size_t largestFile();

}  // namespace rexxlens
