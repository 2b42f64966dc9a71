// Functions on words, which only blanks separate.

#include <algorithm>

#include "functions/call.hpp"
#include "functions/families.hpp"
#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

// Finding and copying a word costs more than scanning its bytes.
constexpr std::uint64_t kWordCost = 8;

// Stands on one word at a time. Past the last, it stands on an empty one at the end of the text.
class WordCursor {
 public:
  WordCursor(const Call& call, BytesView text, std::size_t skipped = 0)
      : text_(text), blank_(call.page().blank()), budget_(call.budget()) {
    next();
    skip(skipped);
  }

  [[nodiscard]] bool atEnd() const { return start_ == text_.size(); }
  [[nodiscard]] std::size_t start() const { return start_; }
  [[nodiscard]] std::size_t end() const { return end_; }
  [[nodiscard]] BytesView word() const { return slice(text_, start_, end_ - start_); }
  [[nodiscard]] std::size_t previousEnd() const { return previousEnd_; }

  void next() {
    previousEnd_ = end_;
    start_ = skipByte(text_, blank_, end_);
    end_ = findNearbyByte(text_, blank_, start_);
    budget_.spend(kWordCost + end_ - previousEnd_);
  }

  // Gives the number of words that it passed.
  std::size_t skip(std::size_t count) {
    constexpr std::size_t kFewWords = 8;
    std::size_t passed = count > kFewWords ? skipInBulk(count - 1) : 0;
    for (; passed < count && !atEnd(); ++passed) {
      next();
    }
    return passed;
  }

 private:
  // Passes at most `most` words. Only the end of the word that it stops on is then known.
  [[gnu::noinline]] std::size_t skipInBulk(std::size_t most) {
    const WordsPassed passed = passWords(text_, blank_, end_, most);
    budget_.spend(kWordCost * passed.count + passed.end - end_);
    end_ = passed.end;
    return passed.count;
  }

  BytesView text_;
  char blank_;
  Budget& budget_;
  std::size_t previousEnd_ = 0;
  std::size_t start_ = 0;
  std::size_t end_ = 0;
};

WordCursor chosenWord(const Call& call) {
  return {call, call.text(0), call.offset(1)};
}

std::size_t countWords(const Call& call, BytesView text) {
  return WordCursor(call, text).skip(kNowhere);
}

Value words(Call& call) {
  return Call::integer(countWords(call, call.text(0)));
}

Value word(Call& call) {
  return call.part(0, chosenWord(call).word());
}

Value wordindex(Call& call) {
  const WordCursor cursor = chosenWord(call);
  return Call::integer(cursor.atEnd() ? 0 : cursor.start() + 1);
}

Value wordlength(Call& call) {
  return Call::integer(chosenWord(call).word().size());
}

Value subword(Call& call) {
  WordCursor cursor = chosenWord(call);
  const std::size_t start = cursor.start();
  if (cursor.skip(call.whole(2, kNowhere)) == 0) {
    return Value::nullString();
  }
  return call.part(0, slice(call.text(0), start, cursor.previousEnd() - start));
}

Value delword(Call& call) {
  WordCursor cursor = chosenWord(call);
  const std::size_t start = cursor.start();
  cursor.skip(call.whole(2, kNowhere));
  return call.without(0, slice(call.text(0), start, cursor.start() - start));
}

struct WordTally {
  std::size_t gaps = 0;
  std::size_t letters = 0;
};

WordTally tally(const Call& call, BytesView text) {
  WordTally counts;
  for (WordCursor cursor(call, text); !cursor.atEnd(); cursor.next()) {
    counts.gaps += counts.letters > 0 ? 1 : 0;
    counts.letters += cursor.word().size();
  }
  return counts;
}

// The first `widerGaps` gaps get one pad character more.
void appendWords(Builder& out, WordCursor cursor, char pad, std::size_t gap,
                 std::size_t widerGaps) {
  for (std::size_t index = 0; !cursor.atEnd(); ++index, cursor.next()) {
    if (index > 0) {
      out.pad(index <= widerGaps ? gap + 1 : gap, pad);
    }
    out.append(cursor.word());
  }
}

Value spaced(const Call& call, BytesView text, std::size_t gap, char pad) {
  const WordTally counts = tally(call, text);
  Builder result = call.build(counts.letters + std::uint64_t{counts.gaps} * gap);
  appendWords(result, {call, text}, pad, gap, 0);
  return result.finish();
}

Bytes singleSpaced(const Call& call, std::size_t index) {
  return call.copy(spaced(call, call.text(index), 1, call.page().blank()).view());
}

Value space(Call& call) {
  return spaced(call, call.text(0), call.whole(1, 1), call.pad(2));
}

Value justify(Call& call) {
  const std::size_t length = call.whole(1);
  Builder result = call.build(length);
  const Bytes text = singleSpaced(call, 0).substr(0, length);
  const WordTally counts = tally(call, text);
  const std::size_t room = length - counts.letters;
  const std::size_t gaps = std::max<std::size_t>(counts.gaps, 1);
  appendWords(result, {call, text}, call.pad(2), room / gaps, room % gaps);
  result.pad(length - result.written().size(), call.pad(2));
  return result.finish();
}

// A test for membership in a list, which is too common to pay for a cursor's bookkeeping.
[[gnu::flatten]] Value findWord(const Call& call, BytesView wanted, BytesView text,
                                std::size_t skipped) {
  const char blank = call.page().blank();
  if (skipped > 0) {
    text.remove_prefix(WordCursor(call, text, skipped - 1).end());
  }
  std::size_t count = 0;
  std::size_t end = 0;
  BytesView word;
  do {
    const std::size_t start = skipByte(text, blank, end);
    end = findNearbyByte(text, blank, start);
    word = {text.data() + start, end - start};
    ++count;
  } while (!word.empty() && !sameBytes(word, wanted));
  call.budget().spend(kWordCost * count + end);
  return Call::integer(word.empty() ? 0 : skipped + count);
}

// With one blank around every word, a phrase is a substring, and the search stays linear.
[[gnu::noinline]] Value findSeveralWords(const Call& call, std::size_t phraseIndex,
                                         std::size_t textIndex, std::size_t skipped) {
  const char blank = call.page().blank();
  const Bytes phrase = singleSpaced(call, phraseIndex);
  const Bytes text = blank + singleSpaced(call, textIndex) + blank;
  call.payForScan(text.size());
  const std::size_t from = WordCursor(call, text, skipped).start() - 1;
  const std::size_t match = findBytes(text, blank + phrase + blank, from);
  return Call::integer(match == kNowhere ? 0 : countWords(call, slice(text, 0, match)) + 1);
}

[[gnu::flatten]] Value findPhrase(const Call& call, std::size_t phraseIndex, std::size_t textIndex,
                                  std::size_t skipped) {
  const char blank = call.page().blank();
  const BytesView phrase = call.text(phraseIndex);
  const std::size_t start = skipByte(phrase, blank, 0);
  const std::size_t end = findNearbyByte(phrase, blank, start);
  call.budget().spend(2 * kWordCost + end);
  if (skipByte(phrase, blank, end) < phrase.size()) {
    return findSeveralWords(call, phraseIndex, textIndex, skipped);
  }
  call.budget().spend(phrase.size() - end);
  return findWord(call, slice(phrase, start, end - start), call.text(textIndex), skipped);
}

Value wordpos(Call& call) {
  return findPhrase(call, 0, 1, call.offset(2));
}

Value find(Call& call) {
  return findPhrase(call, 1, 0, 0);
}

constexpr Parameter kWordNumber{"n", ArgumentKind::Position};
constexpr Parameter kCount{"count", ArgumentKind::Count};

constexpr auto kWordRows = std::to_array<Function>({
    {.name = "DELWORD",
     .run = delword,
     .required = 2,
     .parameters = {kString, kWordNumber, kCount},
     .description =
         "The string without a given count of words from the nth on (by default all the rest), and "
         "without the blanks that follow them.",
     .example = "delword('one two three', 2, 1)",
     .exampleValue = "one three"},
    {.name = "FIND",
     .run = find,
     .required = 2,
     .parameters = {kString, {"phrase"}},
     .description =
         "WORDPOS with its arguments swapped: the number of the word at which phrase begins, or 0.",
     .example = "find('one two three', 'two three')",
     .exampleValue = "2"},
    {.name = "JUSTIFY",
     .run = justify,
     .required = 2,
     .parameters = {kString, kLength, kPad},
     .description = "The words spread to fill exactly length characters, with pad between them. "
                    "Text that does not fit is cut on the right.",
     .example = "justify('a b c', 8, '.')",
     .exampleValue = "a...b..c"},
    {.name = "SPACE",
     .run = space,
     .required = 1,
     .parameters = {kString, kCount, kPad},
     .description =
         "The words with a given count of pad characters between them (by default one blank) and "
         "none at the ends.",
     .example = "space(' one   two ', 1, '-')",
     .exampleValue = "one-two"},
    {.name = "SUBWORD",
     .run = subword,
     .required = 2,
     .parameters = {kString, kWordNumber, kCount},
     .description =
         "A given count of words from the nth on (by default all the rest), with the blanks "
         "between them kept.",
     .example = "subword('one two three', 2)",
     .exampleValue = "two three"},
    {.name = "WORD",
     .run = word,
     .required = 2,
     .parameters = {kString, kWordNumber},
     .description = "The nth word, or the null string if there are fewer. Blanks separate words.",
     .example = "word('one two three', 2)",
     .exampleValue = "two"},
    {.name = "WORDINDEX",
     .run = wordindex,
     .required = 2,
     .parameters = {kString, kWordNumber},
     .description =
         "The position of the nth word's first character, or 0 if there are fewer words.",
     .example = "wordindex('one two three', 3)",
     .exampleValue = "9"},
    {.name = "WORDLENGTH",
     .run = wordlength,
     .required = 2,
     .parameters = {kString, kWordNumber},
     .description = "The length of the nth word, or 0 if there are fewer words.",
     .example = "wordlength('one two three', 3)",
     .exampleValue = "5"},
    {.name = "WORDPOS",
     .run = wordpos,
     .required = 2,
     .parameters = {{{"phrase"}, kString, kStart}},
     .description = "The number of the word, from word start on, at which phrase begins, or 0. The "
                    "number of blanks between words does not matter; case does.",
     .example = "wordpos('MAR', 'JAN FEB MAR')",
     .exampleValue = "3"},
    {.name = "WORDS",
     .run = words,
     .required = 1,
     .parameters = {kString},
     .description = "The number of words, which blanks separate.",
     .example = "words(' one two  three ')",
     .exampleValue = "3"},
});

}  // namespace

std::span<const Function> wordFunctions() {
  return kWordRows;
}

}  // namespace rexxlens
