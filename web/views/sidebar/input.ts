import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { View } from "../../core/view.ts";
import { fieldText } from "../../ui/controls.ts";

/** Edits the setting `input`, and says whether it is in the language. */
@customElement("s-input")
export class InputPanel extends View {
  protected override needsGrammar = false;

  protected override draw(): TemplateResult {
    const { work } = this;
    return html`<section class="stack tight">
      <div class="caption"><h2 class="heading">Input</h2>${nothing}</div>
      <textarea rows="1" aria-label="Input" placeholder="ε" spellcheck="false" autocapitalize="off" autocorrect="off" ?readonly=${!work.editable}
        .value=${live(work.get("input"))} @input=${(event: Event) => work.set({ input: fieldText(event) })}></textarea>
    </section>`;
  }
}
