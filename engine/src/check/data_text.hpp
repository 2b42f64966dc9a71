#pragma once

#include <vector>

#include "check/program_facts.hpp"

namespace rexxlens {

// The tokens that no run can reach and that are not REXX: the panels, help and tables which execs
// keep after an EXIT, to be read with SOURCELINE. In the order of the source.
std::vector<TokenRange> findDataText(const Source& source, const Program& program,
                                     const ProgramFacts& facts);

// The label that a SIGNAL or a trap names, or nothing if it is computed or there is none.
std::optional<std::u16string> targetOf(const Source& source, const ProgramFacts& facts,
                                       const Clause& clause);

}  // namespace rexxlens
