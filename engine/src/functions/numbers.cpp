// Functions on numbers, and those that report the NUMERIC settings.

#include "core/message.hpp"
#include "decimal/arithmetic.hpp"
#include "functions/call.hpp"
#include "functions/families.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kDefaultRandomMax = 999;
constexpr std::size_t kWidestRandomRange = 100'000;

Value abs(Call& call) {
  if (const std::optional<SmallNumber> small = call.roundedSmall(0)) {
    return Value::of({std::max(small->coefficient, -small->coefficient), small->places});
  }
  const Decimal number = call.rounded(0);
  return call.written(number.isNegative() ? number.negated() : number);
}

Value sign(Call& call) {
  return Value::integer(call.rounded(0).sign());
}

// Of equal numbers the first wins.
std::optional<SmallNumber> smallExtreme(const Call& call, int direction) {
  std::optional<SmallNumber> best = call.roundedSmall(0);
  for (std::size_t index = 1; best && index < call.size(); ++index) {
    const std::optional<SmallNumber> candidate = call.roundedSmall(index);
    const std::optional<int> order =
        candidate ? call.environment().settings.small.compare(*candidate, *best) : std::nullopt;
    if (!order) {
      return std::nullopt;
    }
    best = order == direction ? candidate : best;
  }
  return best;
}

Value extreme(const Call& call, int direction) {
  if (const std::optional<SmallNumber> best = smallExtreme(call, direction)) {
    return Value::of(*best);
  }
  Decimal best = call.rounded(0);
  for (std::size_t index = 1; index < call.size(); ++index) {
    const Decimal candidate = call.rounded(index);
    if (compareNumbers(candidate, best, call.numeric(), call.budget()) == direction) {
      best = candidate;
    }
  }
  return call.written(best);
}

Value max(Call& call) {
  return extreme(call, 1);
}

Value min(Call& call) {
  return extreme(call, -1);
}

// SplitMix64: one word of state, and the same sequence on every platform.
std::uint64_t nextRandom(std::uint64_t& state) {
  state += 0x9E3779B97F4A7C15;
  std::uint64_t mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
  return mixed ^ (mixed >> 31);
}

Value random(Call& call) {
  const bool onlyMax = call.size() == 1 && !call.endsWithComma();
  const std::size_t maxIndex = onlyMax ? 0 : 1;
  const std::size_t least = onlyMax ? 0 : call.whole(0);
  const std::size_t most = call.whole(maxIndex, kDefaultRandomMax);
  if (most < least || most - least > kWidestRandomRange) {
    call.reject(maxIndex, message("from {} to {}", {least, least + kWidestRandomRange}),
                "RANDOM's max, 999 by default, is at most 100000 above its min. A single "
                "argument is the max.");
  }
  std::uint64_t& state = call.environment().randomState;
  if (call.has(2)) {
    state = call.whole(2);
  }
  return Call::integer(least + nextRandom(state) % (most - least + 1));
}

Value digits(Call& call) {
  return Call::integer(static_cast<std::uint64_t>(call.numeric().digits));
}

Value fuzz(Call& call) {
  return Call::integer(static_cast<std::uint64_t>(call.numeric().fuzz));
}

Value form(Call& call) {
  return call.fromAscii(call.numeric().form == Form::Scientific ? "SCIENTIFIC" : "ENGINEERING");
}

constexpr auto kNumberRows = std::to_array<Function>({
    {.name = "ABS",
     .run = abs,
     .required = 1,
     .parameters = {kNumber},
     .description = "The number without its sign, rounded to NUMERIC DIGITS.",
     .example = "abs(-12.50)",
     .exampleValue = "12.50"},
    {.name = "DIGITS",
     .run = digits,
     .description = "The setting of NUMERIC DIGITS: how many significant digits arithmetic keeps.",
     .example = "digits()",
     .exampleValue = "9"},
    {.name = "FORM",
     .run = form,
     .description = "The setting of NUMERIC FORM: SCIENTIFIC or ENGINEERING.",
     .example = "form()",
     .exampleValue = "SCIENTIFIC"},
    {.name = "FUZZ",
     .run = fuzz,
     .description = "The setting of NUMERIC FUZZ: how many digits a numeric comparison ignores.",
     .example = "fuzz()",
     .exampleValue = "0"},
    {.name = "MAX",
     .run = max,
     .required = 1,
     .parameters = {kNumber},
     .description = "The largest of the numbers, rounded to NUMERIC DIGITS.",
     .example = "max(3, 12.0, -20)",
     .exampleValue = "12.0",
     .repeatsParameter = true},
    {.name = "MIN",
     .run = min,
     .required = 1,
     .parameters = {kNumber},
     .description = "The smallest of the numbers, rounded to NUMERIC DIGITS.",
     .example = "min(3, 12.0, -20)",
     .exampleValue = "-20",
     .repeatsParameter = true},
    {.name = "RANDOM",
     .run = random,
     .parameters = {{{"min", ArgumentKind::Count},
                     {"max", ArgumentKind::Count},
                     {"seed", ArgumentKind::Count}}},
     .description = "A whole number from min (by default 0) to max (999), which may be 100000 "
                    "apart; a single argument is the max. A seed starts a repeatable sequence, "
                    "though not the one a mainframe gives.",
     .example = "random(1, 6, 42)",
     .exampleValue = "2"},
    {.name = "SIGN",
     .run = sign,
     .required = 1,
     .parameters = {kNumber},
     .description = "-1, 0 or 1, as the number is negative, zero or positive.",
     .example = "sign(-0.25)",
     .exampleValue = "-1"},
});

}  // namespace

std::span<const Function> numberFunctions() {
  return kNumberRows;
}

}  // namespace rexxlens
