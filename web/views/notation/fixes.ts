import { html, nothing, type TemplateResult } from "lit";
import type { TextFix } from "../../../wasm/api/index.ts";
import type { Workbench } from "../../core/workbench.ts";

function apply(work: Workbench, { edits, options }: TextFix): void {
  // Until the engine has read the present text, the offsets are those of an older one.
  if (work.reading) return;
  if (options) {
    work.set({ ...options });
    return;
  }
  const decoded = work
    .get("grammar")
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
  work.set({
    grammar: edits.reduceRight(
      (all, { from, to, text }) => all.slice(0, from) + text + all.slice(to),
      decoded,
    ),
  });
}

/** A button for each fix. `then` runs after one is applied. */
export function fixButtons(
  work: Workbench,
  fixes: TextFix[],
  then = (): void => {},
): TemplateResult | typeof nothing {
  if (!work.editable || fixes.length === 0) return nothing;
  const click = (fix: TextFix): void => {
    apply(work, fix);
    then();
  };
  return html`<span class="fixes no-print">${fixes.map((fix) => html`<button class="link" @click=${() => click(fix)}>${fix.label}</button>`)}</span>`;
}
