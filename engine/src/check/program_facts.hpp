#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_map>

#include "functions/function_table.hpp"
#include "syntax/clause.hpp"
#include "syntax/source.hpp"

namespace rexxlens {

// What the whole source tells about one clause: a word that is assigned somewhere is a variable,
// and an author who writes // knows what % is not.
class ProgramFacts {
 public:
  ProgramFacts(const Source& source, const Program& program);

  // A symbol in upper case, or a string's characters.
  [[nodiscard]] std::u16string nameOf(const Token& token) const;

  [[nodiscard]] bool isAssigned(const std::u16string& name) const { return find(name).isAssigned; }
  [[nodiscard]] bool isAssigned(const Token& token) const { return isAssigned(nameOf(token)); }
  // The first label with this name, or kNone.
  [[nodiscard]] std::uint32_t label(const std::u16string& name) const { return find(name).label; }
  // The label that a call by this name reaches, or kNone. A name in quotes reaches none.
  [[nodiscard]] std::uint32_t routine(const Token& name) const;
  // Null also when a routine of the program has the name.
  [[nodiscard]] const Function* builtIn(const Token& name) const;
  [[nodiscard]] bool uses(Operator op) const {
    return (operators_ >> static_cast<unsigned>(op) & 1U) != 0;
  }

 private:
  struct Uses {
    bool isAssigned = false;
    std::uint32_t label = kNone;
  };

  [[nodiscard]] Uses find(const std::u16string& name) const;

  const Source& source_;
  std::unordered_map<std::u16string, Uses> names_;
  std::uint32_t operators_ = 0;
};

}  // namespace rexxlens
