// The leftmost or rightmost derivation of a tree. Form 0 is the root; step k turns form k into form k + 1.
#pragma once

#include <limits>
#include <vector>

#include "grammar/grammar.h"
#include "parse/tree.h"

namespace sentential {

class Derivation {
 public:
  enum class Order { Leftmost, Rightmost };

  struct Step {
    int node;  // of the tree
    ProductionId production;
    // Of the nonterminal in the form before the step, and of its body in the form after. In a rightmost
    // derivation that body is the handle of the form after.
    int position;
    int bodySize;
  };

  // All of a sentential form, or a window on a long one.
  struct Form {
    int size = 0;    // of the whole form
    int offset = 0;  // symbols left out before the window
    std::vector<Symbol> symbols;
    std::vector<int> nodes;  // of the tree, one a symbol
  };

  // The tree has one root. Nonterminals that it leaves unexpanded stay in the forms.
  Derivation(Tree tree, Order order);

  const Tree& tree() const { return tree_; }
  const std::vector<Step>& steps() const { return steps_; }
  int formCount() const { return sizeOf(steps_) + 1; }
  // Those that exist of the forms first, ..., first + count - 1, each cut to `width` symbols around the place
  // that the step before it changed. Takes time in proportion to `first`, plus the size of the result.
  std::vector<Form> forms(int first, int count, int width = std::numeric_limits<int>::max()) const;
  // About `most` nodes, ascending, that make the part of the tree nearest to the step into this form. A node
  // comes with all its children or with none.
  std::vector<int> nodesAround(int form, int most) const;

 private:
  class Walk;

  Tree tree_;
  Order order_;
  std::vector<int> ends_;
  std::vector<Step> steps_;
};

}  // namespace sentential
