// The predictive parsing table. A → α is in the cell (A, t) when t is in FIRST(α), or when α is nullable and
// t is in FOLLOW(A). Cells are worked out on demand from one set for each production.
#pragma once

#include <vector>

#include "analysis/sets.h"
#include "grammar/grammar.h"

namespace sentential {

struct Ll1Cell {
  Symbol nonterminal;
  Symbol terminal;
  std::vector<ProductionId> productions;  // ascending; more than one is a conflict
};

class Ll1Table {
 public:
  // The grammar must outlive this.
  Ll1Table(const Grammar& grammar, const Sets& sets);

  const Grammar& grammar() const { return grammar_; }
  // The terminals in whose cells the production stands.
  TerminalSet predicts(ProductionId production) const { return pool_[predicts_[production]]; }
  // Ascending. Empty for an empty cell, and for the terminal `none`.
  std::vector<ProductionId> cell(Symbol nonterminal, Symbol terminal) const;
  // The terminals whose cells are filled.
  TerminalSet expected(Symbol nonterminal) const { return pool_[expected_[nonterminal]]; }
  // The filled cells, by terminal.
  std::vector<Ll1Cell> row(Symbol nonterminal) const;

  // The terminals whose cells hold more than one production.
  TerminalSet conflictTerminals(Symbol nonterminal) const { return pool_[conflicts_[nonterminal]]; }
  int conflictCount() const { return conflictCount_; }  // of cells
  bool conflictFree() const { return conflictCount_ == 0; }
  // At most `count` conflicting cells from the `first`, by nonterminal and then terminal.
  std::vector<Ll1Cell> conflicts(int first, int count) const;
  std::vector<Ll1Cell> conflicts() const { return conflicts(0, conflictCount_); }

 private:
  const Grammar& grammar_;
  SetPool pool_;
  std::vector<SetId> predicts_;
  std::vector<SetId> expected_;
  std::vector<SetId> conflicts_;
  int conflictCount_ = 0;
};

}  // namespace sentential
