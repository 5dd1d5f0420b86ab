// The automaton side of LrTable. The ACTION table and its conflicts are in lr_actions.cpp.
#include "lr/lr_table.h"

#include <algorithm>

#include "lr/lr_parts.h"

namespace sentential {

LrTable::LrTable(const Grammar& grammar, const Sets& sets, LrMethod method, const LrOptions& options) {
  Effort effort(options);
  parts_ = std::make_unique<Parts>(grammar, sets, method, options.usePrecedence, effort);
}

LrTable::LrTable(LrTable&&) noexcept = default;
LrTable::~LrTable() = default;

const Grammar& LrTable::grammar() const { return parts_->grammar; }
const Sets& LrTable::sets() const { return parts_->sets; }
LrMethod LrTable::method() const { return parts_->method; }
int LrTable::stateCount() const { return sizeOf(parts_->originalOf); }
StateId LrTable::originalNumber(StateId state) const { return parts_->originalOf[state]; }
StateId LrTable::finalNumber(StateId original) const {
  return original == none ? none : parts_->finalOf[original];
}
int LrTable::droppedStateCount() const { return parts_->builtCount() - stateCount(); }
int LrTable::core(StateId state) const { return parts_->core(originalNumber(state)); }
StateId LrTable::parent(StateId state) const { return finalNumber(parts_->parents[originalNumber(state)]); }
Symbol LrTable::accessingSymbol(StateId state) const { return parts_->cores.accessingSymbol(core(state)); }

std::vector<Item> LrTable::kernel(StateId state) const {
  const std::span<const Item> items = parts_->kernel(originalNumber(state));
  return {items.begin(), items.end()};
}

std::vector<Item> LrTable::itemCores(StateId state) const {
  Closure& closure = parts_->itemClosure();
  closure.close(parts_->kernel(originalNumber(state)));
  return {closure.items().begin(), closure.items().end()};
}

std::vector<SetId> LrTable::lookaheadSets(StateId state, std::span<const Item> items) const {
  std::vector<SetId> result(items.size(), emptySet);
  if (method() == LrMethod::Lr0 || method() == LrMethod::Slr1) return result;
  const std::span<const Item> kernel = parts_->cores.sortedKernel(core(state));
  const std::span<const SetId> ofKernel = parts_->kernelLookaheads(originalNumber(state));
  const auto inKernel = [&](Item item) { return item == 0 || grammar().dot(item) > 0; };

  Closure& closure = parts_->lr1Closure;
  std::vector<SetId> ofExpanded;
  if (!std::all_of(items.begin(), items.end(), inKernel)) {
    // An LALR(1) item without lookaheads is in no LR(1) state, and gives none to others.
    std::vector<Item> live;
    std::vector<SetId> ofLive;
    for (int place = 0; place < sizeOf(kernel); ++place) {
      if (ofKernel[place] == emptySet) continue;
      live.push_back(kernel[place]);
      ofLive.push_back(ofKernel[place]);
    }
    closure.close(live);
    Budget budget;
    ofExpanded = closure.lookaheads(ofLive, parts_->pool, budget);
  }
  for (int at = 0; at < sizeOf(items); ++at) {
    if (inKernel(items[at])) {
      const int place = parts_->cores.placeInKernel(core(state), items[at]);
      if (place < sizeOf(kernel) && kernel[place] == items[at]) result[at] = ofKernel[place];
    } else {
      const int place = closure.placeOf(grammar().head(grammar().productionOf(items[at])));
      if (place != none) result[at] = ofExpanded[place];
    }
  }
  return result;
}

std::vector<LrItem> LrTable::items(StateId state, int atMost) const {
  std::vector<Item> cores = itemCores(state);
  cores.resize(std::min(sizeOf(cores), atMost));
  const std::vector<SetId> sets = lookaheadSets(state, cores);
  const int kernelSize = sizeOf(parts_->kernel(originalNumber(state)));
  std::vector<LrItem> result;
  result.reserve(cores.size());
  Budget budget;
  for (int at = 0; at < sizeOf(cores); ++at) {
    result.push_back({cores[at], at < kernelSize, parts_->pool[sets[at]].members()});
    budget.spend(Effort::storing * sizeOf(result.back().lookaheads));
  }
  return result;
}

std::vector<Symbol> LrTable::lookaheads(StateId state, Item item) const {
  const SetId set = lookaheadSets(state, {&item, 1})[0];
  return parts_->pool[set].members();
}

StateId LrTable::go(StateId state, Symbol symbol) const {
  const StateId original = originalNumber(state);
  return parts_->removed(original, symbol) ? none : finalNumber(parts_->targetOn(original, symbol));
}

StateId LrTable::goIgnoringPrecedence(StateId state, Symbol symbol) const {
  return finalNumber(parts_->targetOn(originalNumber(state), symbol));
}

std::vector<Symbol> LrTable::nextSymbols(StateId state) const {
  Closure& closure = parts_->itemClosure();
  closure.close(parts_->kernel(originalNumber(state)));
  closure.advance();
  return {closure.nextSymbols().begin(), closure.nextSymbols().end()};
}

std::vector<Transition> LrTable::transitions(StateId state) const {
  std::vector<Transition> result;
  for (Symbol symbol : nextSymbols(state)) {
    const StateId target = go(state, symbol);
    if (target != none) result.push_back({symbol, target});
  }
  return result;
}

std::vector<Transition> LrTable::gotoRow(StateId state) const {
  const std::span<const StateId> targetCores = parts_->cores.targets(core(state));
  std::vector<Transition> result;
  for (int transition = 0; transition < sizeOf(targetCores); ++transition) {
    const Symbol symbol = parts_->cores.accessingSymbol(targetCores[transition]);
    if (grammar().isTerminal(symbol)) continue;
    result.push_back({symbol, finalNumber(parts_->target(originalNumber(state), transition))});
  }
  return result;
}

std::vector<Symbol> LrTable::prefix(StateId state) const {
  std::vector<Symbol> symbols;
  for (; state != 0; state = parent(state)) symbols.push_back(accessingSymbol(state));
  std::reverse(symbols.begin(), symbols.end());
  return symbols;
}

// Only the cores' transitions are turned round: those of an LR(1) automaton can be hundreds of millions.
std::vector<StateId> LrTable::predecessors(StateId state) const {
  const Lr0Automaton& cores = parts_->cores;
  if (parts_->corePredecessors.size() == 0) {
    std::vector<Edge> edges;
    edges.reserve(stateCount());
    for (StateId each = 0; each < stateCount(); ++each) edges.push_back({core(each), each});
    parts_->statesOfCore = Relation(cores.stateCount(), edges);
    edges.clear();
    for (StateId source = 0; source < cores.stateCount(); ++source) {
      for (StateId target : cores.targets(source)) edges.push_back({target, source});
    }
    parts_->corePredecessors = Relation(cores.stateCount(), edges);
  }
  const Symbol symbol = accessingSymbol(state);
  std::vector<StateId> result;
  for (StateId sourceCore : parts_->corePredecessors[core(state)]) {
    for (StateId source : parts_->statesOfCore[sourceCore]) {
      if (go(source, symbol) == state) result.push_back(source);
    }
  }
  std::sort(result.begin(), result.end());
  return result;
}

// Two states belong together when one string of symbols leads to both. Without dead ends that is the same as
// having one core; with them an LR(1) state lacks some LR(0) items, and may fit several LALR(1) states.
Relation mergedStates(const LrTable& lalr1, const LrTable& lr1) {
  const Lr0Automaton& full = lalr1.parts_->cores;
  const Lr0Automaton& pruned = lr1.parts_->cores;
  std::vector<Edge> pairs;
  if (!hasDeadEnd(lr1.grammar(), lr1.sets())) {
    for (StateId state = 0; state < lr1.stateCount(); ++state) pairs.push_back({lr1.core(state), state});
  } else {
    Budget budget;
    Interner seen;
    const int start[] = {0, 0};
    seen.intern(start);
    for (int next = 0; next < seen.size(); ++next) {
      const StateId core = seen[next][0];
      const StateId original = seen[next][1];
      if (lr1.finalNumber(original) != none) pairs.push_back({core, lr1.finalNumber(original)});
      for (StateId targetCore : pruned.targets(lr1.parts_->core(original))) {
        budget.spend(Effort::storing);
        const Symbol symbol = pruned.accessingSymbol(targetCore);
        const int pair[] = {full.targets(core)[full.find(core, symbol)],
                            lr1.parts_->targetOn(original, symbol)};
        seen.intern(pair);
      }
    }
    std::sort(pairs.begin(), pairs.end(),
              [](const Edge& one, const Edge& other) { return one.to < other.to; });
  }
  for (Edge& pair : pairs) pair.from = lalr1.finalNumber(pair.from);
  std::erase_if(pairs, [](const Edge& pair) { return pair.from == none; });
  return {lalr1.stateCount(), pairs};
}

}  // namespace sentential
