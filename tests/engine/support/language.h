// The sentences of a grammar by brute force, sharing nothing with the engine's algorithms.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "grammar/grammar.h"

namespace sentential::test {

using Sentence = std::vector<std::string>;

std::set<Sentence> sentencesUpTo(const Grammar& grammar, int length);
// Every string of the grammar's terminals up to the length, shortest first.
std::vector<std::vector<Symbol>> stringsUpTo(const Grammar& grammar, int length);
Sentence namesOf(const Grammar& grammar, const std::vector<Symbol>& symbols);

}  // namespace sentential::test
