#include "functions/clock_text.hpp"

#include <algorithm>
#include <charconv>

#include "core/message.hpp"
#include "runtime/bytes.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kLongestField = 7;
constexpr std::size_t kLongestText = 32;
constexpr std::uint64_t kFormattingCost = 3000;

bool isFixedField(char letter) {
  return letter >= 'a' && letter <= 'z';
}

bool isFreeField(char letter) {
  return letter >= 'A' && letter <= 'Z';
}

// Removes the run of equal characters that starts the pattern, and gives its length.
std::size_t takeRun(std::string_view& pattern) {
  const std::size_t length = std::min(pattern.find_first_not_of(pattern.front()), pattern.size());
  pattern.remove_prefix(length);
  return length;
}

}  // namespace

Clock readClock(const Call& call) {
  call.budget().spend(kFormattingCost);
  const std::int64_t now = call.environment().readClock();
  const std::int64_t rest = now % kMicrosecondsPerDay;
  if (rest < 0) {
    return {now / kMicrosecondsPerDay - 1, rest + kMicrosecondsPerDay};
  }
  return {now / kMicrosecondsPerDay, rest};
}

std::string writeFields(std::string_view pattern, const Fields& fields) {
  std::string text;
  while (!pattern.empty()) {
    const char letter = pattern.front();
    const std::size_t width = takeRun(pattern);
    if (isFreeField(letter)) {
      text += message("{}", {fields[letter]});
    } else if (isFixedField(letter)) {
      const std::string padded = message("000000{}", {fields[letter]});
      text.append(padded, padded.size() - width);
    } else {
      text.append(width, letter);
    }
  }
  return text;
}

Fields readFields(std::string_view pattern, std::string_view text) {
  Fields fields;
  while (!pattern.empty()) {
    const char letter = pattern.front();
    std::size_t width = takeRun(pattern);
    if (isFreeField(letter)) {
      width = std::min(text.find_first_not_of("0123456789"), kLongestField);
    }
    if (isFreeField(letter) || isFixedField(letter)) {
      const std::string_view digits = text.substr(0, width);
      std::uint32_t value = 0;
      std::from_chars(digits.data(), digits.data() + digits.size(), value);
      fields[letter] = value;
    }
    text = slice(text, width);
  }
  return fields;
}

std::string shortText(const Call& call, std::size_t index) {
  return call.page().toUtf8(call.text(index).substr(0, kLongestText));
}

}  // namespace rexxlens
