// Figures for LaTeX. Coordinates are hundredths of an em, so a picture follows the size of the font.
#include <algorithm>

#include "report/formats/latex.h"
#include "report/model/layout.h"

namespace sentential::report {
namespace {

constexpr int em = 100;
constexpr int lineHeight = 125;
constexpr int levelHeight = 300;

Output& operator<<(Output& out, Point point) {
  // TeX reads a coordinate as points before it scales it, so whole hundredths could overflow.
  const auto ems = [](int value) {
    const int size = std::abs(value);
    return (value < 0 ? "-" : "") + std::to_string(size / em) + "." +
           std::to_string(em + size % em).substr(1);
  };
  return out << "(" << ems(point.x) << "," << ems(point.y) << ")";
}

TreeLayout checkedLayout(const TreeFigure& tree) {
  TreeLayout layout = layOut(tree, latexWidth, 120);
  limits::figureExtent.check(std::max(layout.width, layout.levels * levelHeight) / em);
  return layout;
}

void writeState(Output& out, const AutomatonLayout& layout, StateId state, bool conflict) {
  const Box& box = layout.boxes[state];
  const std::vector<Text>& lines = layout.lines[state];
  out << "\\draw[" << (conflict ? "conflict" : "box") << "] " << Point{box.x, box.y} << " rectangle +"
      << Point{box.width, box.height} << ";\n";
  const int top = box.y + lineHeight / 2;
  if (const int kernel = layout.kernelLines[state]; kernel < sizeOf(lines)) {
    constexpr int inset = 30;
    out << "\\fill[closure] " << Point{box.x + inset, top + kernel * lineHeight} << " rectangle "
        << Point{box.x + box.width - inset, box.y + box.height - inset} << ";\n";
  }
  for (int line = 0; line < sizeOf(lines); ++line) {
    out << "\\node[item] at " << Point{box.x + lineHeight / 2, top + line * lineHeight + 92} << " {"
        << (line == 0 ? "\\bfseries " : "") << latex(lines[line]) << "};\n";
  }
}

}  // namespace

void writeForest(Output& out, const TreeFigure& tree) {
  limits::forestNodes.check(sizeOf(tree.nodes));
  const std::vector<int> depths = checkedLayout(tree).depths;
  out << "\\begin{forest}\nfor tree={parent anchor=south, child anchor=north, inner sep=2pt, edge={gray}}";
  for (int node = 0; node < sizeOf(tree.nodes); ++node) {
    const int nextDepth = node + 1 < sizeOf(depths) ? depths[node + 1] : 0;
    out << "\n"
        << std::string(depths[node], ' ') << "[{" << latex(tree.nodes[node].label) << "}"
        << std::string(depths[node] + 1 - nextDepth, ']');
  }
  out << "\n\\end{forest}\n";
}

void writeTikz(Output& out, const TreeFigure& tree) {
  limits::figureLabels.check(sizeOf(tree.nodes));
  const TreeLayout layout = checkedLayout(tree);
  out << "\\begin{tikzpicture}[x=1em, y=-1em, inner sep=2pt, text height=0.7em, text depth=0.2em]\n";
  for (int node = 0; node < sizeOf(tree.nodes); ++node) {
    out << "\\node (n" << node << ") at " << Point{layout.centres[node], layout.depths[node] * levelHeight}
        << " {" << latex(tree.nodes[node].label) << "};\n";
    if (node > 0)
      out << "\\draw[gray] (n" << tree.nodes[node].parent << ".south) -- (n" << node << ".north);\n";
  }
  out << "\\end{tikzpicture}\n";
}

void writeTikz(Output& out, const AutomatonFigure& automaton) {
  Budget budget(limits::figureLabels);
  for (const AutomatonFigure::State& state : automaton.states) budget.spend(sizeOf(state.items) + 2);
  const AutomatonLayout layout = layOut(automaton, latexWidth, lineHeight);
  limits::figureExtent.check(std::max(layout.width, layout.height) / em);

  out << "\\begin{tikzpicture}[x=1em, y=-1em, inner sep=0pt, item/.style={anchor=base west},\n"
         "  box/.style={gray, rounded corners}, closure/.style={black!6, rounded corners},\n"
         "  conflict/.style={conflictcolour, very thick, rounded corners}]\n";
  for (const AutomatonLayout::Curve& curve : layout.curves) {
    out << "\\draw[gray] " << curve.from;
    if (curve.control1.y == curve.to.y) {
      out << " -- ";
    } else {
      out << " .. controls " << curve.control1 << " and " << curve.control2 << " .. ";
    }
    out << curve.to << ";\n";
  }
  for (StateId state = 0; state < sizeOf(automaton.states); ++state) {
    writeState(out, layout, state, automaton.states[state].conflict);
  }
  for (const AutomatonLayout::Arrow& arrow : layout.arrows) {
    const Point tail{arrow.tip.x - 30 * arrow.direction.x, arrow.tip.y - 30 * arrow.direction.y};
    out << "\\draw[gray, -latex] " << tail << " -- " << arrow.tip << ";\n\\node[anchor=base] at "
        << arrow.label << " {" << latex(automaton.states[arrow.target].symbol) << "};\n";
  }
  out << "\\end{tikzpicture}\n";
}

}  // namespace sentential::report
