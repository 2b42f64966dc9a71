#include "runtime/members.hpp"

#include "runtime/names.hpp"

namespace rexxlens {
namespace {

constexpr std::size_t kWordBytes = sizeof(std::uint64_t);

// Builds a ShortKey in two words, which saves writing the tail out and reading it back.
class KeyBuilder {
 public:
  // False unless the tail is short, and no number.
  bool addTail(const SymbolTable::Symbol& symbol, const Environment& environment) {
    const Numerals& numerals = environment.page.numerals();
    const std::span<const Slot> parts = environment.symbols.partsOf(symbol);
    for (const Slot& slot : parts) {
      if (&slot != parts.data()) {
        add({static_cast<std::uint8_t>(numerals.point), 1});
      }
      if (!addPart(valueOfPart(slot, environment), numerals.zero)) {
        return false;
      }
    }
    cost_ = (kCostPerTailPart - kCostPerTailByte) * parts.size() + kCostPerTailByte * (size_ + 1);
    const bool startsWithDigit = static_cast<std::uint8_t>(start_ - numerals.zero) <= 9;
    return (parts.size() > 1 || !startsWithDigit) && cost_ <= environment.budget.left();
  }

  [[nodiscard]] Value key() const { return Value::shortKey(start_, rest_, size_); }
  void pay(Budget& budget) const { budget.spendUnchecked(cost_); }

 private:
  bool addPart(const Value& part, char zero) {
    if (part.isInteger() && static_cast<std::uint64_t>(part.integer()) < kEightDigits) {
      add(packDigits(static_cast<std::uint32_t>(part.integer()), zero));
    } else if (part.isText() && part.view().size() <= Value::kLongestShortKey) {
      const BytesView text = part.view();
      const std::size_t first = std::min(text.size(), kWordBytes);
      add({packBytes({text.data(), first}), first});
      if (text.size() > first) {
        add({packBytes({text.data() + first, text.size() - first}), text.size() - first});
      }
    } else {
      return false;
    }
    return size_ <= Value::kLongestShortKey;
  }

  void add(PackedText text) {
    if (size_ >= kWordBytes) {
      rest_ |= text.bytes << 8 * (size_ % kWordBytes);
    } else {
      start_ |= text.bytes << 8 * size_;
      // In two shifts, because one of 64 bits is not defined.
      rest_ = text.bytes >> 1U >> (63 - 8 * size_);
    }
    size_ += text.size;
  }

  std::uint64_t start_ = 0;
  std::uint64_t rest_ = 0;
  std::size_t size_ = 0;
  std::uint64_t cost_ = 0;
};

const Value* visibleValue(const Value* member, const Stem& stem) {
  const Value& value = member != nullptr ? *member : stem.fallback;
  return value.isString() ? &value : nullptr;
}

}  // namespace

[[gnu::flatten, gnu::noinline]] const Value* findMember(const Stem& stem, std::uint32_t number,
                                                        const SymbolTable::Symbol& symbol,
                                                        Environment& environment) {
  if (const Tail tail{number}; tail.isNumber()) {
    return visibleValue(stem.find(tail), stem);
  }
  KeyBuilder builder;
  if (!builder.addTail(symbol, environment)) {
    return nullptr;
  }
  const Value* value = visibleValue(stem.findShort(builder.key()), stem);
  if (value != nullptr) {
    builder.pay(environment.budget);
  }
  return value;
}

[[gnu::flatten, gnu::noinline]] Value* findWritableMember(const SymbolTable::Symbol& symbol,
                                                          Environment& environment) {
  const Value* holder = environment.variables.find(symbol.stem);
  KeyBuilder builder;
  if (holder == nullptr || !builder.addTail(symbol, environment)) {
    return nullptr;
  }
  Value* member = holder->as<Stem>().findWritableShort(builder.key());
  if (member != nullptr) {
    builder.pay(environment.budget);
  }
  return member;
}

Value* addNumberedMember(Slot stem, std::uint32_t number, Environment& environment) {
  const Value* holder = environment.variables.find(stem);
  if (holder == nullptr || environment.budget.left() < kNewNumberedCost) {
    return nullptr;
  }
  Value* member = holder->as<Stem>().addNumbered(number);
  environment.budget.spendUnchecked(member != nullptr ? kNewNumberedCost : 0);
  return member;
}

}  // namespace rexxlens
