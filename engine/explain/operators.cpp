#include "explain/operators.h"

#include <algorithm>
#include <cctype>

#include "analysis/sets.h"
#include "explain/patterns.h"

namespace sentential {
namespace {

// Loosest first. A row without names is the place of the operators that its comment describes.
struct Row {
  Associativity associativity;
  const char* names;
};
constexpr Associativity left = Associativity::Left;
constexpr Associativity right = Associativity::Right;
constexpr Row rows[] = {
    {left, " ; "},
    {right, ""},  // prefixes of several symbols, such as: if E then E
    {left, " , "},
    {right, " = := += -= *= /= "},
    {right, " ? "},
    {left, " <-> <=> ↔ ⇔ iff "},
    {right, " -> => → ⇒ implies "},
    {left, " || or ∨ "},
    {left, " && and ∧ "},
    {left, " | ∪ "},
    {left, " & ∩ "},
    {left, " == != <> ≠ "},
    {left, " < > <= >= ≤ ≥ "},
    {left, " << >> "},
    {left, " + - − plus minus add sub "},
    {left, " * / % × · ÷ ∗ times divide mul mult div mod "},
    {left, ""},   // unfamiliar infix operators
    {left, ""},   // juxtaposition
    {right, ""},  // prefixes
    {right, " ^ ** ↑ pow power "},
    {left, " . "},
    {left, ""},  // postfixes
};
enum Place { LongPrefix = 1, Unfamiliar = 16, Juxtaposition, ShortPrefix, Postfix = 21 };

int rowOf(std::string name) {
  for (char& letter : name) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  name = " " + name + " ";
  for (int row = 0; row < static_cast<int>(std::size(rows)); ++row) {
    if (std::string_view(rows[row].names).find(name) != std::string_view::npos) return row;
  }
  return Unfamiliar;
}

using Rank = std::pair<int, int>;  // a row, and for an unfamiliar operator its symbol

struct Operator {
  Rank rank;
  Fixity fixity;
  ProductionId production;
};

// Loosest first.
std::vector<Operator> operatorsOf(const Grammar& grammar, Symbol nonterminal) {
  std::vector<Operator> operators;
  for (ProductionId production : grammar.productionsOf(nonterminal)) {
    const std::span<const Symbol> body = grammar.body(production);
    const Fixity fixity = fixityOf(grammar, production);
    if (fixity == Fixity::None) continue;
    int row = fixity == Fixity::Postfix ? Postfix : body.size() > 2 ? LongPrefix : ShortPrefix;
    if (fixity == Fixity::Infix) row = body.size() == 2 ? Juxtaposition : rowOf(grammar.name(body[1]));
    const Operator added{{row, row == Unfamiliar ? body[1] : 0}, fixity, production};
    operators.insert(std::partition_point(operators.begin(), operators.end(),
                                          [&](const Operator& each) { return each.rank <= added.rank; }),
                     added);
  }
  return operators;
}

int levelOf(const Draft& draft, const std::string& name) {
  for (int level = 0; level < sizeOf(draft.precedence); ++level) {
    const std::vector<std::string>& names = draft.precedence[level].names;
    if (std::find(names.begin(), names.end(), name) != names.end()) return level;
  }
  return none;
}

// Puts new names among the declared ones, by rank.
class Declarations {
 public:
  explicit Declarations(Draft& draft) : draft_(draft) {
    for (const PrecedenceLevel& level : draft.precedence) {
      const int row = level.names.empty() ? Unfamiliar : rowOf(level.names[0]);
      ranks_.emplace_back(row, row == Unfamiliar ? none : 0);
    }
  }

  // Returns whether the name has this rank now.
  bool add(const std::string& name, Rank rank) {
    if (const int level = levelOf(draft_, name); level != none) return ranks_[level] == rank;
    int at = sizeOf(ranks_);
    while (at > 0 && ranks_[at - 1] > rank) --at;
    if (at == 0 || ranks_[at - 1] != rank) {
      ranks_.insert(ranks_.begin() + at, rank);
      draft_.precedence.insert(draft_.precedence.begin() + at++, {rows[rank.first].associativity});
    }
    draft_.precedence[at - 1].names.push_back(name);
    return true;
  }

 private:
  Draft& draft_;
  std::vector<Rank> ranks_;  // by level
};

}  // namespace

std::string freshMarker(const Draft& draft, std::string base) {
  while (draft.find(base) != none || levelOf(draft, base) != none) base += '_';
  return base;
}

Draft declareOperators(const Grammar& grammar, Symbol nonterminal) {
  const Sets sets(grammar);
  const std::vector<Operator> operators = operatorsOf(grammar, nonterminal);
  Draft draft = grammar.draft();
  Declarations declarations(draft);
  // Juxtaposition has no token of its own. It takes those that begin an operand, unless they are spoken for.
  for (const bool juxtaposed : {false, true}) {
    for (const auto& [rank, fixity, production] : operators) {
      if (fixity == Fixity::Prefix || juxtaposed != (rank.first == Juxtaposition)) continue;
      for (Symbol terminal : sets.restFirst(grammar.firstItem(production) + 1))
        declarations.add(grammar.name(terminal), rank);
    }
  }
  for (const auto& [rank, fixity, production] : operators) {
    if (fixity == Fixity::Postfix || grammar.productionPrecedence(production)) continue;
    std::string last;
    for (Symbol symbol : grammar.body(production)) {
      if (grammar.isTerminal(symbol)) last = grammar.name(symbol);
    }
    std::string& marker = draft.rules[production - 1].precedenceName;
    if (marker.empty() && !last.empty() && declarations.add(last, rank)) continue;
    const char* base = rank.first == Juxtaposition ? "CONCAT" : fixity == Fixity::Infix ? "BINARY" : "UNARY";
    if (marker.empty())
      marker = freshMarker(draft, fixity == Fixity::Prefix && last == "-" ? "UMINUS" : base);
    declarations.add(marker, rank);
  }
  return draft;
}

Draft layerOperators(const Grammar& grammar, Symbol nonterminal) {
  const std::vector<Operator> operators = operatorsOf(grammar, nonterminal);
  // An operand of any infix operator may begin with a prefix, so here prefixes must bind tighter than them
  // all.
  std::vector<Operator> ordered;
  for (const Fixity fixity : {Fixity::Infix, Fixity::Prefix, Fixity::Postfix}) {
    for (Operator each : operators) {
      if (each.fixity == Fixity::Prefix) each.rank = {ShortPrefix, 0};
      if (each.fixity == fixity) ordered.push_back(each);
    }
  }

  Draft draft = grammar.draft();
  std::vector<Draft::Rule> layers;
  int layer = nonterminal;
  for (int at = 0, depth = 1; at < sizeOf(ordered); ++depth) {
    const int next = draft.intern(draft.freshName(grammar.name(nonterminal) + std::to_string(depth)));
    draft.names[next].nonterminal = true;
    for (const Rank rank = ordered[at].rank; at < sizeOf(ordered) && ordered[at].rank == rank; ++at) {
      Draft::Rule rule{layer, draft.rules[ordered[at].production - 1].body};
      const Fixity fixity = ordered[at].fixity;
      const bool toRight = rows[rank.first].associativity == right;
      if (fixity != Fixity::Prefix) rule.body.front() = toRight ? next : layer;
      if (fixity != Fixity::Postfix) rule.body.back() = toRight ? layer : next;
      layers.push_back(std::move(rule));
    }
    layers.push_back({layer, {next}});
    layer = next;
  }

  std::vector<Draft::Rule> rules;
  for (ProductionId production = 1; production < grammar.productionCount(); ++production) {
    if (production == grammar.productionsOf(nonterminal).front())
      rules.insert(rules.end(), layers.begin(), layers.end());
    Draft::Rule& rule = draft.rules[production - 1];
    if (rule.head == nonterminal && fixityOf(grammar, production) != Fixity::None) continue;
    if (rule.head == nonterminal) rule.head = layer;
    rules.push_back(std::move(rule));
  }
  draft.rules = std::move(rules);
  return draft;
}

}  // namespace sentential
