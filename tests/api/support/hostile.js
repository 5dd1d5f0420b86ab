import { readFileSync } from "node:fs";

/** Names that are markup, a formula or a delimiter in some format. */
export const HOSTILE = JSON.parse(
  readFileSync(new URL("../../cases/hostile-symbols.json", import.meta.url), "utf8"),
);

/** A grammar whose one sentence is the names, in order. */
export function grammarWith(names) {
  return `S -> ${names.map((name) => `"${name.replace(/["\\]/g, "\\$&")}"`).join(" ")}`;
}

/** An export quotes a terminal that would be taken for its own notation. */
export const shown = (name) => (["ε", "•"].includes(name) ? `'${name}'` : name);

export function decodeEntities(text) {
  const named = { amp: "&", lt: "<", gt: ">", quot: '"' };
  return text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) =>
    code ? String.fromCodePoint(code) : named[name],
  );
}
