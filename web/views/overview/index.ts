import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { addStyles } from "../../core/styles.ts";
import { View } from "../../core/view.ts";
import "./classes.ts";
import css from "./overview.css";
import "./structure.ts";

addStyles(css);

@customElement("s-overview-view")
export class OverviewView extends View {
  protected override draw(): TemplateResult {
    return html`<div class="stack">
      <s-classes></s-classes>
      <s-structure></s-structure>
      <s-ambiguity></s-ambiguity>
      <div class="columns"><s-sentences></s-sentences><s-test-strings></s-test-strings></div>
    </div>`;
  }
}
