#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "file/listing/extract.hpp"

namespace rexxlens {

struct TracedValue {
  char16_t tag = 0;  // The middle character of a prefix such as >V>.
  std::u16string text;
};

// One execution of a clause, with the values that were traced directly after it.
struct TracedClause {
  std::uint32_t programLine = 0;
  ListingLine code;
  std::vector<TracedValue> values{};
};

using TracedClauses = std::vector<TracedClause>;

// Each clause once, in the order of the program, with what is needed to close its IFs and DOs.
ListingLines programOf(const TracedClauses& trace);

RecordedValues recordedValuesOf(const TracedClauses& trace);

}  // namespace rexxlens
