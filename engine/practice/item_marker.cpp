#include "practice/item_marker.h"

#include <algorithm>

namespace sentential::practice {

Words lrItemWords(const Grammar& grammar, const LrItem& item) {
  Words words = itemWords(grammar, item.item);
  for (const Symbol& lookahead : item.lookaheads)
    words += say(grammar, &lookahead == item.lookaheads.data() ? ", <symbol>" : "/<symbol>", {lookahead});
  return words;
}

std::vector<Words> itemLines(const Grammar& grammar, std::span<const LrItem> items) {
  std::vector<Words> lines;
  lines.reserve(items.size());
  for (const LrItem& item : items) lines.push_back(lrItemWords(grammar, item));
  return lines;
}

const LrItem* findItem(std::span<const LrItem> items, Item item) {
  for (const LrItem& candidate : items)
    if (candidate.item == item) return &candidate;
  return nullptr;
}

std::vector<const LrItem*> ItemMarker::parents(Item item) const {
  std::vector<const LrItem*> found;
  for (const LrItem& parent : right_)
    if (grammar_.afterDot(parent.item) == grammar_.head(grammar_.productionOf(item)))
      found.push_back(&parent);
  return found;
}

// Returns whether the item stands for the next one, with its dot left behind.
bool ItemMarker::markExtra(Item item, Marker& marker) const {
  const Symbol next = grammar_.afterDot(item);
  const bool carried = findItem(source_, item) != nullptr;
  if (carried && next == symbol_) {
    marker.slip(slips::dotNotMoved).hint("Look at the dot in <item>. What does goto do to it?", {item});
    marker.wrong("The dot has not moved over <symbol> in <item>: goto turns it into <item>.",
                 {next, item, item + 1});
    return true;
  }
  marker.hint("Where would <item> come from?", {item});
  if (carried) {
    marker.slip(slips::itemCarried);
    marker.wrong("<item> does not belong: goto takes only the items with the dot before <symbol>.",
                 {item, symbol_});
  } else if (grammar_.dot(item) == 0) {
    marker.wrong("<item> does not belong: no item of this set has the dot before <symbol>.",
                 {item, grammar_.head(grammar_.productionOf(item))});
  } else if (symbol_ == none) {
    marker.wrong("<item> does not belong: closure adds only items with the dot at the start.", {item});
  } else if (grammar_.afterDot(item - 1) != symbol_) {
    marker.wrong("<item> does not belong: here the dot has just moved over <symbol>.", {item, symbol_});
  } else {
    marker.wrong("<item> does not belong: the state before does not hold <item>.", {item, item - 1});
  }
  return false;
}

void ItemMarker::mark(std::span<const WrittenItem> written, Marker& marker) const {
  // A production that the grammar repeats has two items that look alike, and is written once.
  const auto alike = [&](Item left, Item right) {
    const ProductionId one = grammar_.productionOf(left);
    const ProductionId other = grammar_.productionOf(right);
    const std::span<const Symbol> body = grammar_.body(one);
    return grammar_.head(one) == grammar_.head(other) && grammar_.dot(left) == grammar_.dot(right) &&
           std::equal(body.begin(), body.end(), grammar_.body(other).begin(), grammar_.body(other).end());
  };
  std::vector<Item> present;
  for (const WrittenItem& item : written) {
    if (item.item == none) {
      marker.hint("Compare <quote> with the productions.", {item.text});
      marker.wrong("<quote> is no item of this grammar: without its dot it must be a production.",
                   {item.text});
    } else if (const LrItem* right = findItem(right_, item.item)) {
      present.push_back(item.item);
      if (!right->lookaheads.empty()) markLookaheads(*right, item.lookaheads, marker);
    } else if (markExtra(item.item, marker)) {
      present.push_back(item.item + 1);
    }
  }
  std::vector<Item> unclosed;
  bool kernelMissing = false;
  for (const LrItem& item : right_) {
    bool found = false;
    for (const Item other : present) found = found || alike(item.item, other);
    if (found) continue;
    kernelMissing |= item.kernel;
    if (!item.kernel) {
      unclosed.push_back(item.item);
    } else if (symbol_ == none) {
      marker.hint("A closure holds the items that it starts from.");
      marker.wrong("<item> is missing: the closure starts from it.", {item.item});
    } else {
      marker.hint("Take every item of the state before that has the dot before <symbol>.", {symbol_});
      marker.wrong("<item> is missing: the dot moves over <symbol> in <item>.",
                   {item.item, symbol_, item.item - 1});
    }
  }
  if (unclosed.empty()) return;
  const Item parent = parents(unclosed[0])[0]->item;
  // What a missing kernel item would have brought is no second mistake.
  if (kernelMissing && !has(present, parent)) return;
  marker.slip(slips::closureUnfinished).hint("In <item> the dot stands before a nonterminal.", {parent});
  marker.wrong(
      "<text> <text> missing: in <item> the dot stands before <symbol>, which brings in all its productions. "
      "Go on until nothing is new.",
      {listWords(unclosed, [&](Item item) { return itemWords(grammar_, item); }),
       unclosed.size() == 1 ? "is" : "are", parent, grammar_.afterDot(parent)});
}

Words ItemMarker::whyLookahead(const LrItem& item, Symbol terminal) const {
  if (item.kernel) {
    if (symbol_ == none) return "a kernel item keeps the lookaheads that it came with";
    return say(grammar_, "goto keeps the lookaheads that <item> had in the state before", {item.item - 1});
  }
  if (!has(item.lookaheads, terminal)) {
    return say(grammar_, "here they come only from what follows <symbol> in <text>",
               {grammar_.head(grammar_.productionOf(item.item)),
                listWords(parents(item.item),
                          [&](const LrItem* parent) { return lrItemWords(grammar_, *parent); })});
  }
  // Breadth first, up the items that pass it on, to one that makes it or was given it.
  std::vector<Item> queue{item.item};
  std::vector<Item> firstSteps{none};
  for (int at = 0; at < sizeOf(queue); ++at) {
    for (const LrItem* parent : parents(queue[at])) {
      const Item rest = parent->item + 1;
      const bool made = sets_.restFirst(rest).contains(terminal);
      if (!made && !(sets_.restNullable(rest) && has(parent->lookaheads, terminal))) continue;
      if (made || parent->kernel) {
        return (at == 0 ? Words("it comes") : say(grammar_, "it comes through <item>", {firstSteps[at]})) +
               say(grammar_,
                   made ? " from <item>, where it can follow <symbol>"
                        : " from <item>, whose lookahead can follow <symbol>",
                   {parent->item, grammar_.afterDot(parent->item)});
      }
      if (has(queue, parent->item)) continue;
      queue.push_back(parent->item);
      firstSteps.push_back(at == 0 ? parent->item : firstSteps[at]);
    }
  }
  return "it is passed on by closure";
}

void ItemMarker::markLookaheads(const LrItem& item, std::span<const Symbol> written, Marker& marker) const {
  const Symbol head = grammar_.head(grammar_.productionOf(item.item));
  const auto hint = [&]() -> Marker& {
    return marker.hint(item.kernel
                           ? "Check the lookaheads of <item>. Where did this item come from?"
                           : "Check the lookaheads of <item>. Take every item with the dot before <symbol>.",
                       {item.item, head});
  };
  const std::vector<Symbol> extra = without(written, item.lookaheads);
  if (has(extra, epsilon)) {
    hint().slip(slips::emptyAsTerminal);
    marker.wrong(
        "ε is never a lookahead. Where the rest of a body can vanish, that item's own lookaheads pass on.");
  } else if (!extra.empty()) {
    const std::vector<Symbol> follow = sets_.follow(head).members();
    const bool isFollow = without(extra, follow).empty() && without(follow, written).empty();
    hint().slip(isFollow ? slips::followAsLookahead : slips::unnamed);
    marker.wrong(
        "<are> not among the lookaheads of <item>: <text>.<text>",
        {extra, item.item, whyLookahead(item, extra[0]),
         isFollow ? " FOLLOW gathers every place in the grammar, but a lookahead belongs to one state."
                  : ""});
  }
  const std::vector<Symbol> missing = without(item.lookaheads, written);
  if (missing.empty()) return;
  hint();
  if (written.empty())
    return marker.wrong("<item> needs lookaheads, after a comma: <text>.",
                        {item.item, lrItemWords(grammar_, item)});
  if (missing[0] == grammar_.endMarker()) marker.slip(slips::endMarker);
  if (!item.kernel) {
    bool direct = false;
    bool hidden = false;
    for (const LrItem* parent : parents(item.item)) {
      const Symbol next = grammar_.afterDot(parent->item + 1);
      direct |= next == none ? has(parent->lookaheads, missing[0]) : sets_.first(next).contains(missing[0]);
      hidden |= next != none && sets_.nullable(next);
    }
    if (hidden && !direct) marker.slip(slips::stoppedAtNullable);
  }
  marker.wrong("<are> missing from the lookaheads of <item>: <text>.",
               {missing, item.item, whyLookahead(item, missing[0])});
}

}  // namespace sentential::practice
