#include "report/practice_report.hpp"

#include <new>

#include "core/budget.hpp"
#include "report/basics.hpp"
#include "report/explanation_report.hpp"
#include "text/unicode.hpp"

namespace rexxlens {
namespace {

std::string_view verdictName(Mark::Verdict verdict) {
  switch (verdict) {
    case Mark::Verdict::Right:
      return "right";
    case Mark::Verdict::Almost:
      return "almost";
    case Mark::Verdict::Wrong:
      return "wrong";
  }
  return {};
}

void writeExercise(JsonWriter& json, const Exercise& exercise) {
  const auto object = json.object();
  json.string("expression", toUtf8(exercise.expression));
  const auto variables = json.object("variables");
  for (const auto& [name, value] : exercise.variables) {
    json.string(toUtf8(name).c_str(), toUtf8(value));
  }
}

void writeDiagnosis(JsonWriter& json, const Diagnosis& diagnosis) {
  const auto object = json.object("diagnosis");
  json.string("id", diagnosis.id);
  json.string("message", diagnosis.message);
  json.string("rule", diagnosis.rule);
  json.string("reading", diagnosis.reading);
  if (!diagnosis.condition.empty()) {
    json.string("condition", diagnosis.condition);
  }
  const auto outcome = json.object("outcome");
  writeOutcome(json, diagnosis.outcome, *diagnosis.page);
}

Chunks reportMark(const Mark& mark) {
  return jsonObject([&mark](JsonWriter& json) {
    json.boolean("ok", true);
    json.string("verdict", verdictName(mark.verdict));
    json.string("message", mark.message);
    if (mark.diagnosis) {
      writeDiagnosis(json, *mark.diagnosis);
    }
  });
}

Chunks reportUnmarked(const Error& error) {
  return jsonObject([&error](JsonWriter& json) { writeFailure(json, error); });
}

template <typename Marking>
Chunks reportMarking(Marking marking) {
  try {
    return reportMark(marking());
  } catch (const Error& error) {
    return reportUnmarked(error);
  } catch (const std::bad_alloc&) {
    return reportUnmarked(Budget::outOfMemory());
  }
}

}  // namespace

Chunks reportPracticeSet(const SetName& name) {
  const std::vector<Exercise> set = generateSet(name);
  JsonWriter json;
  {
    const auto array = json.array();
    for (const Exercise& exercise : set) {
      writeExercise(json, exercise);
    }
  }
  return json.finish();
}

Chunks reportOrderMark(std::u16string_view expression, const Setup& setup, std::uint32_t done,
                       std::uint32_t node) {
  return reportMarking([&] { return markOrder(expression, setup, done, node); });
}

Chunks reportGroupingMark(std::u16string_view expression, const Setup& setup,
                          std::span<const Span> pairs) {
  return reportMarking([&] { return markGrouping(expression, setup, pairs); });
}

Chunks reportValueMark(std::u16string_view expression, const Setup& setup,
                       std::optional<std::u16string_view> typed) {
  return reportMarking([&] { return markValue(expression, setup, typed); });
}

}  // namespace rexxlens
