#include "practice/marking.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "core/message.hpp"
#include "explain/grouped.hpp"
#include "explain/wording.hpp"
#include "practice/misreadings.hpp"
#include "practice/typed_value.hpp"
#include "practice/wrong_value.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

using Verdict = Mark::Verdict;

Reading rexxReading(std::u16string_view expression, const Setup& setup) {
  if (expression.size() > kLongestExercise) {
    throw Error{
        .code = ErrorCode::Resources,
        .message = message("An exercise can have at most {} characters.", {kLongestExercise}),
        .limit = Limit::Source};
  }
  return {std::u16string(expression), setup};
}

// Without it, a misreading that changes only a setting would seem to contradict REXX.
std::string conditionOf(const Setup& misread, const Setup& truth) {
  if (misread.page != truth.page) {
    return misread.page->isEbcdic() ? "in EBCDIC" : "in ASCII";
  }
  const int digits = misread.numeric.digits;
  return digits == truth.numeric.digits ? "" : message("with NUMERIC DIGITS {}", {digits});
}

Diagnosis diagnosisOf(const Misreading& misreading, const ParsedReading& parsed,
                      const ParsedReading& truth) {
  return {.id = misreading.id,
          .message = message("Your answer is what {} would give.", {misreading.cause}),
          .rule = misreading.rule,
          .reading = groupedText(parsed.source, parsed.tree),
          .page = &parsed.source.page,
          .outcome = parsed.evaluate(),
          .condition = conditionOf(parsed.setup, truth.setup)};
}

// The first misreading under which the answer would have been right.
template <typename Fits>
std::optional<Diagnosis> diagnose(const ParsedReading& truth, bool onlyGrouping, Fits fits) {
  for (const Misreading& misreading : misreadings()) {
    if (onlyGrouping && misreading.kind != Misreading::Kind::Grouping) {
      continue;
    }
    const Reading reading = misread(misreading, truth);
    try {
      const ParsedReading parsed(reading);
      if (fits(parsed)) {
        return diagnosisOf(misreading, parsed, truth);
      }
    } catch (const Error&) {
      // A misreading that cannot be written down, or is too much work, explains nothing.
    }
  }
  return std::nullopt;
}

bool isOperation(const Node& node) {
  return node.isOperator() || node.kind == NodeKind::Call;
}

// Nodes are in the order of evaluation, so this is the next operation. Past the end if none is
// left.
NodeIndex operationAfter(const Tree& tree, std::uint32_t done) {
  NodeIndex index = 0;
  for (std::uint32_t seen = 0; index < tree.size(); ++index) {
    if (isOperation(tree[index]) && seen++ == done) {
      break;
    }
  }
  return index;
}

// Where the same operation is in another tree over the same tokens.
NodeIndex counterpart(const Node& node, const Tree& other) {
  const auto found = std::find_if(other.nodes.begin(), other.nodes.end(), [&](const Node& twin) {
    return twin.token == node.token && twin.kind == node.kind;
  });
  return static_cast<NodeIndex>(found - other.nodes.begin());
}

// Whether, in `tree`, the operation waits for none that is still to be done.
bool isReady(const Node& operation, const Tree& tree, const Tree& truth, NodeIndex next) {
  const NodeIndex index = counterpart(operation, tree);
  for (NodeIndex inner = tree[index].first; inner < index; ++inner) {
    if (isOperation(tree[inner]) && counterpart(tree[inner], truth) >= next) {
      return false;
    }
  }
  return true;
}

std::string ordinal(int number) {
  constexpr std::array kEndings{"th", "st", "nd", "rd"};
  const auto last = static_cast<std::size_t>(number % 10);
  const bool isRegular = last >= kEndings.size() || number / 10 % 10 == 1;
  return message("{}{}", {number, kEndings[isRegular ? 0 : last]});
}

// Such as "the 2nd abuttal", when others that look the same are still to be done.
std::string nameOf(const ParsedReading& truth, NodeIndex index, NodeIndex next) {
  const Node& node = truth.tree[index];
  const bool isPrefix = node.kind == NodeKind::Prefix;
  const std::string label = labelOf(truth.source, node);
  int alike = 0;
  int toItsLeft = 0;
  for (const Node& other : std::span(truth.tree.nodes).subspan(next)) {
    const bool mayBeMeant = isPrefix ? other.kind == NodeKind::Prefix : isOperation(other);
    if (mayBeMeant && labelOf(truth.source, other) == label) {
      ++alike;
      toItsLeft += static_cast<int>(other.token < node.token);
    }
  }
  const std::string name =
      node.isImplied() ? label : message(isPrefix ? "prefix `{}`" : "`{}`", {label});
  return alike > 1 ? message("the {} {}", {ordinal(toItsLeft + 1), name})
                   : message("the {}", {name});
}

std::string_view reasonToWait(const Node& waiting, const Node& operand) {
  if (waiting.kind == NodeKind::Call) {
    return "is in one of its arguments";
  }
  if (operand.kind == NodeKind::Group) {
    return "is in parentheses";
  }
  if (operand.kind == NodeKind::Call || waiting.kind == NodeKind::Prefix) {
    return "makes its operand";
  }
  return operand.isAt(levelOf(waiting.op)) ? "is on the same level and to its left"
                                           : "binds tighter";
}

// Empty when all its operands are values already.
std::string whyItWaits(const ParsedReading& truth, NodeIndex picked, NodeIndex next) {
  const Tree& tree = truth.tree;
  for (const NodeIndex operand : tree.children(picked)) {
    const NodeIndex inner = tree.insideGroups(operand);
    if (isOperation(tree[inner]) && inner >= next) {
      return message("Before {} can go, it needs the result of {}, which {}.",
                     {nameOf(truth, picked, next), nameOf(truth, inner, next),
                      reasonToWait(tree[picked], tree[operand])});
    }
  }
  return "";
}

// The first pair around something that the tree does not have as a unit, or null.
const Span* strayPair(const Tree& tree, std::span<const Span> pairs) {
  for (const Span& pair : pairs) {
    const auto hasSpan = [pair](const Node& node) { return node.span == pair; };
    if (std::none_of(tree.nodes.begin(), tree.nodes.end(), hasSpan)) {
      return &pair;
    }
  }
  return nullptr;
}

std::size_t missingPairs(const Tree& tree, std::span<const Span> pairs) {
  const std::vector<NodeIndex> parents = tree.parents();
  std::size_t missing = 0;
  for (NodeIndex index = 0; index < tree.root(); ++index) {
    const bool needsPair = tree[index].isOperator() && tree[parents[index]].isOperator();
    if (needsPair && std::find(pairs.begin(), pairs.end(), tree[index].span) == pairs.end()) {
      ++missing;
    }
  }
  return missing;
}

}  // namespace

Mark markOrder(std::u16string_view expression, const Setup& setup, std::uint32_t done,
               NodeIndex picked) {
  const Reading reading = rexxReading(expression, setup);
  const ParsedReading truth(reading);
  const Tree& tree = truth.tree;
  const NodeIndex next = operationAfter(tree, done);
  if (picked < next || picked >= tree.size() || !isOperation(tree[picked])) {
    throw std::invalid_argument("That node is not an operation that is still to be done.");
  }
  if (picked == next) {
    return {Verdict::Right, message("REXX applies {} now.", {nameOf(truth, picked, next)})};
  }
  std::string reason = whyItWaits(truth, picked, next);
  if (reason.empty()) {
    return {Verdict::Almost,
            "Its operands are ready, but so are those of an operation further left, and REXX "
            "works from the left."};
  }
  return {Verdict::Wrong, std::move(reason), diagnose(truth, true, [&](const ParsedReading& other) {
            return isReady(tree[picked], other.tree, tree, next);
          })};
}

Mark markGrouping(std::u16string_view expression, const Setup& setup, std::span<const Span> pairs) {
  const Reading reading = rexxReading(expression, setup);
  const ParsedReading truth(reading);
  for (const Span& pair : pairs) {
    if (pair.start >= pair.end || pair.end > expression.size()) {
      throw std::invalid_argument("A pair must enclose a part of the expression.");
    }
  }
  if (const Span* stray = strayPair(truth.tree, pairs)) {
    return {Verdict::Wrong,
            message("REXX does not take `{}` as a unit.", {excerpt(truth.source.slice(*stray))}),
            diagnose(truth, true, [pairs](const ParsedReading& other) {
              return strayPair(other.tree, pairs) == nullptr;
            })};
  }
  if (const std::size_t missing = missingPairs(truth.tree, pairs); missing > 0) {
    return {Verdict::Almost, message("Nothing is wrong so far, but {} {} missing.",
                                     {missing, missing == 1 ? "pair is" : "pairs are"})};
  }
  return {Verdict::Right, "That is how REXX reads it."};
}

Mark markValue(std::u16string_view expression, const Setup& setup,
               std::optional<std::u16string_view> typed) {
  const Reading reading = rexxReading(expression, setup);
  const ParsedReading truth(reading);
  const std::optional<std::u16string> value = truth.value();
  std::optional<std::u16string> answer;
  if (typed) {
    answer = meantValue(*typed, *setup.page);
  }
  if (value == answer || value == typed) {
    return {Verdict::Right, "That is what REXX gives."};
  }
  // A rewrite can fail for reasons of its own, so only a grouping explains "an error".
  return {Verdict::Wrong, std::string(remarkOn(answer, value, truth.tree)),
          diagnose(truth, !answer,
                   [&](const ParsedReading& other) { return other.value() == answer; })};
}

}  // namespace rexxlens
