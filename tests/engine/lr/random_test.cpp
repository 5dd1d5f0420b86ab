#include <doctest/doctest.h>

#include <algorithm>

#include "lr/item_sets.h"
#include "lr/lr1_forecast.h"
#include "lr/lr_table.h"
#include "naive_lr.h"
#include "support/grammars.h"

using namespace sentential;
using namespace sentential::test;

namespace {

void checkState(const LrTable& table, StateId state, const NaiveState& naive) {
  REQUIRE(table.items(state) == naive.items);
  REQUIRE(table.transitions(state) == naive.transitions);
  REQUIRE(table.lookaheads(state, naive.items.back().item) == naive.items.back().lookaheads);
  std::map<Symbol, std::vector<Action>> row;
  for (const ActionCell& cell : table.actionRow(state)) row[cell.terminal] = cell.actions;
  REQUIRE(row == naive.actions);
  for (Symbol terminal = 0; terminal < table.grammar().terminalCount(); ++terminal) {
    REQUIRE(table.actions(state, terminal) == row[terminal]);
  }
}

void checkTable(const Grammar& grammar, const Sets& sets, LrMethod method) {
  const LrTable table(grammar, sets, method);
  const NaiveTable naive = naiveTable(grammar, method);
  REQUIRE(table.stateCount() == sizeOf(naive.states));
  REQUIRE(table.conflicts() == naive.after);
  REQUIRE(table.conflictsBeforePrecedence() == naive.before);

  std::vector<std::vector<StateId>> predecessors(table.stateCount());
  std::vector<LrCell> conflicting;
  for (StateId state = 0; state < table.stateCount(); ++state) {
    checkState(table, state, naive.states[state]);
    for (const Transition& transition : naive.states[state].transitions) {
      predecessors[transition.target].push_back(state);
      REQUIRE(table.prefix(transition.target).size() <= table.prefix(state).size() + 1);
    }
    for (const auto& [terminal, actions] : naive.states[state].actions) {
      REQUIRE(table.conflictCellsBefore({state, terminal}) == sizeOf(conflicting));
      if (sizeOf(actions) > (actions[0].type == Action::Type::Error ? 2 : 1)) {
        conflicting.push_back({state, terminal});
      }
    }
  }
  REQUIRE(table.conflictCells() == conflicting);
  for (StateId state = 1; state < table.stateCount(); ++state) {
    REQUIRE(table.predecessors(state) == predecessors[state]);
    REQUIRE(table.go(table.parent(state), table.accessingSymbol(state)) == state);
    if (table.settlementCount() == 0) REQUIRE(table.parent(state) == predecessors[state].front());
  }
}

}  // namespace

TEST_CASE("every item, transition and cell agrees with the definitions on random grammars") {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const Shape wide{.nonterminals = 2, .terminals = 4, .alternatives = 8, .bodyLength = 2};
    const Grammar plain = randomGrammar(random, round % 5 == 0 ? wide : Shape{});
    const Grammar grammar = round % 2 == 0 ? plain : withRandomPrecedence(plain, random);
    const Sets sets(grammar);
    for (LrMethod method : {LrMethod::Lr0, LrMethod::Slr1, LrMethod::Lalr1, LrMethod::Lr1}) {
      INFO("round ", round, ", ", std::string(methodName(method)), "\n", show(grammar));
      checkTable(grammar, sets, method);
    }
  }
}

TEST_CASE("an LALR(1) state merges the LR(1) states that the same prefixes reach") {
  Random random(3);
  for (int round = 0; round < 150; ++round) {
    const Grammar grammar = randomGrammar(random);
    INFO(show(grammar));
    const Sets sets(grammar);
    const Relation merged =
        mergedStates(LrTable(grammar, sets, LrMethod::Lalr1), LrTable(grammar, sets, LrMethod::Lr1));
    const NaiveTable naive = naiveTable(grammar, LrMethod::Lalr1);
    for (StateId state = 0; state < merged.size(); ++state) {
      const std::set<StateId>& expected = naive.states[state].merged;
      REQUIRE(std::equal(expected.begin(), expected.end(), merged[state].begin(), merged[state].end()));
    }
  }
}

TEST_CASE("goto on item sets gives the items of the target state") {
  Random random(4);
  for (int round = 0; round < 100; ++round) {
    const Grammar grammar = randomGrammar(random);
    INFO(show(grammar));
    const Sets sets(grammar);
    const LrTable lr0(grammar, sets, LrMethod::Lr0);
    for (StateId state = 1; state < lr0.stateCount(); ++state) {
      REQUIRE(goTo(grammar, lr0.itemCores(lr0.parent(state)), lr0.accessingSymbol(state)) ==
              lr0.itemCores(state));
    }
    const LrTable lr1(grammar, sets, LrMethod::Lr1);
    for (StateId state = 1; state < lr1.stateCount(); ++state) {
      REQUIRE(goTo(grammar, sets, lr1.items(lr1.parent(state)), lr1.accessingSymbol(state)) ==
              lr1.items(state));
    }
  }
}

TEST_CASE("what LALR(1) forecasts about LR(1) comes true") {
  using Outlook = Lr1Forecast::Outlook;
  Random random(5);
  std::map<Outlook, int> seen;
  for (int round = 0; round < 1500; ++round) {
    const Grammar grammar = withRandomPrecedence(randomGrammar(random), random);
    INFO("round ", round, "\n", show(grammar));
    const Sets sets(grammar);
    const Outlook outlook = Lr1Forecast::from(LrTable(grammar, sets, LrMethod::Lalr1));
    ++seen[outlook];
    if (outlook == Outlook::Unknown) continue;
    const LrTable lr1(grammar, sets, LrMethod::Lr1);
    REQUIRE(lr1.conflictFree() == (outlook != Outlook::Conflicts));
    REQUIRE((lr1.conflictsBeforePrecedence().total() == 0) == (outlook == Outlook::ConflictFree));
  }
  CHECK(seen.size() == 4);
}
