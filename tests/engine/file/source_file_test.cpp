#include "file/source_file.hpp"

#include "file/lines.hpp"
#include "support/catch.hpp"
#include "text/code_page.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

using namespace std::string_literals;
using Catch::Contains;
using Lines = std::vector<std::string>;

const Lines kProgram{"/* REXX */", "price = 12.50", "", "if price ¬= 0 then say 'café' price"};

std::string joined(const Lines& lines, const std::string& between = "\n") {
  std::string text = lines.front();
  for (std::size_t index = 1; index < lines.size(); ++index) {
    text += between + lines[index];
  }
  return text;
}

std::string padded(const std::string& line, std::size_t columns) {
  return line + std::string(columns - countColumns(toUtf16(line)), ' ');
}

Lines records(Lines lines) {
  for (std::string& line : lines) {
    line = padded(line, 80);
  }
  return lines;
}

Lines numbered(Lines lines, const std::string& label = "000") {
  int number = 100010;
  for (std::string& line : lines) {
    line = padded(line, 72).append(label).append(std::to_string(number).substr(1));
    number += 10;
  }
  return lines;
}

std::string inPage(const std::string& text, std::string_view page = "ibm-1047") {
  return CodePage::find(page)->encode(toUtf16(text));
}

std::string inUtf16(const std::string& text, bool isLittle) {
  std::string bytes;
  for (const char16_t unit : toUtf16(text)) {
    const std::string big{static_cast<char>(unit >> 8), static_cast<char>(unit)};
    bytes += isLittle ? std::string(big.rbegin(), big.rend()) : big;
  }
  return bytes;
}

std::string textOf(const std::string& bytes, const ReadOptions& options = {}) {
  return toUtf8(readSourceFile(bytes, options).text);
}

template <typename Work>
std::string failureOf(Work work) {
  try {
    work();
  } catch (const FileError& error) {
    return error.message;
  }
  return "no error";
}

std::string readFailure(const std::string& bytes, const ReadOptions& options = {}) {
  return failureOf([&] { readSourceFile(bytes, options); });
}

std::string writeFailure(std::u16string_view text, std::string_view encoding,
                         FileLayout layout = FileLayout::Lines) {
  return failureOf([&] { writeSourceFile(text, encoding, layout); });
}

TEST_CASE("every encoding, line end, numbering and end mark reads as the clean file") {
  const std::string lineEnd = GENERATE("\n", "\r\n", "\r", "\u0085", "");
  const bool isNumbered = GENERATE(false, true);
  const std::string endMark = GENERATE("", "\x1A", "\x1A\x1A\x1A");
  const bool isFixed = lineEnd.empty();
  const Lines unnumbered = isFixed ? records(kProgram) : kProgram;
  const std::string text = joined(isNumbered ? numbered(kProgram) : unnumbered, lineEnd) + lineEnd;

  const std::vector<std::pair<std::string, std::string>> files{
      {"utf-8", text + endMark},
      {"utf-8", "\uFEFF" + text + endMark},
      {"utf-16le", inUtf16(text + endMark, true)},
      {"utf-16le", inUtf16("\uFEFF" + text, true) + endMark.substr(0, 1)},
      {"utf-16be", inUtf16(text + endMark, false)},
      {"utf-16be", inUtf16("\uFEFF" + text + endMark, false)},
      {lineEnd == "\u0085" ? "ascii" : "windows-1252", inPage(text, "ascii") + endMark},
      {"ibm-1047", inPage(text) + endMark},
      {"ibm-1047", inPage(text + endMark)},
  };
  for (const auto& encodingAndBytes : files) {
    CAPTURE(encodingAndBytes.first, encodingAndBytes.second);
    const SourceFile file = readSourceFile(encodingAndBytes.second);
    CHECK(toUtf8(file.text) == joined(kProgram) + (isFixed ? "" : "\n"));
    CHECK(file.encoding == encodingAndBytes.first);
    CHECK((file.layout == FileLayout::Fixed80) == isFixed);
    CHECK(file.hadSequenceNumbers == isNumbered);
  }
}

TEST_CASE("short and unusual texts are recognised") {
  for (const std::string text : {"", "1", "a", "1+1", "OK", "say 'é'", "1¬=2"}) {
    CAPTURE(text);
    CHECK(textOf(text) == text);
    CHECK(textOf(inPage(text + "\u0085")) == text + "\n");
    CHECK(textOf(inUtf16(text + "\n", true)) == text + "\n");
    CHECK(textOf(inUtf16(text + "\n", false)) == text + "\n");
  }
  for (const std::string text :
       {"/* Проверка строки на равенство */ say 1", "/* 検査する文字列一覧 */ 1"}) {
    CHECK(textOf(text) == text);
    CHECK(textOf(inUtf16(text, true)) == text);
  }
  CHECK(textOf("\xF1\x4E\xF1") == "1+1");
  CHECK(textOf("say c2x('a\0b\0')"s) == "say c2x('a\0b\0')"s);
  CHECK(textOf("say \x93hi\x94 \x80\x85\n") == "say “hi” €…\n");
  CHECK(textOf(inPage("/* äåæç èéäå æçèé äåæçèé */\n", "ascii")) ==
        "/* äåæç èéäå æçèé äåæçèé */\n");
  CHECK(textOf("say '\u0085'\n") == "say '\u0085'\n");
  CHECK(textOf("say 1\r\n\x1A\r\n") == "say 1\n");
}

TEST_CASE("the description says what was found") {
  CHECK(readSourceFile("say 1").description == "UTF-8");
  CHECK(readSourceFile(inPage(joined(numbered(kProgram), ""))).description ==
        "EBCDIC 1047, fixed 80-byte records, sequence numbers removed");
}

TEST_CASE("one long line is not cut into records") {
  std::string line;
  while (line.size() < 160) {
    line += "1 + ";
  }
  CHECK(textOf(line) == line);
  CHECK(textOf(inPage(line)) == line);
  CHECK(textOf(line, {.layout = FileLayout::Fixed80}) ==
        line.substr(0, 79) + "\n" + line.substr(0, 79));
}

TEST_CASE("a line-end byte inside a string does not cut records into lines") {
  const auto read = [](const Lines& lines, const std::string& end = "") {
    return readSourceFile(inPage(joined(records(lines), "") + end));
  };
  CHECK(toUtf8(read({"nl = '\u0085'", "say nl"}).text) == "nl = '\u0085'\nsay nl");
  const SourceFile file = read({"/* \r */", "say 'a\r\n'c \"\n\""});
  CHECK(toUtf8(file.text) == "/*   */\nsay '810D25'x/**/c '25'x");
  CHECK(file.layout == FileLayout::Fixed80);
  CHECK_THAT(file.ambiguity.message, Contains("the first on line 2"));
  CHECK(toUtf8(read({"say 1", "say 2"}, "\r\n").text) == "say 1\nsay 2");
  CHECK(textOf(inPage("say '\n'\u0085say 2\u0085")) == "say '25'x\nsay 2\n");
}

TEST_CASE("padded lines are not taken for records when their length happens to fit") {
  const std::string text = joined(records(Lines(80, "say 'a'"))) + "\n";
  CHECK(readSourceFile(inPage(text)).layout == FileLayout::Lines);
}

TEST_CASE("the likely cause of damage from an earlier conversion is named") {
  CHECK_THAT(readSourceFile("if a \xAA= 1 then nop").ambiguity.message, Contains("code page 437"));
  CHECK(readSourceFile("say '1ª'").ambiguity.message.empty());
  const std::string bangs = "if a ! b then say a!!b";
  CHECK_THAT(readSourceFile(bangs).ambiguity.message, Contains("! for OR"));
  CHECK(readSourceFile(bangs, {.codePage = "273"}).ambiguity.message.empty());
  CHECK(readSourceFile("!! = 1; say !! !!").ambiguity.message.empty());
}

TEST_CASE("a file that is a listing gives its code, unless the caller objects") {
  const std::string text = "000100 say 1\n000200 say 2";
  CHECK(textOf(text) == "say 1\nsay 2");
  CHECK(readSourceFile(text).description == "UTF-8, the line numbers removed");
  CHECK(textOf(text, {.listing = false}) == text);
  CHECK(textOf("1 say 1\n2 say 2") == "1 say 1\n2 say 2");
  CHECK(textOf("1 say 1\n2 say 2", {.listing = true}) == "say 1\nsay 2");
}

TEST_CASE("sequence numbers go, in the forms that editors write") {
  const std::string clean = joined(kProgram);
  CHECK(textOf(joined(numbered(kProgram, "PRI"))) == clean);
  CHECK(textOf(joined(numbered(kProgram, "123"))) == clean);
  CHECK(textOf(joined(numbered({"say 1"}))) == "say 1");
  CHECK(textOf(joined(numbered(kProgram)) + "\nsay 'added'") == clean + "\nsay 'added'");

  const Lines awkward{"/*------", " * box *", " */", "say '😀'", "x = " + std::string(68, '7')};
  CHECK(textOf(joined(numbered(awkward))) == joined(awkward));
}

TEST_CASE("code that reaches columns 73 to 80 stays") {
  const std::string text =
      GENERATE(padded("say", 72) + "12345678",
               padded("a =", 72) + "00000010\n" + padded("b =", 72) + "00000020",
               "pi = 3." + std::string(73, '0'),
               padded("say 1", 72) + "/* hi */\n" + padded("say 2", 72) + "/* ho */",
               padded("say 1", 72) + "000000100",
               joined(numbered({"say 1", "say 2"})) + "\nsay '" + std::string(70, 'x') + "'",
               "a = 1\nb = 2\n" + padded("say a b", 72) + "00000010");
  CHECK(textOf(text) == text);
}

TEST_CASE("the caller can overrule what was detected") {
  const std::string text = joined(numbered({"say 1", "say 2"}));
  CHECK(textOf(text, {.sequenceNumbers = false}) == text);
  CHECK(textOf(padded("say", 72) + "12345678", {.sequenceNumbers = true}) == "say");
  CHECK(textOf(inPage(padded("a", 80)), {.layout = FileLayout::Lines}) == padded("a", 80));
  CHECK(textOf("1 ¬= 2", {.encoding = "CP1252"}) == "1 Â¬= 2");
  CHECK(textOf(inUtf16("say 1", false), {.encoding = "UTF-16"}) == "say 1");
  CHECK(textOf(inPage("a[1]", "273"), {.encoding = "cp273"}) == "a[1]");
}

TEST_CASE("what the bytes cannot settle is said") {
  const std::string bytes = inPage("say 1\nsay 1 ¬= 2\n", "ibm-037");
  const SourceFile assumed = readSourceFile(bytes);
  CHECK(toUtf8(assumed.text) == "say 1\nsay 1 ^= 2\n");
  CHECK_THAT(assumed.ambiguity.message,
             Contains("X'5F' on line 2 was read as ^") && Contains("in ibm-037 it is ¬"));
  CHECK(assumed.ambiguity.alternatives == std::vector<std::string_view>{"ibm-037", "ibm-871"});

  CHECK(readSourceFile(bytes, {.codePage = "37"}).encoding == "ibm-037");
  CHECK(readSourceFile(bytes, {.codePage = "ascii"}).encoding == "ibm-1047");
  CHECK(readSourceFile(bytes, {.encoding = "ibm-037"}).ambiguity.message.empty());
  CHECK(readSourceFile(inPage("say 1 + 2")).ambiguity.message.empty());
  CHECK(readSourceFile(joined(kProgram)).ambiguity.message.empty());

  CHECK_THAT(readSourceFile("say 1 \xAA= 2").ambiguity.message, Contains("X'AA' on line 1"));
  CHECK(readSourceFile(inPage("Say Hi")).ambiguity.alternatives ==
        std::vector<std::string_view>{"ibm-1047"});
  CHECK_THAT(readSourceFile("a\nb\n" + padded("say", 72) + "00000010").ambiguity.message,
             Contains("Columns 73 to 80 of line 3"));
}

TEST_CASE("a file that cannot be read is refused with the cause") {
  CHECK_THAT(readFailure("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\1\0\0\0\1\0\b\6\0\0\0"s),
             Contains("binary"));
  CHECK_THAT(readFailure(std::string(100, '\0')), Contains("binary"));
  CHECK_THAT(readFailure("%PDF-1.4\n"), Contains("PDF"));
  CHECK_THAT(readFailure("\xFF\xFE\0\0s\0\0\0"s), Contains("UTF-32"));
  CHECK_THAT(readFailure("say 'éè'\r\nsay '\xE9'"), Contains("Line 2 has the byte X'E9'"));
  CHECK_THAT(readFailure("\xE9", {.encoding = "utf-8"}), Contains("not valid UTF-8"));
  CHECK_THAT(readFailure("\xFF\xFEs\0a"s), Contains("odd number of bytes"));
  CHECK_THAT(readFailure("\xFE\xFF\xD8\0\0a"s), Contains("U+D800"));
  CHECK_THAT(readFailure(inPage(padded("say 1", 133) + padded("say 2", 133))),
             Contains("266 bytes"));
  CHECK_THAT(readFailure("say 1", {.encoding = "klingon"}), Contains("no encoding \"klingon\""));
}

TEST_CASE("the source limit applies to the text, not to the bytes") {
  CHECK(readSourceFile(std::string(limits::kSource, '1') + "\x1A").text.size() == limits::kSource);
  CHECK_THAT(readFailure(std::string(limits::kSource + 1, '1')), Contains("1048577 characters"));
  CHECK_THAT(readFailure(std::string(kLargestFile + 1, '1')), Contains("larger than 8 MB"));
}

TEST_CASE("what is written reads back") {
  const std::string encoding =
      GENERATE("utf-8", "utf-16le", "utf-16be", "windows-1252", "ibm-1047", "ibm-1141");
  const FileLayout layout = GENERATE(FileLayout::Lines, FileLayout::Fixed80);
  const std::string text = joined(kProgram) + GENERATE("", "\n");
  const std::string bytes = writeSourceFile(toUtf16(text), encoding, layout);
  const SourceFile file = readSourceFile(bytes, {.codePage = encoding});
  CHECK(toUtf8(file.text) == text);
  CHECK(file.encoding == encoding);
  CHECK(file.layout == layout);
}

TEST_CASE("EBCDIC is written with NL or as padded records") {
  CHECK(writeSourceFile(u"a\r\n1", "ebcdic", FileLayout::Lines) == "\x81\x15\xF1");
  CHECK(writeSourceFile(u"a", "ebcdic", FileLayout::Fixed80) == "\x81" + std::string(79, '\x40'));
}

TEST_CASE("text that does not fit is refused with its place") {
  CHECK(writeFailure(u"a\n'€'", "ibm-1047", FileLayout::Fixed80) ==
        "Line 2 has € (U+20AC), which ibm-1047 lacks; ibm-1140 has it.");
  CHECK_THAT(writeFailure(u"'😀'", "windows-1252"), Contains("U+1F600") && Contains("utf-8 has it"));
  CHECK_THAT(writeFailure(u"a\n" + std::u16string(81, u'b'), "ibm-037", FileLayout::Fixed80),
             Contains("Line 2 has 81 characters"));
  CHECK_THAT(writeFailure(u"a\n'\u0085'", "ibm-037"), Contains("Line 2 has U+0085"));
  CHECK_THAT(writeFailure(u"a\x1A", "utf-8"), Contains("Line 1 has U+001A"));
  CHECK_THAT(writeFailure(u"\xD800", "utf-8"), Contains("half of a UTF-16 character"));
}

}  // namespace
}  // namespace rexxlens
