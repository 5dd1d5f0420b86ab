export type LrMethod = "lr0" | "slr1" | "lalr1" | "lr1";
export type TableMethod = "ll1" | LrMethod;
export interface Production {
    head: string;
    body: string[];
}
export type Action = {
    type: "shift";
    state: number;
} | {
    type: "reduce" | "predict";
    production: number;
} | {
    type: "match";
    terminal: string;
} | {
    type: "accept" | "error" | "backtrack";
};
