// Whether two grammars have the same sentences, as far as a search can tell. Terminals are matched by name.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "grammar/grammar.h"
#include "parse/tree.h"

namespace sentential {

struct CompareOptions {
  int maxLength = 60;               // of the sentences compared
  std::int64_t budget = 3'000'000;  // steps; running out ends the search and is no error
};

struct Comparison {
  bool different = false;
  // If different: a shortest sentence of one grammar that the other lacks, and its tree in the one.
  std::vector<std::string> sentence;
  bool inFirst = false;
  Tree tree;
  // If different, the sentence's length. Else the two agree on every string up to this length.
  int length = 0;
  // Not different, and proved equal: the productions are the same, or both languages are finite and no
  // sentence is longer than `length`.
  bool proved = false;
};

Comparison compareLanguages(const Grammar& first, const Grammar& second, const CompareOptions& options = {});

}  // namespace sentential
