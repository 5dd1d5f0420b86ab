#include "bindings/general.h"

namespace sentential::bindings {

std::string symbolsKey(const Input& input) {
  return {reinterpret_cast<const char*>(input.symbols.data()), input.symbols.size() * sizeof(Symbol)};
}

const Earley& earleyOf(Session& session) {
  return session.memo<Earley>("earley", "", [&] { return Earley(session.grammar()); });
}

EarleyParse& earleyParse(Session& session, const Input& input) {
  struct Held {
    mutable EarleyParse parse;
  };
  const auto make = [&] { return Held{earleyOf(session).parse(input.symbols)}; };
  return session.memo<Held>("earleyParse", symbolsKey(input), make).parse;
}

const EarleyChart& earleyChart(Session& session, const Input& input) {
  return session.memo<EarleyChart>("earleyChart", symbolsKey(input),
                                   [&] { return earleyOf(session).chart(input.symbols); });
}

const Cyk& cykTriangle(Session& session, const Input& input) {
  return session.memo<Cyk>("cykTriangle", symbolsKey(input),
                           [&] { return Cyk(session.grammar(), input.symbols); });
}

}  // namespace sentential::bindings
