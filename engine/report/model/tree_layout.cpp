#include <algorithm>

#include "report/model/layout.h"

namespace sentential::report {

TreeLayout layOut(const TreeFigure& tree, Measure measure, int gap) {
  const int count = sizeOf(tree.nodes);
  std::vector<int> own(count), spans(count), childSpans(count);
  for (int node = count - 1; node >= 0; --node) {
    own[node] = widthOf(tree.nodes[node].label, measure) + gap;
    spans[node] = std::max(own[node], childSpans[node]);
    if (node > 0) childSpans[tree.nodes[node].parent] += spans[node];
  }

  std::vector<int> lefts(count), nextLefts(count), lastChild(count, none);
  for (int node = 0; node < count; ++node) {
    if (const int parent = tree.nodes[node].parent; parent != none) {
      lefts[node] = nextLefts[parent];
      nextLefts[parent] += spans[node];
      lastChild[parent] = node;
    }
    nextLefts[node] = lefts[node] + (spans[node] - childSpans[node]) / 2;
  }

  TreeLayout layout{std::vector<int>(count), tree.depths(), spans[0]};
  for (int node = count - 1; node >= 0; --node) {
    const int left = lefts[node];
    const int middle = lastChild[node] == none
                           ? left + spans[node] / 2
                           : (layout.centres[node + 1] + layout.centres[lastChild[node]]) / 2;
    layout.centres[node] = std::clamp(middle, left + own[node] / 2, left + spans[node] - own[node] / 2);
    layout.levels = std::max(layout.levels, layout.depths[node] + 1);
  }
  return layout;
}

}  // namespace sentential::report
