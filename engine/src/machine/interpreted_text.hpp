#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "compile/chunk.hpp"
#include "runtime/environment.hpp"

namespace rexxlens {

// The text of an INTERPRET, with its code.
class InterpretedText : public Object {
 public:
  InterpretedText(BytesView source, Environment& environment, const Chunk& main);
  void countParts(Census& census) const override;
  // Takes on a variant of its text (see compile/variant.hpp). If that fails, it is of no further
  // use.
  bool become(BytesView source, Environment& environment, const Chunk& main);

  Bytes text;
  std::u16string decoded;
  Chunk chunk;
};

// Spares a loop the compiling of a text that it has interpreted before, or of a variant of one. A
// variant is charged as if it were compiled, because a snapshot can make that necessary.
class InterpretedTexts {
 public:
  using Pointer = std::shared_ptr<InterpretedText>;

  Pointer compiled(BytesView source, Environment& environment, const Chunk& main);
  void count(Census& census) const;

 private:
  Pointer fromRetired(BytesView source, Environment& environment, const Chunk& main);
  void retire(Pointer text);

  std::vector<Pointer> cached_;   // By the text's hash.
  std::vector<Pointer> retired_;  // Those that others have pushed out of the cache.
  std::size_t nextToForget_ = 0;
};

void countTexts(const std::vector<InterpretedTexts::Pointer>& texts, Census& census);

}  // namespace rexxlens
