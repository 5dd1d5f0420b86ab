// The input and the trace that a query's arguments ask for.
#pragma once

#include <span>

#include "bindings/json.h"
#include "bindings/session.h"
#include "parse/tokens.h"
#include "parse/trace.h"

namespace sentential::bindings {

// Of `args.input`, a text or an array of names. Valid until the session is asked for another input.
const Input& parseInput(Session& session, const Value& args);
// Of `args.input`, `method` (ll1, an LR method or backtracking), `choices` and `recover`.
const Trace& parseTrace(Session& session, const Value& args);
// Of `args.choices`, those that are for the table of `args.method`.
std::vector<Choice> parseChoices(const Grammar& grammar, const Value& args);

}  // namespace sentential::bindings
