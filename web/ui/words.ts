import type { TableMethod } from "../../wasm/api/index.ts";

export const LR_METHODS = ["lr0", "slr1", "lalr1", "lr1"] as const;

export const METHOD_NAMES: Record<TableMethod, string> = {
  ll1: "LL(1)",
  lr0: "LR(0)",
  slr1: "SLR(1)",
  lalr1: "LALR(1)",
  lr1: "LR(1)",
};

/** "1 state", "2,500 states". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? singular : plural}`;
}
