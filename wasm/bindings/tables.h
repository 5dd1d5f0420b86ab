// The LL(1) and LR tables that a query's arguments ask for, kept by the session.
#pragma once

#include "bindings/json.h"
#include "bindings/session.h"
#include "ll/ll1_table.h"
#include "lr/lr_table.h"

namespace sentential::bindings {

const Ll1Table& ll1Table(Session& session);

LrMethod lrMethod(const Value& name);
const char* lrMethodId(LrMethod method);  // "lalr1"
// Of `args.method`, `maxStates`, `precedence` and `onProgress`. A table lives as long as the session.
const LrTable& lrTable(Session& session, const Value& args);
const LrTable& lrTable(Session& session, const Value& args, LrMethod method);
// By LALR(1) state, the LR(1) states it merges.
const Relation& lrMerged(Session& session, const Value& args);

// The API's LrItem, Ll1Cell, Settlement and Conflicts.
Json lrItemJson(const Grammar& grammar, const LrItem& item, bool withLookaheads);
Json ll1CellJson(const Grammar& grammar, const Ll1Cell& cell);
Json settlementJson(const Grammar& grammar, const Settlement& settlement);
Json conflictsJson(const ConflictCounts& counts);
Json actionsJson(const Grammar& grammar, std::span<const Action> actions);
// The API's ItemSet, cut to `args.maxItems` and `args.maxLookaheads`.
Json itemSetJson(const LrTable& table, StateId state, const Value& args);
// The API's LrRow. Its columns are the terminals, the end marker and the user's nonterminals.
Json lrRowJson(const LrTable& table, StateId state, IndexRange columns);
inline int lrColumn(const Grammar& grammar, Symbol symbol) {
  return grammar.isTerminal(symbol) ? symbol : symbol - 1;
}

}  // namespace sentential::bindings
