// The Earley chart and the CYK triangle.
#include <algorithm>

#include "bindings/general.h"
#include "bindings/parse.h"
#include "bindings/query.h"

namespace sentential::bindings {
namespace {

Json indexOrAbsent(int index) { return index == none ? Json() : Json(index); }

Json chartSummary(Session& session, const Value& args) {
  const EarleyChart& chart = earleyChart(session, parseInput(session, args));
  return Json::object({{"accepted", chart.accepting != none},
                       {"setCount", chart.setCount()},
                       {"entryCount", sizeOf(chart.entries)},
                       {"accepting", indexOrAbsent(chart.accepting)}});
}

Json chartEntries(Session& session, const Value& args) {
  const Grammar& grammar = session.grammar();
  const EarleyChart& chart = earleyChart(session, parseInput(session, args));
  constexpr const char* rules[] = {"start", "predict", "scan", "complete"};
  return arrayOf(args.range(sizeOf(chart.entries)), [&](int index) {
    const EarleyChart::Entry& entry = chart.entries[index];
    return Json::object({{"set", entry.set},
                         {"production", grammar.productionOf(entry.item)},
                         {"dot", grammar.dot(entry.item)},
                         {"origin", entry.origin},
                         {"rule", rules[static_cast<int>(entry.rule)]},
                         {"from", indexOrAbsent(entry.from)},
                         {"by", indexOrAbsent(entry.by)}});
  });
}

Json chartSets(Session& session, const Value& args) {
  const Input& input = parseInput(session, args);
  const EarleyChart& chart = earleyChart(session, input);
  return arrayOf(args.range(chart.setCount()), [&](int set) {
    return Json::object({{"from", chart.starts[set]},
                         {"to", chart.starts[set + 1]},
                         {"token", set == 0 ? Json() : Json(input.name(session.grammar(), set - 1))}});
  });
}

const Cyk& cykOf(Session& session, const Value& args) {
  return cykTriangle(session, parseInput(session, args));
}

Json cykSummary(Session& session, const Value& args) {
  const Cyk& cyk = cykOf(session, args);
  const Grammar& grammar = cyk.grammar();
  return Json::object({{"accepted", cyk.accepted()},
                       {"size", cyk.size()},
                       {"converted", cyk.converted()},
                       {"start", grammar.name(grammar.start())},
                       {"productionCount", grammar.productionCount()}});
}

Json cykProductions(Session& session, const Value& args) {
  const Grammar& grammar = cykOf(session, args).grammar();
  return arrayOf(args.range(grammar.productionCount()),
                 [&](ProductionId production) { return productionJson(grammar, production); });
}

Json cykRows(Session& session, const Value& args) {
  const Cyk& cyk = cykOf(session, args);
  const int most = args["most"].integerOr(cyk.grammar().symbolCount());
  if (most < 0) args["most"].reject("0 or more");
  Budget budget(limits::cellSymbols);
  return arrayOf(args.range(cyk.size()), [&](int row) {
    return arrayOf(IndexRange{0, cyk.size() - row}, [&](int start) {
      std::vector<Symbol> members = cyk.cell(start, row + 1);
      members.resize(std::min(most, sizeOf(members)));
      budget.spend(sizeOf(members));
      return namesOf(cyk.grammar(), members);
    });
  });
}

Json cykCell(Session& session, const Value& args) {
  const Cyk& cyk = cykOf(session, args);
  const int start = args["start"].integer();
  const int length = args["length"].integer();
  const auto one = [&](const Cyk::Reason& reason) {
    return productionJson(cyk.grammar(), reason.production)
        .set("production", reason.production)
        .set("split", reason.split);
  };
  return Json::object({{"symbols", namesOf(cyk.grammar(), cyk.cell(start, length))},
                       {"reasons", arrayOf(cyk.reasons(start, length, args["most"].integerOr(100)), one)}});
}

const Queries queries{{"chartSummary", chartSummary},
                      {"chartEntries", chartEntries},
                      {"chartSets", chartSets},
                      {"cykSummary", cykSummary},
                      {"cykProductions", cykProductions},
                      {"cykRows", cykRows},
                      {"cykCell", cykCell}};

}  // namespace
}  // namespace sentential::bindings
