#include <algorithm>
#include <chrono>

#include "core/message.hpp"
#include "functions/call.hpp"
#include "functions/clock_text.hpp"
#include "functions/families.hpp"
#include "text/display.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

namespace chrono = std::chrono;

constexpr std::size_t kOutputFormat = 0;
constexpr std::size_t kInput = 1;
constexpr std::size_t kInputFormat = 2;
constexpr std::size_t kOutputSeparator = 3;
constexpr std::size_t kInputSeparator = 4;

constexpr auto kMonths =
    std::to_array<std::string_view>({"January", "February", "March", "April", "May", "June", "July",
                                     "August", "September", "October", "November", "December"});
constexpr auto kWeekdays = std::to_array<std::string_view>(
    {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"});

// Dates are held as base dates: days since 1 January 0001, which was a Monday.
constexpr std::int64_t kBaseDateOf1970 = 719'162;
constexpr std::int64_t kLastBaseDate = 3'652'058;
constexpr std::int64_t kSampleBaseDate = 738'948;

// d, m and y are the parts of the date, n counts days in the year, c in the century, and b is the
// base date. A slash marks where the separator goes, and 000 the month's name.
struct DateFormat {
  char letter;
  std::string_view pattern;
  std::string_view separator{};
};

constexpr auto kFormats = std::to_array<DateFormat>({
    {'B', "B"},
    {'C', "C"},
    {'D', "N"},
    {'E', "dd/mm/yy", "/"},
    {'J', "yynnn"},
    {'M', ""},
    {'N', "D/000/yyyy", " "},
    {'O', "yy/mm/dd", "/"},
    {'S', "yyyy/mm/dd"},
    {'U', "mm/dd/yy", "/"},
    {'W', ""},
});

struct Layout {
  char letter;
  std::string pattern;  // With the separators in place.
};

std::int64_t baseDate(std::int64_t year, std::int64_t month, std::int64_t day) {
  const chrono::year_month_day first{chrono::year(static_cast<int>(year)),
                                     chrono::month(static_cast<unsigned>(month)), chrono::day(1)};
  return chrono::sys_days(first).time_since_epoch().count() + kBaseDateOf1970 + day - 1;
}

Fields fieldsOf(std::int64_t date) {
  const chrono::year_month_day civil{chrono::sys_days(chrono::days(date - kBaseDateOf1970))};
  const int year = static_cast<int>(civil.year());
  Fields fields;
  fields['y'] = year;
  fields['m'] = static_cast<unsigned>(civil.month());
  fields['d'] = static_cast<unsigned>(civil.day());
  fields['n'] = date - baseDate(year, 1, 0);
  fields['c'] = date - baseDate(year - year % 100, 1, 0);
  fields['b'] = date;
  return fields;
}

std::string writeDate(std::int64_t date, const Layout& layout) {
  const Fields fields = fieldsOf(date);
  const std::string_view month = kMonths.at(static_cast<std::size_t>(fields['m'] - 1));
  if (layout.letter == 'M') {
    return std::string(month);
  }
  if (layout.letter == 'W') {
    return std::string(kWeekdays.at(static_cast<std::size_t>(date % 7)));
  }
  std::string text = writeFields(layout.pattern, fields);
  if (layout.letter == 'N') {
    const std::size_t fromEnd = layout.pattern.size() - layout.pattern.find("000");
    text.replace(text.size() - fromEnd, 3, month.substr(0, 3));
  }
  return text;
}

std::int64_t namedMonth(std::string_view text) {
  const auto found = std::find_if(kMonths.begin(), kMonths.end(), [text](std::string_view name) {
    return text.find(name.substr(0, 3)) != std::string_view::npos;
  });
  return found - kMonths.begin() + 1;
}

// What the text would mean if it were valid. Two-digit years lie from 50 years back to 49 ahead.
std::int64_t readDate(std::string_view text, const Layout& layout, std::int64_t thisYear) {
  const Fields fields = readFields(layout.pattern, text);
  const std::int64_t earliest = thisYear - 50;
  const std::int64_t nearYear = earliest + ((fields['y'] - earliest) % 100 + 100) % 100;
  const std::int64_t month =
      std::clamp<std::int64_t>(layout.letter == 'N' ? namedMonth(text) : fields['m'], 1, 12);
  switch (layout.letter) {
    case 'B':
      return fields['b'];
    case 'C':
      return baseDate(thisYear - thisYear % 100, 1, fields['c']);
    case 'D':
      return baseDate(thisYear, 1, fields['n']);
    case 'J':
      return baseDate(nearYear, 1, fields['n']);
    case 'N':
    case 'S':
      return baseDate(fields['y'], month, fields['d']);
    default:
      return baseDate(nearYear, month, fields['d']);
  }
}

bool isAlphanumeric(char character) {
  return (character >= '0' && character <= '9') || (character >= 'A' && character <= 'Z') ||
         (character >= 'a' && character <= 'z');
}

Layout layoutFor(const Call& call, std::size_t formatIndex, std::size_t separatorIndex) {
  const char letter = call.option(formatIndex, 'N');
  const DateFormat& format =
      *std::find_if(kFormats.begin(), kFormats.end(),
                    [letter](const DateFormat& known) { return known.letter == letter; });
  std::string separator(format.separator);
  if (call.has(separatorIndex)) {
    if (format.pattern.find('/') == std::string_view::npos) {
      call.reject(separatorIndex, "left out unless the format is E, N, O, S or U");
    }
    separator = shortText(call, separatorIndex);
    if (call.text(separatorIndex).size() > 1 || isAlphanumeric(separator[0])) {
      call.reject(separatorIndex, "the null string or one character that is no letter or digit");
    }
  }
  Layout layout{letter, ""};
  for (const char part : format.pattern) {
    layout.pattern += part == '/' ? separator : std::string(1, part);
  }
  return layout;
}

std::int64_t inputDate(const Call& call, std::int64_t today) {
  const char wanted = call.option(kOutputFormat, 'N');
  if (wanted == 'C' || wanted == 'J') {
    call.reject(kOutputFormat, "a format other than Century and Julian when a date is converted",
                "IBM's REXX gives those two for today only. Format D gives the day of the year.");
  }
  const Layout layout = layoutFor(call, kInputFormat, kInputSeparator);
  const std::string text = shortText(call, kInput);
  const std::int64_t date = readDate(text, layout, fieldsOf(today)['y']);
  if (date < 0 || date > kLastBaseDate || writeDate(date, layout) != text) {
    const Bytes sample = call.page().encode(toUtf16(writeDate(kSampleBaseDate, layout)));
    call.reject(kInput, message("a real date written like {}", {quoted(sample, call.page())}));
  }
  return date;
}

Value date(Call& call) {
  if (!call.has(kInput) && (call.has(kInputFormat) || call.has(kInputSeparator))) {
    call.reject(kInput, "given when its format or separator is");
  }
  const std::int64_t today =
      std::clamp<std::int64_t>(readClock(call).days + kBaseDateOf1970, 0, kLastBaseDate);
  const Layout layout = layoutFor(call, kOutputFormat, kOutputSeparator);
  const std::int64_t shown = call.has(kInput) ? inputDate(call, today) : today;
  return call.result(call.page().encode(toUtf16(writeDate(shown, layout))));
}

constexpr auto kDateRows = std::to_array<Function>({
    {.name = "DATE",
     .run = date,
     .parameters = {{{"format", ArgumentKind::Option,
                      "Base, Century, Days, European, Julian, Month, Normal, Ordered, Standard, "
                      "Usa, Weekday"},
                     {"date"},
                     {"dateFormat", ArgumentKind::Option,
                      "Base, Century, Days, European, Julian, Normal, Ordered, Standard, Usa"},
                     {"separator"},
                     {"dateSeparator"}}},
     .description = "Today's date, or a given one converted, with other separators if wanted. "
                    "Formats: Normal (d Mon yyyy, the default), Standard (yyyymmdd), European, "
                    "Ordered, Usa, Julian (yyddd), Month, Weekday, and day counts since year 1 "
                    "(Base), in the Century or in the year (Days).",
     .example = "date('S', '29 Feb 2024', 'N', '-')",
     .exampleValue = "2024-02-29"},
});

}  // namespace

std::span<const Function> dateFunctions() {
  return kDateRows;
}

}  // namespace rexxlens
