#include "file/lines.hpp"

#include <unicode/utf16.h>

#include <algorithm>

#include "core/message.hpp"
#include "file/sequence_numbers.hpp"
#include "file/source_file.hpp"
#include "syntax/characters.hpp"
#include "syntax/gap.hpp"

namespace rexxlens {
namespace {

constexpr auto kAbsent = std::u16string_view::npos;

std::u16string_view takeRecord(std::u16string_view& text) {
  const std::u16string_view record = firstColumns(text, kRecordColumns);
  text.remove_prefix(record.size());
  return record;
}

constexpr std::u16string_view kLineEnds = u"\r\n\x85";

// Whether a string or a comment that closes within the record holds each of its line ends.
bool quotesItsLineEnds(std::u16string_view record) {
  for (std::size_t end = record.find_first_of(kLineEnds); end != kAbsent;
       end = record.find_first_of(kLineEnds, end + 1)) {
    std::u16string before(record.substr(0, end));
    std::replace_if(before.begin(), before.end(), isLineEnd, u' ');
    LineScanner scanner;
    const bool isInString = scanner.scan(before) && record.find_first_of(u"'\"", end) != kAbsent;
    if (!isInString && (scanner.commentDepth == 0 || record.find(u"*/", end) == kAbsent)) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::u16string withLineFeeds(std::u16string_view text) {
  std::u16string unified(text);
  char16_t* const start = unified.data();
  char16_t* out = start;
  char16_t previous = u'\0';
  for (const char16_t character : text) {
    if (character != u'\n' || previous != u'\r') {
      *out++ = character == u'\r' ? u'\n' : character;
    }
    previous = character;
  }
  unified.resize(static_cast<std::size_t>(out - start));
  return unified;
}

std::u16string unifyLineEnds(std::u16string_view text, bool isEbcdic) {
  std::u16string copy(text);
  if (isEbcdic || text.find(u'\n') == kAbsent) {
    std::replace(copy.begin(), copy.end(), kNextLine, u'\n');
  }
  return withLineFeeds(copy);
}

std::u16string_view withoutLineEndAfterRecords(std::u16string_view text) {
  const std::u16string_view records = text.substr(0, text.find_last_not_of(kLineEnds) + 1);
  return countColumns(records) % kRecordColumns == 0 ? records : text;
}

bool looksLikeRecords(std::u16string_view text, bool isEbcdic) {
  const bool hasLineEnds = text.find_first_of(kLineEnds) != kAbsent;
  text = withoutLineEndAfterRecords(text);
  const std::size_t columns = countColumns(text);
  const std::size_t records = columns / kRecordColumns;
  // One padded record with a line end after it is just a line.
  if (records == 0 || (hasLineEnds && columns % kRecordColumns != 0) ||
      (records == 1 && hasLineEnds && text.find_first_of(kLineEnds) == kAbsent)) {
    return false;
  }
  std::size_t padded = 0;
  std::size_t brokenByLineEnds = 0;
  for (std::u16string_view rest = text; !rest.empty();) {
    const std::u16string_view record = takeRecord(rest);
    padded += record.ends_with(u"  ") || endsInSequenceField(record) ? 1 : 0;
    brokenByLineEnds += quotesItsLineEnds(record) ? 0 : 1;
  }
  if (hasLineEnds) {
    // Real lines would end in most of the records, outside their strings.
    constexpr std::size_t kRecordsPerStrayLineEnd = 10;
    return 2 * padded > records && brokenByLineEnds * kRecordsPerStrayLineEnd < records;
  }
  if (columns % kRecordColumns == 0) {
    // One long line can have such a length by chance, but only a mainframe writes EBCDIC.
    return isEbcdic ? padded > 0 : 2 * padded > records;
  }
  if (isEbcdic && text.find(u"        ") != kAbsent) {
    throw FileError{message(
        "This EBCDIC file has no line ends, and its {} bytes are not a whole number of 80-byte "
        "records. It may be cut short, or have records of another length.",
        {columns})};
  }
  return false;
}

std::u16string recordsToLines(std::u16string_view text) {
  std::u16string lines;
  while (!text.empty()) {
    lines += withoutTrailingBlanks(takeRecord(text));
    if (!text.empty()) {
      lines += u'\n';
    }
  }
  return lines;
}

std::u16string linesToRecords(std::u16string_view text) {
  std::u16string records;
  std::size_t number = 0;
  forEachLine(text, [&](std::u16string_view line) {
    line = withoutTrailingBlanks(line);
    ++number;
    const std::size_t columns = countColumns(line);
    if (columns > kRecordColumns) {
      throw FileError{
          message("Line {} has {} characters, and a record holds 80.", {number, columns})};
    }
    if (records.size() > kLargestFile) {
      throw FileError{message("As records, the text would be larger than {} MB from line {} on.",
                              {kLargestFile / limits::kMegabyte, number})};
    }
    records += line;
    records.append(kRecordColumns - columns, u' ');
  });
  return records;
}

std::size_t lineAfter(std::u16string_view before) {
  const std::u16string text = withLineFeeds(before);
  return static_cast<std::size_t>(std::count(text.begin(), text.end(), u'\n')) + 1;
}

std::u16string_view firstColumns(std::u16string_view line, std::size_t count) {
  std::size_t end = 0;
  for (; count > 0 && end < line.size(); --count) {
    U16_FWD_1(line, end, line.size());
  }
  return line.substr(0, end);
}

std::size_t countColumns(std::u16string_view line) {
  return static_cast<std::size_t>(
      std::count_if(line.begin(), line.end(), [](char16_t unit) { return !U16_IS_TRAIL(unit); }));
}

std::u16string_view withoutTrailingBlanks(std::u16string_view line) {
  return line.substr(0, line.find_last_not_of(u' ') + 1);
}

}  // namespace rexxlens
