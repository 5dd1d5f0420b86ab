#include "lr/item_sets.h"

#include "lr/closure.h"

namespace sentential {

std::vector<Item> closure(const Grammar& grammar, std::span<const Item> items) {
  Closure closed(grammar);
  closed.close(items);
  std::vector<char> seen(grammar.itemCount());
  std::vector<Item> result;
  for (Item item : closed.items()) {
    if (!seen[item]) result.push_back(item);
    seen[item] = true;
  }
  return result;
}

std::vector<Item> goTo(const Grammar& grammar, std::span<const Item> items, Symbol symbol) {
  std::vector<Item> moved;
  for (Item item : items) {
    if (symbol != none && grammar.afterDot(item) == symbol) moved.push_back(item + 1);
  }
  return closure(grammar, moved);
}

std::vector<LrItem> closure(const Grammar& grammar, const Sets& sets, std::span<const LrItem> items) {
  SetPool pool = sets.pool();
  std::vector<Item> given;
  std::vector<SetId> ofGiven;
  for (const LrItem& item : items) {
    if (item.lookaheads.empty()) continue;
    for (Symbol terminal : item.lookaheads) pool.addMember(terminal);
    given.push_back(item.item);
    ofGiven.push_back(pool.take());
  }
  Closure closed(grammar, &sets);
  closed.close(given);
  Budget budget;
  const std::vector<SetId> ofExpanded = closed.lookaheads(ofGiven, pool, budget);

  std::vector<SetId> joined(grammar.itemCount(), emptySet);
  std::vector<LrItem> result;
  for (int at = 0; at < sizeOf(closed.items()); ++at) {
    const Item item = closed.items()[at];
    const Symbol head = grammar.head(grammar.productionOf(item));
    if (joined[item] == emptySet) result.push_back({item, item == 0 || grammar.dot(item) > 0});
    pool.addSet(joined[item]);
    pool.addSet(at < sizeOf(given) ? ofGiven[at] : ofExpanded[closed.placeOf(head)]);
    joined[item] = pool.take();
  }
  for (LrItem& item : result) item.lookaheads = pool[joined[item.item]].members();
  return result;
}

std::vector<LrItem> goTo(const Grammar& grammar, const Sets& sets, std::span<const LrItem> items,
                         Symbol symbol) {
  std::vector<LrItem> moved;
  for (const LrItem& item : items) {
    if (symbol != none && grammar.afterDot(item.item) == symbol) {
      moved.push_back({item.item + 1, true, item.lookaheads});
    }
  }
  return closure(grammar, sets, moved);
}

}  // namespace sentential
