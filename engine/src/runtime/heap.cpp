#include "runtime/heap.hpp"

#include <new>
#include <utility>

#include "core/budget.hpp"

namespace rexxlens {

Heap::~Heap() {
  for (Spare* block : spare_) {
    while (block != nullptr) {
      ::operator delete(std::exchange(block, block->next));
    }
  }
}

// NOLINTNEXTLINE(readability-make-member-function-const): makeRoom changes this heap
void Heap::requireRoom(std::uint64_t bytes) {
  if (used_ + bytes > limits::kHeldBytes && makeRoom) {
    makeRoom();
  }
  Budget::checkHeldBytes(used_ + bytes);
}

}  // namespace rexxlens
