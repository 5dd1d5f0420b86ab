import type { Grammar } from "./grammar.ts";
import { type Session } from "./session.ts";
export interface Diagnostic {
    severity: "error" | "warning";
    message: string;
    /** Counted from 1. */
    line: number;
    column: number;
}
export interface ReadOptions {
    notation?: string;
    start?: string;
    readings?: string;
}
export interface NotationEngine {
    /** Throws GrammarError if the text is not a grammar. */
    grammar(text: string | Uint8Array | ArrayBuffer, options?: ReadOptions): Grammar;
}
export interface NotationApi {
    readonly notation: string;
    readonly diagnostics: Diagnostic[];
    /** Reads back as the same grammar. */
    text(): string;
}
export declare function notationEngine(root: Session): NotationEngine;
export declare function notationApi(session: Session): NotationApi;
