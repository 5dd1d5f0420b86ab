export const EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
export const ASSIGNMENTS = "S -> L = R | R\nL -> * R | id\nR -> L";
export const OPERATORS = "%nonassoc <\n%left +\n%right ^\nE -> E < E | E + E | E ^ E | id";

const actionText = ({ type, state, production }) =>
  ({ shift: `s${state}`, reduce: `r${production}`, accept: "acc", error: "err" })[type];

/** The cells of a row by symbol, written as in tests/cases. */
export function rowText(grammar, cells) {
  const symbols = [...grammar.terminals, grammar.endMarker, ...grammar.nonterminals];
  return Object.fromEntries(
    cells.map(({ column, actions, goto }) => [
      symbols[column],
      actions?.map(actionText).join("/") ?? `${goto}`,
    ]),
  );
}
