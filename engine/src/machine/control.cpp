#include "machine/control.hpp"

#include "compile/compiler.hpp"
#include "syntax/lexer.hpp"
#include "syntax/program_parser.hpp"

namespace rexxlens {
namespace {

// At most a token, a node, a clause and two instructions for each byte.
constexpr std::size_t kMostBytesPerByte = 100;

template <typename Container>
std::size_t bytesOf(const Container& container) {
  return container.size() * sizeof(typename Container::value_type);
}

}  // namespace

InterpretedText::InterpretedText(BytesView source, Environment& environment, const Chunk& main)
    : Object(environment.heap, sizeof(InterpretedText) +
                                   kMostBytesPerByte * std::min(source.size(), limits::kSource)),
      text(source),
      decoded(environment.page.decode(source)),
      chunk{tokenize(decoded, environment.page)} {
  chunk.program = parseProgram(chunk.source, true);
  compile(chunk, environment.symbols, environment.heap, &main);
}

void InterpretedText::countParts(Census& census) const {
  for (const Value& constant : chunk.constants) {
    constant.count(census);
  }
}

std::size_t Snapshot::ownBytes(const ProgramData& data, const Control& control) {
  return sizeof(Snapshot) + data.variables.ownBytes() + bytesOf(data.savedSettings) +
         bytesOf(data.stack) + bytesOf(data.queue) + bytesOf(control.frames) +
         bytesOf(control.blocks) + bytesOf(control.interpreting) + bytesOf(control.records);
}

}  // namespace rexxlens
