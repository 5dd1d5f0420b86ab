// Productions, their sets, and their transformations.
#include "report/content/content.h"
#include "report/content/phrases.h"

namespace sentential::report {
namespace {

Text setText(const Grammar& grammar, TerminalSet set, bool withEpsilon) {
  Text members = listText(grammar, set.members());
  if (withEpsilon) members.join(code(", "), code("ε"));
  return members.empty() ? code("∅") : code("{ ") + members + code(" }");
}

Text rulesText(const Transformation& transformation, const std::vector<TransformStep::Rule>& rules) {
  const auto name = [&](int index) {
    return nameText(transformation.names[index].text, transformation.names[index].nonterminal);
  };
  Text text;
  for (const TransformStep::Rule& rule : rules) {
    text.join(lineBreak(), name(rule.head) + code(rule.body.empty() ? " → ε" : " →"));
    for (int index : rule.body) text.join(code(" "), name(index));
  }
  return text;
}

void addPrecedence(Document& document, const Grammar& grammar) {
  constexpr const char* directives[] = {"%left", "%right", "%nonassoc", "%precedence"};
  Text levels;
  for (const PrecedenceLevel& level : grammar.precedenceLevels()) {
    levels.join("; ", code(directives[static_cast<int>(level.associativity)]));
    for (const std::string& name : level.names) levels.join(code(" "), nameText(name, false));
  }
  if (!levels.empty()) document.paragraph("Precedence, loosest first: " + levels);
}

}  // namespace

void addProductions(Document& document, const Grammar& grammar) {
  Table table{"No.", "Production"};
  for (ProductionId production : grammar.productions()) {
    Text text = productionText(grammar, production);
    if (const std::string& name = grammar.precedenceName(production); !name.empty()) {
      text += code(" %prec ") + nameText(name, false);
    }
    table.addRow({number(production), text});
  }
  document.add("Productions", std::move(table));
  addPrecedence(document, grammar);
}

void addSets(Document& document, const Grammar& grammar, const Sets& sets) {
  Table table{"Nonterminal", "Nullable", "FIRST", "FOLLOW"};
  for (Symbol symbol : grammar.nonterminals()) {
    const bool nullable = sets.nullable(symbol);
    table.addRow({symbolText(grammar, symbol), nullable ? "yes" : "no",
                  setText(grammar, sets.first(symbol), nullable),
                  setText(grammar, sets.follow(symbol), false)});
  }
  document.add("FIRST and FOLLOW", std::move(table));
}

void addTransformation(Document& document, const Transformation& transformation) {
  Table table{"Step", "What is done", "Removed", "Added"};
  int count = 0;
  for (const TransformStep& step : transformation.steps) {
    table.addRow({number(++count), wordsText(step.words), rulesText(transformation, step.removed),
                  rulesText(transformation, step.added)});
  }
  if (count > 0) document.add("Steps", std::move(table));
  for (const TransformNote& note : transformation.notes) document.paragraph(wordsText(note.words));
  document.paragraph("The result:");
  addProductions(document, transformation.grammar);
}

}  // namespace sentential::report
