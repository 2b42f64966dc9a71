#include "report/working_report.hpp"

#include "report/basics.hpp"
#include "report/enum_names.hpp"

namespace rexxlens {
namespace {

class DetailWriter {
 public:
  DetailWriter(JsonWriter& json, const CodePage& page) : json_(json), page_(page) {}

  void operator()(const TermWorking& /*term*/) { json_.string("kind", "term"); }

  void operator()(const ColumnWorking& columns) {
    json_.string("kind", columns.isComparison ? "numeric-comparison" : "arithmetic");
    const auto rows = json_.array("rows");
    for (const ColumnRow& row : columns.rows) {
      const auto object = json_.object();
      json_.string("label", row.label);
      json_.string("role", nameOf(row.role));
      const auto cells = json_.array("cells");
      for (const ColumnRow::Cell& cell : row.cells) {
        const auto element = json_.object();
        json_.string("text", cell.text);
        json_.string("role", nameOf(cell.role));
      }
    }
  }

  void operator()(const CharacterWorking& characters) {
    json_.string("kind", "character-comparison");
    json_.boolean("strict", characters.isStrict);
    writeRow("left", characters.left);
    writeRow("right", characters.right);
    json_.number("skipped", characters.skipped);
    if (characters.deciding) {
      json_.number("deciding", *characters.deciding);
    }
  }

  void operator()(const ConcatenationWorking& join) {
    json_.string("kind", "concatenation");
    json_.string("join", join.op == Operator::Concatenate ? "explicit" : infoOf(join.op).id);
    writePreview(json_, "left", join.left, page_);
    writePreview(json_, "joint", join.joint, page_);
    writePreview(json_, "right", join.right, page_);
  }

  void operator()(const LogicWorking& logic) {
    json_.string("kind", "logic");
    json_.number("row", logic.row);
    const auto table = json_.array("table");
    for (const LogicWorking::Row& row : logic.table) {
      const auto object = json_.object();
      json_.number("output", row.output ? 1 : 0);
      const auto inputs = json_.array("inputs");
      for (const bool input : row.inputs) {
        json_.number(input ? 1 : 0);
      }
    }
  }

  void operator()(const FunctionWorking& call) {
    json_.string("kind", "function");
    json_.string("name", call.name);
    writeNamedValues("arguments", "name", call.arguments);
  }

  void operator()(const TailWorking& tail) {
    json_.string("kind", "tail");
    writeNamedValues("parts", "symbol", tail.parts);
  }

 private:
  void writeRow(const char* key, const CharacterWorking::Row& row) {
    const auto object = json_.object(key);
    writeBytes(json_, row.bytes, page_);
    json_.number("padding", row.padding);
  }

  void writeNamedValues(const char* key, const char* nameKey, const std::vector<NamedValue>& list) {
    const auto array = json_.array(key);
    for (const NamedValue& item : list) {
      const auto object = json_.object();
      json_.string(nameKey, item.name);
      writePreview(json_, "value", item.value, page_);
    }
  }

  JsonWriter& json_;
  const CodePage& page_;
};

}  // namespace

void writeWorking(JsonWriter& json, const Working& working, const CodePage& page) {
  const auto object = json.object("working");
  std::visit(DetailWriter(json, page), working.detail);
  const auto remarks = json.array("remarks");
  for (const std::string& remark : working.remarks) {
    json.string(remark);
  }
}

}  // namespace rexxlens
