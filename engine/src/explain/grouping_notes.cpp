#include "explain/grouping_notes.hpp"

#include "core/message.hpp"
#include "explain/wording.hpp"
#include "runtime/conversions.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

class GroupingNotes {
 public:
  GroupingNotes(const Source& source, const Tree& tree, const Recording& recording, NoteList& notes)
      : source_(source), tree_(tree), recording_(recording), notes_(notes) {}

  void check(NodeIndex index) {
    const Node& node = tree_[index];
    if (node.kind != NodeKind::Binary) {
      return;
    }
    const Node& left = tree_[tree_.left(index)];
    if (node.is(Operator::Power) && left.is(Operator::Minus)) {
      minusBeforePower(index);
    } else if (node.is(Operator::Power) && left.is(Operator::Power)) {
      chainedPower(index);
    } else if (node.isAt(Level::Compare) && left.isAt(Level::Compare)) {
      chainedComparison(index);
    } else if (node.isAt(Level::Compare) && left.is(Operator::Not)) {
      notBeforeComparison(index);
    } else if (node.isAt(Level::Or)) {
      andBesideOr(index);
    } else if (node.is(Operator::Concatenate)) {
      concatenatedConditions(index);
    } else if (node.isAt(Level::Add)) {
      signAfterBlank(index);
    }
  }

 private:
  [[nodiscard]] std::string text(Span span) const { return excerpt(source_.slice(span)); }
  [[nodiscard]] Span operatorSpan(NodeIndex node) const {
    return source_.tokens[tree_[node].token].span;
  }

  // Puts `inner` in parentheses, and shows the result as part of `whole`.
  [[nodiscard]] Fix parenthesize(Span whole, Span inner) const {
    return {message("Write {}({}){}",
                    {text({whole.start, inner.start}), text(inner), text({inner.end, whole.end})}),
            {{{inner.start, inner.start}, "("}, {{inner.end, inner.end}, ")"}}};
  }

  // Regroups `(a op b) op c`, or `(op b) op c`, so that b and c go first.
  [[nodiscard]] Fix groupToTheRight(NodeIndex index) const {
    const Span whole = tree_[index].span;
    return parenthesize(whole, {tree_[Tree::right(tree_.left(index))].span.start, whole.end});
  }

  [[nodiscard]] std::optional<Decimal> numberAt(NodeIndex node) const {
    const Preview* value = recording_.valueOf(tree_, node);
    return value != nullptr ? Decimal::parse(value->bytes, source_.page.numerals()) : std::nullopt;
  }

  // With an odd power, or a base of zero, both readings agree.
  void minusBeforePower(NodeIndex index) {
    const std::optional<Decimal> base = numberAt(tree_.left(index));
    const std::optional<Decimal> power = numberAt(Tree::right(index));
    if (!base || !power || base->isZero() || toInteger(*power, {}).value_or(1) % 2 != 0) {
      return;
    }
    notes_.add({"prefix-minus-power", tree_[index].span,
                message("Prefix minus binds tighter than **, so this raises {} to the power {}.",
                        {base->describe(), power->describe()}),
                groupToTheRight(index)});
  }

  void chainedPower(NodeIndex index) {
    notes_.add({"chained-power", tree_[index].span,
                "** goes from left to right like every other operator; in mathematics it goes "
                "from the right.",
                groupToTheRight(index)});
  }

  void chainedComparison(NodeIndex index) {
    const NodeIndex middle = Tree::right(tree_.left(index));
    if (tree_[middle].is(Operator::Concatenate)) {
      concatenationIsNotOr(middle);
      return;
    }
    if (!notes_.hasRoomFor("chained-comparison")) {
      return;
    }
    const Span shared = tree_[middle].span;
    notes_.add({"chained-comparison", tree_[index].span,
                message("Comparisons do not chain: the first gives 0 or 1, and that is what is "
                        "compared with {}.",
                        {text(tree_[Tree::right(index)].span)}),
                Fix{"Join two comparisons with &",
                    {{{shared.end, shared.end}, " & " + toUtf8(source_.slice(shared))}}}});
  }

  void concatenatedConditions(NodeIndex index) {
    if (tree_[tree_.insideGroups(tree_.left(index))].isAt(Level::Compare) &&
        tree_[tree_.insideGroups(Tree::right(index))].isAt(Level::Compare)) {
      concatenationIsNotOr(index);
    }
  }

  void concatenationIsNotOr(NodeIndex index) {
    notes_.add({"concatenation-not-or", operatorSpan(index),
                "|| joins strings. The logical OR is a single |.",
                replacing(operatorSpan(index), "|")});
  }

  void notBeforeComparison(NodeIndex index) {
    notes_.add({"not-before-comparison", tree_[index].span,
                message("NOT binds tighter than a comparison, so it negates only {}.",
                        {text(tree_[Tree::right(tree_.left(index))].span)}),
                groupToTheRight(index)});
  }

  void andBesideOr(NodeIndex index) {
    const Span whole = tree_[index].span;
    for (const NodeIndex operand : {tree_.left(index), Tree::right(index)}) {
      if (tree_[operand].is(Operator::And)) {
        Fix fix = parenthesize(whole, tree_[operand].span);
        fix.label = "Show it with parentheses";
        notes_.add({"and-with-or", tree_[operand].span,
                    message("& binds tighter than {}, so {} is taken together.",
                            {labelOf(source_, tree_[index]), text(tree_[operand].span)}),
                    std::move(fix)});
      }
    }
  }

  // As in `a -b`, which looks like two terms with a blank between them.
  void signAfterBlank(NodeIndex index) {
    const Token& sign = source_.tokens[tree_[index].token];
    if (!sign.hasBlankBefore() || source_.tokens[tree_[index].token + 1].hasBlankBefore()) {
      return;
    }
    const Span signedTerm{sign.span.start, tree_[index].span.end};
    const bool subtracts = tree_[index].is(Operator::Subtract);
    notes_.add(
        {"sign-after-blank", signedTerm,
         message("A blank next to an operator means nothing, so this {} rather than joins {}.",
                 {subtracts ? "subtracts" : "adds", text(signedTerm)}),
         parenthesize(signedTerm, signedTerm)});
  }

  const Source& source_;
  const Tree& tree_;
  const Recording& recording_;
  NoteList& notes_;
};

}  // namespace

void addGroupingNotes(const Source& source, const Tree& tree, const Recording& recording,
                      NoteList& notes) {
  GroupingNotes checker(source, tree, recording, notes);
  for (NodeIndex index = 0; index < tree.size(); ++index) {
    checker.check(index);
  }
}

void addShortCircuitNote(const Source& source, const Tree& tree, const Recording& recording,
                         NoteList& notes) {
  for (NodeIndex index = 0; index < tree.size(); ++index) {
    const Node& node = tree[index];
    if (!node.is(Operator::And) && !node.is(Operator::Or)) {
      continue;
    }
    const Preview* guard = recording.valueOf(tree, tree.left(index));
    const bool settlesIt =
        guard != nullptr && truthOf(guard->bytes, source.page) == node.is(Operator::Or);
    if (settlesIt && recording.valueOf(tree, Tree::right(index)) == nullptr) {
      notes.add({"no-short-circuit", node.span,
                 message("The left side of {} is {}, but REXX evaluates the right side all the "
                         "same. To guard it, put it under an IF of its own.",
                         {labelOf(source, node), literalOf(*guard, source.page)})});
      return;
    }
  }
}

}  // namespace rexxlens
