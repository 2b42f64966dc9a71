#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Line ends and fixed records. Columns count characters.
namespace rexxlens {

// EBCDIC's NL.
inline constexpr char16_t kNextLine = 0x85;
inline constexpr std::size_t kRecordColumns = 80;

// Turns CRLF and CR into LF.
std::u16string withLineFeeds(std::u16string_view text);
// The same, and NL too: in EBCDIC, and in text that was converted from it and so has no LF.
std::u16string unifyLineEnds(std::u16string_view text, bool isEbcdic);

// An editor or a transfer may have put one there.
std::u16string_view withoutLineEndAfterRecords(std::u16string_view text);
// Throws FileError for EBCDIC that seems to be in records of another length.
bool looksLikeRecords(std::u16string_view text, bool isEbcdic);
// One line for each record, without its padding.
std::u16string recordsToLines(std::u16string_view text);
// Throws FileError for a line that is too long.
std::u16string linesToRecords(std::u16string_view text);

// The number of the line in which `before` ends, counted from 1.
std::size_t lineAfter(std::u16string_view before);

std::u16string_view firstColumns(std::u16string_view line, std::size_t count);
std::size_t countColumns(std::u16string_view line);
std::u16string_view withoutTrailingBlanks(std::u16string_view line);

// Calls `visit` with each line. Text that ends in LF has an empty last line.
template <typename Visit>
void forEachLine(std::u16string_view text, Visit visit) {
  for (std::size_t end = text.find(u'\n'); end != std::u16string_view::npos;
       end = text.find(u'\n')) {
    visit(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  visit(text);
}

}  // namespace rexxlens
