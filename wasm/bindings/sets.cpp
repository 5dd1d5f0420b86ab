// Nullable, FIRST and FOLLOW, the overview of a grammar, and the LL(1) table.
#include "analysis/left_recursion.h"
#include "bindings/query.h"
#include "bindings/tables.h"

namespace sentential::bindings {
namespace {

// The nonterminals that `args.from` and `args.to` choose.
IndexRange nonterminalRange(const Grammar& grammar, const Value& args) {
  const IndexRange all = grammar.nonterminals();
  const IndexRange part = args.range(all.size());
  return {all.first + part.first, all.first + part.last};
}

Json sets(Session& session, const Value& args) {
  const Grammar& grammar = session.grammar();
  const Sets& sets = session.sets();
  Budget members(limits::answerMembers);
  const IndexRange nonterminals = nonterminalRange(grammar, args);
  for (Symbol nonterminal : nonterminals) {
    members.spend(sets.first(nonterminal).size() + sets.follow(nonterminal).size());
  }
  return arrayOf(nonterminals, [&](Symbol nonterminal) {
    return Json::object({{"nonterminal", grammar.name(nonterminal)},
                         {"nullable", sets.nullable(nonterminal)},
                         {"first", namesOf(grammar, sets.first(nonterminal))},
                         {"follow", namesOf(grammar, sets.follow(nonterminal))}});
  });
}

Json firstOfString(Session& session, const Value& args) {
  const Grammar& grammar = session.grammar();
  std::vector<Symbol> symbols;
  for (const Value& name : args["symbols"].elements()) symbols.push_back(name.symbol(grammar));
  return Json::object({{"symbols", namesOf(grammar, symbols)},
                       {"nullable", session.sets().nullable(symbols)},
                       {"first", namesOf(grammar, session.sets().first(symbols))}});
}

const LeftRecursion& leftRecursionOf(Session& session) {
  return session.memo<LeftRecursion>("left corners", "", [&] { return LeftRecursion(session.grammar()); });
}

std::vector<Symbol> leftRecursiveSymbols(Session& session) {
  const LeftRecursion& recursion = leftRecursionOf(session);
  std::vector<Symbol> symbols;
  for (Symbol symbol : session.grammar().nonterminals()) {
    if (recursion.kind(symbol) != LeftRecursion::Kind::None) symbols.push_back(symbol);
  }
  return symbols;
}

Json recursionJson(const Grammar& grammar, const LeftRecursion& recursion, Symbol symbol) {
  constexpr const char* kinds[] = {"none", "immediate", "indirect", "hidden"};
  return Json::object({{"nonterminal", grammar.name(symbol)},
                       {"kind", kinds[static_cast<int>(recursion.kind(symbol))]},
                       {"cyclic", recursion.cyclic(symbol)}});
}

Json overview(Session& session, const Value&) {
  const Grammar& grammar = session.grammar();
  const Sets& sets = session.sets();
  const LeftRecursion& recursion = leftRecursionOf(session);
  const SymbolFlags productive = productiveSymbols(grammar);
  const SymbolFlags reachable = reachableSymbols(grammar);
  const SymbolFlags useful = usefulSymbols(grammar);
  Json nullable = Json::array();
  Json useless = Json::array();
  Json cyclic = Json::array();
  for (IndexRange symbols : {grammar.nonterminals(), grammar.terminals()}) {
    for (Symbol symbol : symbols) {
      if (sets.nullable(symbol)) nullable.push(grammar.name(symbol));
      if (recursion.cyclic(symbol)) cyclic.push(grammar.name(symbol));
      if (useful[symbol]) continue;
      const char* reason = !productive[symbol]  ? "unproductive"
                           : !reachable[symbol] ? "unreachable"
                                                : "stranded";
      useless.push(Json::object({{"symbol", grammar.name(symbol)}, {"reason", reason}}));
    }
  }
  const auto entry = [&](Symbol symbol) { return recursionJson(grammar, recursion, symbol); };
  return Json::object({{"emptyLanguage", !productive[grammar.start()]},
                       {"nullable", nullable},
                       {"useless", useless},
                       {"leftRecursive", arrayOf(leftRecursiveSymbols(session), entry)},
                       {"cyclic", cyclic}});
}

Json leftRecursion(Session& session, const Value& args) {
  const Grammar& grammar = session.grammar();
  const LeftRecursion& recursion = leftRecursionOf(session);
  const std::vector<Symbol> symbols = leftRecursiveSymbols(session);
  Budget steps(limits::answerEntries);
  return arrayOf(args.range(sizeOf(symbols)), [&](int at) {
    const std::vector<Item> way = recursion.witness(symbols[at]);
    steps.spend(sizeOf(way));
    const auto step = [&](Item item) {
      return Json::object({{"production", grammar.productionOf(item)}, {"dot", grammar.dot(item)}});
    };
    return recursionJson(grammar, recursion, symbols[at]).set("witness", arrayOf(way, step));
  });
}

Json ll1Rows(Session& session, const Value& args) {
  const Grammar& grammar = session.grammar();
  const Ll1Table& table = ll1Table(session);
  Budget cells(limits::answerEntries);
  const IndexRange nonterminals = nonterminalRange(grammar, args);
  for (Symbol nonterminal : nonterminals) cells.spend(table.expected(nonterminal).size());
  const auto cellJson = [&](const Ll1Cell& cell) { return ll1CellJson(grammar, cell); };
  return arrayOf(nonterminals, [&](Symbol nonterminal) {
    return Json::object(
        {{"nonterminal", grammar.name(nonterminal)}, {"cells", arrayOf(table.row(nonterminal), cellJson)}});
  });
}

Json ll1ConflictCells(Session& session, const Value& args) {
  const Ll1Table& table = ll1Table(session);
  const IndexRange range = args.range(table.conflictCount());
  return arrayOf(table.conflicts(range.first, range.size()),
                 [&](const Ll1Cell& cell) { return ll1CellJson(session.grammar(), cell); });
}

const Queries queries{{"sets", sets},         {"firstOfString", firstOfString},
                      {"overview", overview}, {"leftRecursion", leftRecursion},
                      {"ll1Rows", ll1Rows},   {"ll1ConflictCells", ll1ConflictCells}};

}  // namespace

Json ll1CellJson(const Grammar& grammar, const Ll1Cell& cell) {
  return Json::object({{"nonterminal", grammar.name(cell.nonterminal)},
                       {"terminal", grammar.name(cell.terminal)},
                       {"productions", arrayOf(cell.productions)}});
}

}  // namespace sentential::bindings
