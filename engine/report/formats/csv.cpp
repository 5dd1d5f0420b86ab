// RFC 4180. Several tables follow one another, each after an empty line and under its description.
#include <stdexcept>

#include "report/formats/formats.h"

namespace sentential::report {
namespace {

// A spreadsheet would evaluate "=1+1" and "+ id $". A sign on its own is text to it.
bool looksLikeFormula(std::string_view field) {
  const std::size_t first = field.find_first_not_of(' ');
  return first != field.npos && field.size() > 1 && std::string_view("=+-@").find(field[first]) != field.npos;
}

void writeField(Output& out, const Text& text) {
  std::string field = text.plain();
  if (looksLikeFormula(field)) field.insert(0, "'");
  // Semicolons are quoted too, for they separate fields in many locales.
  if (field.find_first_of(",;\"\n") == field.npos) {
    out << field;
    return;
  }
  out << "\"";
  for (const char& c : field) out << (c == '"' ? "\"\"" : std::string_view(&c, 1));
  out << "\"";
}

void writeRow(Output& out, const Table::Row& row, int columnCount) {
  int column = 0;
  for (const Table::Cell& cell : row) {
    out << std::string(cell.column - column, ',');
    column = cell.column;
    writeField(out, cell.text);
  }
  out << std::string(columnCount - 1 - column, ',') << "\r\n";
}

}  // namespace

void writeCsv(Output& out, const Document& document) {
  int tableCount = 0;
  for (const Block& block : document.blocks()) tableCount += block.kind == Block::Kind::Table;
  if (tableCount == 0)
    throw std::invalid_argument("CSV holds tables, and this has none. Use another format.");

  const char* separator = "";
  for (const Block& block : document.blocks()) {
    if (block.kind != Block::Kind::Table) continue;
    if (tableCount > 1) {
      writeField(out << separator, block.text);
      out << "\r\n";
      separator = "\r\n";
    }
    const Table& table = block.table;
    writeRow(out, table.headerRow(), sizeOf(table.columns));
    for (const Table::Row& row : table.rows()) writeRow(out, row, sizeOf(table.columns));
  }
}

}  // namespace sentential::report
