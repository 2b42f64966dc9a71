#include "syntax/instruction_table.hpp"

#include <array>

namespace rexxlens {
namespace {

constexpr auto kInstructions = std::to_array<InstructionInfo>({
    {"ADDRESS", ClauseKind::Address, "ADDRESS [environment [command]]\nADDRESS VALUE expression",
     "Chooses the environment that commands go to, or sends one command there. Alone, it returns "
     "to the one before. RexxLens shows a command, but never sends it.",
     "address ispexec; say address()", "ISPEXEC"},
    {"ARG", ClauseKind::Arg, "ARG [templates]",
     "Short for PARSE UPPER ARG: parses the arguments, in upper case.",
     "call greet 'ada'; exit; greet: arg name; say name", "ADA"},
    {"CALL", ClauseKind::Call,
     "CALL name [expression] [, …]\nCALL ON condition [NAME label]\nCALL OFF condition",
     "Runs a routine, and puts what it returns in RESULT. CALL ON names a routine for the "
     "condition ERROR, FAILURE, HALT or NOTREADY.",
     "call twice 21; say result; exit; twice: return arg(1) * 2", "42"},
    {"DO", ClauseKind::Group,
     "DO [name = start [TO limit] [BY step] [FOR count]] [WHILE | UNTIL condition] … END [name]\n"
     "DO count | FOREVER [WHILE | UNTIL condition] … END",
     "Groups instructions, or repeats them. The start, TO, BY and FOR are evaluated once, WHILE "
     "before each pass, and UNTIL after each.",
     "do i = 1 to 10 by 4; end; say i", "13"},
    {"DROP", ClauseKind::Drop, "DROP name | (list) …",
     "Takes the values of variables away, so that each stands for its own name again.",
     "total = 5; drop total; say total", "TOTAL"},
    {"ELSE", ClauseKind::Else},
    {"END", ClauseKind::End},
    {"EXIT", ClauseKind::Exit, "EXIT [expression]",
     "Ends the program, from inside a routine too, and returns the value to its caller.",
     "say 'done'; exit 0; say 'never'", "done"},
    {"IF", ClauseKind::If, "IF condition THEN instruction [ELSE instruction]",
     "Runs one of two instructions. The condition must be exactly 0 or 1, and an ELSE belongs to "
     "the nearest IF.",
     "if 2 > 10 then say 'text'; else say 'numbers'", "numbers"},
    {"INTERPRET", ClauseKind::Interpret, "INTERPRET expression",
     "Runs a value as REXX. It must hold whole instructions, and no labels.",
     "sum = '1 + 2'; interpret 'say' sum", "3"},
    {"ITERATE", ClauseKind::Iterate, "ITERATE [name]",
     "Goes on to the next pass of the innermost loop, or of the one with that control variable.",
     "do i = 1 to 3; if i < 3 then iterate; say i; end", "3"},
    {"LEAVE", ClauseKind::Leave, "LEAVE [name]",
     "Ends the innermost loop, or the one with that control variable.",
     "do i = 1; if i * i > 50 then leave; end; say i", "8"},
    {"NOP", ClauseKind::Nop, "NOP", "Does nothing, where THEN or ELSE needs an instruction.",
     "if 0 then nop; else say 'else'", "else"},
    {"NUMERIC", ClauseKind::NumericDigits,
     "NUMERIC DIGITS | FUZZ [expression]\n"
     "NUMERIC FORM [SCIENTIFIC | ENGINEERING | VALUE expression]",
     "Sets the precision of arithmetic, how many digits a comparison ignores, or the form of "
     "exponents, until the routine returns.",
     "numeric digits 3; say 2 / 3", "0.667"},
    {"OPTIONS", ClauseKind::Options, "OPTIONS expression",
     "Passes requests to the interpreter. RexxLens evaluates them, and ignores them.",
     "options 'NOETMODE'; say 'on'", "on"},
    {"OTHERWISE", ClauseKind::Otherwise},
    {"PARSE", ClauseKind::Parse,
     "PARSE [UPPER] VAR name | VALUE [expression] WITH [templates]\n"
     "PARSE [UPPER] ARG | PULL | LINEIN | EXTERNAL | SOURCE | VERSION | NUMERIC [templates]",
     "Cuts a string at the template's patterns, which are strings or positions. The variables "
     "between two patterns get a word each, and the last gets the rest. A period skips a word.",
     "parse value '16:05:30' with hours ':' minutes ':' .; say minutes", "05"},
    {"PROCEDURE", ClauseKind::Procedure, "PROCEDURE [EXPOSE name | (list) …]",
     "As a routine's first instruction, hides all the caller's variables but those exposed.",
     "a = 1; b = 2; call show; exit; show: procedure expose b; say a b", "A 2"},
    {"PULL", ClauseKind::Pull, "PULL [templates]",
     "Short for PARSE UPPER PULL: parses the top line of the data stack, or else a line of input.",
     "push 'yes'; pull answer; say answer", "YES"},
    {"PUSH", ClauseKind::Push, "PUSH [expression]", "Puts a line on top of the data stack.",
     "push 1; push 2; pull top; say top", "2"},
    {"QUEUE", ClauseKind::Queue, "QUEUE [expression]",
     "Puts a line at the bottom of the data stack.", "queue 1; queue 2; pull top; say top", "1"},
    {"RETURN", ClauseKind::Return, "RETURN [expression]",
     "Goes back to the caller, with a value if this is a function. Outside a routine it is EXIT.",
     "say half(9); exit; half: return arg(1) / 2", "4.5"},
    {"SAY", ClauseKind::Say, "SAY [expression]", "Writes a line of output.", "say 'Total:' 6 * 7",
     "Total: 42"},
    {"SELECT", ClauseKind::Select,
     "SELECT; WHEN condition THEN instruction … [OTHERWISE instructions] END",
     "Runs the instruction of the first WHEN that is 1. If none is, there must be an OTHERWISE.",
     "select; when 0 then say 'a'; when 1 then say 'b'; end", "b"},
    {"SIGNAL", ClauseKind::Signal,
     "SIGNAL label | VALUE expression\nSIGNAL ON condition [NAME label]\nSIGNAL OFF condition",
     "Goes to a label, ending the routine's loops. SIGNAL ON does so on the condition ERROR, "
     "FAILURE, HALT, NOTREADY, NOVALUE or SYNTAX.",
     "signal on syntax; say 1 / 0; syntax: say 'Error' rc", "Error 42"},
    {"TRACE", ClauseKind::Trace, "TRACE [option | number | VALUE expression]",
     "Lists what runs: All, Commands, Error, Failure, Intermediates, Labels, Normal, Off, Results "
     "or Scan. With ? before the option, RexxLens does not pause.",
     "trace off; say trace()", "O"},
    {"UPPER", ClauseKind::Upper, "UPPER name …", "Changes a to z in variables to upper case.",
     "name = 'Ada'; upper name; say name", "ADA"},
    {"WHEN", ClauseKind::When},
});

}  // namespace

std::span<const InstructionInfo> instructions() {
  return kInstructions;
}

const InstructionInfo* instructionNamedBy(const Source& source, const Token& token) {
  const std::size_t length = token.span.end - token.span.start;
  for (const InstructionInfo& info : kInstructions) {
    if (info.keyword.size() == length && source.isWord(token, info.keyword)) {
      return &info;
    }
  }
  return nullptr;
}

}  // namespace rexxlens
