// Marks a set of items against the right one. Its reasons name no state, for states have the student's names.
#pragma once

#include <span>
#include <vector>

#include "analysis/sets.h"
#include "practice/answer_reader.h"

namespace sentential::practice {

// "A → a • b, c/$".
Words lrItemWords(const Grammar& grammar, const LrItem& item);
std::vector<Words> itemLines(const Grammar& grammar, std::span<const LrItem> items);
const LrItem* findItem(std::span<const LrItem> items, Item item);

class ItemMarker {
 public:
  // `right` is goto(`source`, `symbol`), or else the closure of its kernel. All must outlive this.
  ItemMarker(const Grammar& grammar, const Sets& sets, std::span<const LrItem> right,
             std::span<const LrItem> source = {}, Symbol symbol = none)
      : grammar_(grammar), sets_(sets), right_(right), source_(source), symbol_(symbol) {}

  void mark(std::span<const WrittenItem> written, Marker& marker) const;
  // `written` is ascending.
  void markLookaheads(const LrItem& item, std::span<const Symbol> written, Marker& marker) const;
  // "it comes through R → • L from S' → • S", or why it does not come.
  Words whyLookahead(const LrItem& item, Symbol terminal) const;

 private:
  // The items whose dot stands before the head of this one.
  std::vector<const LrItem*> parents(Item item) const;
  bool markExtra(Item item, Marker& marker) const;

  const Grammar& grammar_;
  const Sets& sets_;
  std::span<const LrItem> right_;
  std::span<const LrItem> source_;
  Symbol symbol_;
};

}  // namespace sentential::practice
