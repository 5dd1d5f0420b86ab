import type { Session } from "./session.ts";
import type { Action, LrMethod, TableMethod } from "./types.ts";

export interface LrOptions {
  /** Past this many states the construction throws LimitError. Raising it raises the limits on work and memory. */
  maxStates?: number;
  /** False ignores the grammar's precedence declarations. */
  precedence?: boolean;
  /** Called now and then with the number of states found so far. */
  onProgress?: (states: number) => void;
}

export interface ConflictCounts {
  shiftReduce: number;
  reduceReduce: number;
}

/** Whether a method can take the grammar. */
export interface MethodVerdict {
  method: TableMethod;
  conflictFree: boolean;
  /** It is free of conflicts only because precedence settled some. */
  byPrecedence: boolean;
  /** For LL(1), of cells. Absent where LR(1) is known to have conflicts but was not built. */
  conflictCount?: number;
  conflicts?: ConflictCounts;
  /** Absent for LL(1) and for an inferred verdict. */
  stateCount?: number;
  /** The LALR(1) table proves this LR(1) verdict, and no LR(1) automaton was built. */
  inferredFrom?: "lalr1";
  /** Only in LR(0) without conflicts: a state with S' → S • beside a shift, which some courses count as one. */
  acceptBesideShift?: number;
}

export interface LrSummary extends MethodVerdict {
  method: LrMethod;
  conflictCount: number;
  conflicts: ConflictCounts;
  stateCount: number;
  conflictsBeforePrecedence: ConflictCounts;
  conflictCellCount: number;
  settlementCount: number;
  /** States that precedence made unreachable. They have no number. */
  droppedStateCount: number;
}

export interface LrItem {
  production: number;
  /** How many symbols of the body stand before the dot. */
  dot: number;
  kernel: boolean;
  /** In LALR(1) and LR(1). */
  lookaheads?: string[];
  /** How many `maxLookaheads` left out. */
  moreLookaheads?: number;
}

/** Keeps the item sets of a large grammar light. */
export interface ItemLimits {
  maxItems?: number;
  maxLookaheads?: number;
}

export interface ItemSet {
  state: number;
  /** Kernel items first. */
  items: LrItem[];
  /** With those that `maxItems` left out. */
  itemCount: number;
  /** The terminals on which the state has a conflict. */
  conflicts: string[];
  /** This state is goto(parent.state, parent.symbol), by a shortest way. State 0 has none. */
  parent?: { state: number; symbol: string };
}

export interface LrEdge {
  from: number;
  symbol: string;
  /** Absent where precedence dropped the state. */
  to?: number;
  /** A shift that precedence took out of the table. */
  removed?: true;
}

/** How precedence decided between shifting a terminal and reducing by a production. */
export interface Settlement {
  state: number;
  terminal: string;
  production: number;
  /** The target of the shift, unless that state was dropped. */
  shift?: number;
  outcome: "shift" | "reduce" | "error";
  reason: "terminal-tighter" | "production-tighter" | "left" | "right" | "nonassoc";
}

export interface LrState extends ItemSet {
  /** In the order their symbols first follow a dot. */
  transitions: LrEdge[];
  /** The filled cells. The first action of each is the default choice. */
  actions: { terminal: string; actions: Action[] }[];
  gotos: { nonterminal: string; state: number }[];
  settlements: Settlement[];
}

/** A filled cell. `column` indexes `[...terminals, endMarker, ...nonterminals]`. */
export interface LrRowCell {
  column: number;
  actions?: Action[];
  goto?: number;
  conflict?: true;
  settled?: true;
}

export interface LrRow {
  state: number;
  /** In any column, shown or not. */
  conflict: boolean;
  cells: LrRowCell[];
}

export interface LrConflictCell {
  /** Its place among all conflicting cells, which go by state and then terminal. */
  index: number;
  state: number;
  terminal: string;
  actions: Action[];
}

export interface Neighbourhood {
  /** It is the whole automaton. */
  whole: boolean;
  states: ItemSet[];
  edges: (LrEdge & { to: number })[];
}

/** Ranges are half-open, and everything if left out. */
export interface LrAutomaton extends Readonly<LrSummary> {
  /** The fields above, as plain data. */
  summary(): LrSummary;
  state(state: number, limits?: ItemLimits): LrState;
  states(from?: number, to?: number, limits?: ItemLimits): LrState[];
  /** States without their rows of the table. */
  itemSets(from?: number, to?: number, limits?: ItemLimits): ItemSet[];
  /** A window of the ACTION and GOTO table. */
  rows(from?: number, to?: number, columns?: { from?: number; to?: number }): LrRow[];
  conflictCells(from?: number, to?: number): LrConflictCell[];
  /** These go round at the ends. A state without a terminal stands for the place before its first cell. */
  nextConflict(after?: { state: number; terminal?: string }): LrConflictCell | null;
  previousConflict(before?: { state: number; terminal?: string }): LrConflictCell | null;
  settlements(from?: number, to?: number): Settlement[];
  /** For each LALR(1) state of the range, the LR(1) states that it merges. Builds the LR(1) automaton. */
  merged(from?: number, to?: number): number[][];
  /** A shortest string of symbols that leads to the state. */
  prefix(state: number): string[];
  predecessors(state: number): number[];
  /** At most `size` states (60 by default) around this one, with edges between them. */
  neighbourhood(state: number, options?: ItemLimits & { size?: number }): Neighbourhood;
  /**
   * The states with the symbol on either side of a dot, or with an item of the production. With `kernel`, only
   * those entered on the symbol, or where the production is under way or complete.
   */
  search(
    query: ({ symbol: string } | { production: number }) & { kernel?: boolean },
    from?: number,
    to?: number,
  ): { count: number; states: number[] };
}

export function lrAutomaton(session: Session, method: LrMethod, options?: LrOptions): LrAutomaton {
  const table = { ...options, method };
  const ask = <T>(query: string, args?: object): T => session.ask<T>(query, { ...args, ...table });
  const adjacent = (cell: object | undefined, backward: boolean): LrConflictCell | null =>
    ask<LrConflictCell[]>("lrAdjacentConflict", { ...cell, backward })[0] ?? null;
  return {
    ...ask<LrSummary>("lrSummary"),
    summary: () => ask("lrSummary"),
    state: (state, limits) => ask("lrState", { ...limits, state }),
    states: (from, to, limits) => ask("lrStates", { ...limits, from, to }),
    itemSets: (from, to, limits) => ask("lrItemSets", { ...limits, from, to }),
    rows: (from, to, columns) => ask("lrRows", { from, to, columns }),
    conflictCells: (from, to) => ask("lrConflictCells", { from, to }),
    nextConflict: (after) => adjacent(after, false),
    previousConflict: (before) => adjacent(before, true),
    settlements: (from, to) => ask("lrSettlements", { from, to }),
    merged: (from, to) => ask("lrMergedStates", { from, to }),
    prefix: (state) => ask("lrPrefix", { state }),
    predecessors: (state) => ask("lrPredecessors", { state }),
    neighbourhood: (state, shape) => ask("lrNeighbourhood", { ...shape, size: shape?.size ?? 60, state }),
    search: (query, from, to) => ask("lrSearch", { ...query, from, to }),
  };
}
