// Closure and goto as the textbook defines them, on any set of items. Results list the given (or moved)
// items first, then closure items as a work list adds them.
#pragma once

#include <span>
#include <vector>

#include "analysis/sets.h"
#include "grammar/grammar.h"
#include "lr/lr_types.h"

namespace sentential {

std::vector<Item> closure(const Grammar& grammar, std::span<const Item> items);
// The closure of the items with their dots moved over the symbol. `items` is not closed first.
std::vector<Item> goTo(const Grammar& grammar, std::span<const Item> items, Symbol symbol);

// LR(1). Items with one core are joined, and an item without a lookahead is no item.
std::vector<LrItem> closure(const Grammar& grammar, const Sets& sets, std::span<const LrItem> items);
std::vector<LrItem> goTo(const Grammar& grammar, const Sets& sets, std::span<const LrItem> items,
                         Symbol symbol);

}  // namespace sentential
