import { type LrAutomaton, type LrOptions, type MethodVerdict } from "./lr.ts";
import { type Session } from "./session.ts";
import type { LrMethod, TableMethod } from "./types.ts";
export type * from "./lr.ts";
export interface NonterminalSets {
    nonterminal: string;
    nullable: boolean;
    /** Never holds ε; see `nullable`. */
    first: string[];
    follow: string[];
}
export interface LeftRecursive {
    nonterminal: string;
    /** A → A α; through other nonterminals; or only behind a nullable prefix. */
    kind: "immediate" | "indirect" | "hidden";
    /** It derives itself alone. */
    cyclic: boolean;
}
export interface LeftRecursion extends LeftRecursive {
    /** A shortest way back to itself. In each item the dot stands before the next nonterminal on the way. */
    witness: {
        production: number;
        dot: number;
    }[];
}
export interface Overview {
    emptyLanguage: boolean;
    nullable: string[];
    /** A stranded symbol is reached only through productions that derive no sentence. */
    useless: {
        symbol: string;
        reason: "unproductive" | "unreachable" | "stranded";
    }[];
    leftRecursive: LeftRecursive[];
    cyclic: string[];
}
export interface Ll1Cell {
    nonterminal: string;
    terminal: string;
    /** More than one is a conflict. */
    productions: number[];
}
export interface Ll1Table {
    /** The filled cells, by nonterminal and then terminal. */
    readonly cells: Ll1Cell[];
    /** Of cells. */
    readonly conflictCount: number;
    /** By the nonterminals' positions. */
    rows(from?: number, to?: number): {
        nonterminal: string;
        cells: Ll1Cell[];
    }[];
    conflictCells(from?: number, to?: number): Ll1Cell[];
}
export interface TablesApi {
    /** Of the nonterminals in this range of positions, or of all. */
    sets(from?: number, to?: number): NonterminalSets[];
    /** FIRST of a string of symbols. */
    first(symbols: string[]): {
        symbols: string[];
        nullable: boolean;
        first: string[];
    };
    overview(): Overview;
    /** A range of `overview().leftRecursive`, with witnesses. */
    leftRecursion(from?: number, to?: number): LeftRecursion[];
    ll1(): Ll1Table;
    lr(method: LrMethod, options?: LrOptions): LrAutomaton;
    /** Builds no large LR(1) automaton where the LALR(1) table settles the question. */
    verdict(method: TableMethod, options?: LrOptions): MethodVerdict;
}
export declare function tablesApi(session: Session): TablesApi;
