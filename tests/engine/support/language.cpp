#include "support/language.h"

namespace sentential::test {

std::set<Sentence> sentencesUpTo(const Grammar& grammar, int length) {
  // One character a terminal keeps this quick under the sanitizers.
  std::vector<std::set<std::string>> derived(grammar.symbolCount());
  for (Symbol terminal : grammar.terminals()) derived[terminal].emplace(1, static_cast<char>(terminal));
  for (bool changed = true; changed;) {
    changed = false;
    for (ProductionId production : grammar.productions()) {
      std::set<std::string> prefixes{""};
      for (Symbol symbol : grammar.body(production)) {
        std::set<std::string> longer;
        for (const std::string& prefix : prefixes) {
          for (const std::string& part : derived[symbol]) {
            if (sizeOf(prefix) + sizeOf(part) <= length) longer.insert(prefix + part);
          }
        }
        prefixes = std::move(longer);
      }
      for (const std::string& found : prefixes)
        changed |= derived[grammar.head(production)].insert(found).second;
    }
  }
  std::set<Sentence> sentences;
  for (const std::string& found : derived[grammar.start()]) {
    sentences.insert(namesOf(grammar, {found.begin(), found.end()}));
  }
  return sentences;
}

std::vector<std::vector<Symbol>> stringsUpTo(const Grammar& grammar, int length) {
  std::vector<std::vector<Symbol>> strings{{}};
  for (int at = 0; at < sizeOf(strings) && sizeOf(strings[at]) < length; ++at) {
    for (Symbol terminal : grammar.terminals()) {
      std::vector<Symbol> longer = strings[at];
      longer.push_back(terminal);
      strings.push_back(std::move(longer));
    }
  }
  return strings;
}

Sentence namesOf(const Grammar& grammar, const std::vector<Symbol>& symbols) {
  Sentence names;
  for (Symbol symbol : symbols) names.push_back(grammar.name(symbol));
  return names;
}

}  // namespace sentential::test
