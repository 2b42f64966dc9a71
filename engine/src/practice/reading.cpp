#include "practice/reading.hpp"

#include "machine/evaluate.hpp"
#include "syntax/lexer.hpp"
#include "syntax/parser.hpp"

namespace rexxlens {

ParsedReading::ParsedReading(const Reading& reading)
    : setup(reading.setup),
      source(tokenize(reading.text, *setup.page, setup.numeric.dialect == Dialect::Ibm)),
      tree(parseExpression(source, wholeExpression(source), reading.grammar)) {}

std::variant<Bytes, Error> ParsedReading::evaluate() const {
  try {
    return evaluateTree(source, tree, setup);
  } catch (const Error& error) {
    if (error.limit != Limit::None) {
      throw;
    }
    return error;
  }
}

std::optional<std::u16string> ParsedReading::value() const {
  const std::variant<Bytes, Error> outcome = evaluate();
  if (const Bytes* bytes = std::get_if<Bytes>(&outcome)) {
    return source.page.decode(*bytes);
  }
  return std::nullopt;
}

}  // namespace rexxlens
