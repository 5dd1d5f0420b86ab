// What the writers of all formats share.
#pragma once

#include <string>

#include "grammar/grammar.h"

namespace sentential::notation {

inline const char* directiveOf(Associativity associativity) {
  switch (associativity) {
    case Associativity::Left:
      return "%left";
    case Associativity::Right:
      return "%right";
    case Associativity::Nonassoc:
      return "%nonassoc";
    default:
      return "%precedence";
  }
}

// Whether a reader would give production 0 the same head unasked.
inline bool hasDefaultAugmentation(const Grammar& grammar) {
  std::string name = grammar.name(grammar.start()) + "'";
  while (grammar.find(name) != none && grammar.find(name) != grammar.augmentedStart()) name += '\'';
  return name == grammar.name(grammar.augmentedStart());
}

// Productions keep their numbers, so only neighbours with one head share a rule.
inline bool beginsRule(const Grammar& grammar, ProductionId production) {
  return production == grammar.productionCount() || grammar.head(production) != grammar.head(production - 1);
}

}  // namespace sentential::notation
