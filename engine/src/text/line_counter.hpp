#pragma once

#include <cstdint>
#include <string_view>

namespace rexxlens {

// Turns offsets into line numbers. The offsets must not go backwards, which keeps it linear.
class LineCounter {
 public:
  explicit LineCounter(std::u16string_view text) : text_(text) {}

  // Counted from 1.
  std::uint32_t lineAt(std::uint32_t offset) {
    for (; position_ < offset; ++position_) {
      if (text_[position_] > u'\r') {
        continue;
      }
      const bool isLoneReturn =
          text_[position_] == u'\r' && !text_.substr(position_).starts_with(u"\r\n");
      if (text_[position_] == u'\n' || isLoneReturn) {
        ++line_;
      }
    }
    return line_;
  }

 private:
  std::u16string_view text_;
  std::uint32_t position_ = 0;
  std::uint32_t line_ = 1;
};

}  // namespace rexxlens
