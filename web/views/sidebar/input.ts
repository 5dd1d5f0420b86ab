import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { View } from "../../core/view.ts";
import { fieldText } from "../../ui/controls.ts";
import { failureMark } from "./verdicts.ts";

/** Edits the setting `input`, and says whether it is in the language. */
@customElement("s-input")
export class InputPanel extends View {
  protected override needsGrammar = false;

  /** The last answer, kept while the next is on its way. */
  #shown: { verdict: unknown; note: unknown } = { verdict: nothing, note: nothing };

  #point(begin: number, end: number): void {
    const field = this.querySelector("textarea");
    field?.focus();
    field?.setSelectionRange(begin, end);
  }

  #judge(): boolean {
    const input = this.work.get("input");
    const { done, value, failure } = this.peek("accepts", (g) => g.accepts(input), true);
    if (failure) this.#shown = { verdict: failureMark(failure), note: nothing };
    else if (value?.accepted)
      this.#shown = { verdict: html`<span class="good">✓ in the language</span>`, note: nothing };
    else if (value) {
      const { error } = value;
      this.#shown = {
        verdict: html`<span class="bad">✗ not in the language</span>`,
        note:
          error && input.trim()
            ? html`<button class="bare small muted" @click=${() => this.#point(error.begin, error.end)}>${error.message}</button>`
            : nothing,
      };
    }
    return done;
  }

  protected override draw(): TemplateResult {
    const { work } = this;
    const waiting = work.source !== undefined && !this.#judge();
    return html`<section class="stack tight">
      <div class="caption"><h2 class="heading">Input</h2><span class="verdict" role="status" ?data-waiting=${waiting}>${work.problem ? nothing : this.#shown.verdict}</span></div>
      <textarea rows="1" aria-label="Input" placeholder="ε" spellcheck="false" autocapitalize="off" autocorrect="off" ?readonly=${!work.editable}
        .value=${live(work.get("input"))} @input=${(event: Event) => work.set({ input: fieldText(event) })}></textarea>
      ${work.problem ? nothing : this.#shown.note}
    </section>`;
  }
}
