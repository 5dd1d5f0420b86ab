// Which symbols derive ε, derive a sentence, or can be reached. Each result is a flag by Symbol.
#pragma once

#include <vector>

#include "grammar/grammar.h"

namespace sentential {

using SymbolFlags = std::vector<char>;

SymbolFlags nullableSymbols(const Grammar& grammar);
SymbolFlags productiveSymbols(const Grammar& grammar);  // terminals are productive
SymbolFlags reachableSymbols(const Grammar& grammar);
// Those that occur in the derivation of some sentence; the rest are useless.
SymbolFlags usefulSymbols(const Grammar& grammar);

// Whether every symbol of the production's body has the flag.
bool wholeBody(const Grammar& grammar, ProductionId production, const SymbolFlags& flags);

}  // namespace sentential
