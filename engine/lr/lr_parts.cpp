#include "lr/lr_parts.h"

#include <algorithm>

#include "lr/lalr.h"

namespace sentential {

LrTable::Parts::Parts(const Grammar& grammar, const Sets& sets, LrMethod method, bool usePrecedence,
                      Effort& effort)
    : grammar(grammar),
      sets(sets),
      method(method),
      pool(sets.pool()),
      lr0Closure(grammar),
      lr1Closure(grammar, &sets),
      cores(grammar, itemClosure(), pool, effort),
      rows(grammar, pool, usePrecedence) {
  if (method == LrMethod::Lr1) {
    lr1.emplace(
        grammar, cores, lr1Closure, pool, effort,
        [&](StateId core, std::span<const SetId> lookaheads) { addRow(core, lookaheads, effort.budget()); });
  } else {
    addRowsOfCores(effort.budget());
  }
  findParents();
  numberAndCount();
}

void LrTable::Parts::addRow(StateId core, std::span<const SetId> lookaheads, Budget& budget) {
  rowOf.push_back(rows.add(cores.shifts(core), cores.reductions(core), lookaheads, budget));
}

void LrTable::Parts::addRowsOfCores(Budget& budget) {
  std::vector<SetId> lookaheads;
  if (method == LrMethod::Lalr1) {
    LalrLookaheads lalr = lalrLookaheads(grammar, sets, cores, pool, budget);
    lookaheads = std::move(lalr.ofReduction);
    lalrKernelLookaheads = std::move(lalr.ofKernelItem);
  } else {
    for (Symbol terminal = 0; terminal < grammar.terminalCount(); ++terminal) pool.addMember(terminal);
    const SetId everything = pool.take();
    for (StateId state = 0; state < cores.stateCount(); ++state) {
      for (ProductionId production : cores.reductions(state)) {
        const bool always = method == LrMethod::Lr0 && production != 0;
        lookaheads.push_back(always ? everything : sets.followId(grammar.head(production)));
      }
    }
  }
  for (StateId state = 0; state < cores.stateCount(); ++state) {
    addRow(state, {lookaheads.data() + cores.firstReduction(state), cores.reductions(state).size()}, budget);
  }
}

// Leaves none for the states that precedence cut off.
void LrTable::Parts::findParents() {
  bool intact = true;
  parents.assign(builtCount(), none);
  for (StateId state = 1; state < builtCount() && intact; ++state) {
    parents[state] = lr1 ? lr1->parent(state) : cores.parent(state);
    intact = !removed(parents[state], cores.accessingSymbol(core(state)));
  }
  if (intact) return;

  parents.assign(builtCount(), none);
  std::vector<StateId> queue{0};
  for (int next = 0; next < sizeOf(queue); ++next) {
    const StateId state = queue[next];
    const int known = sizeOf(queue);
    const std::span<const StateId> targetCores = cores.targets(core(state));
    for (int transition = 0; transition < sizeOf(targetCores); ++transition) {
      const StateId found = target(state, transition);
      if (parents[found] != none || removed(state, cores.accessingSymbol(targetCores[transition]))) continue;
      parents[found] = state;
      queue.push_back(found);
    }
    std::sort(queue.begin() + known, queue.end());
  }
}

void LrTable::Parts::numberAndCount() {
  const auto extend = [&](std::vector<int>& totals, int count) {
    limits::listedCells.check(std::int64_t{totals.back()} + count);
    totals.push_back(totals.back() + count);
  };
  finalOf.assign(builtCount(), none);
  for (StateId state = 0; state < builtCount(); ++state) {
    before += summary(state).before;
    if (state != 0 && parents[state] == none) continue;
    after += summary(state).after;
    finalOf[state] = sizeOf(originalOf);
    originalOf.push_back(state);
    extend(conflictCellsBefore, pool[summary(state).conflicting].size());
    extend(settlementsBefore, summary(state).rulings);
  }
}

std::span<const SetId> LrTable::Parts::kernelLookaheads(StateId state) const {
  if (lr1) return lr1->kernelLookaheads(state);
  return {lalrKernelLookaheads.data() + cores.firstKernelItem(state), cores.kernel(state).size()};
}

StateId LrTable::Parts::targetOn(StateId state, Symbol symbol) const {
  const int transition = cores.find(core(state), symbol);
  return transition == none ? none : target(state, transition);
}

}  // namespace sentential
