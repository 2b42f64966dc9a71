#include <random>

#include "explain/inspector.hpp"
#include "explain/trace.hpp"
#include "explain/wording.hpp"
#include "report/reports.hpp"
#include "support/catch.hpp"
#include "text/unicode.hpp"

using namespace rexxlens;

namespace {

class Explained {
 public:
  explicit Explained(std::u16string_view text, const Setup& setup = {})
      : inspector_(std::u16string(text), setup, SourceKind::Expression, limits::kWork),
        selection_(finishAndSelect(inspector_)),
        source_(selection_->source()),
        explanation_(selection_->explanation) {}

  [[nodiscard]] const Explanation& get() const { return explanation_; }
  [[nodiscard]] std::string trace() const { return traceListing(source_, explanation_); }

  [[nodiscard]] std::vector<std::string> steps() const {
    const StepWording wording(source_, explanation_.tree, explanation_.recording);
    std::vector<std::string> lines;
    for (const Step& step : explanation_.recording.steps) {
      lines.push_back(wording.operation(step) + " → " + wording.result(step));
    }
    return lines;
  }

  [[nodiscard]] Why why(std::size_t step) const {
    return StepWording(source_, explanation_.tree, explanation_.recording)
        .why(explanation_.recording.steps.at(step));
  }

  template <typename Detail>
  [[nodiscard]] const Detail& lastWorking() const {
    return std::get<Detail>(explanation_.recording.steps.back().working->detail);
  }

  // The guard digit stands in [], lost digits in {} and padding in ().
  [[nodiscard]] std::vector<std::string> columns() const {
    constexpr std::array<std::string_view, 4> kBrackets{"", "()", "[]", "{}"};
    std::vector<std::string> lines;
    for (const ColumnRow& row : lastWorking<ColumnWorking>().rows) {
      std::string& line = lines.emplace_back();
      for (const ColumnRow::Cell& cell : row.cells) {
        std::string marked(kBrackets.at(static_cast<std::size_t>(cell.role)));
        line += marked.insert(marked.size() / 2, cell.text);
      }
      line.erase(line.find_last_not_of(' ') + 1);
    }
    return lines;
  }

 private:
  static std::unique_ptr<Selection> finishAndSelect(Inspector& inspector) {
    inspector.timeline().advance();
    return inspector.select({});
  }

  Inspector inspector_;
  std::unique_ptr<Selection> selection_;
  const Source& source_;
  const Explanation& explanation_;
};

using Lines = std::vector<std::string>;

}  // namespace

TEST_CASE("steps are what the evaluation did, in its order") {
  const Setup setup{.variables = {{u"i", u"2"}, {u"a.2", u" 5"}}};
  CHECK(Explained(u"a.i * -2 'x'", setup).steps() ==
        Lines{"a.i → A.2", "A.2 → ' 5'", "-2 → -2", "' 5' * -2 → -10", "-10 'x' → '-10 x'"});
  CHECK(Explained(u"(('a'))").steps() == Lines{"'a' → 'a'"});
  CHECK(Explained(u"1 + 2 + 'x' + 4").steps() == Lines{"1 + 2 → 3"});
}

TEST_CASE("each step says why it goes before its neighbour") {
  const Explained explained(u"(1 + 2) * 3 / 4 + abs(5 - 6)");
  CHECK(explained.why(0).reason == Why::Reason::Parentheses);
  CHECK(explained.why(1).reason == Why::Reason::LeftToRight);
  CHECK(explained.why(2).text == "It goes before + because / binds tighter.");
  CHECK(explained.why(2).neighbour == explained.get().tree.root());
  CHECK(explained.why(3).reason == Why::Reason::Argument);
  CHECK(explained.why(4).reason == Why::Reason::Call);
  CHECK(explained.why(5).reason == Why::Reason::Last);
}

TEST_CASE("arithmetic is set in columns") {
  CHECK(Explained(u"12.5 - 20.125").columns() == Lines{" 12.5(00)", " 20.125", " -7.625"});
  CHECK(Explained(u"2/3", {.numeric = {.digits = 3}}).columns() ==
        Lines{" 2", " 3", " 0.666[6]…", " 0.667"});
  CHECK(Explained(u"100 - 0.55", {.numeric = {.digits = 3}}).columns() ==
        Lines{" 100.(0)", "   0.[5]{5}", "  99.[5]", " 100"});
  CHECK(Explained(u"1.0039 * 9", {.numeric = {.digits = 3, .dialect = Dialect::Ansi}}).columns() ==
        Lines{" 1.00{39}", " 1.00", " 9", " 9.00"});
}

TEST_CASE("columns stay narrow for long and far-apart numbers") {
  CHECK(Explained(u"1/7", {.numeric = {.digits = 1000}}).columns().back() == " 0.14285714…71429");
  CHECK(Explained(u"1e999999999 + 1e-999999999").columns().at(1) ==
        " 0.00000000[0]{0000}…{1} E+999999999");
  CHECK(Explained(u"1e50 * 2e-50").columns() == Lines{" 1 E+50", " 2 E-50", " 2"});
}

TEST_CASE("a character comparison shows its padding and the deciding byte") {
  const Explained padded(u"' a' < 'a b'", {.page = &CodePage::ascii()});
  const auto& rows = padded.lastWorking<CharacterWorking>();
  CHECK(rows.left.bytes == "a  ");
  CHECK(rows.left.padding == 2);
  CHECK(rows.deciding == 2U);

  const Explained far(u"copies('a', 99)'b' == copies('a', 100)");
  CHECK(far.lastWorking<CharacterWorking>().skipped == 84);
  CHECK(far.lastWorking<CharacterWorking>().deciding == 15U);
}

TEST_CASE("the trace has the form of TRACE I") {
  CHECK(Explained(u"-n length(a.n)", {.variables = {{u"n", u"2"}}}).trace() ==
        "     1 *-* -n length(a.n)\n"
        "       >V>   \"2\"\n"
        "       >P>   \"-2\"\n"
        "       >C>   \"A.2\"\n"
        "       >L>   \"A.2\"\n"
        "       >F>   \"3\"\n"
        "       >O>   \"-2 3\"\n");
}

TEST_CASE("a difference names the first step where the platforms part") {
  const Explained explained(u"(1 + 1) ('a' < 'A')");
  const auto differences = explained.get().differences.value_or(std::vector<Difference>());
  REQUIRE(differences.size() == 1);
  CHECK(differences[0].page == &CodePage::ascii());
  CHECK(std::get<Preview>(differences[0].there).bytes == "2 0");
  CHECK(differences[0].parting.value_or(Difference::Parting{}).step == 1);
}

TEST_CASE("random arithmetic keeps the points of a sum under each other") {
  std::mt19937 random(20);
  const auto number = [&random] {
    const std::string digits = std::to_string(random()) + std::to_string(random());
    const int exponent = static_cast<int>(random() % 80) - 50;
    return "'" + std::string(random() % 2, '-') + digits.substr(0, 1 + random() % 14) + "e" +
           std::to_string(exponent) + "'";
  };
  for (int round = 0; round < 500; ++round) {
    const std::u16string text = toUtf16(number() + (round % 2 == 0 ? "+" : "=") + number());
    const NumericSettings numeric{.digits = 1 + static_cast<int>(random() % 40),
                                  .dialect = round % 3 == 0 ? Dialect::Ansi : Dialect::Ibm};
    const Explained explained(text, {.numeric = numeric});
    std::vector<std::size_t> points;
    for (const ColumnRow& row : explained.lastWorking<ColumnWorking>().rows) {
      std::string line;
      for (const ColumnRow::Cell& cell : row.cells) {
        line += cell.text;
      }
      CHECK(toUtf16(line).size() < 72);
      if (const std::size_t point = toUtf16(line).find(u'.'); point != std::u16string::npos) {
        points.push_back(point);
      }
    }
    CAPTURE(toUtf8(text));
    CHECK(std::adjacent_find(points.begin(), points.end(), std::not_equal_to()) == points.end());
  }
}

TEST_CASE("an error that leaves nothing to explain is still a whole report") {
  const std::u16string tooLong(limits::kSource + 1, u'1');
  CHECK_THAT(joined(reportExplanation(tooLong, {})),
             Catch::Contains(R"("limit":"source")") && Catch::Contains(R"("steps":[])"));
  CHECK_THAT(joined(reportRun(tooLong, {})), Catch::Contains(R"("output":[])"));
  CHECK_THAT(joined(reportInspection(tooLong, {})), Catch::Contains(R"("selected":null)"));
}
