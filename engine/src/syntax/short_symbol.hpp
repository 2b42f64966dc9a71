#pragma once

#include <array>
#include <cstddef>

#include "syntax/source.hpp"

namespace rexxlens {

// A symbol in upper case and in the given page, without allocating. It serves for the usual symbol,
// which is short and ASCII, and Source::valueOf serves for all.
class ShortSymbol {
 public:
  ShortSymbol(const Source& source, const Token& token, const CodePage& page) {
    const std::u16string_view written = source.slice(token.span);
    if (!token.isSymbol() || written.size() > bytes_.size()) {
      return;
    }
    for (std::size_t index = 0; index < written.size(); ++index) {
      if (written[index] >= 0x80 || !page.hasInLatin1(written[index])) {
        return;
      }
      bytes_[index] = page.upper(page.fromAscii(static_cast<char>(written[index])));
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
