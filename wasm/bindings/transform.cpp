// Transformations, and their steps by range.
#include "transform/transform.h"

#include "analysis/left_recursion.h"
#include "bindings/query.h"
#include "bindings/why.h"
#include "bindings/words.h"
#include "ll/ll1_table.h"

namespace sentential::bindings {
namespace {

constexpr int conflictsExplained = 10;

const Transformation& transformationOf(Session& session, const Value& args) {
  const Grammar& grammar = session.grammar();
  const auto optional = [&](const char* key) {
    return args[key].given() ? args[key].nonterminal(grammar) : none;
  };
  TransformOptions options{{}, optional("symbol"), optional("into"), args["leadingOnly"].flagOr(false)};
  for (const Value& name : args["order"].elements()) options.order.push_back(name.nonterminal(grammar));
  const std::string name = args["name"].text();
  const Json key =
      arrayOf(options.order).push(name).push(options.symbol).push(options.into).push(options.leadingOnly);
  return session.memo<Transformation>("transformation", std::string(key.text()),
                                      [&] { return transform(grammar, name, options); });
}

Json noteJson(const char* kind, const Words& words) {
  return Json::object({{"kind", kind}, {"text", words.text()}, {"words", wordsJson(words)}});
}

Json remainingConflicts(const Grammar& grammar) {
  const Sets sets(grammar);
  const Ll1Table table(grammar, sets);
  const auto cellJson = [&](const Ll1Cell& cell) {
    return Json::object(
        {{"nonterminal", grammar.name(cell.nonterminal)},
         {"terminal", grammar.name(cell.terminal)},
         {"productions", arrayOf(cell.productions)},
         {"why", explanationJson(grammar, whyLl1Cell(grammar, sets, cell.nonterminal, cell.terminal))}});
  };
  return Json::object({{"conflictCount", table.conflictCount()},
                       {"conflicts", arrayOf(table.conflicts(0, conflictsExplained), cellJson)}});
}

Json transformGrammar(Session& session, const Value& args) {
  const Transformation& result = transformationOf(session, args);
  const auto note = [](const TransformNote& each) { return noteJson(each.kind, each.words); };
  Json answer = Json::object({{"changed", result.changed},
                              {"emptyLanguage", result.emptyLanguage},
                              {"stepCount", sizeOf(result.steps)},
                              {"notes", arrayOf(result.notes, note)}});
  if (args["name"].text() == "make-ll1") answer.set("ll1", remainingConflicts(result.grammar));
  session.derive(result.grammar);
  return answer;
}

Json transformSteps(Session& session, const Value& args) {
  const Transformation& result = transformationOf(session, args);
  const auto name = [&](int index) { return Json(result.names[index].text); };
  const auto rule = [&](const TransformStep::Rule& each) {
    return Json::object({{"head", name(each.head)}, {"body", arrayOf(each.body, name)}});
  };
  return arrayOf(args.range(sizeOf(result.steps)), [&](int at) {
    const TransformStep& step = result.steps[at];
    return noteJson(step.kind, step.words)
        .set("removed", arrayOf(step.removed, rule))
        .set("added", arrayOf(step.added, rule));
  });
}

Json recursionGroups(Session& session, const Value&) {
  const Grammar& grammar = session.grammar();
  const LeftRecursion recursion(grammar);
  std::vector<Edge> edges;
  for (Symbol symbol : grammar.nonterminals()) edges.push_back({recursion.component(symbol), symbol});
  const Relation members(grammar.symbolCount(), edges);
  Json groups = Json::array();
  for (const auto [component, symbol] : edges) {
    const std::span<const Symbol> group = members[component];
    if (group.size() > 1 && group[0] == symbol) groups.push(namesOf(grammar, group));
  }
  return groups;
}

const Queries queries{{"recursionGroups", recursionGroups},
                      {"transform", transformGrammar},
                      {"transformSteps", transformSteps}};

}  // namespace
}  // namespace sentential::bindings
