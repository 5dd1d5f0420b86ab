import { type ByHandApi, byHandApi } from "./by-hand.ts";
import { type ChartsApi, chartsApi } from "./charts.ts";
import { type ConflictsApi, conflictsApi } from "./conflicts.ts";
import { type DerivationsApi, derivationsApi } from "./derivations.ts";
import { type ExportsApi, exportsApi } from "./exports.ts";
import { type LrStepsApi, lrStepsApi } from "./lr-steps.ts";
import { type NotationApi, notationApi } from "./notation.ts";
import { type ParseApi, parseApi } from "./parse.ts";
import { type PracticeApi, practiceApi } from "./practice.ts";
import { lazy, type Session } from "./session.ts";
import { type TablesApi, tablesApi } from "./tables.ts";
import { type TransformApi, transformApi } from "./transform.ts";
import type { Production } from "./types.ts";
import { type WhyApi, whyApi } from "./why.ts";

/** What views need to draw any symbol or production. */
export interface Outline {
  readonly start: string;
  readonly endMarker: string;
  /** Without the end marker. */
  readonly terminals: string[];
  /** Without the head of production 0. */
  readonly nonterminals: string[];
  /** The index is the production's number. */
  readonly productions: Production[];
}

export interface Grammar
  extends Outline,
    NotationApi,
    TablesApi,
    LrStepsApi,
    TransformApi,
    WhyApi,
    ParseApi,
    DerivationsApi,
    ChartsApi,
    ByHandApi,
    ConflictsApi,
    PracticeApi,
    ExportsApi {
  /** Sets options for every later call that builds an LR automaton. Progress is a count of states. */
  configure(defaults: { maxStates?: number; onProgress?: (states: number) => void }): void;
  /** Frees this grammar and all that was made from it, except other grammars. */
  dispose(): void;
}

const features = [
  notationApi,
  tablesApi,
  lrStepsApi,
  transformApi,
  whyApi,
  parseApi,
  derivationsApi,
  chartsApi,
  byHandApi,
  conflictsApi,
  practiceApi,
  exportsApi,
];

export function presentGrammar(session: Session): Grammar {
  const symbols = lazy(() => session.ask<Omit<Outline, "productions">>("symbols"));
  const productions = lazy(() => session.ask<Production[]>("productions"));
  const grammar = {
    get start() {
      return symbols().start;
    },
    get endMarker() {
      return symbols().endMarker;
    },
    get terminals() {
      return symbols().terminals;
    },
    get nonterminals() {
      return symbols().nonterminals;
    },
    get productions() {
      return productions();
    },
    configure: (defaults: object): void => void session.ask("configure", { ...defaults }),
    dispose: () => session.dispose(),
  };
  // Descriptors and not a spread, so that getters stay lazy.
  for (const feature of features)
    Object.defineProperties(grammar, Object.getOwnPropertyDescriptors(feature(session)));
  return grammar as Grammar;
}
