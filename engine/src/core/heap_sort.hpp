#pragma once

#include <algorithm>
#include <vector>

namespace rexxlens {

// For short lists. It takes far less code than std::sort, which the page would have to fetch.
template <typename Item>
void heapSort(std::vector<Item>& items) {
  std::make_heap(items.begin(), items.end());
  std::sort_heap(items.begin(), items.end());
}

}  // namespace rexxlens
