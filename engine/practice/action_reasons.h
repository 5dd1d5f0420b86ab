// Why an LR state does or does not take an action. The reasons name no state, for states have the student's
// names.
#pragma once

#include "lr/lr_table.h"
#include "practice/marking.h"

namespace sentential::practice {

// A clause. `action` is a reduction, accept, or a shift or goto, whatever its target.
Words whyAction(const LrTable& table, StateId state, Symbol symbol, Action action);
// The classic mistake, if any, of reducing where the table does not.
Slip slipOfReducing(const LrTable& table, StateId state, Symbol terminal, ProductionId production);
// The actions of a cell, with a goto as a shift and an error as nothing.
std::vector<Action> actionsAt(const LrTable& table, StateId state, Symbol symbol);
bool sameKind(Action action, Action::Type type, ProductionId production);

}  // namespace sentential::practice
