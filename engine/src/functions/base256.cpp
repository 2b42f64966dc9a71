#include "functions/base256.hpp"

#include <cstdint>
#include <vector>

#include "decimal/divide.hpp"
#include "decimal/multiply.hpp"
#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

// Seven bytes are at most 17 digits, which fit a machine word.
constexpr std::size_t kChunkBytes = 7;
// For the many short operations near the leaves, whose time goes on allocating.
constexpr std::uint64_t kChunkCost = 1500;

// Splits a number into halves again and again, so that it gains from fast multiplication and
// division. At level n a number is kChunkBytes × 2^n bytes wide.
class Converter {
 public:
  Converter(std::size_t byteCount, Budget& budget) : budget_(budget) {
    budget.spend(kChunkCost * (byteCount / kChunkBytes + 1));
    while (width(topLevel()) < byteCount) {
      scales_.push_back(scales_.empty() ? Natural(std::uint64_t{1} << (8 * kChunkBytes))
                                        : product(scales_.back(), scales_.back()));
    }
  }

  [[nodiscard]] std::size_t topLevel() const { return scales_.size(); }

  Natural read(BytesView bytes, std::size_t level) {
    if (level == 0) {
      std::uint64_t value = 0;
      for (const char byte : bytes) {
        value = value * 256 + static_cast<std::uint8_t>(byte);
      }
      return Natural(value);
    }
    const std::size_t half = level - 1;
    if (bytes.size() <= width(half)) {
      return read(bytes, half);
    }
    const std::size_t cut = bytes.size() - width(half);
    return product(read(bytes.substr(0, cut), half), scales_[half]) + read(bytes.substr(cut), half);
  }

  // Appends width(level) bytes.
  void write(Bytes& out, const Natural& number, std::size_t level) {
    if (level == 0) {
      const std::uint64_t value = number.toWord();
      for (std::size_t index = kChunkBytes; index-- > 0;) {
        out += static_cast<char>(value >> (8 * index));
      }
      return;
    }
    const std::size_t half = level - 1;
    budget_.spend(divideCost(number.size(), scales_[half].size()));
    const Division halves = divide(number, scales_[half]);
    write(out, halves.quotient, half);
    write(out, halves.remainder, half);
  }

 private:
  static std::size_t width(std::size_t level) { return kChunkBytes << level; }

  Natural product(const Natural& left, const Natural& right) {
    budget_.spend(multiplyCost(left.size(), right.size()));
    return left * right;
  }

  Budget& budget_;
  std::vector<Natural> scales_;  // 256 to the power of each level's width.
};

}  // namespace

std::size_t mostBytesFor(std::int64_t digits) {
  // A digit is a little less than 5/12 of a byte.
  return static_cast<std::size_t>(digits * 5 / 12 + 1);
}

Natural fromBase256(BytesView bytes, Budget& budget) {
  Converter converter(bytes.size(), budget);
  return converter.read(bytes, converter.topLevel());
}

Bytes toBase256(const Natural& number, Budget& budget) {
  Converter converter(mostBytesFor(number.digitCount()), budget);
  Bytes bytes;
  converter.write(bytes, number, converter.topLevel());
  return Bytes(withoutLeadingZeroBytes(bytes));
}

BytesView withoutLeadingZeroBytes(BytesView bytes) {
  return slice(bytes, bytes.find_first_not_of('\0'));
}

}  // namespace rexxlens
