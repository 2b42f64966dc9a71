#include "report/check_report.hpp"

#include "report/basics.hpp"

namespace rexxlens {
namespace {

std::string_view severityName(Problem::Severity severity) {
  switch (severity) {
    case Problem::Severity::Error:
      return "error";
    case Problem::Severity::Warning:
      return "warning";
    case Problem::Severity::Info:
      return "info";
  }
  return {};
}

void writeProblem(JsonWriter& json, const Problem& problem) {
  const auto object = json.object();
  json.string("id", problem.id);
  json.string("severity", severityName(problem.severity));
  json.string("message", problem.message);
  if (!problem.hint.empty()) {
    json.string("hint", problem.hint);
  }
  json.number("line", problem.line);
  json.number("column", problem.column);
  writeSpan(json, problem.span);
  if (problem.code != ErrorCode::Unsupported) {
    json.number("code", static_cast<std::uint64_t>(problem.code));
  }
  writeFix(json, problem.fix);
}

}  // namespace

Chunks reportProblems(const std::vector<Problem>& problems) {
  return jsonObject([&problems](JsonWriter& json) {
    const auto array = json.array("problems");
    for (const Problem& problem : problems) {
      writeProblem(json, problem);
    }
  });
}

}  // namespace rexxlens
