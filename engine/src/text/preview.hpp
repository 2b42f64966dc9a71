#pragma once

#include <algorithm>
#include <cstddef>

#include "core/limits.hpp"
#include "text/code_page.hpp"

namespace rexxlens {

// A bounded part of a value, kept where a copy would make the cost quadratic.
struct Preview {
  static Preview ofStart(BytesView value) {
    return {Bytes(value.substr(0, limits::kPreviewBytes)), value.size()};
  }

  static Preview ofEnd(BytesView value) {
    const std::size_t shown = std::min(value.size(), limits::kPreviewBytes);
    return {Bytes(value.substr(value.size() - shown)), value.size()};
  }

  [[nodiscard]] bool isWhole() const { return bytes.size() == length; }

  // The start of a value, without the first bytes of a character that was cut in two.
  [[nodiscard]] BytesView shownIn(const CodePage& page) const {
    const bool mayBeCut = !isWhole() && page.isUtf8() && !bytes.empty();
    std::size_t last = bytes.size() - 1;
    while (mayBeCut && last > 0 && bytes.size() - last < 4 && (bytes[last] & 0xC0) == 0x80) {
      --last;
    }
    std::size_t end = last;
    return mayBeCut && !page.next(bytes, end) ? BytesView(bytes).substr(0, last) : bytes;
  }

  Bytes bytes;
  std::size_t length = 0;
};

}  // namespace rexxlens
