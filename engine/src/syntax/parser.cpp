#include "syntax/parser.hpp"

#include <optional>

#include "core/limits.hpp"
#include "syntax/parse_errors.hpp"

namespace rexxlens {
namespace {

// Operator-precedence parsing with an explicit stack, so that no input can exhaust the call stack.
// A node waits in `pending_` until its last child is in the tree.
class Parser {
 public:
  Parser(const Source& source, TokenRange range, const Grammar& grammar, bool throws,
         std::vector<Node>& pending)
      : source_(source),
        range_(range),
        grammar_(grammar),
        throws_(throws),
        index_(range.first),
        pending_(pending) {
    constexpr std::size_t kUsualDepth = 16;
    pending_.clear();
    pending_.reserve(range.size() > 1 ? kUsualDepth : 0);
    tree_.nodes.reserve(range.size() + range.size() / 2);
  }

  Tree parse() {
    readOperand();
    while (hasMore()) {
      if (token().kind == TokenKind::Close) {
        closeParenthesis();
        continue;
      }
      if (token().kind == TokenKind::Comma) {
        nextArgument();
      } else {
        readOperator();
      }
      if (!hasFailed_) {
        readOperand();
      }
    }
    if (!hasFailed_) {
      finishOperators();
    }
    if (!hasFailed_ && !pending_.empty()) {
      fail([this] { return unclosedParenthesis(source_, innermostParenthesis()); });
    }
    return hasFailed_ ? Tree() : std::move(tree_);
  }

 private:
  [[nodiscard]] const Token& token() const { return source_.tokens[index_]; }

  [[nodiscard]] bool hasMore() const { return index_ < range_.last && !hasFailed_; }

  // Wording an error and throwing it take a hundred times as long as finding it.
  template <typename Word>
  void fail(Word word) {
    if (throws_) {
      throw word();
    }
    hasFailed_ = true;
  }

  [[nodiscard]] Node nodeHere(NodeKind kind, std::uint32_t childCount = 0) const {
    return {.kind = kind,
            .span = token().span,
            .token = index_,
            .first = tree_.size(),
            .childCount = childCount};
  }

  [[nodiscard]] bool isDirectlyIn(NodeKind kind) const {
    return !pending_.empty() && pending_.back().kind == kind;
  }

  [[nodiscard]] std::uint32_t innermostParenthesis() const {
    return pending_.back().token + (isDirectlyIn(NodeKind::Call) ? 1 : 0);
  }

  // Reads prefix operators and opening parentheses up to and including the first term.
  void readOperand() {
    for (; hasMore(); ++index_) {
      if (token().kind == TokenKind::Open) {
        open(NodeKind::Group);
      } else if (index_ + 1 < range_.last && startsCall(token(), source_.tokens[index_ + 1])) {
        open(NodeKind::Call);
        ++index_;
      } else if (token().isTerm()) {
        readTerm();
        return;
      } else if (token().kind == TokenKind::Operator && asPrefix(token().op)) {
        pending_.push_back(nodeHere(NodeKind::Prefix, 1));
        pending_.back().op = asPrefix(token().op).value_or(Operator::Not);
      } else {
        break;
      }
    }
    if (!hasFailed_) {
      readMissingOperand();
    }
  }

  void readTerm() {
    NodeKind kind = NodeKind::String;
    if (token().isSymbol()) {
      kind = token().kind == TokenKind::Constant ? NodeKind::Constant : NodeKind::Variable;
    }
    tree_.nodes.push_back(nodeHere(kind));
    ++index_;
  }

  void readMissingOperand() {
    const bool followsOperator = !pending_.empty() && pending_.back().isOperator();
    const bool isAtEnd = index_ == range_.last;
    if (isAtEnd && !followsOperator && !pending_.empty()) {
      return fail([this] { return unclosedParenthesis(source_, innermostParenthesis()); });
    }
    const bool isComma = !isAtEnd && token().kind == TokenKind::Comma;
    const bool isClose = !isAtEnd && token().kind == TokenKind::Close;
    if (followsOperator || (!isComma && !isClose) || (isClose && isDirectlyIn(NodeKind::Group))) {
      return fail([this] { return termExpected(source_, range_, index_); });
    }
    // Outside a call, the caller reports the comma or parenthesis. `f()` has no argument at all.
    if (isDirectlyIn(NodeKind::Call) && (isComma || pending_.back().childCount > 0)) {
      tree_.nodes.push_back(nodeHere(NodeKind::Omitted));
      tree_.nodes.back().span.end = token().span.start;
    }
  }

  void open(NodeKind kind) {
    if (++depth_ > limits::kNesting) {
      return fail([this] { return nestedTooDeeply(source_, index_); });
    }
    pending_.push_back(nodeHere(kind));
  }

  void readOperator() {
    const std::optional<Operator> implied = impliedOperator(source_.tokens[index_ - 1], token());
    if (!implied && (token().kind != TokenKind::Operator || token().op == Operator::Not)) {
      return fail([this] { return operatorExpected(source_, index_); });
    }
    const Operator op = implied.value_or(token().op);
    const Grammar::Rule rule = grammar_[op];
    finishOperators(rule.rightToLeft ? rule.power + 1 : rule.power);

    const Node& left = tree_.nodes.back();
    pending_.push_back({.kind = NodeKind::Binary,
                        .op = op,
                        .span = left.span,
                        .token = index_,
                        .first = left.first,
                        .childCount = 2});
    if (!implied) {
      ++index_;
    }
  }

  void nextArgument() {
    finishOperators();
    if (!isDirectlyIn(NodeKind::Call)) {
      return fail([this] {
        return strayComma(source_, range_, index_,
                          pending_.empty() ? kNone : innermostParenthesis());
      });
    }
    ++pending_.back().childCount;
    ++index_;
  }

  void closeParenthesis() {
    finishOperators();
    if (pending_.empty()) {
      return fail([this] { return unopenedParenthesis(source_, index_); });
    }
    if (tree_.size() > pending_.back().first) {
      ++pending_.back().childCount;
    }
    finishNode(token().span.end);
    --depth_;
    ++index_;
  }

  // Finishes the waiting operators that bind at least as tightly as `power`.
  void finishOperators(int power = std::numeric_limits<int>::min()) {
    while (!pending_.empty() && pending_.back().isOperator() &&
           grammar_[pending_.back().op].power >= power) {
      finishNode(tree_.nodes.back().span.end);
    }
  }

  void finishNode(std::uint32_t end) {
    pending_.back().span.end = end;
    tree_.nodes.push_back(pending_.back());
    pending_.pop_back();
  }

  const Source& source_;
  TokenRange range_;
  const Grammar& grammar_;
  bool throws_;
  bool hasFailed_ = false;
  std::uint32_t index_;
  int depth_ = 0;
  std::vector<Node>& pending_;
  Tree tree_;
};

}  // namespace

Tree parseExpression(const Source& source, TokenRange range, const Grammar& grammar) {
  for (std::uint32_t index = range.first; index < range.last; ++index) {
    if (const Token& token = source.tokens[index]; token.isString() || token.isMistake()) {
      source.check(token);
    }
  }
  std::vector<Node> pending;
  return Parser(source, range, grammar, true, pending).parse();
}

Tree parseIfValid(const Source& source, TokenRange range, std::vector<Node>& pending) {
  return Parser(source, range, Grammar::rexx(), false, pending).parse();
}

TokenRange wholeExpression(const Source& source) {
  TokenRange range{0, static_cast<std::uint32_t>(source.tokens.size() - 1)};
  while (!range.empty() && source.tokens[range.last - 1].kind == TokenKind::ClauseEnd) {
    --range.last;
  }
  while (!range.empty() && source.tokens[range.first].kind == TokenKind::ClauseEnd) {
    ++range.first;
  }
  return range;
}

}  // namespace rexxlens
