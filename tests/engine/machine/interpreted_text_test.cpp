#include "machine/interpreted_text.hpp"

#include <array>
#include <random>
#include <string>
#include <string_view>

#include "compile/variant.hpp"
#include "machine/machine.hpp"
#include "support/catch.hpp"
#include "support/rexx.hpp"
#include "support/run_state.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

using testing::outputOf;

// # stands for any digit, and ~ for any character.
constexpr auto kTextPatterns = std::to_array<std::string_view>({
    "x = x + ## * #.# - #e+#",
    "v# = a.#.k# || '~~~' \"~~\"",
    "if x = ## then say '~''~'; else s.# = x '#'",
    "do i = # to ## by # while x# < #; say i; end",
    "do i# = 1 to 3; leave i#; end i#",
    "call r# ##, '~~'; x = c#x('#~'x) f#(#) '~'(1)",
    "call r# #; return f#(#)",
    "say '##'x '#'b '#'~ /* #~ */",
    "parse value '~~~' x# with a# # b '~' c",
    "parse var v# a; drop v#; signal l#; address '~' '~~'",
    "numeric digits ##; return ################## #######.############",
    "#e99999999## = #",
    "say # + ; say #",
    "x = '~é~' # + '~~",
    "~~~ = ~#~",
});

Bytes filledIn(std::string_view pattern, const CodePage& page, std::mt19937& random) {
  const Bytes odd = page.fromAscii("ab1 '\"\n;xe") + "\xC3\xA9";
  Bytes text = page.encode(toUtf16(std::string(pattern)));
  for (char& byte : text) {
    const auto choices = random() % 4 == 0 ? odd.size() : 3;
    if (byte == page.fromAscii('#')) {
      byte = page.fromAscii(random() % 2 == 0 ? '1' : "0123456789"[random() % 10]);
    } else if (byte == page.fromAscii('~')) {
      byte = odd[random() % choices];
    }
  }
  return text;
}

// Each place has its usual character three times in four, so that single changes are common.
Bytes mixed(Bytes usual, BytesView other, std::mt19937& random) {
  for (std::size_t offset = 0; offset < usual.size(); ++offset) {
    usual[offset] = random() % 4 == 0 ? other[offset] : usual[offset];
  }
  return usual;
}

std::string compiledFormOf(const InterpretedText& text) {
  const Chunk& chunk = text.chunk;
  std::string form = text.text + toUtf8(chunk.source.text);
  const auto add = [&form](auto... numbers) {
    ((form += " " + std::to_string(static_cast<std::uint32_t>(numbers))), ...);
  };
  for (const Token& token : chunk.source.tokens) {
    add(token.kind, token.span.start, token.span.end);
  }
  for (const Clause& clause : chunk.program.clauses) {
    add(clause.kind, clause.isMalformed, clause.misplacement);
  }
  for (const Instruction& instruction : chunk.code) {
    add(instruction.op, instruction.shortcut, instruction.operand);
  }
  for (const Value& constant : chunk.constants) {
    form += testing::textOf(constant, chunk.source.page);
  }
  for (const CallSite& site : chunk.calls) {
    add(site.label, site.builtIn != nullptr);
  }
  for (const Block& block : chunk.blocks) {
    add(block.variable);
  }
  for (const ParseInstruction& parse : chunk.parses) {
    for (const ParseItem& item : parse.items) {
      add(item.variable);
      form += testing::textOf(item.pattern, chunk.source.page);
    }
  }
  return form;
}

TEST_CASE("a text that has become its variant is what compiling the variant gives") {
  const CodePage& page = *GENERATE(&CodePage::defaultPage(), &CodePage::utf8());
  Process process(u"r1: f1: l1: r2: r3: r4: f5: f6: nop", {.page = &page});
  Environment environment(process.host, process.symbols, process.heap, process.main.source);
  std::mt19937 random(1);
  int adapted = 0;
  for (std::size_t round = 0; round < 300 * kTextPatterns.size(); ++round) {
    const std::string_view pattern = kTextPatterns[round % kTextPatterns.size()];
    const Bytes before = filledIn(pattern, page, random);
    const Bytes after = mixed(before, filledIn(pattern, page, random), random);
    InterpretedText text(before, environment, process.main);
    if (isVariant(text.chunk.source, before, after) &&
        text.become(after, environment, process.main)) {
      CAPTURE(page.toUtf8(before), page.toUtf8(after));
      REQUIRE(compiledFormOf(text) ==
              compiledFormOf(InterpretedText(after, environment, process.main)));
      adapted += before != after ? 1 : 0;
    }
  }
  CHECK(adapted > 500);
}

TEST_CASE("a loop that interprets hundreds of variants gets each one's own values") {
  CHECK(outputOf("sum = 0; do i = 100 to 599; interpret 'v'i '=' i; "
                 "interpret 'sum = sum + v'i '+ length(strip(\"'left('x', i // 2 + 1)'y\"))'; end; "
                 "say sum v100 v599") == "176000 100 599");
}

TEST_CASE("a text that is still running does not become a variant") {
  // Each text goes on after hundreds of its variants have run, and have pushed it out of the cache.
  CHECK(outputOf("say f(100); exit; f: procedure; arg n; if n = 400 then return 0; "
                 "interpret 'r = f('n + 1') +' n; return r") == "74850");
}

}  // namespace
}  // namespace rexxlens
