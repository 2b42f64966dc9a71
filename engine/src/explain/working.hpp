#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "explain/evaluation.hpp"
#include "syntax/source.hpp"
#include "text/preview.hpp"

// How one step came to its value. Each part is bounded, however long the values are.
namespace rexxlens {

// One line of a sum on paper. All rows of a working line up in a monospaced font.
struct ColumnRow {
  enum class Role : std::uint8_t { Operand, Unrounded, Result };
  enum class CellRole : std::uint8_t { Plain, Padding, Guard, Lost };

  struct Cell {
    std::string text;
    CellRole role;
  };

  std::string label;
  Role role;
  std::vector<Cell> cells{};
};

struct ColumnWorking {
  bool isComparison = false;
  std::vector<ColumnRow> rows{};
};

struct CharacterWorking {
  struct Row {
    Bytes bytes;
    std::size_t padding = 0;
  };

  bool isStrict = false;
  Row left{};
  Row right{};
  std::size_t skipped = 0;
  std::optional<std::size_t> deciding{};
};

struct ConcatenationWorking {
  Operator op;
  Preview left;  // Its end.
  Preview joint;
  Preview right;
};

struct LogicWorking {
  struct Row {
    std::vector<bool> inputs;
    bool output;
  };

  std::vector<Row> table;
  std::size_t row = 0;
};

struct NamedValue {
  std::string name;
  std::optional<Preview> value;
};

struct FunctionWorking {
  std::string name;
  std::vector<NamedValue> arguments{};
};

struct TailWorking {
  std::vector<NamedValue> parts;
};

struct TermWorking {};

struct Working {
  std::vector<std::string> remarks{};
  std::variant<TermWorking, ColumnWorking, CharacterWorking, ConcatenationWorking, LogicWorking,
               FunctionWorking, TailWorking>
      detail{};
};

// What is known of a call when its result comes.
struct CallFacts {
  CallFacts() = default;
  CallFacts(std::span<const Value> given, const CodePage& page);

  std::vector<std::optional<Preview>> arguments;  // The first few.
  std::size_t count = 0;
  std::optional<Moment> enters;  // Of an internal routine.
};

// For any node but a call.
Working workingOf(const Node& node, const Evaluation& evaluation, const CodePage& page);
Working callWorking(std::string written, const Function* builtIn, const CallFacts& call);

// For the step that derives a compound variable's name from its symbol.
Working tailWorking(BytesView symbol, const Environment& environment);

}  // namespace rexxlens
