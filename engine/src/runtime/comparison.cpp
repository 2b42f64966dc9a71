#include "runtime/comparison.hpp"

#include <algorithm>

#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

BytesView stripped(BytesView text, char blank) {
  text.remove_prefix(skipByte(text, blank, 0));
  while (!text.empty() && text.back() == blank) {
    text.remove_suffix(1);
  }
  return text;
}

}  // namespace

CharacterComparison compareStrictly(BytesView left, BytesView right) {
  CharacterComparison found{left, right, commonLength(left, right)};
  if (found.position < left.size() && found.position < right.size()) {
    found.order = orderOfBytes(left[found.position], right[found.position]);
  } else if (left.size() != right.size()) {
    found.order = left.size() < right.size() ? -1 : 1;
  }
  return found;
}

CharacterComparison comparePadded(BytesView left, BytesView right, char blank) {
  CharacterComparison found = compareStrictly(stripped(left, blank), stripped(right, blank));
  const bool oneRanOut = found.position == std::min(found.left.size(), found.right.size());
  if (found.order == 0 || !oneRanOut) {
    return found;
  }
  // The longer one was stripped, so something in its rest differs from the padding.
  const bool leftIsLonger = found.order > 0;
  const BytesView longer = leftIsLonger ? found.left : found.right;
  found.position = skipByte(longer, blank, found.position);
  const char deciding = longer[found.position];
  found.order = leftIsLonger ? orderOfBytes(deciding, blank) : orderOfBytes(blank, deciding);
  return found;
}

bool holds(Operator comparison, int order) {
  switch (comparison) {
    case Operator::Equal:
    case Operator::StrictEqual:
      return order == 0;
    case Operator::Greater:
    case Operator::StrictGreater:
      return order > 0;
    case Operator::Less:
    case Operator::StrictLess:
      return order < 0;
    case Operator::GreaterOrEqual:
    case Operator::StrictGreaterOrEqual:
      return order >= 0;
    case Operator::LessOrEqual:
    case Operator::StrictLessOrEqual:
      return order <= 0;
    default:
      return order != 0;
  }
}

}  // namespace rexxlens
