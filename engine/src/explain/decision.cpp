#include "explain/decision.hpp"

#include <algorithm>

#include "check/site.hpp"
#include "core/message.hpp"
#include "runtime/conversions.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

// On one line, without the commas that continue it.
std::string textOf(const Source& source, Span span) {
  constexpr std::size_t kLongest = 60;
  const std::u16string_view written = source.slice(span).substr(0, 4 * kLongest);
  std::u16string text;
  for (std::size_t start = 0; start < written.size();) {
    const std::size_t end = std::min(written.find_first_of(u"\r\n", start), written.size());
    const std::u16string_view line = written.substr(start, end - start);
    text += end < written.size() ? line.substr(0, line.find_last_not_of(u" \t,") + 1) : line;
    start = std::min(written.find_first_not_of(u" \t\r\n", end), written.size());
    text.append(start < written.size() ? 1 : 0, u' ');
  }
  return excerpt(text, kLongest);
}

}  // namespace

Decision decisionOf(const Source& source, const Tree& tree, const Recording& recording) {
  Decision decision;
  if (tree.nodes.empty() || !isLogical(tree[tree.insideGroups(tree.root())]) ||
      recording.valueOf(tree, tree.root()) == nullptr) {
    return decision;
  }
  const auto isTrue = [&](NodeIndex node) {
    return truthOf(recording.valueOf(tree, node)->bytes, source.page) == true;
  };
  for (std::vector<NodeIndex> pending{tree.root()}; !pending.empty();) {
    const NodeIndex index = tree.insideGroups(pending.back());
    pending.pop_back();
    const Node& node = tree[index];
    if (!isLogical(node)) {
      decision.parts.push_back(index);
      continue;
    }
    // The operands of AND and OR that agree with the result are those that brought it about.
    const bool needsAll = node.is(Operator::Not) || node.is(Operator::ExclusiveOr);
    const std::vector<NodeIndex> operands = tree.children(index);
    std::copy_if(operands.rbegin(), operands.rend(), std::back_inserter(pending),
                 [&](NodeIndex operand) { return needsAll || isTrue(operand) == isTrue(index); });
  }

  constexpr std::size_t kMostNamed = 3;
  const std::size_t count = decision.parts.size();
  const std::size_t named = count > kMostNamed ? kMostNamed - 1 : count;
  decision.because = message("{}, because ", {isTrue(tree.root()) ? 1 : 0});
  for (std::size_t index = 0; index < named; ++index) {
    const NodeIndex part = decision.parts[index];
    const char* joint = index == 0 ? "" : (index + 1 == count ? " and " : ", ");
    decision.because +=
        message("{}`{}` is {}", {joint, textOf(source, tree[part].span), isTrue(part) ? 1 : 0});
  }
  decision.because += named < count ? message(", and for {} more reasons.", {count - named}) : ".";
  return decision;
}

}  // namespace rexxlens
