import type { Session } from "./session.ts";

/** A piece of a sentence, for colouring and linking what it mentions. The texts, joined, are the sentence. */
export interface Word {
  kind: "text" | "terminal" | "nonterminal" | "production" | "item" | "state";
  text: string;
  /** Of a state, or of the production of a production or an item. */
  number?: number;
  dot?: number;
}

export type WhyApi = {};

export function whyApi(_session: Session): WhyApi {
  return {};
}
