// Places the nodes of a figure, for the formats that do not do that themselves. y grows downwards.
#pragma once

#include <vector>

#include "report/model/document.h"

namespace sentential::report {

struct Point {
  int x = 0;
  int y = 0;
};

struct Box {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

struct TreeLayout {
  std::vector<int> centres;  // by node
  std::vector<int> depths;
  int width = 0;
  int levels = 0;
};

// Subtrees stand side by side, so the leaves read from left to right. `gap` lies between labels.
TreeLayout layOut(const TreeFigure& tree, Measure measure, int gap);

struct AutomatonLayout {
  struct Arrow {
    Point tip;
    Point direction;  // one step along an axis
    Point label;      // the middle of the baseline of the symbol
    StateId target;
  };
  struct Curve {
    Point from, control1, control2, to;
  };
  std::vector<Box> boxes;                // by state
  std::vector<std::vector<Text>> lines;  // by state: its name, then its items, wrapped
  std::vector<int> kernelLines;          // by state: how many lines come before the closure
  std::vector<Curve> curves;
  std::vector<Arrow> arrows;
  int width = 0;
  int height = 0;
};

// Draws in layers from left to right. `line` is the height of a line of text, and scales all spacing; a
// box has half a line of padding. Transitions into one state join, and share one arrow on each side.
AutomatonLayout layOut(const AutomatonFigure& automaton, Measure measure, int line);

}  // namespace sentential::report
