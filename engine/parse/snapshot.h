// The tree of a parse at one step, cut to a size that can be drawn.
#pragma once

#include <vector>

#include "parse/trace.h"

namespace sentential {

struct Snapshot {
  Tree tree;
  // The nodes that the step acts on: the top of an LL stack, or the handle of a reduction.
  std::vector<int> focus;
  std::vector<int> folded;  // nodes that have a production, but whose children were left out
  int wholeSize = 0;        // of the tree before it was cut
};

// treeBefore(), or if that has more than `most` nodes, about that many around the place the parser works at.
Snapshot snapshot(const Grammar& grammar, const Trace& trace, int step, int most);

}  // namespace sentential
