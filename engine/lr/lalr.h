// LALR(1) lookaheads, straight from the LR(0) automaton.
//
// They are those that merging the LR(1) states would give. As in DeRemer and Pennello's method, they are the
// least solution of inclusions between sets: one set for each goto, which its closure items share, and one
// for each kernel item, which takes the place of the "lookback" walks and serves the display of items too.
#pragma once

#include <vector>

#include "analysis/sets.h"
#include "lr/lr0_automaton.h"

namespace sentential {

struct LalrLookaheads {
  std::vector<SetId> ofKernelItem;  // both as the automaton numbers them
  std::vector<SetId> ofReduction;
};

// With `barred`, which gives for each state a set of terminals, only ways that shift none of those count.
LalrLookaheads lalrLookaheads(const Grammar& grammar, const Sets& sets, const Lr0Automaton& automaton,
                              SetPool& pool, Budget& budget, std::span<const SetId> barred = {});

}  // namespace sentential
