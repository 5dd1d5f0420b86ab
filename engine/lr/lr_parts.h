// The inside of an LrTable. Here states have their original numbers, from before any was dropped.
#pragma once

#include <optional>
#include <vector>

#include "lr/action_rows.h"
#include "lr/lr1_automaton.h"
#include "lr/lr_table.h"

namespace sentential {

struct LrTable::Parts {
  Parts(const Grammar& grammar, const Sets& sets, LrMethod method, bool usePrecedence, Effort& effort);

  int builtCount() const { return sizeOf(rowOf); }
  StateId core(StateId state) const { return lr1 ? lr1->core(state) : state; }
  std::span<const Item> kernel(StateId state) const { return lr1 ? lr1->kernel(state) : cores.kernel(state); }
  // For the core's sorted kernel. Not for LR(0) and SLR(1).
  std::span<const SetId> kernelLookaheads(StateId state) const;
  StateId target(StateId state, int transition) const {
    return lr1 ? lr1->target(state, transition) : cores.targets(state)[transition];
  }
  // Whatever precedence says; none where there is no transition.
  StateId targetOn(StateId state, Symbol symbol) const;
  const ActionRows::Summary& summary(StateId state) const { return rows.summary(rowOf[state]); }
  bool removed(StateId state, Symbol symbol) const {
    const SetId shifts = summary(state).removedShifts;
    return shifts != emptySet && pool[shifts].contains(symbol);
  }
  Closure& itemClosure() { return method == LrMethod::Lr1 ? lr1Closure : lr0Closure; }

  const Grammar& grammar;
  const Sets& sets;
  const LrMethod method;
  SetPool pool;
  Closure lr0Closure;
  Closure lr1Closure;
  Lr0Automaton cores;
  std::optional<Lr1Automaton> lr1;
  std::vector<SetId> lalrKernelLookaheads;
  ActionRows rows;
  std::vector<int> rowOf;
  std::vector<StateId> parents;
  std::vector<StateId> finalOf;
  ConflictCounts before;
  ConflictCounts after;

  // By final number. The running totals have one entry more than there are states.
  std::vector<StateId> originalOf;
  std::vector<int> conflictCellsBefore{0};
  std::vector<int> settlementsBefore{0};

  // Made when first needed.
  Relation corePredecessors;
  Relation statesOfCore;  // final numbers

 private:
  void addRow(StateId core, std::span<const SetId> lookaheads, Budget& budget);
  void addRowsOfCores(Budget& budget);
  void findParents();
  void numberAndCount();
};

}  // namespace sentential
