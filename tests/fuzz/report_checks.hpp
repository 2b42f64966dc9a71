#pragma once

#include <rapidjson/document.h>

#include "machine/evaluate.hpp"
#include "report/reports.hpp"
#include "require.hpp"
#include "text/display.hpp"
#include "text/unicode.hpp"

// What must hold of the API's answers, whatever the source.
namespace rexxlens {

// The JSON is only a few levels deep.
inline void checkSpans(const rapidjson::Value& value, std::size_t sourceLength) {
  if (value.IsArray()) {
    for (const auto& element : value.GetArray()) {
      checkSpans(element, sourceLength);
    }
  } else if (value.IsObject()) {
    if (value.HasMember("start")) {
      const unsigned end = value["end"].GetUint();
      require(value["start"].GetUint() <= end && end <= sourceLength, "a span is in the source");
    }
    for (const auto& member : value.GetObject()) {
      checkSpans(member.value, sourceLength);
    }
  }
}

inline rapidjson::Document checked(const Chunks& report, std::u16string_view source) {
  rapidjson::Document json;
  json.Parse<rapidjson::kParseValidateEncodingFlag>(joined(report).c_str());
  require(!json.HasParseError(), "a report is JSON in UTF-8");
  checkSpans(json, source.size());
  return json;
}

// The value in hex, or the error's message.
inline std::string outcomeIn(const rapidjson::Value& report) {
  if (report["ok"].GetBool()) {
    return report.HasMember("hex") ? report["hex"].GetString() : "";
  }
  const rapidjson::Value& message = report["error"]["message"];
  return {message.GetString(), message.GetStringLength()};
}

inline std::string outcomeOf(std::u16string_view expression, const Setup& setup) {
  try {
    return toHex(evaluateText(expression, setup));
  } catch (const Error& error) {
    require(error.span.end <= expression.size(), "an error's span is in the source");
    return error.message;
  }
}

inline void checkExpression(std::u16string_view source, const Setup& setup) {
  const auto evaluated = outcomeOf(source, setup);
  const rapidjson::Document explained = checked(reportExplanation(source, setup), source);
  require(evaluated == outcomeIn(explained), "explain agrees with evaluate");
  if (explained["ok"].GetBool()) {
    const rapidjson::Value& grouped = explained["grouped"];
    const std::u16string reading = toUtf16({grouped.GetString(), grouped.GetStringLength()});
    // The reading has more tokens, which cost work too.
    Setup ample = setup;
    ample.work *= 10;
    require(evaluated == outcomeOf(reading, ample), "the grouped reading has the same value");
  }
}

inline void checkWorksheet(std::u16string_view source, const Setup& setup, std::uint32_t cursor) {
  const rapidjson::Document run = checked(reportRun(source, setup), source);
  const rapidjson::Document inspected =
      checked(reportInspection(source, setup, {.cursor = cursor}), source);
  require(outcomeIn(run) == outcomeIn(inspected), "inspect agrees with run");
}

}  // namespace rexxlens
