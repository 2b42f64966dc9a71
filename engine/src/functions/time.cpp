#include <algorithm>

#include "core/message.hpp"
#include "functions/call.hpp"
#include "functions/clock_text.hpp"
#include "functions/families.hpp"

namespace rexxlens {
namespace {

constexpr std::int64_t kSecond = 1'000'000;
constexpr std::int64_t kMinute = 60 * kSecond;
constexpr std::int64_t kHour = 60 * kMinute;

// h, m, s and u are the parts of the time, and c is the hour on a 12-hour clock.
// Minutes and Seconds put the whole time into their one field.
std::string_view patternOf(char format) {
  switch (format) {
    case 'C':
      return "C:mm";
    case 'H':
      return "H";
    case 'L':
      return "hh:mm:ss.uuuuuu";
    case 'M':
      return "M";
    case 'S':
      return "S";
    default:
      return "hh:mm:ss";
  }
}

std::string writeTime(std::int64_t time, char format) {
  Fields fields;
  fields['h'] = time / kHour;
  fields['c'] = (fields['h'] + 11) % 12 + 1;
  fields['m'] = (format == 'M' ? time : time % kHour) / kMinute;
  fields['s'] = (format == 'S' ? time : time % kMinute) / kSecond;
  fields['u'] = time % kSecond;
  std::string text = writeFields(patternOf(format), fields);
  if (format == 'C') {
    text += fields['h'] < 12 ? "am" : "pm";
  }
  return text;
}

std::int64_t inputTime(const Call& call) {
  const char format = call.option(2, 'N');
  const std::string text = shortText(call, 1);
  const Fields fields = readFields(patternOf(format), text);
  const std::int64_t hours = fields['h'] + fields['c'] % 12 + (text.ends_with("pm") ? 12 : 0);
  const std::int64_t time =
      hours * kHour + fields['m'] * kMinute + fields['s'] * kSecond + fields['u'];
  if (time >= kMicrosecondsPerDay || writeTime(time, format) != text) {
    const std::int64_t sample = 16 * kHour + 5 * kMinute + 30 * kSecond;
    call.reject(1, message("a time of day written like '{}'", {writeTime(sample, format)}));
  }
  return time;
}

Value elapsedTime(const Call& call, bool resets) {
  if (call.has(1)) {
    call.reject(0, "a format other than Elapsed and Reset when a time is converted");
  }
  Environment& environment = call.environment();
  const std::int64_t now = environment.readClock();
  const Moment moment = environment.execution().moment;
  const Settings::Stopwatch watch =
      environment.settings.stopwatch.value_or(Settings::Stopwatch{now, moment});
  if (resets || !environment.settings.stopwatch) {
    environment.changeSettings().stopwatch = {now, watch.firstMoment};
  }
  constexpr std::uint32_t kPlaces = 6;
  const std::int64_t elapsed = std::max<std::int64_t>(now - watch.started, 0);
  return watch.firstMoment == moment ? Value::integer(0) : Value::of({elapsed, kPlaces});
}

Value time(Call& call) {
  const Clock clock = readClock(call);
  if (call.has(2) && !call.has(1)) {
    call.reject(1, "given when its format is");
  }
  const char format = call.option(0, 'N');
  if (format == 'E' || format == 'R') {
    return elapsedTime(call, format == 'R');
  }
  return call.fromAscii(writeTime(call.has(1) ? inputTime(call) : clock.microseconds, format));
}

constexpr auto kTimeRows = std::to_array<Function>({
    {.name = "TIME",
     .run = time,
     .parameters = {{{"format", ArgumentKind::Option,
                      "Civil, Elapsed, Hours, Long, Minutes, Normal, Reset, Seconds"},
                     {"time"},
                     {"timeFormat", ArgumentKind::Option,
                      "Civil, Hours, Long, Minutes, Normal, Seconds"}}},
     .description =
         "The local time, or a given one converted (which ANSI allows and IBM does not). Formats: "
         "Normal (hh:mm:ss, the default), Civil, Long, and Hours, Minutes or Seconds since "
         "midnight; Elapsed and Reset read a stopwatch, which their first call starts.",
     .example = "time('C', '16:05:30')",
     .exampleValue = "4:05pm"},
});

}  // namespace

std::span<const Function> timeFunctions() {
  return kTimeRows;
}

}  // namespace rexxlens
