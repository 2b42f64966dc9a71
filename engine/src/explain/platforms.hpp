#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "history/timeline.hpp"

namespace rexxlens {

// The same run in the other character set, and in the other dialect: the same answers, clock and
// seed. Each goes as far as `work` allows.
std::vector<std::unique_ptr<Timeline>> repeatElsewhere(const Timeline& here, std::uint64_t work);

// Whether a reader would see the same text.
bool readsTheSame(BytesView value, const CodePage& page, BytesView other,
                  const CodePage& otherPage);

bool ranOut(const Error& error);
bool ranOut(const Machine& run);

}  // namespace rexxlens
