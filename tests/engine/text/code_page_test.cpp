#include "text/code_page.hpp"

#include <numeric>
#include <tuple>

#include "core/error.hpp"
#include "support/catch.hpp"
#include "text/display.hpp"
#include "text/line_counter.hpp"
#include "text/unicode.hpp"

using namespace rexxlens;

TEST_CASE("every single-byte page has a character for each byte, and gives the byte back") {
  Bytes everyByte(256, '\0');
  std::iota(everyByte.begin(), everyByte.end(), std::uint8_t{0});
  REQUIRE(codePages().size() == 23);
  for (const CodePageInfo& info : codePages().first(22)) {
    CAPTURE(info.name);
    const CodePage* page = CodePage::find(info.name);
    REQUIRE(page != nullptr);
    CHECK(page->encode(page->decode(everyByte)) == everyByte);
    CHECK(toHex(page->fromAscii("A9 ")) == (page->isEbcdic() ? "C1F940" : "413920"));
  }
}

TEST_CASE("a character beyond ASCII is converted wherever it stands") {
  for (const CodePage* page : {&CodePage::defaultPage(), &CodePage::ascii(), &CodePage::utf8()}) {
    for (std::size_t before = 0; before <= 9; ++before) {
      for (std::size_t after = 0; after <= 5; ++after) {
        const std::string text = std::string(before, 'a') + "é" + std::string(after, 'z');
        REQUIRE(page->toUtf8(page->encode(toUtf16(text))) == text);
      }
    }
  }
}

TEST_CASE("national pages differ where IBM's charts say so") {
  CHECK(toHex(CodePage::find("1047")->encode(u"[^¬")) == "AD5FB0");
  CHECK(toHex(CodePage::find("037")->encode(u"[^¬")) == "BAB05F");
  CHECK(toHex(CodePage::find("273")->encode(u"!Ä§")) == "4F4A7C");
  CHECK(toHex(CodePage::find("1140")->encode(u"€")) == "9F");
}

TEST_CASE("a page is found by any alias") {
  for (const char* alias : {"cp037", "IBM-37", "37", "ibm037", "CP_037"}) {
    CHECK(CodePage::find(alias)->name() == "ibm-037");
  }
  CHECK(CodePage::find("EBCDIC")->name() == "ibm-1047");
  CHECK(CodePage::find("ISO-8859-1")->name() == "ascii");
  for (const char* unknown : {"", "ibm", "0", "38", "37x", "utf-16", "99999999999999"}) {
    CHECK(CodePage::find(unknown) == nullptr);
  }
}

TEST_CASE("a missing character is an error that names it and a page that has it") {
  Error failure;
  try {
    std::ignore = CodePage::defaultPage().encode(u"5 €");
  } catch (const Error& error) {
    failure = error;
  }
  CHECK(failure.message == "Code page ibm-1047 has no € (U+20AC); ibm-1140 has it.");
  CHECK(failure.span == Span{2, 3});
  CHECK_THAT(CodePage::ascii().missingCharacterMessage(U'😀'),
             Catch::Contains("U+1F600") && Catch::Contains("utf-8 has it"));
  CHECK_THAT(CodePage::utf8().missingCharacterMessage(0xD800), Catch::Contains("no other"));
}

TEST_CASE("in utf-8 a string is its bytes, and bytes that are not valid show as such") {
  const CodePage& page = *CodePage::find("UTF8");
  CHECK(toHex(page.encode(u"é─😀")) == "C3A9E29480F09F9880");
  CHECK(page.decode("é─😀") == u"é─😀");
  CHECK(page.toUtf8("a\xE2\x94z") == "a\uFFFD\uFFFDz");
  CHECK(page.upper("aé") == "Aé");
  CHECK(quoted("café\xC3", page) == "'café'||'C3'x");
  CHECK(abridged("é", page) == "é");
  CHECK(abridged("\xFF", page) == "'FF'x");
  CHECK(page.characterStart("a─b", 3) == 1);
  CHECK(page.characterStart("a─b", 4) == 4);
  CHECK(page.characterStart("a\x94\x80", 2) == 2);
  CHECK_THROWS_AS(page.encode(std::u16string(1, char16_t{0xD800})), Error);
}

TEST_CASE("values are quoted so that nothing unprintable reaches a message") {
  const CodePage& page = CodePage::ascii();
  CHECK(quoted("it's", page) == "'it''s'");
  CHECK(quoted("a\x1b", page) == "'611B'x");
  CHECK(quoted("a line\n", page) == "'a line'||'0A'x");
  CHECK(quoted("", page) == "''");
  CHECK(quoted(Bytes(41, 'x'), page) == "'" + Bytes(40, 'x') + "…'");
  CHECK(describeCharacter(0x202E) == "U+202E");
}

TEST_CASE("UTF-8 and UTF-16 convert both ways") {
  CHECK(toUtf16("a¬😀") == u"a¬😀");
  CHECK(toUtf8(u"a¬😀") == "a¬😀");
  CHECK(toUtf16("a\xFF") == u"a\uFFFD");
  CHECK(toUtf8(std::u16string(1, char16_t{0xD800})) == "\uFFFD");
  CHECK(utf8Offset("a¬😀b", 4) == 7);
  CHECK(excerpt(u"a😀b", 2) == "a…");
}

TEST_CASE("LF, CR LF and CR each end one line") {
  LineCounter lines(u"a\nb\r\nc\rd");
  CHECK(lines.lineAt(2) == 2);
  CHECK(lines.lineAt(5) == 3);
  CHECK(lines.lineAt(7) == 4);
}
