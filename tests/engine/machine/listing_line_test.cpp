#include "machine/listing.hpp"
#include "support/catch.hpp"

using namespace rexxlens;

TEST_CASE("a traced line's number has six columns, and loses its start past 99999") {
  CHECK(listingLine(0, ">>>", 2, "x") == "       >>>   x");
  CHECK(listingLine(7, "*-*", 0, "nop") == "     7 *-* nop");
  CHECK(listingLine(99'999, "*-*", 1, "") == " 99999 *-*  ");
  CHECK(listingLine(100'000, "*-*", 0, "nop") == "?00000 *-* nop");
  CHECK(listingLine(1'012'345, "*-*", 0, "nop") == "?12345 *-* nop");
}

TEST_CASE("a traced value shows a control character as a question mark") {
  for (const CodePage* page : {&CodePage::defaultPage(), &CodePage::utf8()}) {
    CHECK(valueLine(">V>", 0, page->encode(u"aé"), *page) == "       >V>   \"aé\"");
    CHECK(valueLine(">V>", 0, page->encode(u"a\n\u009Fé"), *page) == "       >V>   \"a??é\"");
  }
}
