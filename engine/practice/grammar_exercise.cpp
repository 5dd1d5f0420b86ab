// Answers that are grammars: a transformation, or any grammar for the same language.
#include <utility>

#include "explain/compare.h"
#include "notation/read.h"
#include "notation/write.h"
#include "practice/grammar_forms.h"
#include "practice/kinds.h"
#include "practice/layouts.h"
#include "transform/transform.h"

namespace sentential::practice {
namespace {

// Words about the answer's grammar, whose production numbers mean nothing in the question's.
Words unnumbered(const Words& words) {
  Words result;
  for (const Word& word : words.pieces())
    result += word.kind == Word::Kind::Production ? Word{Word::Kind::Text, word.text} : word;
  return result;
}

class GrammarExercise : public Exercise {
 public:
  GrammarExercise(const Grammar& grammar, const Sets& sets, const Question& asked)
      : Exercise(grammar, sets, asked), form_(asked.ask == "transform" ? &grammarForm(asked.name) : nullptr) {
    prompt = form_ ? say("<text> Keep the language as it is.", {form_->task})
                   : "Write a grammar for the same language.";
    format = "The whole grammar, in any notation. Name new nonterminals as you like.";
  }

  Entries solution() const override {
    if (model().empty()) refuse("The engine found no LL(1) grammar for this language. There may be none.");
    return {{"", "", model()}};
  }

 private:
  // Empty if the engine knows no answer.
  const std::string& model() const {
    if (model_) return *model_;
    if (!form_) return model_.emplace(write(grammar_));
    TransformOptions options;
    options.steps = false;
    const Grammar result = transform(grammar_, form_->name, options).grammar;
    return model_.emplace(form_->firstFlaw(result).nonterminal == none ? write(result) : "");
  }

  // The first terminal that the question's grammar does not have, or none.
  Symbol foreignTerminal(const Grammar& answer) const {
    for (const Symbol terminal : answer.terminals()) {
      const Symbol known = grammar_.find(answer.name(terminal));
      if (known == none || grammar_.isNonterminal(known)) return terminal;
    }
    return none;
  }

  // Rules without spaces can be cut in several ways, and here the terminals are known. Nothing unless the
  // text is plain rules over those and its own heads.
  std::optional<Grammar> readOverTerminals(const std::string& written) const {
    Draft draft;
    Scanner scanner;
    for (const Symbol terminal : grammar_.terminals())
      scanner.add(grammar_.name(terminal), draft.intern(grammar_.name(terminal)));
    const std::vector<std::string> lines = piecesOf(plainText(written), "\n");
    for (const std::string& line : lines) {
      const std::size_t arrow = std::min(line.find("->"), line.find("→"));
      const std::string_view head = trimmed(std::string_view(line).substr(0, arrow));
      if (arrow != std::string::npos && head.size() < 40 && draft.find(head) == none)
        scanner.add(head, draft.intern(head));
      if (draft.names.size() > 2000) return {};
    }
    int head = none;
    for (const std::string& line : lines) {
      const std::vector<Token> tokens = scanner.scan(line);
      if (tokens.empty()) continue;
      const bool headed =
          tokens.size() > 1 && tokens[1].sign == Sign::Arrow && tokens[0].symbol >= grammar_.endMarker();
      if (headed) head = tokens[0].symbol;
      if (head == none || (!headed && tokens[0].sign != Sign::Bar)) return {};
      draft.add({head});
      for (const Token& token : Tokens(tokens).subspan(headed ? 2 : 1)) {
        if (token.sign == Sign::Bar || (token.sign == Sign::Slash && token.symbol == none)) {
          draft.add({head});
        } else if (token.symbol != none) {
          draft.rules.back().body.push_back(token.symbol);
        } else if (token.sign != Sign::Empty) {
          return {};
        }
      }
    }
    if (draft.rules.empty()) return {};
    return Grammar(draft);
  }

  // The rules may come in any order, so the start symbol need not be the first head.
  std::vector<Symbol> likelyStarts(const Grammar& answer) const {
    std::vector<char> used(answer.symbolCount());
    for (ProductionId production = 1; production < answer.productionCount(); ++production)
      for (const Symbol symbol : answer.body(production)) used[symbol] |= symbol != answer.head(production);
    std::vector<Symbol> starts{answer.start()};
    const Symbol namesake = answer.find(grammar_.name(grammar_.start()));
    if (namesake > answer.augmentedStart() && namesake != answer.start()) starts.push_back(namesake);
    for (const Symbol symbol : answer.nonterminals())
      if (!used[symbol] && !has(starts, symbol) && starts.size() < 4) starts.push_back(symbol);
    return starts;
  }

  void mark(const Entries& entries, Marker& marker) const override {
    const std::string written = wholeText(entries);
    marker.open({"the grammar", "", "", model()}, false);
    if (isBlank(written)) {
      marker.marking.total = form_ ? 2 : 1;
      const Flaw flaw = form_ ? form_->firstFlaw(grammar_) : Flaw();
      marker.hint(flaw.nonterminal == none ? "Start from the grammar as it is." : form_->hint,
                  {flaw.nonterminal == none ? Words() : symbolWords(grammar_, flaw.nonterminal)});
      return marker.blank("Not answered yet.");
    }
    const Reading reading = read(written);
    std::optional<Grammar> resplit = readOverTerminals(written);
    if (!reading.grammar && !resplit) {
      const Diagnostic& error = reading.diagnostics[0];
      openLine(marker, error.line);
      return marker.unreadable("Line <number>, column <number>: <text>",
                               {error.line, error.column, error.message});
    }
    // Of the readings, the one that agrees with the language the longest is meant.
    std::optional<Grammar> best;
    Comparison comparison;
    int bestRank = -1;
    for (const std::optional<Grammar>* candidate : {&reading.grammar, &std::as_const(resplit)}) {
      if (!*candidate) continue;
      for (const Symbol start : likelyStarts(**candidate)) {
        if (best && !comparison.different && (!form_ || form_->firstFlaw(*best).nonterminal == none)) break;
        Draft draft = (*candidate)->draft();
        draft.start = start;
        Grammar answer(draft);
        Comparison found = compareLanguages(grammar_, answer);
        const int rank = !found.different ? 2000 + (!form_ || form_->firstFlaw(answer).nonterminal == none)
                                          : found.length + (foreignTerminal(answer) == none ? 1000 : 0);
        if (rank <= bestRank) continue;
        bestRank = rank;
        comparison = std::move(found);
        best = std::move(answer);
      }
    }
    if (!best) return;
    if (form_) markForm(*best, marker);
    markLanguage(*best, comparison, marker);
  }

  void markForm(const Grammar& answer, Marker& marker) const {
    const Flaw flaw = form_->firstFlaw(answer);
    marker.open(
        {flaw.nonterminal == none ? "" : "the rules of " + answer.name(flaw.nonterminal), "", "", model()});
    if (flaw.nonterminal != none)
      marker.hint(form_->hint, {symbolWords(answer, flaw.nonterminal)})
          .wrong("<text>", {unnumbered(flaw.reason)});
  }

  void markLanguage(const Grammar& answer, const Comparison& comparison, Marker& marker) const {
    marker.open({"the language", "", "", model()});
    marker.marking.length = comparison.length;
    if (!comparison.different) {
      return marker.note(comparison.proved ? "The two grammars have exactly the same sentences."
                                           : "The two grammars have the same sentences up to length "
                                             "<number>. Longer ones were not checked.",
                         {comparison.length});
    }
    marker.marking.sentence = comparison.sentence;
    const Grammar& owner = comparison.inFirst ? grammar_ : answer;
    const std::vector<Symbol> symbols = comparison.tree.yield();
    const Words sentence = symbolsWords(owner, symbols);
    std::vector<ProductionId> used;
    for (const ProductionId production : comparison.tree.leftmost())
      if (!has(used, production)) used.push_back(production);
    const Words way =
        listWords(used, [&](ProductionId production) { return productionWords(owner, production); });
    const Symbol foreign = foreignTerminal(answer);
    marker.slip(slips::languageChanged)
        .hint("Try to derive <text> with both grammars. No shorter string tells them apart.", {sentence});
    marker.wrong(
        comparison.inFirst
            ? "The language changed: <text> is lost. The question's grammar derives it by <text>.<text>"
            : "The language changed: <text> is new. Your grammar derives it by <text>.<text>",
        {sentence, comparison.inFirst ? way : unnumbered(way),
         foreign == none ? Words()
                         : say(" <quote> has no rules in your grammar, so it was taken for a terminal.",
                               {answer.name(foreign)})});
  }

  const GrammarForm* form_;
  mutable std::optional<std::string> model_;
};

}  // namespace

Exercise* newGrammarExercise(const Grammar& grammar, const Sets& sets, const Question& question) {
  return new GrammarExercise(grammar, sets, question);
}

}  // namespace sentential::practice
