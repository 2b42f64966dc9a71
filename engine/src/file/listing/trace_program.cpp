#include <algorithm>
#include <array>
#include <map>
#include <memory>

#include "file/listing/trace.hpp"
#include "syntax/lexer.hpp"

// A trace repeats the clauses of a loop and leaves out every branch that was not taken.
namespace rexxlens {
namespace {

enum class Role : std::uint8_t {
  Plain,
  Label,
  If,
  When,
  Then,
  Else,
  Otherwise,
  Select,
  Group,
  Loop,
  End,
  Leave,
  Jump,
  Interpret,
};

Role roleAt(const Source& source, std::size_t index) {
  constexpr auto kRoles = std::to_array<std::pair<std::string_view, Role>>({
      {"IF", Role::If},
      {"WHEN", Role::When},
      {"THEN", Role::Then},
      {"ELSE", Role::Else},
      {"OTHERWISE", Role::Otherwise},
      {"SELECT", Role::Select},
      {"DO", Role::Loop},
      {"END", Role::End},
      {"LEAVE", Role::Leave},
      {"EXIT", Role::Jump},
      {"RETURN", Role::Jump},
      {"INTERPRET", Role::Interpret},
  });
  const Token& next = source.tokens[index + 1];
  if (next.kind == TokenKind::Colon) {
    return Role::Label;
  }
  for (const auto& [word, role] : kRoles) {
    if (source.isWord(source.tokens[index], word) && !next.is(Operator::Equal)) {
      return role == Role::Loop && next.kind == TokenKind::ClauseEnd ? Role::Group : role;
    }
  }
  return Role::Plain;
}

// One line of a trace may hold several clauses, as `if a then do` does.
std::vector<Role> rolesOf(std::u16string_view code) {
  const Source source = tokenize(code, CodePage::utf8());
  std::vector<Role> roles;
  bool startsClause = true;
  for (std::size_t index = 0; index + 1 < source.tokens.size(); ++index) {
    const Token& token = source.tokens[index];
    const bool isInTest =
        !roles.empty() && (roles.back() == Role::If || roles.back() == Role::When);
    if (token.kind == TokenKind::ClauseEnd || token.kind == TokenKind::Colon) {
      startsClause = true;
    } else if (startsClause || (isInTest && source.isWord(token, "THEN"))) {
      roles.push_back(roleAt(source, index));
      startsClause = roles.back() >= Role::Then && roles.back() <= Role::Otherwise;
    }
  }
  return roles;
}

struct Step {
  const TracedClause* clause = nullptr;
  std::vector<Role> roles{};
  const Step* cameFrom = nullptr;    // What ran before it, the first time.
  const Step* failedTest = nullptr;  // The IF or WHEN that was false just before it.
  bool hasOtherWayIn = false;
  bool wasTrue = false;

  [[nodiscard]] bool isTest() const {
    return std::any_of(roles.begin(), roles.end(),
                       [](Role role) { return role == Role::If || role == Role::When; });
  }
};

// The steps by program line, in the order in which they first ran.
using StepTable = std::map<std::uint32_t, std::vector<std::unique_ptr<Step>>>;

bool turnedOutFalse(const TracedClause& test, const Step& step, const Step& next) {
  if (!test.values.empty()) {
    return test.values.back().text == u"0";
  }
  return step.roles.back() != Role::Then && next.roles.front() != Role::Then;
}

Step& stepFor(const TracedClause& clause, std::vector<Role> roles, const Step* previous,
              StepTable& table) {
  std::vector<std::unique_ptr<Step>>& steps = table[clause.programLine];
  // Only the last few are searched, so that a trace without line numbers is not quadratic.
  constexpr std::size_t kMostOnOneLine = 50;
  for (std::size_t index = steps.size() - std::min(steps.size(), kMostOnOneLine);
       index < steps.size(); ++index) {
    // Each IF on a line has a THEN of its own.
    const bool isOtherThen = roles.front() == Role::Then && steps[index]->cameFrom != previous;
    if (steps[index]->clause->code.text == clause.code.text && !isOtherThen) {
      return *steps[index];
    }
  }
  return *steps.emplace_back(std::make_unique<Step>(Step{&clause, std::move(roles), previous}));
}

StepTable stepsOf(const TracedClauses& trace) {
  StepTable table;
  Step* previous = nullptr;
  const TracedClause* previousClause = nullptr;
  for (const TracedClause& clause : trace) {
    std::vector<Role> roles = rolesOf(clause.code.text);
    const bool isInterpreted = previous != nullptr && previous->roles.back() == Role::Interpret &&
                               previousClause->programLine == clause.programLine;
    if (roles.empty() || isInterpreted) {
      continue;
    }
    Step& step = stepFor(clause, std::move(roles), previous, table);
    if (previous != nullptr && previous->isTest() &&
        turnedOutFalse(*previousClause, *previous, step)) {
      step.failedTest = previous;
    } else if (previous != nullptr) {
      step.hasOtherWayIn = true;
      previous->wasTrue = true;
    }
    previous = &step;
    previousClause = &clause;
  }
  return table;
}

class ProgramWriter {
 public:
  void add(const Step& step) {
    origin_ = step.clause->code.origin;
    closeWhatEndedBefore(step);
    bool isInPlace = true;
    for (const Role role : step.roles) {
      isInPlace = accept(role, step) || step.roles.size() > 1;
    }
    if (isInPlace && step.roles.front() == Role::Then && !lines_.empty()) {
      lines_.back().text.append(u" ").append(step.clause->code.text);
    } else if (isInPlace) {
      lines_.push_back(step.clause->code);
    }
    previous_ = &step;
  }

  // A last clause that is just a head stays so: its expression is what was wanted.
  ListingLines finish() {
    if (open_.size() != 1 || open_.back().step != previous_) {
      closeDownTo(0);
    }
    return std::move(lines_);
  }

 private:
  struct Open {
    enum class State : std::uint8_t { NeedsThen, NeedsInstruction, MayTakeElse, NeedsEnd };

    Role role;
    State state;
    const Step* step;
  };
  using State = Open::State;

  [[nodiscard]] bool isAt(State state) const {
    return !open_.empty() && open_.back().state == state;
  }
  [[nodiscard]] bool isIn(Role role) const { return !open_.empty() && open_.back().role == role; }
  void write(std::u16string_view text) { lines_.push_back({std::u16string(text), origin_}); }
  // A malformed first clause can need this before any line has been written.
  void append(std::u16string_view text) {
    if (!lines_.empty()) {
      lines_.back().text += text;
    }
  }

  // How many stay open when the innermost that matches is the last, or 0 if none does.
  template <typename Matches>
  [[nodiscard]] std::size_t depthOf(Matches matches) const {
    return static_cast<std::size_t>(open_.rend() -
                                    std::find_if(open_.rbegin(), open_.rend(), matches));
  }

  void endInstruction() {
    while (isIn(Role::Else)) {
      open_.pop_back();
    }
    if (isAt(State::NeedsInstruction) && isIn(Role::When)) {
      open_.pop_back();
    } else if (isAt(State::NeedsInstruction)) {
      open_.back().state = State::MayTakeElse;
    }
  }

  void closeInnermost() {
    if (isAt(State::NeedsThen) || isAt(State::NeedsInstruction)) {
      append(isAt(State::NeedsThen) ? u" then nop" : u" nop");
      open_.back().state = State::NeedsInstruction;
    } else {
      if (isAt(State::NeedsEnd)) {
        // A loop whose END was never reached made no second pass.
        write(isIn(Role::Loop) ? u"leave; end" : u"end");
      }
      open_.pop_back();
    }
    endInstruction();
  }

  void closeDownTo(std::size_t depth) {
    while (open_.size() > depth) {
      closeInnermost();
    }
  }

  void closeBranchOf(const Step& test, const Step& next) {
    const std::size_t depth = depthOf([&test](const Open& open) {
      return open.step == &test && (open.role == Role::If || open.role == Role::When);
    });
    // Regina does not list ELSE.
    const bool needsElse = next.roles.front() != Role::Else && next.roles.front() != Role::End &&
                           test.wasTrue && !next.hasOtherWayIn;
    while (depth > 0 && open_.size() >= depth &&
           (open_.size() > depth || !isAt(State::MayTakeElse))) {
      if (isAt(State::MayTakeElse)) {
        write(u"else nop");
      }
      closeInnermost();
    }
    if (depth > 0 && needsElse && isAt(State::MayTakeElse)) {
      write(u"else");
      accept(Role::Else, next);
    } else if (isIn(Role::Select) && next.roles.front() != Role::When &&
               next.roles.front() != Role::Otherwise && next.roles.front() != Role::End) {
      write(u"otherwise");
      accept(Role::Otherwise, next);
    }
  }

  void closeWhatEndedBefore(const Step& step) {
    if (previous_ == nullptr) {
      return;
    }
    if (step.failedTest != nullptr && step.roles.front() != Role::Then) {
      closeBranchOf(*step.failedTest, step);
    } else if (step.cameFrom == previous_ && previous_->roles.back() == Role::Leave &&
               step.roles.front() != Role::End) {
      const std::size_t depth = depthOf([](const Open& open) { return open.role == Role::Loop; });
      closeDownTo(depth > 0 ? depth - 1 : open_.size());
    }
    const bool isCalled =
        step.cameFrom != previous_ ||
        contains(inUpperCase(previous_->clause->code.text), firstSymbol(step.clause->code.text));
    if (step.roles.front() == Role::Label && isCalled) {
      closeDownTo(0);
      if (previous_->roles.back() != Role::Jump) {
        write(u"exit");
      }
    }
  }

  // Whether a clause with this role can stand here.
  bool accept(Role role, const Step& step) {
    if (role == Role::Label) {
      return true;
    }
    if (role == Role::Then || role == Role::Else) {
      const bool fits = isAt(role == Role::Then ? State::NeedsThen : State::MayTakeElse);
      if (fits) {
        open_.back().role = role == Role::Else ? role : open_.back().role;
        open_.back().state = State::NeedsInstruction;
      }
      return fits;
    }
    if (isAt(State::NeedsThen)) {
      append(u" then");
      open_.back().state = State::NeedsInstruction;
    }
    const bool belongsToBlock = role == Role::When || role == Role::Otherwise || role == Role::End;
    while (isAt(State::MayTakeElse) ||
           (belongsToBlock ? isAt(State::NeedsInstruction) : isIn(Role::Select))) {
      closeInnermost();
    }
    return acceptInstruction(role, step);
  }

  bool acceptInstruction(Role role, const Step& step) {
    if (role == Role::When && !isIn(Role::Select)) {
      write(u"select");
      open_.push_back({Role::Select, State::NeedsEnd, &step});
    }
    if (role == Role::If || role == Role::When) {
      open_.push_back({role, State::NeedsThen, &step});
    } else if (role == Role::Select || role == Role::Group || role == Role::Loop) {
      open_.push_back({role, State::NeedsEnd, &step});
    } else if (role == Role::Otherwise) {
      if (!isIn(Role::Select)) {
        return false;
      }
      open_.back().role = role;
    } else if (role == Role::End && !isAt(State::NeedsEnd)) {
      return false;
    } else {
      if (role == Role::End) {
        open_.pop_back();
      }
      endInstruction();
    }
    return true;
  }

  ListingLines lines_;
  std::vector<Open> open_;
  const Step* previous_ = nullptr;
  Origin origin_;
};

}  // namespace

ListingLines programOf(const TracedClauses& trace) {
  if (trace.size() == 1) {
    return {trace.front().code};
  }
  const StepTable table = stepsOf(trace);
  ProgramWriter writer;
  for (const auto& lineAndSteps : table) {
    for (const std::unique_ptr<Step>& step : lineAndSteps.second) {
      writer.add(*step);
    }
  }
  return writer.finish();
}

}  // namespace rexxlens
