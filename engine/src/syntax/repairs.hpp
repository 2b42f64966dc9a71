#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/error.hpp"
#include "syntax/source.hpp"

// Each adds a cause and a fix to an error when the text looks damaged in transit, or looks like
// a habit from another language. Otherwise it leaves the error alone.
namespace rexxlens {

// For a character that is invalid outside strings.
void suggestCharacterRepair(Error& error, const Source& source, const Token& token);

bool hasCharacterRepair(const Source& source, std::uint32_t index);

// For a string with a character that the code page lacks.
void suggestStringRepair(Error& error, const Source& source, const Token& token);

// For an operator that cannot stand where it does.
void suggestOperatorRepair(Error& error, const Source& source, std::uint32_t tokenIndex);

// For a comma outside parentheses.
void suggestSemicolon(Error& error, const Source& source, TokenRange expression,
                      std::uint32_t comma);

// For any syntax error in a clause that lacks a continuation comma, or that uses what RexxLens
// leaves out: ooRexx's ~ and ::, +=, -- comments and double-byte characters.
void nameUnsupportedSyntax(Error& error, const Source& source, TokenRange clause);

inline constexpr std::string_view kFromCodePage437 =
    "ª and › are what ¬ and ¢ become when a file in the PC code page 437 is read as Windows-1252.";

inline constexpr std::string_view kBangForOr =
    "This source seems to use ! for OR and !! for ||, as code pages 273, 297 and 500 show them. "
    "Choose such a code page, for here ! is a letter.";

// If ! stands throughout where | would, in a page that takes it for a letter: the first such token.
// Otherwise kNone.
std::uint32_t firstBangForOr(const Source& source);

inline constexpr std::string_view kNoLineComments =
    "In IBM's REXX -- is two minus signs and starts no comment. Write /* … */.";

// Whether the token starts a -- that reads as a remark, as it would be in ooRexx or Regina.
bool startsLineComment(const Source& source, std::uint32_t index);
// Empty where the rest of the line has comment marks of its own.
std::optional<Fix> rewriteLineComment(const Source& source, std::uint32_t index);

}  // namespace rexxlens
