// Is the grammar ambiguous? Undecidable in general, so there are three answers, two of them with a proof.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "grammar/grammar.h"
#include "lr/lr_types.h"
#include "parse/tree.h"

namespace sentential {

// Two different parse trees of one sentence.
struct Witness {
  std::vector<Symbol> sentence;
  std::array<Tree, 2> trees;
};

bool isWitness(const Grammar& grammar, const Witness& witness);

struct AmbiguityOptions {
  std::int64_t budget = 4'000'000;  // steps of search; running out gives Unknown and is no error
};

struct Ambiguity {
  enum class Verdict { Ambiguous, Unambiguous, Unknown };
  // Why it is unambiguous.
  enum class Proof {
    None,
    Empty,      // there is no sentence
    Table,      // the table of `method` has no conflict before precedence
    Ll1,        // the LL(1) table has no conflict
    Finite,     // every sentence was counted
    Conflicts,  // at each LR conflict, all ways on were followed, and no two read the same sentence
  };

  Verdict verdict = Verdict::Unknown;
  Witness witness;  // if ambiguous
  Proof proof = Proof::None;
  LrMethod method = LrMethod::Lalr1;
  bool withoutUseless = false;  // the proof is about the grammar without its useless symbols
  int length = -1;              // no sentence up to this length has two trees
  // Not unambiguous, but precedence leaves no conflict in the table of `method`.
  bool settledByPrecedence = false;
  std::int64_t steps = 0;
};

// Precedence declarations do not change the verdict, which is about the productions.
Ambiguity findAmbiguity(const Grammar& grammar, const AmbiguityOptions& options = {});

}  // namespace sentential
