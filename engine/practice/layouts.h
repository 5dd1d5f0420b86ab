// Finds the fields of an answer that is written as one text. Lines that fit nowhere are reported as
// unreadable.
#pragma once

#include "practice/exercise.h"

namespace sentential::practice {

// Calls a line's faults "line 3".
void openLine(Marker& marker, int line);

// "FIRST(A) = a, b" or "A: a b", a row a line. `function` is "first" or "follow". Where there is an
// `onlyRow`, a line need not name it.
Entries splitRows(std::string_view text, const AnswerReader& reader, const char* function,
                  const std::string& onlyRow, Marker& marker);

// A grid under a line of symbols, with bars, tabs, commas or spaces between its cells; or a cell a line, as
// "ACTION[3, id] = s5".
Entries splitCells(std::string_view text, const AnswerReader& reader, Marker& marker);

// "I3:" and then its items, with transitions as "goto(I3, a) = I5". The columns are "items" and "goto".
Entries splitStates(std::string_view text, Marker& marker);

}  // namespace sentential::practice
