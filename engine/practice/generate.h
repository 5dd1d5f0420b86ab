// Fresh grammars to practise on. The same arguments give the same grammar everywhere.
#pragma once

#include <string_view>

#include "grammar/grammar.h"

namespace sentential::practice {

// Each LR class leaves out the one before it: Slr1 is SLR(1) but not LR(0). LeftRecursive and CommonPrefix
// are unambiguous, and CommonPrefix is not left-recursive.
enum class GrammarClass { Ll1, Lr0, Slr1, Lalr1, Lr1, LeftRecursive, CommonPrefix, Ambiguous };
enum class GrammarSize { Small, Medium, Large };  // 4 to 6, 7 to 9 and 10 to 13 productions

// The grammar has no useless symbol, no cycle, no repeated production and at least four sentences.
Grammar generate(std::string_view seed, GrammarClass wanted, GrammarSize size);

}  // namespace sentential::practice
