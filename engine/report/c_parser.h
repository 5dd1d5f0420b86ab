// The recursive-descent parser of a grammar as a C99 program, one function a nonterminal.
#pragma once

#include <span>
#include <string>

#include "ll/ll1_table.h"
#include "parse/trace.h"

namespace sentential {

// The program reads its input from stdin and prints the productions of the leftmost derivation. A conflicting
// cell is decided as the predictive parser decides it, with a comment. Throws std::invalid_argument where
// left recursion would make the program call itself forever.
std::string cParser(const Ll1Table& table, std::span<const CellChoice> choices = {});

}  // namespace sentential
