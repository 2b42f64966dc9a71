// FORMAT and TRUNC, which lay a number out.

#include <algorithm>
#include <cstdlib>

#include "core/message.hpp"
#include "decimal/long_number.hpp"
#include "functions/call.hpp"
#include "functions/families.hpp"

namespace rexxlens {
namespace {

constexpr std::uint64_t kGeneralCost = 400;

// FORMAT's arguments after the number.
constexpr std::size_t kBefore = 1;
constexpr std::size_t kAfter = 2;
constexpr std::size_t kExponentPlaces = 3;
constexpr std::size_t kTrigger = 4;

// `shorten` removes the digits below 10^place.
Decimal shortened(const Decimal& number, std::int64_t place,
                  void (LongNumber::*shorten)(std::int64_t)) {
  LongNumber working = LongNumber::truncated(number, number.digitCount());
  (working.*shorten)(place);
  return working.isZero() ? Decimal() : working.toDecimal();
}

// The sign and the digits before the point, which follows the digit worth 10^unit.
std::uint64_t integerWidth(const Decimal& number, std::int64_t unit) {
  const std::int64_t digits = std::max<std::int64_t>(number.top() - unit, 1);
  return static_cast<std::uint64_t>(digits) + (number.isNegative() ? 1 : 0);
}

// In ASCII.
std::string mantissa(const Call& call, const Decimal& number, std::int64_t unit,
                     std::int64_t decimals) {
  const std::uint64_t length =
      integerWidth(number, unit) + static_cast<std::uint64_t>(decimals > 0 ? decimals + 1 : 0);
  std::string text = call.reserve(length);
  call.payForScan(2 * length);
  if (number.isNegative()) {
    text += '-';
  }
  const std::string digits = number.digits();
  const std::int64_t first = number.top() - 1;
  for (std::int64_t place = std::max(first, unit); place >= unit - decimals; --place) {
    if (place == unit - 1) {
      text += '.';
    }
    const bool isGiven = place <= first && place >= number.exponent();
    text += isGiven ? digits[static_cast<std::size_t>(first - place)] : '0';
  }
  return text;
}

std::int64_t wholeOr(const Call& call, std::size_t index, std::int64_t otherwise) {
  return call.has(index) ? static_cast<std::int64_t>(call.whole(index)) : otherwise;
}

// The rule for arithmetic results, with expt in the place of DIGITS.
bool needsExponent(const Call& call, const Decimal& number) {
  NumericSettings settings = call.numeric();
  settings.digits = static_cast<int>(wholeOr(call, kTrigger, settings.digits));
  const bool isAllowed = call.whole(kExponentPlaces, 1) != 0;
  return isAllowed && (settings.digits == 0 || number.isExponential(settings));
}

std::string exponentPart(const Call& call, std::int64_t exponent) {
  constexpr std::size_t kMostExponentPlaces = 9;
  if (call.numeric().dialect == Dialect::Ibm && call.whole(kExponentPlaces) > kMostExponentPlaces) {
    call.reject(kExponentPlaces, "less than 10");
  }
  const std::string digits = message("{}", {std::abs(exponent)});
  const std::size_t places = call.whole(kExponentPlaces, digits.size());
  if (places < digits.size()) {
    call.reject(kExponentPlaces,
                message("at least {} to hold the exponent {}", {digits.size(), exponent}));
  }
  std::string text = call.reserve(places + 2);
  if (exponent != 0) {
    text += exponent < 0 ? "E-" : "E+";
    text.append(places - digits.size(), '0');
    text += digits;
  } else if (call.has(kExponentPlaces)) {
    text.append(places + 2, ' ');
  }
  return text;
}

std::string leadingBlanks(const Call& call, std::uint64_t width) {
  if (!call.has(kBefore)) {
    return {};
  }
  if (call.whole(kBefore) < width) {
    call.reject(kBefore, message("at least {} to hold the integer part and any sign", {width}));
  }
  const auto count = static_cast<std::size_t>(call.whole(kBefore) - width);
  return call.reserve(count).append(count, ' ');
}

// Adding 0 writes 1E3 out as 1000, but those zeros are not the number's own digits.
Decimal ownDigits(const Call& call) {
  const Decimal rounded = call.rounded(0);
  const std::int64_t lastPlace = std::min(call.number(0).exponent(), rounded.top() - 1);
  return shortened(rounded, lastPlace, &LongNumber::truncateAt);
}

// Empty unless the number and the result are both small, and no exponent is in question.
std::optional<SmallNumber> withPlaces(const Call& call, std::size_t places, bool rounds) {
  const std::optional<SmallNumber> number = call.roundedSmall(0);
  if (!number || places > SmallNumber::kDigits) {
    return std::nullopt;
  }
  const std::int64_t sign = number->coefficient < 0 ? -1 : 1;
  auto magnitude = static_cast<std::uint64_t>(sign * number->coefficient);
  const auto added = static_cast<std::int64_t>(places) - number->places;
  if (added >= 0 && magnitude >= powerOfTen(SmallNumber::kDigits - added)) {
    return std::nullopt;
  }
  if (added >= 0) {
    magnitude *= powerOfTen(added);
  } else {
    magnitude = (magnitude + (rounds ? powerOfTen(-added) / 2 : 0)) / powerOfTen(-added);
  }
  return SmallNumber{sign * static_cast<std::int64_t>(magnitude),
                     static_cast<std::uint32_t>(places)};
}

// The usual way to write an amount of money.
std::optional<Value> formatSmall(const Call& call) {
  const bool isUsual = call.size() == kAfter + 1;
  const auto number = isUsual ? withPlaces(call, call.whole(kAfter), true) : std::nullopt;
  if (!number) {
    return std::nullopt;
  }
  Value value = Value::of(*number);
  if (!call.has(kBefore)) {
    return value;
  }
  const TextView text(value, call.environment());
  const std::size_t length = call.whole(kBefore) + (number->places > 0 ? number->places + 1 : 0);
  if (length < (*text).size()) {
    return std::nullopt;
  }
  Builder padded = call.build(length);
  padded.pad(length - (*text).size(), call.page().blank());
  padded.append(*text);
  return padded.finish();
}

Value format(Call& call) {
  if (std::optional<Value> small = formatSmall(call)) {
    return std::move(*small);
  }
  call.budget().spend(kGeneralCost);
  if (call.size() == 1) {
    return call.written(call.rounded(0));
  }
  const Form form = call.numeric().form;
  Decimal number = ownDigits(call);
  bool isExponential = needsExponent(call, number);
  if (call.has(kAfter)) {
    const std::int64_t unit = isExponential ? number.shownExponent(form) : 0;
    number = shortened(number, unit - wholeOr(call, kAfter, 0), &LongNumber::roundAt);
    // A carry can add a digit, as when 99.6 becomes 100.
    isExponential = isExponential || needsExponent(call, number);
  }
  const std::int64_t exponent = isExponential ? number.shownExponent(form) : 0;
  const std::int64_t ownDecimals = std::max<std::int64_t>(exponent - number.exponent(), 0);

  std::string text = leadingBlanks(call, integerWidth(number, exponent));
  text += mantissa(call, number, exponent, wholeOr(call, kAfter, ownDecimals));
  if (isExponential) {
    text += exponentPart(call, exponent);
  }
  return call.fromAscii(text);
}

Value trunc(Call& call) {
  if (const std::optional<SmallNumber> small = withPlaces(call, call.whole(1), false)) {
    return Value::of(*small);
  }
  call.budget().spend(kGeneralCost);
  const std::int64_t decimals = wholeOr(call, 1, 0);
  const Decimal number = shortened(call.rounded(0), -decimals, &LongNumber::truncateAt);
  return call.fromAscii(mantissa(call, number, 0, decimals));
}

constexpr auto kFormatRows = std::to_array<Function>({
    {.name = "FORMAT",
     .run = format,
     .required = 1,
     .parameters = {kNumber,
                    {"before", ArgumentKind::Count},
                    {"after", ArgumentKind::Count},
                    {"expp", ArgumentKind::Count},
                    {"expt", ArgumentKind::Count}},
     .description =
         "The number laid out in given numbers of places before and after the point, and rounded "
         "to fit. It "
         "gets an exponent of expp digits (0: never) when it needs more than expt places before "
         "the point, or twice that after it; expt is NUMERIC DIGITS by default.",
     .example = "format(2 / 3, , 2)",
     .exampleValue = "0.67"},
    {.name = "TRUNC",
     .run = trunc,
     .required = 1,
     .parameters = {kNumber, {"places", ArgumentKind::Count}},
     .description = "The number cut off after that many decimal places (by default 0), never with "
                    "an exponent. It is rounded to NUMERIC DIGITS first.",
     .example = "trunc(2 / 3, 2)",
     .exampleValue = "0.66"},
});

}  // namespace

std::span<const Function> formatFunctions() {
  return kFormatRows;
}

}  // namespace rexxlens
