#include "syntax/template.hpp"

#include "core/message.hpp"

namespace rexxlens {
namespace {

using Kind = TemplateItem::Kind;

Error errorAt(const Token& token, ErrorCode code, std::string text) {
  return {.code = code, .message = std::move(text), .span = token.span};
}

// For a name in parentheses, of which `open` is the first.
std::optional<Error> checkReference(const Source& source, std::uint32_t open, ErrorCode noName) {
  const Token& name = source.tokens[open + 1];
  if (name.kind == TokenKind::Variable && source.tokens[open + 2].kind == TokenKind::Close) {
    return std::nullopt;
  }
  return errorAt(source.tokens[open],
                 name.kind == TokenKind::Variable ? ErrorCode::BadVariableReference : noName,
                 "These parentheses must hold exactly one variable's name.");
}

std::optional<Kind> positionSignedBy(const Token& token) {
  if (token.is(Operator::Add) || token.is(Operator::Subtract)) {
    return token.is(Operator::Add) ? Kind::Forward : Kind::Backward;
  }
  return token.is(Operator::Equal) ? std::optional(Kind::Absolute) : std::nullopt;
}

std::optional<Kind> kindOfSingle(const Source& source, const Token& token) {
  switch (token.kind) {
    case TokenKind::Variable:
      return Kind::Variable;
    case TokenKind::Constant:
      return source.slice(token.span) == u"." ? Kind::Placeholder : Kind::Absolute;
    case TokenKind::Comma:
      return Kind::Comma;
    default:
      return token.isString() ? std::optional(Kind::Literal) : std::nullopt;
  }
}

}  // namespace

std::optional<Error> readTemplates(const Source& source, TokenRange range,
                                   std::vector<TemplateItem>& items) {
  for (std::uint32_t first = range.first; first < range.last; first = items.back().tokens.last) {
    const Token& token = source.tokens[first];
    const std::optional<Kind> position = positionSignedBy(token);
    const std::uint32_t next = position ? first + 1 : first;
    if (source.tokens[next].kind == TokenKind::Open) {
      if (auto error = checkReference(source, next, ErrorCode::BadTemplate)) {
        return error;
      }
      items.push_back({position.value_or(Kind::Literal), {first, next + 3}, next + 1});
      continue;
    }
    const std::optional<Kind> kind = kindOfSingle(source, source.tokens[next]);
    if (position && kind != Kind::Absolute) {
      return errorAt(token, ErrorCode::BadTemplate,
                     message("In a template, {} takes a number or a name in parentheses.",
                             {source.label(token)}));
    }
    if (!kind) {
      return errorAt(token, ErrorCode::BadTemplate,
                     message("{} cannot be in a template.", {source.label(token)}));
    }
    items.push_back({position.value_or(*kind), {first, next + 1}, next});
  }
  return std::nullopt;
}

std::optional<Error> checkNames(const Source& source, std::uint32_t keyword, TokenRange range) {
  const bool isUpper = source.isWord(source.tokens[keyword], "UPPER");
  std::uint32_t index = range.first;
  do {
    const bool isList = !isUpper && source.tokens[index].kind == TokenKind::Open;
    const std::uint32_t name = isList ? index + 1 : index;
    const Token& token = source.tokens[name];
    if (token.kind == TokenKind::Constant) {
      return constantAsVariable(source, name);
    }
    if (token.kind != TokenKind::Variable) {
      const std::string_view instruction =
          isUpper ? "UPPER" : (source.isWord(source.tokens[keyword], "DROP") ? "DROP" : "EXPOSE");
      return errorAt(name == range.last ? source.tokens[name - 1] : token,
                     ErrorCode::SymbolExpected,
                     message("{} takes the names of variables.", {instruction}));
    }
    const std::u16string_view written = source.slice(token.span);
    if (isUpper && written.find(u'.') == written.size() - 1) {
      return errorAt(token, ErrorCode::BadUseOfStem, "UPPER cannot change a whole stem.");
    }
    if (auto error =
            isList ? checkReference(source, index, ErrorCode::SymbolExpected) : std::nullopt) {
      return error;
    }
    index += isList ? 3 : 1;
  } while (index < range.last);
  return std::nullopt;
}

Error constantAsVariable(const Source& source, std::uint32_t token) {
  return errorAt(source.tokens[token], ErrorCode::AssignmentToConstant,
                 message("{} is a constant: a variable's name cannot start with a digit or a "
                         "period.",
                         {source.label(source.tokens[token])}));
}

}  // namespace rexxlens
