#include "file/sequence_numbers.hpp"

#include <algorithm>

#include "file/lines.hpp"
#include "syntax/characters.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kCodeColumns = 72;
constexpr std::size_t kFieldColumns = kRecordColumns - kCodeColumns;

// CMS puts the first letters of the file's name before five digits.
constexpr std::size_t kLabelColumns = 3;

bool isLabelCharacter(char16_t character) {
  return isDigit(character) || (character >= u'A' && character <= u'Z') ||
         std::u16string_view(u"@#$").find(character) != std::u16string_view::npos;
}

std::u16string_view fieldOf(std::u16string_view line) {
  return line.substr(firstColumns(line, kCodeColumns).size());
}

// Whether the field continues a longer number, or is the term that an operator waits for.
bool codeNeedsField(std::u16string_view line) {
  const std::u16string_view columns = firstColumns(line, kCodeColumns);
  const std::u16string_view code = withoutTrailingBlanks(columns);
  constexpr std::u16string_view kOperatorEnds = u"=+-*/%|&<>(\\¬";
  const bool endsInOperator = !code.empty() && !code.ends_with(u"*/") &&
                              kOperatorEnds.find(code.back()) != std::u16string_view::npos;
  return endsInOperator || isDigit(columns.back());
}

// People do not write numbers with leading zeros; editors do.
bool isZeroFilled(std::u16string_view field) {
  return field.front() == u'0' || (!isDigit(field.front()) && field[kLabelColumns] == u'0');
}

}  // namespace

bool endsInSequenceField(std::u16string_view line) {
  const std::u16string_view field = fieldOf(line);
  return field.size() == kFieldColumns &&
         std::all_of(field.begin(), field.begin() + kLabelColumns, isLabelCharacter) &&
         std::all_of(field.begin() + kLabelColumns, field.end(), isDigit);
}

// Lines added by another editor have no number, so most lines having one is enough.
Numbering detectNumbering(std::u16string_view text) {
  std::size_t lineNumber = 0;
  std::size_t bareLines = 0;
  std::size_t numberedLines = 0;
  std::size_t firstZeroFilled = 0;
  bool hasLongCode = false;
  bool ascends = true;
  std::u16string_view previous;
  forEachLine(text, [&](std::u16string_view line) {
    line = withoutTrailingBlanks(line);
    ++lineNumber;
    const std::u16string_view field = fieldOf(line);
    if (!endsInSequenceField(line)) {
      bareLines += line.empty() ? 0 : 1;
      hasLongCode = hasLongCode || !field.empty();
    } else if (!codeNeedsField(line)) {
      ++numberedLines;
      ascends = ascends && field > previous;
      previous = field;
      if (firstZeroFilled == 0 && isZeroFilled(field)) {
        firstZeroFilled = lineNumber;
      }
    }
  });
  const bool isByEditor = firstZeroFilled != 0 || (ascends && numberedLines > 2);
  if (isByEditor && !hasLongCode && numberedLines > bareLines) {
    return {.isNumbered = true};
  }
  return {.doubtfulLine = firstZeroFilled};
}

std::u16string withoutSequenceNumbers(std::u16string_view text) {
  std::u16string code;
  forEachLine(text, [&code](std::u16string_view line) {
    std::u16string kept(firstColumns(line, kCodeColumns));
    kept += line.substr(firstColumns(line, kRecordColumns).size());
    code += withoutTrailingBlanks(kept);
    code += u'\n';
  });
  code.pop_back();
  return code;
}

}  // namespace rexxlens
