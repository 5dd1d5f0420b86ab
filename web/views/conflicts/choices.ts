// The setting `choices`: the user's pick for conflicting cells, as "1x9k2fa slr1:7:*:s5 ll1:S':else:p3".
// The first word is a fingerprint of the grammar, for in another grammar the same numbers mean other things.
import type { Action, Outline, ParseChoice, TableCell, TableMethod } from "../../../wasm/api/index.ts";
import type { Workbench } from "../../core/workbench.ts";
import { actionText } from "../../ui/markup.ts";

export type { TableCell };

const fingerprints = new WeakMap<Outline, string>();

function fingerprint({ markup: { outline }, source }: Workbench): string {
  let known = fingerprints.get(outline);
  if (known) return known;
  // Precedence can drop states and so renumber them. The outline does not hold it, so the text stands in.
  const declared = /%(left|right|nonassoc|prec|binary)/.test(source?.text ?? "") ? source?.text : "";
  const text = JSON.stringify([outline.productions, declared?.replace(/\s+/g, " ").trim()]);
  let hash = 0x811c9dc5; // FNV-1a
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  known = (hash >>> 0).toString(36);
  fingerprints.set(outline, known);
  return known;
}

const pack = (name: string): string => name.replace(/[\s:%]/g, encodeURIComponent);

function unpack(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

function entries(work: Workbench): string[] {
  const [first, ...rest] = work.get("choices").trim().split(/\s+/);
  return rest.length > 0 && first === fingerprint(work) ? rest : [];
}

function save(work: Workbench, kept: string[]): void {
  work.set({ choices: kept.length > 0 ? [fingerprint(work), ...kept].join(" ") : "" });
}

function keyOf(method: TableMethod, cell: TableCell): string {
  return `${method}:${"state" in cell ? cell.state : pack(cell.nonterminal)}:${pack(cell.terminal)}:`;
}

function actionOf(text: string): Action | undefined {
  if (text === "acc") return { type: "accept" };
  if (text === "err") return { type: "error" };
  const [, letter, digits] = /^([srp])(\d{1,9})$/.exec(text) ?? [];
  if (letter === "s") return { type: "shift", state: Number(digits) };
  return letter ? { type: letter === "r" ? "reduce" : "predict", production: Number(digits) } : undefined;
}

/** The choices for a method's table, as `parse()` and `trace()` take them. Stale and malformed ones are left out. */
export function readChoices(work: Workbench, method: string): ParseChoice[] {
  const own = entries(work).filter((entry) => entry.startsWith(`${method}:`));
  if (own.length === 0) return [];
  const { terminals, endMarker, nonterminals } = work.markup.outline;
  return own.flatMap((entry): ParseChoice[] => {
    const fields = entry.split(":");
    if (fields.length !== 4) return [];
    const [row, terminal, action] = [unpack(fields[1]), unpack(fields[2]), actionOf(fields[3])];
    if (row === undefined || terminal === undefined || !action) return [];
    if (terminal !== endMarker && !terminals.includes(terminal)) return [];
    if ((method === "ll1") !== (action.type === "predict")) return [];
    if (method === "ll1") return nonterminals.includes(row) ? [{ nonterminal: row, terminal, action }] : [];
    return /^\d{1,9}$/.test(row) ? [{ state: Number(row), terminal, action }] : [];
  });
}

/** The one of a cell's `actions` that the user picked, given `readChoices()`. */
export function chosenAction(
  choices: readonly ParseChoice[],
  cell: TableCell,
  actions: readonly Action[],
): Action | undefined {
  const choice = choices.filter((each) => sameCell(each, cell)).at(-1);
  if (!choice || actions.length < 2) return undefined;
  return actions.find((action) => actionText(action) === actionText(choice.action));
}

/** The same for a cell of the LL(1) table. */
export function chosenProduction(
  choices: readonly ParseChoice[],
  cell: TableCell,
  productions: readonly number[],
): number | undefined {
  const actions = productions.map((production) => ({ type: "predict" as const, production }));
  const chosen = chosenAction(choices, cell, actions);
  return chosen?.type === "predict" ? chosen.production : undefined;
}

export function sameCell(one: TableCell, other: TableCell): boolean {
  const row = (cell: TableCell): string | number => ("state" in cell ? cell.state : cell.nonterminal);
  return one.terminal === other.terminal && row(one) === row(other);
}

/** Without an action, the cell goes back to its default. */
export function choose(work: Workbench, method: TableMethod, cell: TableCell, action?: Action): void {
  const key = keyOf(method, cell);
  const others = entries(work).filter((entry) => !entry.startsWith(key));
  save(work, action ? [...others, key + actionText(action)] : others);
}

export function clearChoices(work: Workbench, method: TableMethod): void {
  const others = entries(work).filter((entry) => !entry.startsWith(`${method}:`));
  save(work, others);
}
