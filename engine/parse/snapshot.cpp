#include "parse/snapshot.h"

#include <algorithm>

namespace sentential {
namespace {

constexpr int ancestorsShown = 6;
constexpr int rootsShown = 10;

// A top-down parser deals with the nodes in preorder, one a step.
int nodesDealtWith(const Trace& trace, int step) {
  const auto before = [&](int at) {
    return trace.kind == Trace::Kind::Backtracking ? trace.steps[at].previous : at - 1;
  };
  int count = 0;
  for (int at = before(step); at != none; at = before(at))
    count += trace.steps[at].action.type != Action::Type::Error || trace.steps[at].repair == Step::Repair::Pop;
  return count;
}

// Keeps `roots`, the children of the nodes on `path`, and then whole families breadth first.
Snapshot cut(const Snapshot& whole, std::vector<int> roots, const std::vector<int>& path, int most) {
  const Tree& tree = whole.tree;
  const std::vector<int> ends = tree.subtreeEnds();
  std::vector<int> kept = std::move(roots);
  std::vector<char> opened(tree.nodes.size());
  for (int next = 0; next < sizeOf(kept); ++next) {
    const int node = kept[next];
    if (sizeOf(kept) >= most && std::find(path.begin(), path.end(), node) == path.end()) continue;
    opened[node] = 1;
    for (int child = node + 1; child < ends[node]; child = ends[child]) kept.push_back(child);
  }
  std::sort(kept.begin(), kept.end());

  Snapshot part{.wholeSize = whole.wholeSize};
  std::vector<int> moved(tree.nodes.size(), none);
  for (const int index : kept) {
    const Tree::Node& node = tree.nodes[index];
    moved[index] = part.tree.add(node.symbol, node.production, node.parent == none ? none : moved[node.parent]);
    if (!opened[index] && ends[index] > index + 1) part.folded.push_back(moved[index]);
  }
  for (const int node : whole.focus)
    if (moved[node] != none) part.focus.push_back(moved[node]);
  return part;
}

}  // namespace

Snapshot snapshot(const Grammar& grammar, const Trace& trace, int step, int most) {
  step = std::clamp(step, 0, sizeOf(trace.steps) - 1);
  Snapshot whole{treeBefore(grammar, trace, step)};
  const Tree& tree = whole.tree;
  whole.wholeSize = tree.size();

  std::vector<int> roots;
  for (int node = 0; node < tree.size(); ++node)
    if (tree.nodes[node].parent == none) roots.push_back(node);
  const Action action = trace.steps[step].action;
  if (trace.kind != Trace::Kind::ShiftReduce) {
    if (const int top = nodesDealtWith(trace, step); top < tree.size()) whole.focus = {top};
  } else if (action.type == Action::Type::Reduce) {
    whole.focus.assign(roots.end() - sizeOf(grammar.body(action.value)), roots.end());
  }
  if (tree.size() <= most) return whole;

  if (trace.kind == Trace::Kind::ShiftReduce || whole.focus.empty())
    return cut(whole, {roots.end() - std::min(sizeOf(roots), rootsShown), roots.end()}, {}, most);
  std::vector<int> path = whole.focus;
  while (sizeOf(path) <= ancestorsShown && tree.nodes[path.back()].parent != none)
    path.push_back(tree.nodes[path.back()].parent);
  return cut(whole, {path.back()}, path, most);
}

}  // namespace sentential
