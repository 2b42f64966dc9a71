#include "check/site.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "decimal/arithmetic.hpp"
#include "syntax/characters.hpp"
#include "syntax/gap.hpp"
#include "text/unicode.hpp"

namespace rexxlens {

namespace {

std::u16string onOneLine(std::u16string_view text) {
  std::u16string line;
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    if (!isLineEnd(text[offset])) {
      line += text[offset];
      continue;
    }
    // The comma that continues a clause stands for a blank.
    line.resize(line.find_last_not_of(u", ") + 1);
    line += u' ';
    while (offset + 1 < text.size() && text[offset + 1] == u' ') {
      ++offset;
    }
  }
  return line;
}

}  // namespace

// Both ends are kept, since its start alone would seem to be all that is meant.
std::string ClauseSite::text(Span span) const {
  constexpr std::size_t kEnough = 200;
  constexpr std::size_t kEachEnd = 30;
  const std::u16string_view whole = source.slice(span);
  const std::u16string start = onOneLine(whole.substr(0, kEnough));
  if (whole.size() <= kEnough && start.size() <= 2 * kEachEnd) {
    return toUtf8(start);
  }
  const std::u16string end = onOneLine(whole.substr(std::max(whole.size(), kEnough) - kEnough));
  const std::size_t lastBlank = start.rfind(u' ', kEachEnd);
  const std::size_t from = std::max(end.size(), kEachEnd) - kEachEnd;
  const std::size_t firstBlank = end.find(u' ', from);
  return message("{} … {}", {toUtf8(start.substr(0, std::min(lastBlank, kEachEnd))),
                             toUtf8(end.substr(firstBlank < end.size() ? firstBlank + 1 : from))});
}

std::uint32_t ClauseSite::continuationBefore(std::uint32_t index) const {
  if (index == 0 || !token(index).hasBlankBefore()) {
    return kNone;
  }
  const std::uint32_t offset = skipGapInLine(source.text, token(index - 1).span.end, source.page);
  return offset < token(index).span.start ? offset : kNone;
}

Site::Site(const ClauseSite& where, const Expression& written,
           std::span<const Preview* const> known)
    : ClauseSite(where),
      expression(written),
      tree(written.tree),
      parents(tree.parents()),
      values(known) {}

const Node* Site::userOf(NodeIndex node) const {
  do {
    node = parents[node];
  } while (node != kNone && tree[node].kind == NodeKind::Group);
  return node != kNone ? &tree[node] : nullptr;
}

bool Site::isCondition() const {
  return expression.role == Role::Condition || expression.role == Role::While ||
         expression.role == Role::Until;
}

bool Site::isTested(NodeIndex node) const {
  const Node* user = userOf(node);
  return user != nullptr ? isLogical(*user) : isCondition();
}

std::optional<Bytes> Site::literalAt(NodeIndex node) const {
  const Node& term = inside(node);
  if (term.kind != NodeKind::String && term.kind != NodeKind::Constant) {
    return std::nullopt;
  }
  return source.valueOf(token(term.token));
}

std::optional<Bytes> Site::valueAt(NodeIndex node) const {
  if (node < values.size() && values[node] != nullptr && values[node]->isWhole()) {
    return values[node]->bytes;
  }
  return literalAt(node);
}

std::optional<Decimal> Site::numberAt(NodeIndex node) const {
  const std::optional<Bytes> value = valueAt(node);
  return value ? Decimal::parse(*value, source.page.numerals()) : std::nullopt;
}

std::optional<std::int64_t> Site::wholeNumberAt(NodeIndex node) const {
  const bool isNegative = inside(node).is(Operator::Minus);
  const NodeIndex digits = isNegative ? Tree::right(tree.insideGroups(node)) : node;
  const std::optional<Decimal> number = literalAt(digits) ? numberAt(digits) : std::nullopt;
  const std::optional<std::int64_t> whole = number ? toInteger(*number, {}) : std::nullopt;
  return whole && isNegative ? -*whole : whole;
}

bool Site::isRepeatable(NodeIndex node) const {
  for (NodeIndex index = tree[node].first; index <= node; ++index) {
    if (tree[index].kind != NodeKind::Call) {
      continue;
    }
    const Function* function = facts.builtIn(tokenOf(index));
    if (function == nullptr || function->usesStream || function->name == "RANDOM" ||
        function->name == "VALUE" || function->name == "TRACE") {
      return false;
    }
  }
  return true;
}

bool isArithmetic(const Node& node) {
  return node.isOperator() && levelOf(node.op) <= Level::Add && !node.is(Operator::Not);
}

bool isLogical(const Node& node) {
  return node.is(Operator::Not) || node.isAt(Level::And) || node.isAt(Level::Or);
}

}  // namespace rexxlens
