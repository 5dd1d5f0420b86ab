import type { FormWindow } from "./derivations.ts";
import type { ParseInput } from "./parse.ts";
import type { Session } from "./session.ts";
import type { FlatTree } from "./tree.ts";

export type HandDirection = "top-down" | "bottom-up";

/** Top-down, replaces the nonterminal at `position` of the form. Bottom-up, reduces; `{}` shifts. */
export interface HandMove {
  production?: number;
  position?: number;
}

/** The form or the stack after some of the moves. */
export interface HandRow extends FormWindow {
  matched: number;
  /** The next tokens after those that are matched. */
  input: string[];
}

export interface HandOutlook {
  /** Whether more moves can still finish. */
  reachable: boolean;
  /** The most moves after which they could. Absent if the input is not in the language. */
  goodMoves?: number;
  /** The first move of a shortest way to finish. */
  hint?: HandMove;
}

/** Where a list of moves leads. */
export interface HandParse {
  /** How many moves were played. They stop at the first that does not fit, and `refused` says why. */
  played: number;
  refused?: string;
  /** The sentential form, or the stack. */
  symbols: string[];
  /** Tokens that the form begins with, or that are shifted. */
  matched: number;
  tokenCount: number;
  done: boolean;
  canShift: boolean;
  /** The productions whose bodies are on top of the stack. */
  reductions: number[];
  /** The partial tree, or the forest on the stack. */
  tree: FlatTree;
  /** Row n follows n moves. The range is half-open; `width`, 40 unless given, caps its lists. */
  rows(from?: number, to?: number, options?: { width?: number }): HandRow[];
  outlook(): HandOutlook;
}

export interface ByHandApi {
  byHand(input: ParseInput, direction: HandDirection, moves?: readonly HandMove[]): HandParse;
}

export function byHandApi(session: Session): ByHandApi {
  return {
    byHand(input, direction, moves = []) {
      const args = { input, direction, moves: [...moves] };
      return {
        ...session.ask<Omit<HandParse, "rows" | "outlook">>("handState", args),
        rows: (from, to, options) => session.ask("handRows", { ...options, ...args, from, to }),
        outlook: () => session.ask("handOutlook", args),
      };
    },
  };
}
