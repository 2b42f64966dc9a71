#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "runtime/environment.hpp"
#include "runtime/observer.hpp"
#include "text/preview.hpp"

namespace rexxlens {

// What one template did with its string.
struct ParsedString {
  struct Item {
    TemplateItem::Kind kind;
    Span span;
    std::size_t from;
    std::size_t to;
    std::string remark;
    std::optional<Bytes> name{};     // Of a variable.
    std::optional<Preview> value{};  // Of a target.
  };

  Preview string;  // Up to limits::kParsedBytes.
  std::vector<Item> items{};
};

ParsedString startParsing(const Value& string, const CodePage& page);
void addParsed(ParsedString& parsed, const ParseEvent& event, const Source& source,
               const SymbolTable& symbols);

}  // namespace rexxlens
