import type { ParseInput } from "./parse.ts";
import type { Session } from "./session.ts";
import type { Production } from "./types.ts";

/** An item of an Earley set. Entries are numbered from 0 through the whole chart. */
export interface EarleyEntry {
  set: number;
  production: number;
  dot: number;
  /** The set in which the item was predicted. */
  origin: number;
  /** What first added it. */
  rule: "start" | "predict" | "scan" | "complete";
  /** The entry that predicted it, or whose dot moved. */
  from?: number;
  /** The finished entry that moved the dot. */
  by?: number;
}

/** The textbook's chart, without lookahead. It ends with the last set that is not empty. Ranges are half-open. */
export interface EarleyChart {
  accepted: boolean;
  setCount: number;
  entryCount: number;
  /** The entry S' → S • that spans the input. */
  accepting?: number;
  entries(from?: number, to?: number): EarleyEntry[];
  /** The range of each set's entries, and the token that was scanned into it. */
  sets(from?: number, to?: number): { from: number; to: number; token?: string }[];
}

/** Why `head` is in a cell. `split` is the number of tokens under the first symbol of the body. */
export interface CykReason extends Production {
  production: number;
  split: number;
}

/** Its symbols and productions are those of the grammar in Chomsky normal form. Ranges are half-open. */
export interface CykTriangle {
  accepted: boolean;
  /** The number of tokens, and so of rows. */
  size: number;
  /** The grammar was not in Chomsky normal form. */
  converted: boolean;
  start: string;
  /** With production 0. */
  productionCount: number;
  productions(from?: number, to?: number): Production[];
  /** Cell i of row r holds the nonterminals, at `most` so many, that derive the r + 1 tokens from token i on. */
  rows(from?: number, to?: number, options?: { most?: number }): string[][][];
  /** With at `most` so many reasons: 100 unless given. */
  cell(
    start: number,
    length: number,
    options?: { most?: number },
  ): { symbols: string[]; reasons: CykReason[] };
}

export interface ChartsApi {
  earley(input: ParseInput): EarleyChart;
  cyk(input: ParseInput): CykTriangle;
}

export function chartsApi(session: Session): ChartsApi {
  return {
    earley: (input) => ({
      ...session.ask<Omit<EarleyChart, "entries" | "sets">>("chartSummary", { input }),
      entries: (from, to) => session.ask("chartEntries", { input, from, to }),
      sets: (from, to) => session.ask("chartSets", { input, from, to }),
    }),
    cyk: (input) => ({
      ...session.ask<Omit<CykTriangle, "productions" | "rows" | "cell">>("cykSummary", { input }),
      productions: (from, to) => session.ask("cykProductions", { input, from, to }),
      rows: (from, to, options) => session.ask("cykRows", { ...options, input, from, to }),
      cell: (start, length, options) => session.ask("cykCell", { ...options, input, start, length }),
    }),
  };
}
