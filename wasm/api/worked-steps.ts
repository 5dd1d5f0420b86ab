import type { Session } from "./session.ts";
import type { Word } from "./why.ts";

export type SetName = "nullable" | "first" | "follow";

/** The first step is the start, in round 0, and the last is the round that adds nothing. */
export interface SetStep {
  round: number;
  production?: number;
  /** Whose set grows, or which is found nullable. */
  nonterminal?: string;
  added: string[];
  text: string;
  words: Word[];
}

export interface SetStepRow {
  nonterminal: string;
  /** In the end. */
  nullable: boolean;
  /** What the steps so far gave it. Being found nullable is a gain with nothing added. */
  gains: { step: number; round: number; added: string[] }[];
}

export interface SetSteps {
  count: number;
  /** By round, its last step. */
  roundEnds: number[];
  steps(from?: number, to?: number): SetStep[];
  /** The sets after a step, for a range of the nonterminals' positions. */
  rows(step: number, from?: number, to?: number): SetStepRow[];
}

/** The terminals under which one production enters the LL(1) table. */
export interface Ll1Step {
  byFirst: string[];
  /** Those not in `byFirst`. */
  byFollow: string[];
  /** Those where it meets an earlier production. */
  conflicts: string[];
  text: string;
  words: Word[];
}

export interface WorkedStepsApi {
  /** Round by round. A round takes the productions as written, and each sees what those before it added. */
  setSteps(set: SetName): SetSteps;
  ll1Step(production: number): Ll1Step;
  /** "TE'" or "T E'" as names of symbols. Throws RangeError at text that spells none. */
  splitSymbols(text: string): string[];
}

export function workedStepsApi(session: Session): WorkedStepsApi {
  return {
    setSteps: (set) => ({
      ...session.ask<Pick<SetSteps, "count" | "roundEnds">>("setRounds", { set }),
      steps: (from, to) => session.ask("setSteps", { set, from, to }),
      rows: (step, from, to) => session.ask("setStepRows", { set, step, from, to }),
    }),
    ll1Step: (production) => session.ask("ll1Step", { production }),
    splitSymbols: (text) => session.ask("splitSymbols", { text }),
  };
}
