#include "functions/call.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/error.hpp"
#include "core/message.hpp"
#include "decimal/arithmetic.hpp"
#include "syntax/radix_string.hpp"
#include "text/display.hpp"

namespace rexxlens {
namespace {

constexpr std::uint64_t kCostPerArgument = 10;
constexpr std::uint64_t kNewStringCost = 36;
constexpr std::uint64_t kWorkingSpaceCost = 40;
constexpr std::uint64_t kScanCostPerByte = 4;

// Checking, packing and writing out hex or binary digits takes about this many passes.
constexpr std::uint64_t kRadixPasses = 7;

}  // namespace

Call::Call(const Function& function, std::span<Value> arguments, Environment& environment)
    : function_(function), arguments_(arguments), environment_(environment) {
  budget().spend(function.cost + kCostPerArgument * size());
}

void Call::checkArguments() {
  while (!arguments_.empty() && !arguments_.back().exists()) {
    arguments_ = arguments_.first(size() - 1);
    endsWithComma_ = true;
  }
  checkPresence();
  for (std::size_t index = 0; index < size(); ++index) {
    const Parameter& parameter = function_.parameters[function_.repeatsParameter ? 0 : index];
    if (has(index) && parameter.kind != ArgumentKind::Text) {
      check(index, parameter);
    }
  }
}

void Call::checkUsualArguments() {
  unsigned unchecked = function_.checkedParameters & ((1U << size()) - 1);
  for (; unchecked != 0; unchecked &= unchecked - 1) {
    const auto index = static_cast<std::size_t>(std::countr_zero(unchecked));
    const Parameter& parameter = function_.parameters[index];
    const Value& argument = arguments_[index];
    const bool isWhole =
        parameter.kind == ArgumentKind::Count || parameter.kind == ArgumentKind::Position;
    if (isWhole && argument.isInteger() && argument.integer() > 0 &&
        argument.integer() <= kLargestWhole) {
      wholes_[index] = static_cast<std::size_t>(argument.integer());
    } else {
      check(index, parameter);
    }
  }
}

void Call::checkPresence() const {
  if (!function_.repeatsParameter && size() > 0 &&
      (size() > Function::kMostParameters || function_.parameters[size() - 1].name.empty())) {
    const std::size_t most = parameterCount(function_);
    const std::string allowed =
        most == 0 ? "no arguments" : message("at most {} argument{}", {most, most == 1 ? "" : "s"});
    fail(most, message("{} takes {}, but was given {}.", {function_.name, allowed, size()}));
  }
  const std::size_t required =
      std::max(function_.required, function_.repeatsParameter ? size() : 0);
  for (std::size_t index = 0; index < required; ++index) {
    if (!has(index)) {
      reject(index, "given");
    }
  }
}

void Call::check(std::size_t index, const Parameter& parameter) {
  switch (parameter.kind) {
    case ArgumentKind::Text:
      break;
    case ArgumentKind::Character:
      if (text(index).size() != 1) {
        reject(index, "exactly one character");
      }
      break;
    case ArgumentKind::Number:
      if (readSmall(value(index), page()).verdict != SmallReading::Verdict::Small) {
        static_cast<void>(number(index));
      }
      break;
    case ArgumentKind::Count:
      checkWhole(index, 0);
      break;
    case ArgumentKind::Position:
      checkWhole(index, 1);
      break;
    case ArgumentKind::Option:
      checkOption(index, parameter.options);
      break;
    case ArgumentKind::Hex:
    case ArgumentKind::Binary:
      checkRadix(index, parameter.kind);
      break;
  }
}

// Lengths and positions are read at DIGITS 9, whatever the NUMERIC settings are.
void Call::checkWhole(std::size_t index, std::int64_t least) {
  const SmallReading reading = readSmall(value(index), page());
  std::optional<std::int64_t> whole = reading.number.coefficient;
  if (reading.verdict != SmallReading::Verdict::Small || reading.number.places > 0) {
    const std::optional<Decimal> parsed = parse(index);
    whole = parsed ? toInteger(*parsed, {.dialect = numeric().dialect}) : std::nullopt;
  }
  if (!whole || *whole < least || *whole > kLargestWhole) {
    reject(index, message("a whole number from {} to {}", {least, kLargestWhole}));
  }
  wholes_.at(index) = static_cast<std::size_t>(*whole);
}

// The only capitals in `options` are the letters that select them.
void Call::checkOption(std::size_t index, std::string_view options) const {
  const char letter = option(index, ' ');
  if (letter < 'A' || letter > 'Z' || options.find(letter) == std::string_view::npos) {
    reject(index, message("one of {} (the first letter is enough)", {options}));
  }
}

void Call::checkRadix(std::size_t index, ArgumentKind kind) const {
  const bool isHex = kind == ArgumentKind::Hex;
  payForScan(kRadixPasses * text(index).size());
  if (findRadixFault(page().decode(text(index)), isHex ? Radix::Hex : Radix::Binary)) {
    reject(index,
           isHex ? "hex digits, with blanks only between whole bytes"
                 : "binary digits, with blanks only between groups of four",
           isHex && function_.name == "X2D" ? "X2D takes the digits themselves. If an x after the "
                                              "quotes has made bytes of them, drop it, or use C2D."
                                            : "");
  }
}

BytesView Call::scan(std::size_t index) const {
  payForScan(text(index).size());
  return text(index);
}

char Call::option(std::size_t index, char otherwise) const {
  if (text(index).empty()) {
    return otherwise;
  }
  const char16_t letter = page().character(page().upper(text(index).front()));
  return letter <= u'Z' ? static_cast<char>(letter) : '?';
}

std::optional<Decimal> Call::parse(std::size_t index) const {
  payForScan(value(index).isText() ? value(index).view().size() : 0);
  return decimalOf(value(index), page(), budget());
}

Decimal Call::number(std::size_t index) const {
  std::optional<Decimal> parsed = parse(index);
  if (!parsed) {
    reject(index, "a number");
  }
  return std::move(*parsed);
}

Decimal Call::rounded(std::size_t index) const {
  return calculate(Arithmetic::Add, number(index), Decimal(), numeric(), budget());
}

std::optional<SmallNumber> Call::roundedSmall(std::size_t index) const {
  const SmallReading reading = readSmall(value(index), page());
  return reading.verdict == SmallReading::Verdict::Small
             ? environment_.settings.small.add(reading.number, {})
             : std::nullopt;
}

void Call::payForScan(std::uint64_t bytes) const {
  budget().spend(kScanCostPerByte * bytes);
}

Bytes Call::reserve(std::uint64_t length) const {
  budget().spend(kWorkingSpaceCost);
  budget().spendOnString(length);
  Bytes room;
  room.reserve(static_cast<std::size_t>(length));
  return room;
}

Bytes Call::copy(BytesView bytes) const {
  return reserve(bytes.size()).append(bytes);
}

Builder Call::build(std::uint64_t length) const {
  Budget::checkStringLength(length);
  const auto size = static_cast<std::size_t>(length);
  budget().spend(kNewStringCost + Budget::costOfCopy(size));
  return Builder(Value::unfilled(size, size, environment_.heap));
}

Value Call::part(std::size_t index, BytesView bytes) const {
  budget().spend(Budget::costOfCopy(bytes.size()));
  return value(index).part(bytes, environment_.heap);
}

Value Call::without(std::size_t index, BytesView bytes) const {
  const BytesView whole = text(index);
  const auto start = static_cast<std::size_t>(bytes.data() - whole.data());
  Builder string = build(whole.size() - bytes.size());
  string.append(slice(whole, 0, start));
  string.append(slice(whole, start + bytes.size()));
  return string.finish();
}

Value Call::result(BytesView bytes) const {
  Builder string = build(bytes.size());
  string.append(bytes);
  return string.finish();
}

Value Call::fromAscii(std::string_view text) const {
  Builder string = build(text.size());
  payForScan(text.size());
  char* out = string.extend(text.size());
  for (const char character : text) {
    *out++ = page().fromAscii(character);
  }
  return string.finish();
}

void Call::reject(std::size_t index, std::string_view expected, std::string_view hint) const {
  const std::string found = has(index) ? quoted(text(index), page()) : "missing";
  fail(index,
       message("Argument {} of {} ({}) must be {}, but it is {}.",
               {index + 1, function_.name, parameterName(function_, index), expected, found}),
       hint);
}

void Call::fail(std::size_t index, std::string text, std::string_view hint) const {
  throw Error{
      .code = ErrorCode::BadCall,
      .message = std::move(text),
      .hint = hint.empty() ? message("The call is {}.", {signature(function_)}) : std::string(hint),
      .culprit = index < size() ? std::optional(index) : std::nullopt};
}

Value callFunction(const Function& function, std::span<Value> arguments, Environment& environment) {
  Call call(function, arguments, environment);
  call.checkArguments();
  return function.run(call);
}

Value callWithUsualArguments(const Function& function, std::span<Value> arguments,
                             Environment& environment) {
  Call call(function, arguments, environment);
  call.checkUsualArguments();
  return function.run(call);
}

}  // namespace rexxlens
