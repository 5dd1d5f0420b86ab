// The parse that the settings ask for.
import type { Grammar, ParseMethod, ParseOptions, ParseTrace } from "../../../wasm/api/index.ts";
import type { Workbench } from "../../core/workbench.ts";
import { LR_METHODS, METHOD_NAMES } from "../../ui/words.ts";
import { readChoices } from "../conflicts/choices.ts";

export const PARSERS = ["ll1", ...LR_METHODS, "backtracking", "earley", "cyk"] as const;

export const PARSER_NAMES: Record<ParseMethod, string> = {
  ...METHOD_NAMES,
  backtracking: "Backtracking",
  earley: "Earley",
  cyk: "CYK",
};

export interface ParseRequest {
  input: string;
  method: ParseMethod;
  options: ParseOptions;
  trace(grammar: Grammar): ParseTrace;
}

export function requestOf(work: Workbench): ParseRequest {
  const input = work.get("input");
  const method = work.choice("method", PARSERS, "slr1");
  const recover = ["on", "true", "yes", "1"].includes(work.get("recover"));
  const options = method in METHOD_NAMES ? { choices: readChoices(work, method), recover } : {};
  return { input, method, options, trace: (grammar) => grammar.trace(input, method, options) };
}
