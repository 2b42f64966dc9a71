#include "runtime/console.hpp"

#include <utility>

#include "core/error.hpp"
#include "core/message.hpp"

namespace rexxlens {

void Console::add(ConsoleLine line, std::size_t weight) {
  const bool isOutput = line.kind == ConsoleLine::Kind::Output;
  const bool continues = isOutput && !lines_.empty() && lines_.back().isOpen;
  const std::size_t bytes = (continues ? 0 : limits::kBytesPerLine) + weight;
  if (bytes_ + bytes > limits::kOutput) {
    throw Error{.code = ErrorCode::Resources,
                .message = message("The output has passed its limit of {} MB.",
                                   {limits::kOutput / limits::kMegabyte}),
                .limit = Limit::Memory};
  }
  heap_.charge(bytes);
  bytes_ += bytes;
  isLineOpen_ = isOutput ? line.isOpen : isLineOpen_;
  if (continues) {
    lines_.back().text += line.text;
    lines_.back().isOpen = line.isOpen;
  } else {
    lines_.push_back(std::move(line));
  }
}

void Console::forget() {
  forgotten_ += lines_.size();
  lines_.clear();
  heap_.refund(std::exchange(bytes_, 0));
}

}  // namespace rexxlens
