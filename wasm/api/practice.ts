import type { Session } from "./session.ts";
import type { LrMethod, TableMethod } from "./types.ts";
import type { Word } from "./why.ts";

export type PracticeTransform =
  | "remove-left-recursion"
  | "left-factor"
  | "remove-useless"
  | "remove-epsilon"
  | "remove-unit"
  | "chomsky"
  | "make-ll1";

/**
 * What is asked. Where a question needs a state, a symbol, an item or an input and names none, the engine picks
 * one, and `variant` (0, 1, …) picks others. `state` is in the engine's numbering; answers may use their own.
 */
export type Question = { variant?: number } & (
  | { ask: "nullable" | "first" | "follow"; symbol?: string }
  | { ask: "ll1"; symbol?: string; terminal?: string }
  | { ask: "closure"; method?: LrMethod; state?: number; items?: string }
  | { ask: "goto"; method?: LrMethod; state?: number; items?: string; symbol?: string }
  | { ask: "lookaheads"; method?: "lalr1" | "lr1"; state?: number; item?: string }
  | { ask: "collection" | "table"; method?: LrMethod }
  | { ask: "parse"; method?: TableMethod; input?: string; step?: number }
  | { ask: "handle"; input?: string }
  | { ask: "derivation"; order?: "leftmost" | "rightmost"; input?: string }
  | { ask: "transform"; name: PracticeTransform }
  | { ask: "merge" | "equivalent" | "classes" | "ambiguous" }
);

/** One field of a form. An answer in one piece has neither row nor column. */
export interface AnswerEntry {
  row?: string;
  column?: string;
  text: string;
}

export interface Exercise {
  /** The question with every choice made. */
  question: Question;
  prompt: string;
  /** The prompt in pieces. */
  words: Word[];
  /** How to write the answer as text. */
  format: string;
  /** What the question shows: a state's items, a parser's stack. */
  given: { title: string; lines: string[]; words: Word[][] }[];
  /** Of a form with several fields. For a handle, the columns are the symbols of the sentential form. */
  rows: string[];
  columns: string[];
}

export interface Fault {
  /** A blank is a part that is not answered yet. Undecided: the engine can neither confirm nor refute it. */
  kind: "wrong" | "blank" | "unreadable" | "undecided";
  /** "FOLLOW(A)", "ACTION[3, id]", "step 4". */
  place: string;
  /** Of the entry, in the answer's own state names. */
  row: string;
  column: string;
  /** Of the answer's text, from 1. Absent for what is missing from it. */
  line?: number;
  /** A classic slip, such as `{ id: "end-marker-forgotten", name: "$ forgotten" }`. */
  slip?: { id: string; name: string };
  /** Where to look, without the answer. */
  hint: string;
  hintWords: Word[];
  /** What is wrong, and why. */
  message: string;
  /** The message in pieces. */
  words: Word[];
  /** What belongs in that place. */
  answer: string;
}

export interface Marking {
  correct: boolean;
  /** An unreadable answer is not marked: its faults say only what could not be read. */
  verdict: "correct" | "wrong" | "incomplete" | "unreadable" | "undecided";
  score: { right: number; total: number };
  /** At most 200 of the `faultCount`. */
  faults: Fault[];
  faultCount: number;
  notes: string[];
  /** For a grammar: the length up to which its sentences were compared, and the shortest that differs. */
  length?: number;
  sentence?: string[];
  /** For a parse: the parser before each right step, and after the last unless that ends it. */
  progress: { stack: string; input: string; action: string }[];
}

export interface Solution {
  text: string;
  entries: Required<AnswerEntry>[];
}

/** A question that makes no sense for the grammar is a RangeError. */
export interface PracticeApi {
  exercise(question: Question): Exercise;
  /** Marks an answer by its meaning. */
  check(question: Question, answer: string | AnswerEntry[]): Marking;
  /** One right answer. */
  solution(question: Question): Solution;
}

export function practiceApi(session: Session): PracticeApi {
  return {
    exercise: (question) => session.ask("exercise", { question }),
    check: (question, answer) => session.ask("check", { question, answer }),
    solution: (question) => session.ask("solution", { question }),
  };
}

/** Each LR class leaves out the one before it: "slr1" is SLR(1) but not LR(0). */
export type GeneratedClass = TableMethod | "left-recursive" | "common-prefix" | "ambiguous";

export interface GenerateOptions {
  /** Any text, such as a student's name. 7 and "7" are the same seed. */
  seed?: number | string;
  class?: GeneratedClass;
  size?: "small" | "medium" | "large";
}

export interface PracticeEngine {
  /** The text of a fresh grammar. The same options give the same text everywhere. */
  generate(options?: GenerateOptions): string;
}

export function practiceEngine(root: Session): PracticeEngine {
  return {
    generate: (options = {}) => root.ask("generate", { ...options, seed: String(options.seed ?? 1) }),
  };
}
