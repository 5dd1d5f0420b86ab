import { readFileSync } from "node:fs";
import { load } from "../../../dist/sentential.mjs";

export { GrammarError, LimitError } from "../../../dist/sentential.mjs";
export const engine = await load();

/** A file of tests/cases, such as "course". */
export function cases(name) {
  return JSON.parse(readFileSync(new URL(`../../cases/${name}.json`, import.meta.url), "utf8"));
}

/** The folder of real grammars, if there is one; pass `needsGrammars` as a test's options. */
export const grammarFolder = process.env.SENTENTIAL_GRAMMARS;
export const needsGrammars = { skip: !grammarFolder && "SENTENTIAL_GRAMMARS is not set" };
