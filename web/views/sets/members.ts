// A set whose members can be asked about.
import { html, nothing, type TemplateResult } from "lit";
import { join } from "lit/directives/join.js";
import type { WhyQuestion } from "../../../wasm/api/index.ts";
import type { Markup } from "../../ui/markup.ts";

export interface Asking {
  markup: Markup;
  question?: WhyQuestion;
  ask(question: WhyQuestion): void;
}

export function askButton(
  asking: Asking,
  question: WhyQuestion,
  label: string,
  content: unknown,
): TemplateResult {
  const pressed = JSON.stringify(asking.question) === JSON.stringify(question);
  return html`<button class="bare member" aria-label=${label} aria-pressed=${pressed} @click=${() => asking.ask(question)}>${content}</button>`;
}

export const EPSILON = html`<span class="sign">ε</span>`;

/** "{ a, b }", from members that are drawn already. */
export function braces(members: unknown[]): TemplateResult {
  const comma = html`<span class="sign">, </span>`;
  return html`<span class="formula"><span class="sign">{ </span>${join(members, comma)}<span class="sign">${members.length > 0 ? " }" : "}"}</span></span>`;
}

export interface AskableSet {
  /** "FIRST(E)". */
  name: string;
  members: readonly string[];
  about(terminal: string): WhyQuestion;
  /** Puts ε in the set, with this question. */
  epsilon?: WhyQuestion;
}

/** Past `most` members, a button asks about the next, and so opens the list of them all. */
export function askableSet(
  asking: Asking,
  { name, members, about, epsilon }: AskableSet,
  most: number,
): TemplateResult {
  const drawn = members
    .slice(0, most)
    .map((terminal) =>
      askButton(asking, about(terminal), `Why is ${terminal} in ${name}?`, asking.markup.symbol(terminal)),
    );
  if (members.length > most) {
    const rest = `${members.length - most} more`;
    drawn.push(
      askButton(asking, about(members[most]), `${rest} in ${name}`, html`<span class="muted">${rest}</span>`),
    );
  }
  if (epsilon) drawn.push(askButton(asking, epsilon, `Why is ε in ${name}?`, EPSILON));
  return braces(drawn);
}

/** Asks why a terminal is missing from the set. Nothing, if none is. */
export function whyNotButton(
  asking: Asking,
  { name, members, about }: AskableSet,
  candidates: readonly string[],
): unknown {
  const inside = new Set(members);
  const missing = candidates.find((terminal) => !inside.has(terminal));
  if (missing === undefined) return nothing;
  return html`<button class="link why-not no-print" aria-label="Why not another terminal in ${name}?" @click=${() => asking.ask(about(missing))}>why not…</button>`;
}
