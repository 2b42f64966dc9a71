#include <algorithm>

#include "check/rules.hpp"
#include "core/message.hpp"

// REXX evaluates both sides of & and |, so `n > 0 & total / n > 1` divides by zero all the same.
namespace rexxlens {
namespace {

// These keep the search linear in the length of an expression.
constexpr int kMostGuards = 8;
constexpr NodeIndex kMostNodes = 200;

// A value that a test is there to keep out.
struct Guard {
  NodeIndex test;
  NodeIndex subject;
  std::optional<std::int64_t> value;  // Empty for one that is not a number.
};

// The nearest value of x for which `x op limit` has this outcome, where there is just one.
std::optional<std::int64_t> edgeOf(Operator op, std::int64_t limit, bool outcome) {
  switch (op) {
    case Operator::Equal:
    case Operator::StrictEqual:
      return outcome ? std::optional(limit) : std::nullopt;
    case Operator::NotEqual:
    case Operator::StrictNotEqual:
      return outcome ? std::nullopt : std::optional(limit);
    case Operator::Greater:
      return outcome ? limit + 1 : limit;
    case Operator::GreaterOrEqual:
      return outcome ? limit : limit - 1;
    case Operator::Less:
      return outcome ? limit - 1 : limit;
    case Operator::LessOrEqual:
      return outcome ? limit : limit + 1;
    default:
      return std::nullopt;
  }
}

class GuardNotes {
 public:
  explicit GuardNotes(const Site& site) : site_(site), tree_(site.tree) {}

  void check(NodeIndex junction) {
    const Operator op = tree_[junction].op;
    NodeIndex rest = tree_.left(junction);
    for (int count = 0; count < kMostGuards && rest != kNone; ++count) {
      rest = tree_.insideGroups(rest);
      const bool hasMore = tree_[rest].is(op);
      const std::optional<Guard> guard =
          guardIn(hasMore ? Tree::right(rest) : rest, op == Operator::Or);
      if (guard && report(*guard, junction)) {
        return;
      }
      rest = hasMore ? tree_.left(rest) : kNone;
    }
  }

 private:
  // The argument of DATATYPE, if the node is a call of it.
  [[nodiscard]] NodeIndex typedBy(NodeIndex node) const {
    const bool isCall = tree_[node].kind == NodeKind::Call && tree_[node].childCount > 0;
    return isCall && site_.source.isWord(site_.tokenOf(node), "DATATYPE")
               ? tree_.children(node).front()
               : kNone;
  }

  [[nodiscard]] bool isLiteral(NodeIndex node, std::string_view text) const {
    const std::optional<Bytes> value = site_.literalAt(node);
    return value && site_.source.page.upper(*value) == site_.source.page.fromAscii(text);
  }

  [[nodiscard]] bool asksForNumber(NodeIndex call) const {
    const NodeIndex type = Tree::right(call);
    return typedBy(call) != kNone && tree_[call].childCount == 2 &&
           (isLiteral(type, "N") || isLiteral(type, "W") || isLiteral(type, "NUM") ||
            isLiteral(type, "WHOLE"));
  }

  // `outcome` is the one that settles the & or |.
  [[nodiscard]] std::optional<Guard> guardIn(NodeIndex test, bool outcome) const {
    NodeIndex node = tree_.insideGroups(test);
    if (tree_[node].is(Operator::Not)) {
      node = tree_.insideGroups(Tree::right(node));
      outcome = !outcome;
    }
    if (asksForNumber(node) && !outcome) {
      return Guard{test, typedBy(node), std::nullopt};
    }
    if (!tree_[node].isAt(Level::Compare)) {
      return std::nullopt;
    }
    const Operator op = tree_[node].op;
    const NodeIndex left = tree_.insideGroups(tree_.left(node));
    const NodeIndex right = Tree::right(node);
    const bool isEquality = edgeOf(op, 0, true).has_value() != edgeOf(op, 0, false).has_value();
    const bool settlesWhenEqual = isEquality && edgeOf(op, 0, outcome);
    const bool settlesWhenUnequal = isEquality && !settlesWhenEqual;
    if (typedBy(left) != kNone) {
      const bool isNumber =
          isLiteral(right, "NUM") || (asksForNumber(left) && isLiteral(right, "1"));
      return isNumber && settlesWhenUnequal
                 ? std::optional(Guard{test, typedBy(left), std::nullopt})
                 : std::nullopt;
    }
    if (isLiteral(right, "") && settlesWhenEqual) {
      return Guard{test, left, std::nullopt};
    }
    const std::optional<std::int64_t> limit = site_.wholeNumberAt(right);
    const std::optional<std::int64_t> edge = limit ? edgeOf(op, *limit, outcome) : std::nullopt;
    return edge ? std::optional(Guard{test, left, edge}) : std::nullopt;
  }

  [[nodiscard]] bool isSame(NodeIndex one, NodeIndex other) const {
    one = tree_.insideGroups(one);
    other = tree_.insideGroups(other);
    const NodeIndex size = one - tree_[one].first;
    if (size != other - tree_[other].first || size > kMostNodes) {
      return false;
    }
    for (NodeIndex back = 0; back <= size; ++back) {
      const Node& left = tree_[one - back];
      const Node& right = tree_[other - back];
      if (left.kind != right.kind || left.op != right.op ||
          site_.facts.nameOf(site_.token(left.token)) !=
              site_.facts.nameOf(site_.token(right.token))) {
        return false;
      }
    }
    return true;
  }

  // Of the subject, or of the subject plus or minus a number.
  [[nodiscard]] std::optional<std::int64_t> valueUnder(const Guard& guard, NodeIndex node) const {
    node = tree_.insideGroups(node);
    if (isSame(node, guard.subject)) {
      return guard.value;
    }
    if (!guard.value || !tree_[node].isAt(Level::Add) || !isSame(tree_.left(node), guard.subject)) {
      return std::nullopt;
    }
    const std::optional<std::int64_t> step = site_.wholeNumberAt(Tree::right(node));
    return step ? std::optional(*guard.value + (tree_[node].is(Operator::Add) ? *step : -*step))
                : std::nullopt;
  }

  [[nodiscard]] bool callFails(const Guard& guard, NodeIndex call) const {
    const Function* function = site_.facts.builtIn(site_.tokenOf(call));
    if (function == nullptr || tree_[call].childCount > Function::kMostParameters) {
      return false;
    }
    const std::vector<NodeIndex> arguments = tree_.children(call);
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      const ArgumentKind kind = function->parameters[function->repeatsParameter ? 0 : index].kind;
      const bool isWhole = kind == ArgumentKind::Count || kind == ArgumentKind::Position;
      const std::int64_t least = kind == ArgumentKind::Position ? 1 : 0;
      if (guard.value ? isWhole && valueUnder(guard, arguments[index]).value_or(least) < least
                      : (isWhole || kind == ArgumentKind::Number) &&
                            isSame(arguments[index], guard.subject)) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool fails(const Guard& guard, NodeIndex index) const {
    const Node& node = tree_[index];
    if (node.kind == NodeKind::Call) {
      return callFails(guard, index);
    }
    if (!isArithmetic(node)) {
      return false;
    }
    if (!guard.value) {
      return isSame(Tree::right(index), guard.subject) ||
             (node.kind == NodeKind::Binary && isSame(tree_.left(index), guard.subject));
    }
    return node.isAt(Level::Multiply) && !node.is(Operator::Multiply) &&
           valueUnder(guard, Tree::right(index)) == 0;
  }

  bool report(const Guard& guard, NodeIndex junction) {
    const NodeIndex first = tree_[Tree::right(junction)].first;
    for (NodeIndex index = first; index < std::min(junction, first + kMostNodes); ++index) {
      if (fails(guard, index)) {
        site_.notes.warn(
            "no-short-circuit", {tree_[guard.test].span.start, tree_[index].span.end},
            message("REXX evaluates both sides of {}, so {} does not keep {} from failing when {} "
                    "is {}. "
                    "To guard it, put it under an IF of its own.",
                    {site_.source.label(site_.tokenOf(junction)), site_.textOf(guard.test),
                     site_.textOf(index), site_.textOf(guard.subject),
                     guard.value ? MessagePart(*guard.value) : "not a number"}));
        return true;
      }
    }
    return false;
  }

  const Site& site_;
  const Tree& tree_;
};

}  // namespace

void addGuardNotes(const Site& site) {
  GuardNotes checker(site);
  for (NodeIndex index = 0; index < site.tree.size(); ++index) {
    const bool isJunction = site.tree[index].is(Operator::And) || site.tree[index].is(Operator::Or);
    if (isJunction && site.notes.hasRoomFor("no-short-circuit")) {
      checker.check(index);
    }
  }
}

}  // namespace rexxlens
