#include "core/error_table.hpp"

#include <array>
#include <cstddef>

namespace rexxlens {
namespace {

constexpr auto kEntries = std::to_array<ErrorEntry>({
    {ErrorCode::Resources,
     "The source, a string, the memory in use or the amount of work has passed its limit.",
     "copies('x', 999999999)"},
    {ErrorCode::UnmatchedQuote,
     "A string is not closed on its line, or a comment is never closed. Comments nest, and a quote "
     "inside a string is written twice.",
     "'it's'"},
    {ErrorCode::WhenExpected,
     "No WHEN of a SELECT is 1 and it has no OTHERWISE, or another instruction stands where a WHEN "
     "should.",
     "select; when 0 then nop; end"},
    {ErrorCode::UnexpectedThenElse,
     "THEN or ELSE has no IF to belong to. To put several clauses after THEN, group them with DO "
     "and END.",
     "else say 'no'"},
    {ErrorCode::UnexpectedWhen, "WHEN or OTHERWISE is not directly inside a SELECT.",
     "otherwise nop"},
    {ErrorCode::UnexpectedEnd,
     "END has no DO or SELECT to close, or names another loop's variable.", "end"},
    {ErrorCode::NestedTooDeeply,
     "Parentheses, calls or instructions are nested more deeply than the limit allows.", ""},
    {ErrorCode::InvalidCharacter,
     "A character means nothing outside strings and comments, or the code page does not have it. "
     "Curly quotes from a document are a common cause.",
     "1 { 2"},
    {ErrorCode::IncompleteBlock,
     "The source ends before a DO or SELECT has its END, or before THEN or ELSE has its "
     "instruction.",
     "do; total = 1"},
    {ErrorCode::BadHexOrBinary,
     "A string followed by X or B holds a wrong digit or a misplaced blank. Often a variable named "
     "X or B was meant.",
     "'total'x"},
    {ErrorCode::LabelNotFound, "SIGNAL, or a condition's trap, names a label that does not exist.",
     "signal nowhere"},
    {ErrorCode::UnexpectedProcedure,
     "PROCEDURE is not the first instruction of a routine that was called. Often an EXIT is "
     "missing before the routine.",
     "sub: procedure"},
    {ErrorCode::ThenExpected, "The condition of an IF is not followed by THEN.",
     "if 1 = 1; say 'yes'"},
    {ErrorCode::NameExpected, "CALL or SIGNAL needs the name of a routine or a label here.",
     "call"},
    {ErrorCode::SymbolExpected, "An instruction such as DROP needs a variable's name here.",
     "drop 'a'"},
    {ErrorCode::DataAfterClause, "Something follows an instruction that is already complete.",
     "nop 1"},
    {ErrorCode::BadTrace, "TRACE has no such option.", "trace x"},
    {ErrorCode::BadSubKeyword,
     "An instruction lacks one of its own words here, as NUMERIC does without DIGITS, FUZZ or "
     "FORM.",
     "numeric precision 5"},
    {ErrorCode::NotWholeNumber,
     "A power, a loop's count, a position in a template or a NUMERIC setting is not a whole "
     "number, or the whole quotient of % or // needs "
     "more than DIGITS digits.",
     "2 ** 0.5"},
    {ErrorCode::BadDo, "A DO has a phrase twice, or both WHILE and UNTIL.",
     "do i = 1 to 2 to 3; end"},
    {ErrorCode::BadLeaveOrIterate,
     "LEAVE or ITERATE is in no active loop, or in none with that control variable.", "leave"},
    {ErrorCode::EnvironmentTooLong, "The name of an environment has more than eight characters.",
     "address mainframe"},
    {ErrorCode::AssignmentToConstant,
     "A symbol that starts with a digit or a period is a constant and cannot be used as a "
     "variable.",
     "drop 1st"},
    {ErrorCode::BadUseOfStem, "UPPER was given a stem.", "upper list."},
    {ErrorCode::BadNumericValue, "A NUMERIC setting is out of range. DIGITS must stay above FUZZ.",
     "numeric fuzz 9"},
    {ErrorCode::NotLogical, "A condition, or an operand of &, |, && or NOT, is not exactly 0 or 1.",
     "2 & 1"},
    {ErrorCode::InvalidExpression,
     "An operator lacks a term, or two operators stand together that cannot.", "1 + * 2"},
    {ErrorCode::UnmatchedParenthesis, "An opening parenthesis is never closed.", "(1 + 2"},
    {ErrorCode::UnexpectedCommaOrParenthesis,
     "A comma stands outside a function call, or a closing parenthesis has no opening one.",
     "1 + 2)"},
    {ErrorCode::BadTemplate,
     "A template holds something that is no variable or pattern, or PARSE VALUE lacks its WITH.",
     "parse value 'a b' first"},
    {ErrorCode::BadCall,
     "A function was given too many or too few arguments, or one of the wrong kind.",
     "left('abc', -1)"},
    {ErrorCode::NotNumber,
     "An operand of arithmetic is not a number. Often it is a variable without a value, which "
     "stands for its own name.",
     "price * 2"},
    {ErrorCode::Overflow,
     "A division by zero, or a result whose exponent needs more than nine digits.", "1 / 0"},
    {ErrorCode::NoSuchFunction,
     "No label or built-in function has this name, and it was given no value. A name directly "
     "before an opening parenthesis is always "
     "a call, never a product.",
     "sqrt(2)"},
    {ErrorCode::ReturnWithoutData, "A routine that was called as a function returns no value.",
     "say f(); f: return"},
    {ErrorCode::BadVariableReference, "A name in parentheses is not followed by the closing one.",
     "drop (a b)"},
    {ErrorCode::UnexpectedLabel, "The text of an INTERPRET has a label.", "interpret 'again: nop'"},
});

constexpr int kFirstClassicNumber = 3;

// Programs print and compare these, so they are the texts that TSO/E gives.
constexpr auto kClassicTexts = std::to_array<std::string_view>({
    "Program is unreadable",
    "Program interrupted",
    "Machine storage exhausted",
    R"(Unmatched "/*" or quote)",
    "WHEN or OTHERWISE expected",
    "Unexpected THEN or ELSE",
    "Unexpected WHEN or OTHERWISE",
    "Unexpected or unmatched END",  // 10
    "Control stack full",
    "Clause too long",
    "Invalid character in program",
    "Incomplete DO/SELECT/IF",
    "Invalid hexadecimal or binary string",
    "Label not found",
    "Unexpected PROCEDURE",
    "THEN expected",
    "String or symbol expected",
    "Symbol expected",  // 20
    "Invalid data on end of clause",
    "Invalid character string",
    "Invalid SBCS/DBCS mixed string",
    "Invalid TRACE request",
    "Invalid sub-keyword found",
    "Invalid whole number",
    "Invalid DO syntax",
    "Invalid LEAVE or ITERATE",
    "Environment name too long",
    "Name or string > 250 characters",  // 30
    R"(Name starts with number or ".")",
    "Invalid use of stem",
    "Invalid expression result",
    "Logical value not 0 or 1",
    "Invalid expression",
    R"(Unmatched "(" in expression)",
    R"-(Unexpected "," or ")")-",
    "Invalid template or pattern",
    "Evaluation stack overflow",
    "Incorrect call to routine",  // 40
    "Bad arithmetic conversion",
    "Arithmetic overflow/underflow",
    "Routine not found",
    "Function did not return data",
    "No data specified on function RETURN",
    "Invalid variable reference",
    "Unexpected label",
    "Failure in system service",
    "Language processor failure",
});

}  // namespace

std::span<const ErrorEntry> errorEntries() {
  return kEntries;
}

std::string_view classicErrorText(int number) {
  const auto index = static_cast<std::size_t>(number) - kFirstClassicNumber;
  return index < kClassicTexts.size() ? kClassicTexts[index] : std::string_view{};
}

}  // namespace rexxlens
