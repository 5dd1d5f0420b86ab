import type { ParseInput, ParseMethod, ParseOptions } from "./parse.ts";
import type { Session } from "./session.ts";
import type { FlatTree } from "./tree.ts";

/** "lr" is the ACTION and GOTO table, "summary" its counts, "table" is the caller's own, and "solution" the whole worked solution. */
export type ReportPart =
  | "productions"
  | "sets"
  | "ll1"
  | "items"
  | "automaton"
  | "lr"
  | "summary"
  | "trace"
  | "earley"
  | "cyk"
  | "tree"
  | "derivation"
  | "transform"
  | "classes"
  | "ambiguity"
  | "table"
  | "solution";

/** The last four hold one figure: the automaton of an LR part, or the tree of a part that parses. */
export type ReportFormat = "text" | "markdown" | "csv" | "latex" | "html" | "dot" | "tikz" | "forest" | "svg";

/** Prose, or pieces: prose, "\n" for a new line, a symbol, a production, or with `dot` an item. */
export type ReportCell =
  string | readonly (string | { symbol: string } | { production: number; dot?: number })[];

export interface ReportTable {
  columns: readonly ReportCell[];
  rows: readonly (readonly ReportCell[])[];
}

export interface ReportOptions extends ParseOptions {
  /** Without it, LR parts use SLR(1) if that has no conflict and else LALR(1), and trees come from Earley's parser. */
  method?: ParseMethod;
  input?: ParseInput;
  /** Which of the input's trees, from 0, where the method does not pick one. */
  treeIndex?: number;
  /** A tree to show or derive in place of the input's. */
  tree?: FlatTree;
  /** The rightmost derivation, not the leftmost. */
  rightmost?: boolean;
  /** The name of a transformation. The next four are its options, as in transform(). */
  transform?: string;
  order?: readonly string[];
  symbol?: string;
  into?: string;
  leadingOnly?: boolean;
  /** For the part "table". */
  table?: ReportTable;
  /** Of the document, in place of the usual one. */
  title?: string;
  /** Leaves out the LaTeX preamble or the HTML head, for pasting into another document. */
  fragment?: boolean;
}

export interface ExportsApi {
  /** A table, trace or figure, or several under headings. Throws RangeError if the format cannot hold it. */
  report(what: ReportPart | readonly ReportPart[], format?: ReportFormat, options?: ReportOptions): string;
}

export function exportsApi(session: Session): ExportsApi {
  return {
    report: (what, format, options) => session.ask("report", { ...options, what: [what].flat(), format }),
  };
}
