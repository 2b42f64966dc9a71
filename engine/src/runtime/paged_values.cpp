#include "runtime/paged_values.hpp"

#include <new>

namespace rexxlens {

PagedValues::PagedValues(const PagedValues& other) : pages_(other.pages_) {
  for (Page* page : pages_) {
    if (page != nullptr) {
      ++page->references;
    }
  }
}

void PagedValues::clear() {
  for (Page* page : pages_) {
    release(page);
  }
  pages_.clear();
}

void PagedValues::count(Census& census) const {
  for (Page* page : pages_) {
    if (page != nullptr && census.add(*page)) {
      for (const Value& value : page->values) {
        value.count(census);
      }
    }
  }
}

PagedValues::Page& PagedValues::ownPage(std::size_t index, Heap& heap) {
  const std::size_t number = index / kPageSize;
  if (number >= pages_.size()) {
    pages_.resize(number + 1);
  }
  constexpr auto kBytes = static_cast<std::uint32_t>(Heap::roundedUp(sizeof(Page)));
  void* block = heap.allocate(kBytes);
  Page* before = pages_[number];
  pages_[number] = before != nullptr ? new (block) Page{{&heap, kBytes}, before->values}
                                     : new (block) Page{{&heap, kBytes}};
  heap.copiedBytes += before != nullptr ? kBytes : 0;
  release(before);
  return *pages_[number];
}

void PagedValues::release(Page* page) {
  if (page != nullptr && --page->references == 0) {
    const Shared header = *page;
    page->~Page();
    header.heap->release(page, header.bytes);
  }
}

}  // namespace rexxlens
