// The LR constructions straight from their definitions: an item has one lookahead, a state is a set of items,
// and LALR(1) merges LR(1). It shares no algorithm with the engine.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "grammar/action.h"
#include "grammar/grammar.h"
#include "lr/lr_types.h"

namespace sentential::test {

struct NaiveState {
  std::vector<LrItem> items;
  std::vector<Transition> transitions;
  std::map<Symbol, std::vector<Action>> actions;
  std::set<StateId> merged;  // in LALR(1), before precedence
};

struct NaiveTable {
  std::vector<NaiveState> states;
  ConflictCounts before;
  ConflictCounts after;
};

NaiveTable naiveTable(const Grammar& grammar, LrMethod method);

}  // namespace sentential::test
