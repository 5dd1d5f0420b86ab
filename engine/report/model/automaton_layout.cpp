// Sugiyama's method: assign layers, order each layer by barycentres, then straighten.
#include <algorithm>
#include <cstdlib>

#include "report/model/layout.h"

namespace sentential::report {
namespace {

// A state, or the place where the transitions bound for one state pass through a layer.
struct Node {
  StateId state;  // itself, or where it leads
  int layer;
  int height;  // with the space around it
  int centre = 0;
  std::vector<int> neighbours;
};

struct Link {
  int from;
  int to;
};

// The distance from state 0, which keeps the drawing narrow enough for a page.
std::vector<int> layersOf(const AutomatonFigure& automaton) {
  std::vector<int> layers(automaton.states.size(), none), queue{0};
  layers[0] = 0;
  for (int at = 0; at < sizeOf(queue); ++at) {
    const StateId state = queue[at];
    for (StateId target : automaton.states[state].targets) {
      if (layers[target] != none) continue;
      layers[target] = layers[state] + 1;
      queue.push_back(target);
    }
  }
  return layers;
}

class Drawing {
 public:
  Drawing(const AutomatonFigure& automaton, Measure measure, int line)
      : states_(automaton.states), measure_(measure), line_(line) {
    addStates(layersOf(automaton));
    addLinks();
    constexpr int sweeps = 12;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
      const int count = sizeOf(layers_);
      for (int i = 0; i < count; ++i) settle(layers_[sweep % 2 == 0 ? i : count - 1 - i], sweep == 0);
    }
    place();
    route();
  }

  AutomatonLayout layout;

 private:
  bool isState(int node) const { return node < sizeOf(states_); }
  int labelWidth(StateId state) const { return widthOf(states_[state].symbol, measure_); }
  bool loops(StateId state) const {
    const std::vector<StateId>& targets = states_[state].targets;
    return std::find(targets.begin(), targets.end(), state) != targets.end();
  }

  int addNode(StateId state, int layer, int height) {
    if (layer >= sizeOf(layers_)) layers_.resize(layer + 1);
    layers_[layer].push_back(sizeOf(nodes_));
    nodes_.push_back({state, layer, height});
    return sizeOf(nodes_) - 1;
  }

  void addStates(const std::vector<int>& layers) {
    for (const AutomatonFigure::State& state : states_) {
      const StateId id = sizeOf(nodes_);
      std::vector<Text> lines{state.conflict ? state.name + " (conflict)" : state.name};
      int kernelLines = 1;
      for (int item = 0; item < sizeOf(state.items); ++item) {
        for (const Text& line : wrap(state.items[item], 28 * line_, measure_)) lines.push_back(line);
        if (item < state.kernelSize) kernelLines = sizeOf(lines);
      }
      int width = 2 * line_;
      for (const Text& line : lines) width = std::max(width, widthOf(line, measure_));
      const int height = (sizeOf(lines) + 1) * line_;
      layout.boxes.push_back({0, 0, width + line_, height});
      layout.lines.push_back(std::move(lines));
      layout.kernelLines.push_back(kernelLines);
      addNode(id, layers[id], height + (loops(id) ? 5 : 1) * line_);
    }
  }

  // The node of a layer through which transitions go to the target, and whether it is new.
  std::pair<int, bool> waypoint(StateId target, int layer) {
    if (layer == nodes_[target].layer) return {target, false};
    for (int node : layers_[layer]) {
      if (nodes_[node].state == target) return {node, false};
    }
    return {addNode(target, layer, line_ * 2 / 3), true};
  }

  void addLinks() {
    for (StateId source = 0; source < sizeOf(states_); ++source) {
      for (StateId target : states_[source].targets) {
        if (target != source && nodes_[target].layer == nodes_[source].layer) {
          links_.push_back({source, target});
          continue;
        }
        const int step = nodes_[target].layer > nodes_[source].layer ? 1 : -1;
        int from = source;
        for (bool more = target != source; more;) {
          const auto [to, added] = waypoint(target, nodes_[from].layer + step);
          links_.push_back({from, to});
          nodes_[from].neighbours.push_back(to);
          nodes_[to].neighbours.push_back(from);
          from = to;
          more = added;
        }
      }
    }
  }

  // Moves each node as near to the mean of its neighbours as it can go without an overlap.
  void settle(std::vector<int>& layer, bool leftOnly) {
    for (int id : layer) {
      Node& node = nodes_[id];
      std::int64_t sum = 0;
      int count = 0;
      for (int neighbour : node.neighbours) {
        if (leftOnly && nodes_[neighbour].layer > node.layer) continue;
        sum += nodes_[neighbour].centre;
        ++count;
      }
      if (count > 0) node.centre = static_cast<int>(sum / count);
    }
    std::sort(layer.begin(), layer.end(), [this](int a, int b) {
      return nodes_[a].centre != nodes_[b].centre ? nodes_[a].centre < nodes_[b].centre : a < b;
    });

    // Isotonic regression: nodes that push against each other form a pile, which moves as one.
    struct Pile {
      std::int64_t shiftSum;
      int count;
      int shift() const { return static_cast<int>(shiftSum / count); }
    };
    std::vector<Pile> piles;
    int top = 0;
    for (int id : layer) {
      const int packed = top + nodes_[id].height / 2;
      Pile pile{nodes_[id].centre - packed, 1};
      for (; !piles.empty() && piles.back().shift() > pile.shift(); piles.pop_back()) {
        pile = {pile.shiftSum + piles.back().shiftSum, pile.count + piles.back().count};
      }
      piles.push_back(pile);
      nodes_[id].centre = packed;
      top += nodes_[id].height;
    }
    int at = 0;
    for (const Pile& pile : piles) {
      for (int i = 0; i < pile.count; ++i) nodes_[layer[at++]].centre += pile.shift();
    }
  }

  // A layer is as wide as its widest box, with room on either side for the symbols on arriving arrows.
  void place() {
    int top = nodes_[0].centre;
    for (const Node& node : nodes_) top = std::min(top, node.centre - node.height / 2);
    for (Node& node : nodes_) {
      node.centre -= top;
      layout.height = std::max(layout.height, node.centre + node.height / 2);
    }
    std::vector<int> before(layers_.size()), after(layers_.size()), climb(layers_.size());
    for (const Link& link : links_) {
      const Node& from = nodes_[link.from];
      const Node& to = nodes_[link.to];
      int& steepest = climb[std::max(from.layer, to.layer)];
      steepest = std::max(steepest, std::abs(from.centre - to.centre));
      int& room = (from.layer <= to.layer ? before : after)[to.layer];
      if (isState(link.to)) room = std::max(room, labelWidth(link.to) + line_);
    }
    int x = line_ / 2;
    for (int layer = 0; layer < sizeOf(layers_); ++layer) {
      if (layer > 0) x += 2 * line_ + std::min(climb[layer] / 6, 12 * line_);
      lefts_.push_back(x);
      x += before[layer];
      int width = 0;
      for (int node : layers_[layer]) {
        if (!isState(node)) continue;
        Box& box = layout.boxes[node];
        box.x = x;
        box.y = nodes_[node].centre - box.height / 2;
        width = std::max(width, box.width);
      }
      x += width + after[layer];
      rights_.push_back(x);
    }
    layout.width = x + line_ / 2;
  }

  void addCurve(Point from, Point to) {
    const int middle = (from.x + to.x) / 2;
    layout.curves.push_back({from, {middle, from.y}, {middle, to.y}, to});
  }

  // Where a link meets the edge of a node's layer. The first link there also draws the way on to the node.
  Point port(int node, bool forward, bool arriving) {
    const bool onLeft = forward == arriving;
    const int layer = nodes_[node].layer;
    Point edge{(onLeft ? lefts_ : rights_)[layer], nodes_[node].centre};
    if (!isState(node)) {
      if (!arriving) addCurve({(onLeft ? rights_ : lefts_)[layer], edge.y}, edge);
      return edge;
    }
    const Box& box = layout.boxes[node];
    // Backward links keep clear of the forward ones, and of their symbols.
    if (!forward) edge.y += arriving ? -line_ * 3 / 4 : line_ * 3 / 4;
    const int bit = 1 << (2 * forward + arriving);
    if ((drawnPorts_[node] & bit) != 0) return edge;
    drawnPorts_[node] |= bit;
    const Point side{onLeft ? box.x : box.x + box.width, edge.y};
    addCurve(edge, side);
    if (arriving) {
      const int direction = forward ? 1 : -1;
      const Point label{side.x - direction * (labelWidth(node) / 2 + line_ * 2 / 3), side.y - line_ / 4};
      layout.arrows.push_back({side, {direction, 0}, label, node});
    }
    return edge;
  }

  void route() {
    drawnPorts_.resize(states_.size());
    for (const Link& link : links_) {
      const int layer = nodes_[link.from].layer;
      const bool forward = layer < nodes_[link.to].layer;
      const Point from = port(link.from, forward, false);
      if (layer != nodes_[link.to].layer) {
        addCurve(from, port(link.to, forward, true));
        continue;
      }
      // Within a layer, a link leaves backward and swings round to arrive forward.
      const Point to = port(link.to, true, true);
      const int x =
          from.x - std::min(lefts_[layer] - rights_[layer - 1], line_ + std::abs(to.y - from.y) / 5);
      layout.curves.push_back({from, {x, from.y}, {x, to.y}, to});
    }
    for (StateId state = 0; state < sizeOf(states_); ++state) {
      if (!loops(state)) continue;
      const Box& box = layout.boxes[state];
      const int x = box.x + box.width / 2;
      const int half = line_ / 2;
      const int peak = box.y - line_ * 7 / 4;
      layout.curves.push_back({{x - half, box.y}, {x - line_, peak}, {x + half, peak}, {x + half, box.y}});
      layout.arrows.push_back({{x + half, box.y}, {0, 1}, {x, box.y - line_ * 8 / 5}, state});
    }
  }

  const std::vector<AutomatonFigure::State>& states_;
  Measure measure_;
  int line_;
  std::vector<Node> nodes_;  // the states first
  std::vector<Link> links_;  // within a layer, or between neighbouring ones
  std::vector<std::vector<int>> layers_;
  std::vector<int> lefts_, rights_;  // by layer
  std::vector<int> drawnPorts_;
};

}  // namespace

AutomatonLayout layOut(const AutomatonFigure& automaton, Measure measure, int line) {
  return std::move(Drawing(automaton, measure, line).layout);
}

}  // namespace sentential::report
