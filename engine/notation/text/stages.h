// The stages of the text reader, in order. Each may ask the context a two-way question.
#pragma once

#include "notation/builder.h"
#include "notation/text/token.h"

namespace sentential::notation::text {

// Without comments.
Tokens scan(Document& document);
// Sorts lines into rules and declarations, leaving out titles, numbers and bullets.
void findRules(Document& document, const Tokens& tokens);
// Parts rules that share a line, and takes off the signs that end them.
void findRuleEnds(Document& document);
// Settles what is a bar: / may be one, and || may not.
void findBars(Document& document);
// Decides whether this is EBNF, and if so gives its operators their kinds.
bool findOperators(Document& document);
// Leaves one token a symbol. Returns whether words were split into letters.
bool splitSymbols(Document& document);
// Finds the spellings of ε, and fills in 0 | 1 | … | 9.
void findShorthands(Document& document);
// Makes productions, with helper rules for EBNF.
void lower(Document& document, Builder& builder);

}  // namespace sentential::notation::text
