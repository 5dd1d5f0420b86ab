// The symbols and productions of a grammar.
#include "bindings/query.h"

namespace sentential::bindings {
namespace {

Json adopt(Session& session, const Value& args) {
  session.adoptDerived(args["parent"].session());
  return {};
}

Json configure(Session& session, const Value& args) {
  session.configure(args);
  return {};
}

Json symbols(Session& session, const Value&) {
  const Grammar& grammar = session.grammar();
  return Json::object({{"start", grammar.name(grammar.start())},
                       {"endMarker", grammar.name(grammar.endMarker())},
                       {"terminals", namesOf(grammar, grammar.terminals())},
                       {"nonterminals", namesOf(grammar, grammar.nonterminals())}});
}

Json productions(Session& session, const Value&) {
  const Grammar& grammar = session.grammar();
  return arrayOf(grammar.productions(),
                 [&](ProductionId production) { return productionJson(grammar, production); });
}

const Queries queries{
    {"adopt", adopt}, {"configure", configure}, {"symbols", symbols}, {"productions", productions}};

}  // namespace
}  // namespace sentential::bindings
