import type { Session } from "./session.ts";
import type { LrMethod } from "./types.ts";
import { type WorkedStepsApi, workedStepsApi } from "./worked-steps.ts";

export type * from "./worked-steps.ts";

/** A piece of a sentence, for colouring and linking what it mentions. The texts, joined, are the sentence. */
export interface Word {
  kind: "text" | "terminal" | "nonterminal" | "production" | "item" | "state";
  text: string;
  /** Of a state, or of the production of a production or an item. */
  number?: number;
  dot?: number;
}

export type WhyQuestion =
  | { ask: "nullable"; symbol: string }
  | { ask: "nullable"; symbols: readonly string[] }
  | { ask: "first" | "follow"; symbol: string; terminal: string }
  | { ask: "first"; symbols: readonly string[]; terminal: string }
  | { ask: "ll1"; nonterminal: string; terminal: string }
  | { ask: "ll1"; production: number; terminal: string }
  | { ask: "item"; method: LrMethod; state: number; production: number; dot: number }
  | { ask: "lookahead"; method: LrMethod; state: number; production: number; dot: number; terminal: string }
  | { ask: "action"; method: LrMethod; state: number; terminal: string }
  | { ask: "goto"; method: LrMethod; state: number; nonterminal: string };

/** One link of a chain. docs/reasons.md says what each kind states. */
export interface Reason {
  kind:
    | "vanishes"
    | "begins"
    | "end-marker"
    | "follows"
    | "ends"
    | "by-first"
    | "by-follow"
    | "start-item"
    | "closure"
    | "goto"
    | "generated"
    | "passed"
    | "shift"
    | "reduce"
    | "accept"
    | "transition"
    | "precedence"
    | "blocked"
    | "absent"
    | "remark";
  /** 0, or one more than that of the link above which it supports. */
  depth: number;
  /** A clause, without capital or full stop. */
  text: string;
  words: Word[];
  symbol?: string;
  item?: { production: number; dot: number };
  state?: number;
  source?: { production: number; dot: number };
  sourceState?: number;
}

export interface Explanation {
  /** It is nullable, it is a member, the cell is filled. Otherwise the chain explains why not. */
  holds: boolean;
  /** One sentence, in which a long chain is cut short. */
  text: string;
  words: Word[];
  claim: Word[];
  /** Of the whole chain. */
  length: number;
  chain: Reason[];
  /** Those that the chain cites. */
  productions: number[];
}

export interface WhyApi extends WorkedStepsApi {
  /** A shortest chain of reasons. `from` and `to` choose a range of its links. */
  why(question: WhyQuestion, options?: { from?: number; to?: number; maxStates?: number }): Explanation;
}

export function whyApi(session: Session): WhyApi {
  return {
    ...workedStepsApi(session),
    why: (question, options) => session.ask("why", { ...question, ...options }),
  };
}
