// Parsing by hand. The user's moves are a list that is replayed, so undo is dropping the last one.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "grammar/grammar.h"
#include "parse/tree.h"

namespace sentential {

// Top-down, replaces the nonterminal at `position` of the form. Bottom-up, reduces by the production, or
// shifts if that is none.
struct Move {
  ProductionId production = none;
  int position = none;
  bool operator==(const Move&) const = default;
};

// A derivation from the start symbol, in any order.
class TopDownByHand {
 public:
  // The grammar must outlive this.
  TopDownByHand(const Grammar& grammar, std::span<const Symbol> input);

  // Throws std::invalid_argument, and changes nothing, for a move that does not fit.
  void play(const Move& move);
  const std::vector<Symbol>& symbols() const { return form_; }
  int matched() const;  // how many symbols at the start of the form agree with the input
  bool done() const { return form_ == input_; }
  Tree tree() const;
  // Whether the form derives the input, and the leftmost move of a shortest way there, unless done().
  bool reachable() const;
  std::optional<Move> hint() const;

 private:
  struct Node {
    Symbol symbol;
    ProductionId production = none;
    int firstChild = none;
  };
  Grammar fromForm() const;
  std::vector<Symbol> inputIn(const Grammar& other) const;

  const Grammar& grammar_;
  std::vector<Symbol> input_;
  std::vector<Symbol> form_;
  std::vector<int> leaves_;  // one a symbol of the form
  std::vector<Node> nodes_;
};

// A shift/reduce parse with no table.
class BottomUpByHand {
 public:
  // The grammar must outlive this.
  BottomUpByHand(const Grammar& grammar, std::span<const Symbol> input);

  // Throws std::invalid_argument, and changes nothing, for a move that does not fit.
  void play(const Move& move);
  const std::vector<Symbol>& symbols() const { return stack_; }
  int matched() const { return shifted_; }
  bool done() const;
  Tree tree() const;  // a forest: one tree a symbol of the stack
  bool canShift() const { return shifted_ < sizeOf(input_) && input_[shifted_] != none; }
  // The user's productions whose bodies are on top of the stack.
  std::vector<ProductionId> reductions() const;
  // Whether shifts and reductions can still lead to acceptance, and the next of the fewest, unless done().
  bool reachable() const;
  std::optional<Move> hint() const;

 private:
  struct Node {
    Symbol symbol;
    ProductionId production;
    int size;  // of its subtree
  };
  bool onTop(ProductionId production) const;
  std::vector<Symbol> form() const;

  const Grammar& grammar_;
  std::vector<Symbol> input_;
  std::vector<Symbol> stack_;
  int shifted_ = 0;
  std::vector<Node> nodes_;  // in postorder: one a move
};

}  // namespace sentential
