#include "explain/compare.h"

#include <algorithm>
#include <stdexcept>

#include "explain/examples.h"
#include "explain/language_slices.h"
#include "explain/usable.h"
#include "parse/earley.h"

namespace sentential {
namespace {

// Numbers the symbols of both grammars alike. A terminal and a nonterminal of one name differ.
class Alphabet {
 public:
  Alphabet(const Grammar& first, const Grammar& second) : first_(first), second_(second) {
    for (Symbol symbol = 0; symbol < first.symbolCount(); ++symbol) letters[0].push_back(symbol);
    for (Symbol symbol = 0; symbol < second.symbolCount(); ++symbol) {
      const Symbol same = first.find(second.name(symbol));
      const bool shared =
          same != none && same != first.endMarker() && first.isTerminal(same) == second.isTerminal(symbol);
      letters[1].push_back(shared ? same : first.symbolCount() + symbol);
    }
  }
  const std::string& name(int letter) const {
    return letter < first_.symbolCount() ? first_.name(letter) : second_.name(letter - first_.symbolCount());
  }

  std::vector<int> letters[2];  // by Symbol

 private:
  const Grammar& first_;
  const Grammar& second_;
};

// The start symbol and the usable productions, in an order that does not depend on how they were written.
std::vector<std::vector<int>> essence(const Grammar& grammar, const std::vector<int>& letters) {
  const std::vector<char> usable = usableProductions(grammar);
  std::vector<std::vector<int>> rules;
  for (ProductionId production : grammar.productions()) {
    if (!usable[production]) continue;
    rules.push_back({production == 0 ? none : letters[grammar.head(production)]});
    for (Symbol symbol : grammar.body(production)) rules.back().push_back(letters[symbol]);
  }
  std::sort(rules.begin(), rules.end());
  return rules;
}

std::vector<Symbol> symbolsNamed(const Grammar& grammar, const std::vector<std::string>& names) {
  std::vector<Symbol> symbols;
  for (const std::string& name : names) {
    const Symbol symbol = grammar.find(name);
    symbols.push_back(symbol != none && symbol < grammar.endMarker() ? symbol : none);
  }
  return symbols;
}

// Earley's parser gives the tree, and is a second opinion on the sentence.
void confirm(const Grammar& holder, const Grammar& other, Comparison& result) {
  const Earley earley(holder);
  EarleyParse parse = earley.parse(symbolsNamed(holder, result.sentence));
  if (!parse.accepted() || Earley(other).accepts(symbolsNamed(other, result.sentence)))
    throw std::logic_error("The sentence that was found does not tell the grammars apart.");
  result.tree = parse.forest.tree(0);
}

// Where one grammar's shortest sentence is shorter than the other's, no search is needed, however long it is.
bool compareShortest(const Grammar& first, const Grammar& second, Comparison& result) {
  const int ours = Shortest(first).length(first.start());
  const int theirs = Shortest(second).length(second.start());
  if (ours == theirs || std::min(ours, theirs) > limits::inputTokens.value) return false;
  const Grammar& holder = ours < theirs ? first : second;
  const Sets sets(holder);
  Example example = Examples(holder, sets).build({}, {ParserMove::shift(holder.start())}, none);
  result = {true, {}, ours < theirs, std::move(example.tree), std::min(ours, theirs)};
  for (Symbol symbol : example.sentence) result.sentence.push_back(holder.name(symbol));
  return true;
}

}  // namespace

Comparison compareLanguages(const Grammar& first, const Grammar& second, const CompareOptions& options) {
  const Alphabet alphabet(first, second);
  const int maxLength = std::min(options.maxLength, StringSets::maxLength);
  Comparison result;
  if (essence(first, alphabet.letters[0]) == essence(second, alphabet.letters[1])) {
    result.length = maxLength;
    result.proved = true;
    return result;
  }

  Budget budget(limits::workSteps.withValue(options.budget));
  StringSets sets(false, budget);
  LanguageSlices ours(first, alphabet.letters[0], sets, budget);
  LanguageSlices theirs(second, alphabet.letters[1], sets, budget);
  try {
    for (int length = 0; length <= maxLength && !result.different; ++length) {
      const StringSets::Id left = ours.next();
      const StringSets::Id right = theirs.next();
      result.length = length;
      if (left == right) continue;
      const StringSets::Difference difference = sets.firstDifference(left, right);
      result.different = true;
      result.inFirst = difference.inLeft;
      for (int letter : difference.string) result.sentence.push_back(alphabet.name(letter));
    }
  } catch (const LimitError& error) {
    if (!isOutOfSteps(error)) throw;
  }

  if (result.different) {
    confirm(result.inFirst ? first : second, result.inFirst ? second : first, result);
  } else if (options.maxLength < CompareOptions{}.maxLength || !compareShortest(first, second, result)) {
    result.proved = std::max(ours.longest(), theirs.longest()) <= result.length;
  }
  return result;
}

}  // namespace sentential
