#include "runtime/conversions.hpp"

#include <utility>

#include "core/message.hpp"
#include "decimal/arithmetic.hpp"
#include "decimal/digit_bytes.hpp"
#include "text/display.hpp"

namespace rexxlens {
namespace {

// It keeps the settings that it was made under, because they decide its text.
class StoredDecimal final : public Object {
 public:
  StoredDecimal(Decimal&& value, const NumericSettings& numeric, Heap& owner)
      : Object(owner, sizeof(StoredDecimal) + static_cast<std::size_t>(value.digitCount() / 2)),
        number(std::move(value)),
        settings(numeric) {}

  // Its memory is recycled, because long arithmetic makes one and drops one in every operation.
  static std::size_t blockSize() { return Heap::roundedUp(sizeof(StoredDecimal)); }
  static void* operator new(std::size_t /*size*/, Heap& owner) {
    return owner.takeBlock(blockSize());
  }
  static void operator delete(void* block, Heap& owner) { owner.returnBlock(block, blockSize()); }
  static void operator delete(void* block) { ::operator delete(block); }

  void dispose() noexcept override {
    Heap& owner = *heap;
    this->~StoredDecimal();
    owner.returnBlock(this, blockSize());
  }

  void countParts(Census& census) const override { text.count(census); }

  Decimal number;
  NumericSettings settings;
  Value text;  // Once it has been written.
};

Value textOfStored(StoredDecimal& stored, Environment& environment) {
  if (stored.text.exists()) {
    return stored.text;
  }
  constexpr std::uint64_t kCost = 80;
  environment.budget.spend(kCost + static_cast<std::uint64_t>(stored.number.digitCount()));
  Value text = Value::text(stored.number.format(stored.settings, environment.page.numerals()),
                           environment.heap);
  // A replay must not save the run any work, or looking would move the work limit.
  if (stored.heap == &environment.heap) {
    stored.text = text;
  }
  return text;
}

}  // namespace

Value literalValue(BytesView text, const CodePage& page, Heap& heap) {
  const std::optional<SmallNumber> number = smallNumberWrittenAs(text, page.numerals());
  return number ? Value::of(*number) : Value::text(text, heap);
}

Value valueOf(Decimal&& number, Environment& environment) {
  const std::int64_t places = -number.exponent();
  if (number.digitCount() <= SmallNumber::kDigits && places >= 0 &&
      places <= SmallNumber::kDigits && !number.isExponential(environment.numeric())) {
    return Value::of({number.sign() * static_cast<std::int64_t>(number.word()),
                      static_cast<std::uint32_t>(places)});
  }
  constexpr std::uint64_t kCost = 60;
  environment.budget.spend(kCost);
  return Value::adopt(Value::Kind::LongNumber,
                      new (environment.heap) StoredDecimal(std::move(number), environment.numeric(),
                                                           environment.heap));
}

void convertToText(Value& value, Environment& environment) {
  if (value.is(Value::Kind::Number)) {
    constexpr std::uint64_t kCost = 15;
    environment.budget.spend(kCost);
    const bool isDigit = value.isInteger() && static_cast<std::uint64_t>(value.integer()) <= 9;
    value.overwrite(isDigit
                        ? Value::character(digitByte(static_cast<std::uint64_t>(value.integer()),
                                                     environment.page.numerals().zero))
                        : Value::text(*TextView(value, environment), environment.heap));
  } else if (value.is(Value::Kind::LongNumber)) {
    value = textOfStored(value.as<StoredDecimal>(), environment);
  } else {
    value = Value::nullString();
  }
}

std::optional<bool> truthOf(BytesView text, const CodePage& page) {
  if (text.size() != 1 || (text[0] != page.fromAscii('0') && text[0] != page.fromAscii('1'))) {
    return std::nullopt;
  }
  return text[0] == page.fromAscii('1');
}

std::optional<bool> truthOf(const Value& value, const CodePage& page) {
  if (value.isInteger() && (value.integer() == 0 || value.integer() == 1)) {
    return value.integer() == 1;
  }
  return value.isText() ? truthOf(value.view(), page) : std::nullopt;
}

const Decimal& longNumberOf(const Value& value) {
  return value.as<StoredDecimal>().number;
}

std::optional<Decimal> decimalOf(const Value& value, const CodePage& page, Budget& budget) {
  if (value.is(Value::Kind::Number)) {
    return decimalOf(value.number());
  }
  if (value.is(Value::Kind::LongNumber)) {
    return longNumberOf(value);
  }
  constexpr std::uint64_t kCost = 20;
  budget.spend(kCost + value.view().size());
  return Decimal::parse(value.view(), page.numerals());
}

std::int64_t wholeNumberOf(const Value& value, std::string_view what, std::int64_t least,
                           Environment& environment) {
  constexpr std::uint64_t kReadingCostPerByte = 2;
  std::optional<Decimal> number;
  std::optional<std::int64_t> whole;
  if (value.isInteger() && environment.settings.small.fits(value.integer())) {
    whole = value.integer();
  } else {
    environment.budget.spend(value.isText() ? kReadingCostPerByte * value.view().size() : 0);
    number = decimalOf(value, environment.page, environment.budget);
    whole = number ? toInteger(*number, environment.numeric()) : std::nullopt;
  }
  if (whole && *whole >= least && *whole <= kLargestWhole) {
    return *whole;
  }
  const bool isOutOfRange = whole.has_value();
  Error error{.code = ErrorCode::NotWholeNumber,
              .message = message(
                  "{} needs a whole number{}, not {}.",
                  {what, isOutOfRange ? message(" from {} to {}", {least, kLargestWhole}) : "",
                   quoted(value, environment.page)})};
  if (number && !whole && number->top() > environment.numeric().digits) {
    error.hint = message("A whole number must fit the DIGITS in force, which is {}.",
                         {environment.numeric().digits});
  }
  throw error;
}

Bytes bytesOf(const Value& value, const CodePage& page) {
  if (value.is(Value::Kind::Number)) {
    std::array<char, SmallNumber::kLongestText> room;
    return Bytes(writeSmallNumber(value.number(), room.data() + room.size(), page.numerals()));
  }
  if (value.is(Value::Kind::LongNumber)) {
    const auto& stored = value.as<StoredDecimal>();
    return stored.number.format(stored.settings, page.numerals());
  }
  return value.isText() ? Bytes(value.view()) : Bytes();
}

Preview previewOf(const Value& value, const CodePage& page) {
  if (value.is(Value::Kind::LongNumber)) {
    const auto& stored = value.as<StoredDecimal>();
    auto [start, length] =
        stored.number.formatStart(stored.settings, page.numerals(), limits::kPreviewBytes);
    return {std::move(start), length};
  }
  return value.isText() ? Preview::ofStart(value.view()) : Preview::ofStart(bytesOf(value, page));
}

std::string quoted(const Value& value, const CodePage& page) {
  return quoted(previewOf(value, page).bytes, page);
}

Value upperCased(Value value, Environment& environment) {
  if (value.is(Value::Kind::Number)) {
    return value;
  }
  const BytesView text = textOf(value, environment);
  environment.budget.spend(text.size());
  Value upper = Value::unfilled(text.size(), text.size(), environment.heap);
  char* out = upper.data();
  for (const char byte : text) {
    *out++ = environment.page.upper(byte);
  }
  return upper;
}

}  // namespace rexxlens
