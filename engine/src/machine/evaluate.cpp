#include "machine/evaluate.hpp"

#include <utility>

#include "machine/machine.hpp"
#include "runtime/conversions.hpp"

namespace rexxlens {
namespace {

Bytes resultOf(Process& process) {
  Machine machine(process);
  machine.advance({});
  if (const std::optional<Error>& error = machine.error()) {
    throw Error(*error);
  }
  return bytesOf(machine.returned(), process.page());
}

}  // namespace

Bytes evaluateText(std::u16string_view expression, Setup setup) {
  setup.keepsHistory = false;
  Process process(expression, std::move(setup), SourceKind::Expression);
  return resultOf(process);
}

Bytes evaluateTree(const Source& source, const Tree& tree, Setup setup) {
  Process process(source, tree, std::move(setup));
  return resultOf(process);
}

}  // namespace rexxlens
