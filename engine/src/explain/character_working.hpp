#pragma once

#include "explain/working.hpp"

namespace rexxlens {

Working characterWorking(Operator op, const Evaluation& evaluation,
                         const CharacterComparison& comparison, const CodePage& page);

}  // namespace rexxlens
