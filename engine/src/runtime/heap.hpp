#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>

#include "core/limits.hpp"

namespace rexxlens {

// The memory that one machine's values live in. It counts what is in use, and recycles small
// blocks, because a program makes and drops a short string in most clauses.
class Heap {
 public:
  static constexpr std::size_t kGrain = 16;

  Heap() = default;
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap();

  static constexpr std::size_t roundedUp(std::size_t bytes) {
    return (bytes + kGrain - 1) / kGrain * kGrain;
  }

  // `bytes` is a multiple of kGrain. Throws Error 5 when memory is used up.
  void* allocate(std::size_t bytes) {
    makeSureOf(bytes);
    void* block = takeBlock(bytes);
    used_ += bytes;
    return block;
  }

  void release(void* block, std::size_t bytes) {
    used_ -= bytes;
    returnBlock(block, bytes);
  }

  // These two leave the counting to charge and refund.
  void* takeBlock(std::size_t bytes) {
    if (bytes > kLargestRecycled || spare_[bytes / kGrain] == nullptr) {
      return ::operator new(bytes);
    }
    Spare* block = spare_[bytes / kGrain];
    spare_[bytes / kGrain] = block->next;
    spareBytes_ -= bytes;
    return block;
  }

  void returnBlock(void* block, std::size_t bytes) {
    if (bytes > kLargestRecycled || spareBytes_ >= kMostSpareBytes) {
      ::operator delete(block);
      return;
    }
    spare_[bytes / kGrain] = new (block) Spare{spare_[bytes / kGrain]};
    spareBytes_ += bytes;
  }

  // For memory that is allocated elsewhere, but counts toward the limit.
  void charge(std::size_t bytes) {
    makeSureOf(bytes);
    used_ += bytes;
  }
  void refund(std::size_t bytes) { used_ -= bytes; }
  // Throws Error 5 unless this much more would fit.
  [[gnu::noinline]] void requireRoom(std::uint64_t bytes);

  [[nodiscard]] std::size_t used() const { return used_; }

  // Pages that were copied because a snapshot shared them: what going back costs the run.
  std::uint64_t copiedBytes = 0;

  // Called before the heap gives up, to free what the program itself does not need.
  std::function<void()> makeRoom;

 private:
  struct Spare {
    Spare* next;
  };

  static constexpr std::size_t kLargestRecycled = 544;
#ifdef _GLIBCXX_ASSERTIONS
  // Recycling would hide a use after free from the sanitizers, so tests recycle very little.
  static constexpr std::size_t kMostSpareBytes = 64;
#else
  static constexpr std::size_t kMostSpareBytes = limits::kMegabyte;
#endif

  void makeSureOf(std::size_t bytes) {
    if (std::uint64_t{used_} + bytes > limits::kHeldBytes) {
      requireRoom(bytes);
    }
  }

  std::size_t used_ = 0;
  std::size_t spareBytes_ = 0;
  std::array<Spare*, kLargestRecycled / kGrain + 1> spare_{};
};

// The start of anything that values share. A snapshot shares them too, so neither a result nor a
// charge for work may ever depend on `references`.
struct Shared {
  Heap* heap;
  std::uint32_t bytes;
  std::uint32_t references = 1;
  std::uint32_t lastCensus = 0;
};

// Adds up the memory that can be reached from somewhere, counting what is shared once.
struct Census {
  // False if it has been counted already.
  bool add(Shared& shared) {
    if (shared.lastCensus == number) {
      return false;
    }
    shared.lastCensus = number;
    bytes += shared.bytes;
    return true;
  }

  std::uint32_t number;
  std::size_t bytes = 0;
};

}  // namespace rexxlens
