import type { TableMethod } from "../../wasm/api/index.ts";

export const LR_METHODS = ["lr0", "slr1", "lalr1", "lr1"] as const;
export const TABLE_METHODS = ["ll1", ...LR_METHODS] as const;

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

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], conjunction = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}` : items.join();
}
