import type { Grammar } from "./grammar.ts";
import type { Session } from "./session.ts";
import type { Production } from "./types.ts";
import type { Explanation, Word } from "./why.ts";

export type TransformName =
  | "remove-left-recursion"
  | "left-factor"
  | "remove-useless"
  | "remove-epsilon"
  | "remove-unit"
  | "chomsky"
  | "substitute"
  | "make-ll1";

export interface TransformOptions {
  /** For left recursion: these nonterminals first, then the others as written. */
  order?: readonly string[];
  /** For "substitute": the nonterminal to replace by its bodies. */
  symbol?: string;
  /** For "substitute": only in this nonterminal's productions. */
  into?: string;
  /** For "substitute": only where it begins a body. */
  leadingOnly?: boolean;
  /** False leaves `steps` empty, for transformSteps() to fetch by range. */
  steps?: boolean;
}

export interface TransformNote {
  /** docs/transformations.md lists the kinds of notes and of steps. */
  kind: string;
  text: string;
  words: Word[];
}

/** Taking `removed` out of the grammar and putting `added` in gives the grammar after the step. */
export interface TransformStep extends TransformNote {
  removed: Production[];
  added: Production[];
}

export interface Transformation {
  /** A grammar of its own, to be disposed on its own. */
  grammar: Grammar;
  steps: TransformStep[];
  stepCount: number;
  changed: boolean;
  emptyLanguage: boolean;
  notes: TransformNote[];
  /** For "make-ll1": the conflicting cells of the result, the first ten with reasons. Numbers are the result's. */
  ll1?: {
    conflictCount: number;
    conflicts: { nonterminal: string; terminal: string; productions: number[]; why: Explanation }[];
  };
}

export interface TransformApi {
  /** A grammar of the same language. This one is left as it is. */
  transform(name: TransformName, options?: TransformOptions): Transformation;
  transformSteps(
    name: TransformName,
    options?: TransformOptions,
    from?: number,
    to?: number,
  ): TransformStep[];
  /** The groups of nonterminals that can begin one another. Only within one does `order` matter. */
  recursionGroups(): string[][];
}

export function transformApi(session: Session): TransformApi {
  const transformSteps: TransformApi["transformSteps"] = (name, options, from, to) =>
    session.ask("transformSteps", { ...options, name, from, to });
  return {
    transformSteps,
    recursionGroups: () => session.ask("recursionGroups"),
    transform(name, options) {
      const steps = options?.steps === false ? [] : transformSteps(name, options);
      const outcome = session.ask<Omit<Transformation, "grammar" | "steps">>("transform", {
        ...options,
        name,
      });
      return { grammar: session.derived(), steps, ...outcome };
    },
  };
}
