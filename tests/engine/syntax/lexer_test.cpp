#include "syntax/lexer.hpp"

#include "support/catch.hpp"
#include "syntax/repairs.hpp"
#include "syntax/short_symbol.hpp"

using namespace rexxlens;

namespace {

Source continuing(std::u16string_view text) {
  return tokenize(text, CodePage::ascii(), true);
}

std::string hintFor(std::u16string_view text, Error error = {ErrorCode::InvalidExpression, ""}) {
  const Source source = tokenize(text, CodePage::ascii());
  nameUnsupportedSyntax(error, source, {0, static_cast<std::uint32_t>(source.tokens.size() - 1)});
  return error.hint;
}

}  // namespace

TEST_CASE("in utf-8, strings and symbols are their UTF-8 bytes") {
  const Source source = tokenize(u"'é''😀' a¢", CodePage::utf8());
  CHECK(source.valueOf(source.tokens[0]) == "é'😀");
  CHECK(source.valueOf(source.tokens[1]) == "A¢");
}

TEST_CASE("a short symbol is the symbol's value, in every page and at every length") {
  for (std::size_t index = 0; index < codePages().size(); ++index) {
    const CodePage& page = CodePage::at(index);
    int fitted = 0;
    for (char16_t last = u'!'; last <= 0xFF; ++last) {
      for (const std::size_t length : {0, 30, 31, 32}) {
        const std::u16string text = std::u16string(length, u'q') + last;
        const Source source = tokenize(text, page);
        const ShortSymbol symbol(source, source.tokens[0], &page);
        if (symbol.fits()) {
          REQUIRE(*symbol == source.valueOf(source.tokens[0]));
          ++fitted;
        }
      }
    }
    CHECK(fitted > 200);
  }
}

TEST_CASE("a string goes on to the next line with nothing inserted") {
  const Source source = continuing(u"'one \r\n two''s' /* it's */ \"'\"\n'41\n42'x");
  CHECK(source.valueOf(source.tokens[0]) == "one  two's");
  CHECK(source.valueOf(source.tokens[3]) == "AB");
  CHECK(source.continuedStrings == std::vector{source.tokens[0].span, source.tokens[3].span});
  CHECK(tokenize(u"'one\ntwo'", CodePage::ascii()).tokens[0].kind == TokenKind::UnclosedString);
}

TEST_CASE("a string that closes too late, or leaves another open, is unclosed") {
  const auto ofLength = [](std::size_t length) {
    return u"'\n" + std::u16string(length, u'a') + u"'";
  };
  CHECK(continuing(ofLength(250)).tokens[0].kind == TokenKind::String);
  CHECK(continuing(ofLength(251)).tokens[0].kind == TokenKind::UnclosedString);
  CHECK(continuing(u"'one\nsay 'two'").tokens[0].kind == TokenKind::UnclosedString);
  CHECK(continuing(u"'one\n").continuedStrings.empty());
}

TEST_CASE("a first line that names a Unix interpreter is a comment") {
  const Source source = continuing(u"#!/usr/bin/env rexx\n#!/2");
  CHECK(source.comments == std::vector{Span{0, 19}});
  CHECK(source.tokens.size() == 5);
}

TEST_CASE("syntax from other dialects is named") {
  CHECK_THAT(hintFor(u"say list~items"), Catch::Contains("ooRexx"));
  CHECK_THAT(hintFor(u"::routine tax"), Catch::Contains("directive"));
  CHECK_THAT(hintFor(u"if a then n += 1"), Catch::Contains("n = n + (…)"));
  CHECK(hintFor(u"-- it's a remark") == kNoLineComments);
  CHECK_THAT(hintFor(u"'漢'", {ErrorCode::InvalidCharacter, "", {1, 2}}), Catch::Contains("DBCS"));
  CHECK(hintFor(u"say 5--2 +").empty());
  CHECK(hintFor(u"if a ~= b").empty());
}
