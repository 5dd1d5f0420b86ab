#include "support/naive_sets.h"

namespace sentential::test {

NaiveSets::NaiveSets(const Grammar& grammar) : first(grammar.symbolCount()), follow(grammar.symbolCount()) {
  for (Symbol terminal = 0; terminal < grammar.terminalCount(); ++terminal) first[terminal] = {terminal};
  follow[grammar.augmentedStart()] = {grammar.endMarker()};
  for (bool changed = true; changed;) {
    changed = false;
    const auto add = [&](std::set<Symbol>& set, const std::set<Symbol>& more) {
      for (Symbol symbol : more) changed |= set.insert(symbol).second;
    };
    for (ProductionId production : grammar.productions()) {
      const Symbol head = grammar.head(production);
      const std::span<const Symbol> body = grammar.body(production);
      if (firstOf(body, {none}).contains(none)) add(nullable, {head});
      add(first[head], firstOf(body));
      for (int at = 0; at < sizeOf(body); ++at) {
        if (grammar.isNonterminal(body[at]))
          add(follow[body[at]], firstOf(body.subspan(at + 1), follow[head]));
      }
    }
  }
}

std::set<Symbol> NaiveSets::firstOf(std::span<const Symbol> symbols, const std::set<Symbol>& after) const {
  std::set<Symbol> result;
  for (Symbol symbol : symbols) {
    result.insert(first[symbol].begin(), first[symbol].end());
    if (!nullable.contains(symbol)) return result;
  }
  result.insert(after.begin(), after.end());
  return result;
}

}  // namespace sentential::test
