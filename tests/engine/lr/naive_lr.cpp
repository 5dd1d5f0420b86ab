#include "naive_lr.h"

#include <algorithm>

#include "support/naive_sets.h"

namespace sentential::test {
namespace {

using Entry = std::pair<Item, Symbol>;  // an item and its lookahead, which is none in LR(0)
using Entries = std::vector<Entry>;

Entries close(const Grammar& grammar, const NaiveSets& sets, Entries entries) {
  for (int next = 0; next < sizeOf(entries); ++next) {
    const auto [item, lookahead] = entries[next];
    if (!grammar.isNonterminal(grammar.afterDot(item))) continue;
    const std::set<Symbol> lookaheads =
        lookahead == none ? std::set<Symbol>{none} : sets.firstOf(grammar.rest(item + 1), {lookahead});
    for (ProductionId production : grammar.productionsOf(grammar.afterDot(item))) {
      for (Symbol terminal : lookaheads) {
        const Entry entry{grammar.firstItem(production), terminal};
        if (std::find(entries.begin(), entries.end(), entry) == entries.end()) entries.push_back(entry);
      }
    }
  }
  return entries;
}

void addEntry(const Grammar& grammar, NaiveState& state, Entry entry) {
  auto item = std::find_if(state.items.begin(), state.items.end(),
                           [&](const LrItem& each) { return each.item == entry.first; });
  if (item == state.items.end()) {
    item = state.items.insert(item, {entry.first, entry.first == 0 || grammar.dot(entry.first) > 0});
  }
  std::set<Symbol> lookaheads(item->lookaheads.begin(), item->lookaheads.end());
  if (entry.second != none) lookaheads.insert(entry.second);
  item->lookaheads.assign(lookaheads.begin(), lookaheads.end());
}

std::vector<NaiveState> collection(const Grammar& grammar, const NaiveSets& sets, Symbol lookahead) {
  std::vector<Entries> found{close(grammar, sets, {{0, lookahead}})};
  std::map<std::set<Entry>, StateId> numbers;
  std::vector<NaiveState> states;
  while (states.size() < found.size()) {
    const Entries entries = found[states.size()];
    NaiveState& state = states.emplace_back();
    std::set<Symbol> done{none};
    for (const Entry& entry : entries) {
      addEntry(grammar, state, entry);
      const Symbol symbol = grammar.afterDot(entry.first);
      if (!done.insert(symbol).second) continue;
      Entries moved;
      for (const auto& [item, terminal] : entries) {
        if (grammar.afterDot(item) == symbol) moved.emplace_back(item + 1, terminal);
      }
      const auto [known, added] = numbers.emplace(std::set<Entry>(moved.begin(), moved.end()), sizeOf(found));
      if (added) found.push_back(close(grammar, sets, moved));
      state.transitions.push_back({symbol, known->second});
    }
  }
  return states;
}

// Walks both automata together, and pours each LR(1) state into the LR(0) states that it meets.
void merge(const Grammar& grammar, std::vector<NaiveState>& lr0, const std::vector<NaiveState>& lr1) {
  for (std::vector<std::pair<StateId, StateId>> open{{0, 0}}; !open.empty();) {
    const auto [core, state] = open.back();
    open.pop_back();
    if (!lr0[core].merged.insert(state).second) continue;
    for (const LrItem& item : lr1[state].items) {
      for (Symbol terminal : item.lookaheads) addEntry(grammar, lr0[core], {item.item, terminal});
    }
    for (const Transition& theirs : lr1[state].transitions) {
      for (const Transition& ours : lr0[core].transitions) {
        if (ours.symbol == theirs.symbol) open.emplace_back(ours.target, theirs.target);
      }
    }
  }
}

void fillActions(const Grammar& grammar, const NaiveSets& sets, LrMethod method, NaiveState& state) {
  for (const Transition& transition : state.transitions) {
    if (grammar.isTerminal(transition.symbol)) {
      state.actions[transition.symbol].push_back({Action::Type::Shift, transition.target});
    }
  }
  for (ProductionId production : grammar.productions()) {
    for (const LrItem& item : state.items) {
      if (item.item != grammar.lastItem(production)) continue;
      for (Symbol terminal = 0; terminal < grammar.terminalCount(); ++terminal) {
        if (production == 0) {
          if (terminal == grammar.endMarker()) state.actions[terminal].push_back({Action::Type::Accept});
        } else if (method == LrMethod::Lr0 ||
                   (method == LrMethod::Slr1 && sets.follow[grammar.head(production)].contains(terminal)) ||
                   std::count(item.lookaheads.begin(), item.lookaheads.end(), terminal) > 0) {
          state.actions[terminal].push_back({Action::Type::Reduce, production});
        }
      }
    }
  }
}

void applyPrecedence(const Grammar& grammar, NaiveState& state) {
  for (auto& [terminal, actions] : state.actions) {
    const Precedence token = grammar.terminalPrecedence(terminal);
    for (const Action& action : std::vector<Action>(actions)) {
      if (action.type != Action::Type::Reduce || actions[0].type != Action::Type::Shift) continue;
      const Precedence rule = grammar.productionPrecedence(action.value);
      const bool tie = token.level == rule.level;
      if (!token || !rule || (tie && token.associativity == Associativity::Unspecified)) continue;
      const bool shift = tie ? token.associativity == Associativity::Right : token.level > rule.level;
      const bool reduce = tie ? token.associativity == Associativity::Left : token.level < rule.level;
      if (!reduce) std::erase(actions, action);
      if (shift) continue;
      std::erase(state.transitions, Transition{terminal, actions[0].value});
      actions.erase(actions.begin());
      if (!reduce) actions.insert(actions.begin(), Action{Action::Type::Error});
    }
  }
}

void dropUnreachable(std::vector<NaiveState>& states) {
  std::map<StateId, StateId> numbers;
  for (std::vector<StateId> open{0}; !open.empty();) {
    const StateId state = open.back();
    open.pop_back();
    if (!numbers.emplace(state, none).second) continue;
    for (const Transition& transition : states[state].transitions) open.push_back(transition.target);
  }
  std::vector<NaiveState> kept;
  for (auto& [old, number] : numbers) {
    number = sizeOf(kept);
    kept.push_back(states[old]);
  }
  for (NaiveState& state : kept) {
    for (Transition& transition : state.transitions) transition.target = numbers[transition.target];
    for (auto& [terminal, actions] : state.actions) {
      if (actions[0].type == Action::Type::Shift) actions[0].value = numbers[actions[0].value];
    }
  }
  states = kept;
}

ConflictCounts count(const std::vector<NaiveState>& states) {
  ConflictCounts counts;
  for (const NaiveState& state : states) {
    for (const auto& [terminal, actions] : state.actions) {
      const bool shift = actions[0].type == Action::Type::Shift || actions[0].type == Action::Type::Accept;
      const int reductions = sizeOf(actions) - (actions[0].type == Action::Type::Reduce ? 0 : 1);
      if (reductions > 0) counts += {shift ? 1 : 0, reductions - 1};
    }
  }
  return counts;
}

}  // namespace

NaiveTable naiveTable(const Grammar& grammar, LrMethod method) {
  const NaiveSets sets(grammar);
  NaiveTable table{collection(grammar, sets, method == LrMethod::Lr1 ? grammar.endMarker() : none)};
  if (method == LrMethod::Lalr1) merge(grammar, table.states, collection(grammar, sets, grammar.endMarker()));
  for (NaiveState& state : table.states) fillActions(grammar, sets, method, state);
  table.before = count(table.states);
  for (NaiveState& state : table.states) applyPrecedence(grammar, state);
  dropUnreachable(table.states);
  table.after = count(table.states);
  return table;
}

}  // namespace sentential::test
