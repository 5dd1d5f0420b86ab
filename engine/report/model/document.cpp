#include "report/model/document.h"

#include <algorithm>

namespace sentential::report {

Table::Table(std::initializer_list<const char*> headers) {
  for (const char* header : headers) columns.push_back({header});
}

void Table::addRow(std::initializer_list<Text> cells) {
  rows_.emplace_back();
  int column = 0;
  for (const Text& cell : cells) set(column++, cell);
}

void Table::set(int column, Text text, bool conflict) {
  if (text.empty()) return;
  constexpr int cellOverhead = 16;
  bytes_.spend(static_cast<std::int64_t>(text.byteCount()) + cellOverhead);
  rows_.back().push_back({column, conflict, std::move(text)});
}

Table::Row Table::headerRow() const {
  Row row;
  for (const Column& column : columns) row.push_back({sizeOf(row), false, column.header});
  return row;
}

std::vector<int> Table::widths(Measure measure) const {
  std::vector<int> widths;
  widths.reserve(columns.size());
  for (const Column& column : columns) widths.push_back(widthOf(column.header, measure));
  for (const Row& row : rows_) {
    for (const Cell& cell : row)
      widths[cell.column] = std::max(widths[cell.column], widthOf(cell.text, measure));
  }
  return widths;
}

std::vector<int> TreeFigure::depths() const {
  std::vector<int> depths(nodes.size());
  for (int node = 1; node < sizeOf(nodes); ++node) depths[node] = depths[nodes[node].parent] + 1;
  return depths;
}

Block& Document::append(Block::Kind kind, const Text& text) {
  blocks_.push_back({kind, text});
  return blocks_.back();
}

void Document::add(const Text& description, Table table) {
  append(Block::Kind::Table, description).table = std::move(table);
}

void Document::add(const Text& description, TreeFigure tree) {
  append(Block::Kind::Tree, description).tree = std::move(tree);
}

void Document::add(const Text& description, AutomatonFigure automaton) {
  append(Block::Kind::Automaton, description).automaton = std::move(automaton);
}

}  // namespace sentential::report
