#include "core/budget.hpp"

#include "core/message.hpp"

namespace rexxlens {

void Budget::exhausted() {
  throw Error{.code = ErrorCode::Resources,
              .message = "This needs more work than the work limit allows.",
              .hint =
                  "Look for a loop that never ends, lower DIGITS, use shorter strings, or raise "
                  "the work limit.",
              .limit = Limit::Work};
}

Error Budget::outOfMemory() {
  return {.code = ErrorCode::Resources,
          .message = message("This needs more than the {} MB of memory that is available.",
                             {limits::kMemory / limits::kMegabyte}),
          .limit = Limit::Memory};
}

void Budget::stringTooLong(std::uint64_t length) {
  throw Error{.code = ErrorCode::Resources,
              .message = message("The result would be {} bytes long; a string can hold {} MB.",
                                 {length, limits::kString / limits::kMegabyte}),
              .limit = Limit::String};
}

}  // namespace rexxlens
