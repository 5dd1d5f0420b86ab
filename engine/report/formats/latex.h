// The parts of the LaTeX writer. Its output is ASCII, and needs only the fonts that every TeX has.
#pragma once

#include "report/formats/formats.h"

namespace sentential::report {

// Symbols come inside \nt and \tm, which the preamble defines and a reader may redefine.
std::string latex(const Text& text);
// A Measure in hundredths of an em that errs on the wide side.
int latexWidth(Role role, char32_t character);
inline constexpr int latexPageWidth = 4800;  // of the text on the preamble's page, in the same unit

// Wraps long cells, continues a long table over pages, and splits a wide one into several.
void writeLatexTable(Output& out, const Table& table);

// These throw LimitError for a figure that is too large for TeX.
void writeForest(Output& out, const TreeFigure& tree);
void writeTikz(Output& out, const TreeFigure& tree);
void writeTikz(Output& out, const AutomatonFigure& automaton);

}  // namespace sentential::report
