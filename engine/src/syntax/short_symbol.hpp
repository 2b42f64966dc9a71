#pragma once

#include <array>
#include <cstddef>

#include "syntax/characters.hpp"
#include "syntax/source.hpp"

namespace rexxlens {

// A symbol in upper case, without allocating. It serves for the usual symbol, which is short and
// ASCII, and Source::valueOf serves for all.
class ShortSymbol {
 public:
  // In ASCII, or else in the given page.
  ShortSymbol(const Source& source, const Token& token, const CodePage* page = nullptr) {
    const std::u16string_view written = source.slice(token.span);
    if (!token.isSymbol() || written.size() > bytes_.size()) {
      return;
    }
    for (std::size_t index = 0; index < written.size(); ++index) {
      if (written[index] >= 0x80 || (page != nullptr && !page->hasInLatin1(written[index]))) {
        return;
      }
      const auto capital = static_cast<char>(toUpper(written[index]));
      bytes_[index] = page != nullptr ? page->fromAscii(capital) : capital;
    }
    size_ = written.size();
  }

  [[nodiscard]] bool fits() const { return size_ > 0; }
  BytesView operator*() const { return {bytes_.data(), size_}; }

 private:
  std::array<char, 32> bytes_;
  std::size_t size_ = 0;
};

}  // namespace rexxlens
