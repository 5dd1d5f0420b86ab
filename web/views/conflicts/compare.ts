// Its setting is `other-grammar`.
import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Comparison } from "../../../wasm/api/index.ts";
import { View } from "../../core/view.ts";
import { Failure } from "../../engine/protocol.ts";
import { fieldText } from "../../ui/controls.ts";
import "../../ui/tree.ts";
import { Effort, keepPick } from "./pieces.ts";

/** Sentences of this length are compared at first, and longer ones with more effort. */
const LENGTH = 30;

/** Compares the grammar's language with that of a second one, such as the user's own rewrite. */
@customElement("s-compare-grammars")
export class CompareGrammars extends View {
  readonly #effort = new Effort();

  #different({ sentence, onlyIn, flatTree }: Comparison): TemplateResult {
    const [has, lacks] =
      onlyIn === "this" ? ["The main grammar", "the second"] : ["The second grammar", "the main one"];
    const tokens = sentence.slice(0, 200).join(" ") + (sentence.length > 200 ? " …" : "");
    return html`<p class="note bad"><b>✗ The languages differ.</b> ${has} derives
        ${sentence.length > 0 ? html`<span class="formula terminal">${tokens}</span>` : html`the empty sentence ${this.markup.symbols([])}`},
        and ${lacks} does not.${sentence.length > 0 ? " No shorter sentence tells them apart." : nothing}</p>
      <s-tree label="Its parse tree in ${has.toLowerCase()}" .tree=${flatTree} @pick=${keepPick}></s-tree>
      <s-export what="tree" look="link" .options=${{ tree: flatTree }} .grammar=${onlyIn === "other" ? this.work.get("other-grammar") : undefined}></s-export>`;
  }

  #result(other: string): unknown {
    if (!other.trim()) return nothing;
    const effort = this.#effort.of(this.work);
    const { failure } = this.peek("compare", (g) => g.compare(other, { effort, maxLength: LENGTH * effort }));
    const error =
      failure instanceof Failure && failure.diagnostics?.find(({ severity }) => severity === "error");
    if (error)
      return html`<p class="note warning">Line ${error.line}, column ${error.column}: ${error.message}</p>`;
    const result = this.need("compare", (g) => g.compare(other, { effort, maxLength: LENGTH * effort }));
    if (result.verdict === "different") return this.#different(result);
    if (result.proved) return html`<p class="note good"><b>✓ The languages are the same.</b></p>`;
    return html`<div class="note good failure"><span><b>✓ Same up to length ${result.length}.</b>
      Every sentence of that length or less is in both languages or in neither. Longer ones were not compared.</span>
      ${this.#effort.button(this.work)}</div>`;
  }

  protected override draw(): TemplateResult {
    const { work } = this;
    const other = work.get("other-grammar");
    const set = (text: string): void => work.set({ "other-grammar": text });
    return html`<section class="card">
      <header><h2>Compare with a second grammar</h2>
        ${other ? nothing : html`<button class="link no-print" @click=${() => set(work.source?.text ?? "")}>Start from a copy</button>`}</header>
      <div class="columns">
        <textarea class="mono" rows=${Math.min(12, Math.max(4, other.split("\n").length + 1))} aria-label="Second grammar" spellcheck="false" autocapitalize="off"
          placeholder="Write your own version here, to see whether it keeps the language."
          .value=${live(other)} @input=${(event: Event) => set(fieldText(event))}></textarea>
        <div class="stack tight" aria-live="polite">${this.section(() => this.#result(other))}</div>
      </div>
    </section>`;
  }
}
