import { GrammarError } from "./errors.ts";
import type { Grammar } from "./grammar.ts";
import { lazy, type Session } from "./session.ts";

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

export function notationEngine(root: Session): NotationEngine {
  return {
    grammar: (text, options) =>
      root.spawn((session) => {
        const source = text instanceof ArrayBuffer ? new Uint8Array(text) : text;
        if (!session.ask<boolean>("read", { ...options, text: source })) {
          throw new GrammarError(session.ask("diagnostics"));
        }
      }),
  };
}

export function notationApi(session: Session): NotationApi {
  const diagnostics = lazy(() => session.ask<Diagnostic[]>("diagnostics"));
  return {
    notation: session.ask("notation"),
    get diagnostics() {
      return diagnostics();
    },
    text: () => session.ask("write"),
  };
}
