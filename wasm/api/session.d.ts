import type { Core, CoreSession } from "sentential:core";
import type { Grammar } from "./grammar.ts";
/** The engine's side of one grammar. Every feature of the API is a few queries to it. */
export declare class Session {
    #private;
    constructor(module: Core, present: (session: Session) => Grammar);
    static of(grammar: Grammar): Session;
    /** Passed as an argument, the bindings read it with Value::session(). */
    get core(): CoreSession;
    ask<T>(query: string, args?: object): T;
    /** A new grammar of the same engine. `open` fills its session, which is freed if that throws. */
    spawn(open: (session: Session) => void): Grammar;
    /** The grammar that the last query gave to Session::derive(). */
    derived(): Grammar;
    dispose(): void;
}
/** Calls `make` at most once, on first use. */
export declare function lazy<T>(make: () => T): () => T;
