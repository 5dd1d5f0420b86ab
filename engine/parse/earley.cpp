#include "parse/earley.h"

#include "analysis/derives.h"
#include "grammar/interner.h"
#include "parse/earley_run.h"

namespace sentential {
namespace {

using Mode = EarleyRun::Mode;

// Lookahead has kept the expected terminals out of the last set, so the good prefix is read once more.
Recognition rejection(const Earley& earley, std::span<const Symbol> input, const EarleyOptions& options,
                      int position) {
  return {false, position, EarleyRun(earley, input.first(position), options, Mode::Expect).expected()};
}

}  // namespace

Earley::Earley(const Grammar& grammar) : grammar_(grammar), sets_(grammar) {
  const SymbolFlags productive = productiveSymbols(grammar);
  Interner seen;
  std::vector<int> key;
  for (ProductionId production : grammar.productions()) {
    const std::span<const Symbol> body = grammar.body(production);
    key.assign(body.begin(), body.end());
    key.push_back(grammar.head(production));
    repeated_.push_back(!seen.intern(key).added);
    productive_.push_back(wholeBody(grammar, production, productive));
  }
}

bool Earley::accepts(std::span<const Symbol> input, const EarleyOptions& options) const {
  return EarleyRun(*this, input, options, Mode::Recognize).accepted();
}

Recognition Earley::recognize(std::span<const Symbol> input, const EarleyOptions& options) const {
  int position = 0;
  {
    const EarleyRun run(*this, input, options, Mode::Recognize);
    if (run.accepted()) return {true};
    position = run.lastSet();
  }
  return rejection(*this, input, options, position);
}

EarleyParse Earley::parse(std::span<const Symbol> input, const EarleyOptions& options) const {
  int position = 0;
  {
    EarleyRun run(*this, input, options, Mode::Parse);
    if (run.accepted()) return {{true}, run.forest()};
    position = run.lastSet();
  }
  return {rejection(*this, input, options, position)};
}

EarleyChart Earley::chart(std::span<const Symbol> input) const {
  return EarleyRun(*this, input, {grammar_.augmentedStart()}, Mode::Textbook).chart();
}

}  // namespace sentential
