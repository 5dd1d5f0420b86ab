import { type ByHandApi } from "./by-hand.ts";
import { type ChartsApi } from "./charts.ts";
import { type ConflictsApi } from "./conflicts.ts";
import { type DerivationsApi } from "./derivations.ts";
import { type ExportsApi } from "./exports.ts";
import { type LrStepsApi } from "./lr-steps.ts";
import { type NotationApi } from "./notation.ts";
import { type ParseApi } from "./parse.ts";
import { type PracticeApi } from "./practice.ts";
import { type Session } from "./session.ts";
import { type TablesApi } from "./tables.ts";
import { type TransformApi } from "./transform.ts";
import type { Production } from "./types.ts";
import { type WhyApi } from "./why.ts";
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
export interface Grammar extends Outline, NotationApi, TablesApi, LrStepsApi, TransformApi, WhyApi, ParseApi, DerivationsApi, ChartsApi, ByHandApi, ConflictsApi, PracticeApi, ExportsApi {
    /** Sets options for every later call that builds an LR automaton. Progress is a count of states. */
    configure(defaults: {
        maxStates?: number;
        onProgress?: (states: number) => void;
    }): void;
    /** Frees this grammar and all that was made from it, except other grammars. */
    dispose(): void;
}
export declare function presentGrammar(session: Session): Grammar;
