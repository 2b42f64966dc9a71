#include "runtime/number_log.hpp"

namespace rexxlens {
namespace {

// Seven bits to a byte, the lowest first, with the sign in the very lowest.
constexpr unsigned kBits = 7;
constexpr std::uint64_t kMore = 1U << kBits;

}  // namespace

std::int64_t NumberLog::read(Position& position) const {
  std::uint64_t packed = 0;
  for (unsigned shift = 0;; shift += kBits) {
    const auto byte = static_cast<std::uint8_t>(bytes_[position.offset++]);
    packed |= (byte % kMore) << shift;
    if (byte < kMore) {
      break;
    }
  }
  const auto distance = static_cast<std::int64_t>(packed / 2);
  return position.last += packed % 2 == 0 ? distance : -distance;
}

void NumberLog::append(Position& position, std::int64_t number) {
  const std::int64_t step = number - position.last;
  auto packed = static_cast<std::uint64_t>(step < 0 ? -2 * step + 1 : 2 * step);
  for (; packed >= kMore; packed /= kMore) {
    bytes_ += static_cast<char>(packed % kMore + kMore);
  }
  bytes_ += static_cast<char>(packed);
  position = {bytes_.size(), number};
}

}  // namespace rexxlens
