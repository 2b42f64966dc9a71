#include "explain/evaluation.hpp"

#include "runtime/conversions.hpp"
#include "runtime/names.hpp"
#include "runtime/operations.hpp"

namespace rexxlens {

Evaluation::Evaluation(const Event& event, const Environment& environment, Budget& budget)
    : node(event.node),
      isSet(event.isSet),
      numeric(environment.numeric()),
      page_(environment.page) {
  value = textOf(event.value, written_[0], budget);
  left = textOf(event.left, written_[1], budget);
  right = textOf(event.right, written_[2], budget);
  if (event.name != nullptr) {
    budget.spend(event.name->tail.text.size());
    name = rexxlens::textOf(*event.name, environment.symbols);
  }
}

BytesView Evaluation::textOf(const Value* given, Bytes& room, Budget& budget) const {
  if (given == nullptr || given->isText()) {
    return given == nullptr ? BytesView() : given->view();
  }
  if (given->is(Value::Kind::LongNumber)) {
    budget.spend(2 * previewOf(*given, page_).length);
  }
  return room = bytesOf(*given, page_);
}

void Evaluation::retrace(const Event& event, Operator op, Budget& budget) {
  const Level level = levelOf(op);
  if (level == Level::Concatenate || level > Level::Compare || op == Operator::Not) {
    return;
  }
  if (!isStrictComparison(op)) {
    const auto first = event.left != nullptr ? decimalOf(*event.left, page_, budget) : Decimal();
    const auto second = decimalOf(*event.right, page_, budget);
    if (first && second) {
      NumericRecord record{*first, *second};
      if (level == Level::Compare) {
        order = compareNumbers(*first, *second, numeric, budget, &record.working);
      } else {
        record.result =
            calculate(arithmeticOf(op), *first, *second, numeric, budget, &record.working);
      }
      numbers = std::move(record);
      return;
    }
  }
  budget.spend(left.size() + right.size());
  characters = isStrictComparison(op) ? compareStrictly(left, right)
                                      : comparePadded(left, right, page_.blank());
  order = characters->order;
}

}  // namespace rexxlens
