// Writes the grammars of tests/cases into a folder, one a file.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2];
mkdirSync(folder, { recursive: true });
for (const name of ["notations", "diagnostics", "course", "pasted"]) {
  const cases = JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), "utf8"));
  for (const [index, { typed }] of cases.entries()) writeFileSync(join(folder, `${name}-${index}`), typed);
}
