import type { Diagnostic } from "./notation.ts";
/** The text is not a grammar. */
export declare class GrammarError extends Error {
    readonly name = "GrammarError";
    readonly diagnostics: Diagnostic[];
    constructor(diagnostics: Diagnostic[]);
}
/** The work is past one of the engine's limits. The engine and the grammar still work. */
export declare class LimitError extends Error {
    readonly name = "LimitError";
    /** Which limit: "text", "productions", "nesting", "tokens", "states", "steps", "growth" or "memory". */
    readonly limit: string;
    readonly value: number;
    constructor(message: string, limit: string, value: number);
}
