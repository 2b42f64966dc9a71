#include "explain/platforms.hpp"

#include <array>

#include "text/unicode.hpp"

namespace rexxlens {

std::vector<std::unique_ptr<Timeline>> repeatElsewhere(const Timeline& here, std::uint64_t work) {
  const Process& process = here.process();
  const Setup& setup = process.setup();
  std::array<Setup, 2> others{setup, setup};
  others[0].page = setup.page->isEbcdic() ? &CodePage::ascii() : &CodePage::defaultPage();
  others[1].numeric.dialect = setup.numeric.dialect == Dialect::Ibm ? Dialect::Ansi : Dialect::Ibm;

  std::vector<std::unique_ptr<Timeline>> timelines;
  for (Setup& other : others) {
    if (!hasValidNames(other)) {
      continue;
    }
    other.work = work;
    other.keepsHistory = true;
    const bool isExpression = process.main.program.isLoneExpression;
    Timeline& there = *timelines.emplace_back(
        std::make_unique<Timeline>(std::u16string(here.text()), std::move(other),
                                   isExpression ? SourceKind::Expression : SourceKind::Program));
    there.process().host.repeat(process.host);
    there.advance();
  }
  return timelines;
}

bool readsTheSame(BytesView value, const CodePage& page, BytesView other,
                  const CodePage& otherPage) {
  std::size_t offset = 0;
  std::size_t otherOffset = 0;
  while (offset < value.size() && otherOffset < other.size()) {
    const bool isSameByte = value[offset] == other[otherOffset];
    const std::optional<char32_t> shown = page.next(value, offset);
    const std::optional<char32_t> otherShown = otherPage.next(other, otherOffset);
    // To a reader '09'x is the same on both, whichever control it stands for.
    const bool areUnprintable = isControl(shown.value_or(0)) && isControl(otherShown.value_or(0));
    if (!(shown && shown == otherShown) && !(isSameByte && areUnprintable)) {
      return false;
    }
  }
  return offset == value.size() && otherOffset == other.size();
}

bool ranOut(const Error& error) {
  return error.limit == Limit::Work || error.limit == Limit::Memory;
}

bool ranOut(const Machine& run) {
  return run.error() && ranOut(*run.error());
}

}  // namespace rexxlens
