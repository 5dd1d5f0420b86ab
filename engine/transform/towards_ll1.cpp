// Whether a grammar has an LL(1) equivalent is undecidable, so this is a bounded search. After the two
// standard transformations it substitutes and factors around each conflict, and keeps an attempt only if
// fewer conflicts remain.
#include <algorithm>
#include <optional>

#include "analysis/left_recursion.h"
#include "analysis/sets.h"
#include "transform/passes.h"

namespace sentential::passes {
namespace {

constexpr int roundsPerAttempt = 12;
constexpr std::int64_t effort = 300'000;  // symbols analysed, over all attempts

// A nonterminal with bodies that one token of lookahead cannot tell apart.
struct Clash {
  int head;
  int leader = none;        // the outermost nonterminal that begins one of those bodies
  bool overFollow = false;  // one of those bodies vanishes
};

struct Survey {
  std::vector<Clash> clashes;
  int conflicts = 0;  // pairs of a nonterminal and a lookahead
};

Survey surveyOf(const Rewriter& rules) {
  const RulesSnapshot snapshot = rules.snapshot();
  const Grammar& grammar = snapshot.grammar;
  const Sets sets(grammar);
  const LeftRecursion corners(grammar);
  Survey survey;
  std::vector<int> claims(grammar.terminalCount());
  for (Symbol head : grammar.nonterminals()) {
    if (grammar.productionsOf(head).size() < 2) continue;
    auto forLookaheads = [&](ProductionId production, auto visit) {
      const TerminalSet first = sets.restFirst(grammar.firstItem(production));
      for (Symbol terminal : first) visit(terminal);
      if (!sets.restNullable(grammar.firstItem(production))) return;
      for (Symbol terminal : sets.follow(head)) {
        if (!first.contains(terminal)) visit(terminal);
      }
    };
    const int before = survey.conflicts;
    for (ProductionId production : grammar.productionsOf(head)) {
      forLookaheads(production, [&](Symbol terminal) {
        rules.spend(1);
        survey.conflicts += ++claims[terminal] == 2 ? 1 : 0;
      });
    }
    Clash clash{snapshot.nameOf[head]};
    Symbol leader = none;
    for (ProductionId production : grammar.productionsOf(head)) {
      bool clashes = false;
      forLookaheads(production, [&](Symbol terminal) { clashes |= claims[terminal] > 1; });
      if (!clashes) continue;
      clash.overFollow |= sets.restNullable(grammar.firstItem(production));
      const Symbol first = grammar.afterDot(grammar.firstItem(production));
      if (first == none || grammar.isTerminal(first)) continue;
      if (leader == none || corners.component(first) > corners.component(leader)) leader = first;
    }
    for (ProductionId production : grammar.productionsOf(head)) {
      forLookaheads(production, [&](Symbol terminal) { claims[terminal] = 0; });
    }
    if (leader != none) clash.leader = snapshot.nameOf[leader];
    if (survey.conflicts > before) survey.clashes.push_back(clash);
  }
  return survey;
}

class Search {
 public:
  explicit Search(Rewriter& rules) : rules_(rules), survey_(surveyOf(rules)) {}

  void run() {
    // Every success leaves fewer conflicts, so this ends.
    for (bool improved = true; improved;) {
      improved = false;
      for (const Clash& clash : std::vector(survey_.clashes)) {
        if (spent_ > effort) {
          rules_.note("gave-up", "The grammar is large, so not every conflict was tried.");
          return;
        }
        improved |= attempt(clash.head, false) || attempt(clash.head, true);
      }
    }
  }

  const Survey& survey() const { return survey_; }

 private:
  // Substitutes what begins the clashing bodies of `head`; or, `outwards`, `head` itself where it is used,
  // which turns a clash with what follows it into a common prefix.
  bool attempt(int head, bool outwards) {
    const auto clash = std::find_if(survey_.clashes.begin(), survey_.clashes.end(),
                                    [&](const Clash& each) { return each.head == head; });
    if (clash == survey_.clashes.end()) return false;
    if (outwards ? !clash->overFollow || head == rules_.start() : clash->leader == none) return false;
    spent_ += rules_.size();
    Rewriter trial = rules_.fork();
    try {
      std::vector<int> focus = outwards ? substituteOutwards(trial, head) : std::vector{head};
      std::optional<Survey> better = unfold(trial, focus, outwards ? Survey{} : survey_);
      if (!better) return false;
      rules_.adopt(std::move(trial));
      survey_ = std::move(*better);
      return true;
    } catch (const LimitError&) {
      spent_ = effort + 1;  // what was reached before this attempt is still a good answer
      return false;
    }
  }

  static std::vector<int> substituteOutwards(Rewriter& trial, int symbol) {
    std::vector<int> users;
    for (int head : trial.heads()) {
      if (head != symbol && substitute(trial, symbol, head, false)) users.push_back(head);
    }
    return users;
  }

  // Substitutes and factors in `focus` and in the nonterminals made on the way, until conflicts are fewer.
  std::optional<Survey> unfold(Rewriter& trial, std::vector<int> focus, Survey survey) {
    for (int round = 0; round < roundsPerAttempt && trial.size() < 2 * rules_.size() + 200; ++round) {
      bool moved = survey.clashes.empty();
      for (const Clash& clash : survey.clashes) {
        if (clash.leader == none || !std::binary_search(focus.begin(), focus.end(), clash.head)) continue;
        moved |= substitute(trial, clash.leader, clash.head, true);
      }
      if (!moved) break;
      const int firstNew = trial.nameCount();
      leftFactor(trial, focus);
      for (int name = firstNew; name < trial.nameCount(); ++name) focus.push_back(name);
      std::sort(focus.begin(), focus.end());
      removeUnreachable(trial);
      spent_ += trial.size();
      survey = surveyOf(trial);
      if (survey.conflicts < survey_.conflicts) return survey;
      if (spent_ > effort) break;
    }
    return std::nullopt;
  }

  Rewriter& rules_;
  Survey survey_;
  std::int64_t spent_ = 0;
};

void noteOutcome(Rewriter& rules, const Survey& survey) {
  if (survey.conflicts == 0) {
    if (!rules[rules.start()].empty()) rules.note("ll1", "The result is LL(1).");
    return;
  }
  std::vector<int> heads;
  heads.reserve(survey.clashes.size());
  for (const Clash& clash : survey.clashes) heads.push_back(clash.head);
  const std::string cells =
      survey.conflicts == 1 ? "1 conflict remains" : std::to_string(survey.conflicts) + " conflicts remain";
  rules.note("conflicts", "The result is not LL(1): " + cells + ", in " + rules.list(heads) +
                              ". That leaves open whether the language has an LL(1) grammar.");
}

}  // namespace

void towardsLl1(Rewriter& rules, const std::vector<int>& order) {
  if (surveyOf(rules).conflicts == 0 && !LeftRecursion(rules.snapshot().grammar).any()) {
    rules.note("ll1", "The grammar is LL(1) already.");
    return;
  }
  removeUnproductive(rules);
  removeUnreachable(rules);
  removeLeftRecursion(rules, order);
  removeUnproductive(rules);
  removeUnreachable(rules);
  leftFactor(rules, rules.heads());
  Search search(rules);
  search.run();
  noteOutcome(rules, search.survey());
}

}  // namespace sentential::passes
