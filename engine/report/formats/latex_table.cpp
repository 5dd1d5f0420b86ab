// TeX breaks pages only between rows, so each line of a wrapped cell is a row of its own here.
#include <algorithm>

#include "report/formats/latex.h"

namespace sentential::report {
namespace {

constexpr int padding = 90;                                 // around the text of a cell
constexpr int smallPageWidth = latexPageWidth * 115 / 100;  // in ems of \footnotesize
constexpr int narrowestWrap = 1300;
constexpr int linesOnOnePage = 25;  // a table of no more is kept together

// Some of a table's columns, after the first, that fit the page side by side.
struct Part {
  const Table& table;
  int first;
  int end;
  int wrapWidth;
  const std::vector<int>& widths;  // by column of the table, before wrapping

  int columnCount() const { return 1 + end - first; }
  int column(int place) const { return place == 0 ? 0 : first + place - 1; }
  bool whole() const { return columnCount() == sizeOf(table.columns); }
};

// Returns the number of lines, which is 0 for a row that has nothing in this part of a split table.
int writeRow(Output& out, const Part& part, const Table::Row& row) {
  const auto cellFrom = [&](int column) {
    return std::partition_point(row.begin(), row.end(),
                                [=](const Table::Cell& cell) { return cell.column < column; });
  };
  if (!part.whole() && cellFrom(part.first) == cellFrom(part.end)) return 0;

  std::vector<std::vector<Text>> cells(part.columnCount());
  std::vector<char> conflicts(part.columnCount());
  int height = 1;
  for (int place = 0; place < part.columnCount(); ++place) {
    const auto cell = cellFrom(part.column(place));
    if (cell == row.end() || cell->column != part.column(place)) continue;
    cells[place] = wrap(cell->text, part.wrapWidth, latexWidth);
    conflicts[place] = static_cast<char>(cell->conflict);
    height = std::max(height, sizeOf(cells[place]));
  }
  for (int line = 0; line < height; ++line) {
    for (int place = 0; place < part.columnCount(); ++place) {
      if (place > 0) out << " & ";
      if (line >= sizeOf(cells[place])) continue;
      const bool conflict = conflicts[place] != 0;
      out << (conflict ? "\\conflict{" : "") << latex(cells[place][line]) << (conflict ? "}" : "");
    }
    out << (line + 1 < height && height <= linesOnOnePage ? " \\\\*\n" : " \\\\\n");
  }
  return height;
}

void writeHeader(Output& out, const Part& part) {
  const auto groupAt = [&](int place) {
    return std::string_view(part.table.columns[part.column(place)].group);
  };
  out << "\\hline\n";
  if (!groupAt(part.columnCount() - 1).empty()) {
    for (int first = 1, end = 1; first < part.columnCount(); first = end) {
      while (end < part.columnCount() && groupAt(end) == groupAt(first)) ++end;
      out << " & \\multicolumn{" << end - first << "}{c|}{\\scriptsize " << groupAt(first) << "}";
    }
    out << " \\\\\n\\cline{2-" << part.columnCount() << "}\n";
  }
  writeRow(out, part, part.table.headerRow());
  out << "\\hline\n";
}

// Without this unseen row, a longtable's header lines up with its columns only on a second run of TeX.
void writeWidths(Output& out, const Part& part) {
  for (int place = 0; place < part.columnCount(); ++place) {
    const int tenths = (std::min(part.widths[part.column(place)], part.wrapWidth) + 5) / 10;
    out << (place > 0 ? " & " : "") << "\\makebox[" << tenths / 10 << "." << tenths % 10 << "em]{}";
  }
  out << " \\kill\n";
}

void writePart(Output& out, const Part& part, bool small) {
  const Table& table = part.table;
  Output body;
  int lines = 0;
  int lastHeight = 0;
  for (const Table::Row& row : table.rows()) {
    Output text;
    const int height = writeRow(text, part, row);
    if (height == 0) continue;
    if (lines > 0 && (table.grid || height > 1 || lastHeight > 1)) body << "\\hline\n";
    body << text.take();
    lines += lastHeight = height;
  }

  // A short table also shrinks to the line of whatever document it is pasted into.
  const bool paged = lines > linesOnOnePage;
  out << "\\begingroup" << (small ? "\\footnotesize" : "")
      << "\\setlength{\\tabcolsep}{0.4em}\\renewcommand{\\arraystretch}{1.15}\n"
      << (paged ? "\\begin{longtable}[l]{"
                : "\\noindent\\begin{adjustbox}{max width=\\linewidth}\n\\begin{tabular}{");
  const char* rule = table.grid ? "|" : "";
  for (int place = 0; place < part.columnCount(); ++place) {
    out << rule
        << (table.columns[part.column(place)].centred ? "c"
            : table.grid || place == 0                ? "l"
                                                      : "@{\\quad\\ }l");
  }
  out << rule << "}\n";
  if (paged) writeWidths(out, part);
  writeHeader(out, part);
  out << (paged ? "\\endhead\n" : "") << body.take() << "\\hline\n"
      << (paged ? "\\end{longtable}\n" : "\\end{tabular}\n\\end{adjustbox}\\par\\medskip\n")
      << "\\endgroup\n";
}

}  // namespace

void writeLatexTable(Output& out, const Table& table) {
  const std::vector<int> widths = table.widths(latexWidth);
  const int gap = table.grid ? padding : padding + 50;
  const auto total = [&](int wrapWidth) {
    std::int64_t sum = 0;
    for (int width : widths) sum += std::min(width, wrapWidth) + gap;
    return sum;
  };
  const bool small = total(latexPageWidth) > latexPageWidth;
  int wrapWidth = smallPageWidth;
  while (wrapWidth > narrowestWrap && total(wrapWidth) > smallPageWidth) wrapWidth -= 50;

  const auto widthAt = [&](int column) { return std::min(widths[column], wrapWidth) + gap; };
  int first = 1;
  do {
    int end = first;
    for (int used = widthAt(0); end < sizeOf(widths); ++end) {
      used += widthAt(end);
      if (used > smallPageWidth && end > first) break;
    }
    writePart(out, {table, first, end, wrapWidth, widths}, small);
    first = end;
  } while (first < sizeOf(widths));
}

}  // namespace sentential::report
