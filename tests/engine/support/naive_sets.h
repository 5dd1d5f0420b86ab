// Nullable, FIRST and FOLLOW by repeating the textbook's rules until nothing changes.
#pragma once

#include <set>
#include <span>
#include <vector>

#include "grammar/grammar.h"

namespace sentential::test {

struct NaiveSets {
  explicit NaiveSets(const Grammar& grammar);
  // FIRST of the symbols, and `after` too if they are all nullable.
  std::set<Symbol> firstOf(std::span<const Symbol> symbols, const std::set<Symbol>& after = {}) const;

  std::set<Symbol> nullable;
  std::vector<std::set<Symbol>> first;
  std::vector<std::set<Symbol>> follow;
};

}  // namespace sentential::test
