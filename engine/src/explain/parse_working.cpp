#include "explain/parse_working.hpp"

#include <algorithm>

#include "core/message.hpp"
#include "runtime/conversions.hpp"
#include "runtime/names.hpp"
#include "text/display.hpp"

namespace rexxlens {
namespace {

using ItemKind = TemplateItem::Kind;

std::string targetRemark(const ParseEvent& event, const ParsedString& parsed, std::string_view who,
                         const CodePage& page) {
  const std::string value = quoted(*event.value, page);
  const bool followsTarget =
      !parsed.items.empty() && parsed.items.back().kind <= ItemKind::Placeholder;
  if (event.from == std::min(event.to, parsed.string.length)) {
    return message("{} the null string, since nothing is here.", {who});
  }
  if (!event.isLastTarget) {
    return message("{} the next word, {}.", {who, value});
  }
  return message(followsTarget ? "{} the rest of this part, {}, less one blank before it."
                               : "{} all of this part, {}, blanks included.",
                 {who, value});
}

std::string patternRemark(const ParseEvent& event, const ParsedString& parsed,
                          const CodePage& page) {
  if (event.item.kind == ItemKind::Literal) {
    const std::string pattern = quoted(*event.value, page);
    return event.to > event.from
               ? message("{} is found at position {}, so the string is cut there.",
                         {pattern, event.from + 1})
               : message("{} is not found in the rest, so it matches at the end.", {pattern});
  }
  const std::string number = abridged(previewOf(*event.value, page).bytes, page);
  const std::string place = event.from == parsed.string.length
                                ? "the end of the string"
                                : message("position {}", {event.from + 1});
  std::string remark =
      event.item.kind == ItemKind::Absolute
          ? message("The cut is at {}.", {place})
          : message("The cut is {} {} from where the last pattern began, at {}.",
                    {number, event.item.kind == ItemKind::Forward ? "on" : "back", place});
  const bool tookRest = !parsed.items.empty() &&
                        parsed.items.back().kind <= ItemKind::Placeholder &&
                        parsed.items.back().to > event.from;
  return tookRest ? remark += " That is no further on, so the part before it runs to the end."
                  : remark;
}

}  // namespace

ParsedString startParsing(const Value& string, const CodePage& page) {
  const Bytes written = string.isText() ? Bytes() : bytesOf(string, page);
  const BytesView text = string.isText() ? string.view() : written;
  return {{Bytes(text.substr(0, limits::kParsedBytes)), text.size()}};
}

void addParsed(ParsedString& parsed, const ParseEvent& event, const Source& source,
               const SymbolTable& symbols) {
  const CodePage& page = source.page;
  ParsedString::Item item{event.item.kind, source.spanOf(event.item.tokens), event.from,
                          std::min(event.to, parsed.string.length)};
  if (event.name != nullptr) {
    item.name = textOf(*event.name, symbols).substr(0, limits::kParsedBytes);
  }
  if (event.item.isTarget()) {
    item.value = previewOf(*event.value, page);
    const std::string who =
        item.name ? message("{} gets", {abridged(*item.name, page)}) : "The period skips";
    item.remark = targetRemark(event, parsed, who, page);
  } else {
    item.remark = patternRemark(event, parsed, page);
  }
  parsed.items.push_back(std::move(item));
}

}  // namespace rexxlens
