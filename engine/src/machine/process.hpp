#pragma once

#include <optional>
#include <string>

#include "compile/chunk.hpp"
#include "runtime/host.hpp"

namespace rexxlens {

enum class SourceKind : std::uint8_t { Program, Expression };

// What a run and all its replays share: the compiled source, its symbols, and the host.
class Process {
 public:
  // Throws std::invalid_argument for a bad setup. The text must outlive the process.
  Process(std::u16string_view text, Setup setup, SourceKind kind = SourceKind::Program);
  // For an expression that has been parsed already, perhaps by other rules than REXX's.
  Process(const Source& source, const Tree& tree, Setup setup);

  [[nodiscard]] const Setup& setup() const { return host.setup(); }
  [[nodiscard]] const CodePage& page() const { return *setup().page; }

  Heap heap;  // First, since the others hold values.
  Host host;
  SymbolTable symbols;
  // Why nothing can run. The chunk is then that of an empty source.
  std::optional<Error> failure;
  Chunk main;

 private:
  Source tokenizeOrFail(std::u16string_view text);
};

}  // namespace rexxlens
