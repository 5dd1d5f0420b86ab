import type { ItemLimits, ItemSet, LrItem, LrOptions, LrRow, LrRowCell, Settlement } from "./lr.ts";
import type { Session } from "./session.ts";
import type { LrMethod } from "./types.ts";

export interface GrowingItem extends LrItem {
  /** This step wrote it. */
  added?: true;
  /** The lookaheads that this step gave to an earlier item. */
  gained?: string[];
}

export interface GrowthStep {
  /** The kernel of state 0; one goto; one nonterminal of a closure; or the end. */
  kind: "start" | "goto" | "closure" | "done";
  /** The set that is being built, or that was found again. Absent at the end. */
  state?: number;
  /** False if it was found again. */
  fresh: boolean;
  statesFound: number;
  /** Those of `state`, so far. */
  items: GrowingItem[];
  /** How `state` was reached: the items of `from` whose dot moves, and the symbols of `from` taken so far. */
  goto?: { from: number; symbol: string; moved: LrItem[]; taken: string[] };
  closure?: {
    nonterminal: string;
    /** The place in `items` of the first with the dot before it. */
    cause: number;
    /** In LR(1), an item gives these to the nonterminal after its dot; its own too, if `inherited`. */
    gifts: { item: number; lookaheads: string[]; inherited: boolean }[];
  };
}

export interface MergeStep {
  merged: ItemSet;
  /** LR(1) states, up to `maxMembers`. */
  members: ItemSet[];
  memberCount: number;
  /** The terminals on which `merged` has a conflict that no member has. */
  newConflicts: string[];
}

export interface FillingStep {
  kind: "shift" | "goto" | "reduce" | "accept" | "precedence" | "done";
  /** The row. Earlier ones are complete, and later ones empty. Absent at the end. */
  state?: number;
  /** Those that call for the entry. */
  items: { production: number; dot: number }[];
  /** The columns written. */
  symbols: string[];
  /** Of a shift or goto, unless precedence dropped that state. */
  target?: number;
  /** The row after this step. */
  cells: LrRowCell[];
  settlements: Settlement[];
}

export interface LrWalk<Step> {
  stepCount(): number;
  step(index: number): Step;
  /** The first step about this state. */
  stepOf(state: number): number;
}

export interface LrSteps {
  /** The LR(1) item sets for "lr1", else the LR(0) ones. Precedence plays no part, so no state is dropped. */
  itemSets(): LrWalk<GrowthStep>;
  /** The LR(1) states that merge into one LALR(1) state, again before precedence. */
  merge(state: number, limits?: ItemLimits & { maxMembers?: number }): MergeStep;
  table(): LrWalk<FillingStep>;
}

/** Two states that the same symbols lead to. One is absent if only the other table has it. */
export interface ComparedRow {
  first?: LrRow;
  second?: LrRow;
  /** The columns, shown or not, in which they do different things. State numbers are no difference. */
  differing: number[];
  differencesBefore: number;
}

export interface LrDifference {
  row: number;
  column: number;
  symbol: string;
  /** The two states. */
  first?: number;
  second?: number;
}

/** Beside LR(1), a state of the smaller table has a row for each LR(1) state that it merges. */
export interface LrComparison {
  summary(): { rowCount: number; differenceCount: number; differingRowCount: number };
  rows(from?: number, to?: number, columns?: { from?: number; to?: number }): ComparedRow[];
  /** Differences are counted by row and then column. */
  difference(index: number): LrDifference;
}

export interface LrStepsApi {
  lrSteps(method: LrMethod, options?: LrOptions): LrSteps;
  compareLr(first: LrMethod, second: LrMethod, options?: LrOptions): LrComparison;
}

export function lrStepsApi(session: Session): LrStepsApi {
  const walk = <Step>(name: string, table: object): LrWalk<Step> => ({
    stepCount: () => session.ask(`${name}Count`, table),
    step: (step) => session.ask(`${name}Step`, { ...table, step }),
    stepOf: (state) => session.ask(`${name}StepOf`, { ...table, state }),
  });
  return {
    lrSteps(method, options) {
      const bare = { ...options, precedence: false };
      const sets = method === "slr1" || method === "lalr1" ? "lr0" : method;
      return {
        itemSets: () => walk("lrGrowth", { ...bare, method: sets }),
        merge: (step, limits) => session.ask("lrMergeStep", { ...bare, ...limits, step }),
        table: () => walk("lrFilling", { ...options, method }),
      };
    },
    compareLr(first, second, options) {
      const both = { ...options, first, second };
      return {
        summary: () => session.ask("lrComparison", both),
        rows: (from, to, columns) => session.ask("lrComparisonRows", { ...both, from, to, columns }),
        difference: (index) => session.ask("lrComparisonDifference", { ...both, index }),
      };
    },
  };
}
