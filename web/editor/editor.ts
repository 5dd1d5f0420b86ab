import { html, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { loadPart } from "../core/parts.ts";
import { addStyles } from "../core/styles.ts";
import { View } from "../core/view.ts";
import { fieldText } from "../ui/controls.ts";
import type { Editor, Stretch } from "./codemirror.ts";
import css from "./editor.css";

addStyles(css);

const KEYS = [
  ["→", "an arrow"],
  ["|", "a bar"],
  ["ε", "epsilon"],
];

/** Edits the setting `grammar`. Any view can point into the text with `this.emit("show-text", { from, to })`. */
@customElement("s-editor")
export class GrammarEditor extends View {
  protected override needsGrammar = false;
  /** CodeMirror did not load, so a plain field stands in. */
  @state() private plain = false;
  @query(".frame") private frame!: HTMLElement;
  #editor?: Editor;
  #text = "";

  #root?: Node;
  readonly #showText = (event: Event): void => this.#editor?.select((event as CustomEvent<Stretch>).detail);

  override connectedCallback(): void {
    super.connectedCallback();
    this.#root = this.getRootNode();
    this.#root.addEventListener("show-text", this.#showText);
    void this.#start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener("show-text", this.#showText);
    this.#editor?.destroy();
    this.#editor = undefined;
  }

  async #start(): Promise<void> {
    const part = await loadPart("editor").catch(() => undefined);
    await this.updateComplete;
    this.plain = !part;
    if (!part || !this.isConnected || this.#editor) return;
    this.#text = this.work.get("grammar");
    this.#editor = part.createEditor(this.frame, {
      text: this.#text,
      onEdit: (grammar) => {
        this.#text = grammar;
        this.work.set({ grammar });
      },
      onScroll: () => this.requestUpdate(),
    });
    this.requestUpdate();
  }

  protected override draw(): TemplateResult {
    const text = this.work.get("grammar");
    if (this.plain) {
      return html`<textarea aria-label="Grammar" spellcheck="false" autocapitalize="off" .value=${text} @input=${(event: Event) => this.work.set({ grammar: fieldText(event) })}></textarea>`;
    }
    if (text !== this.#text) this.#editor?.setText(text);
    this.#text = text;
    return html`<div class="frame"></div>
      <div class="keys no-print">
        ${KEYS.map(([key, name]) => html`<button aria-label="Type ${name}" title="Type ${name}" @click=${() => this.#editor?.type(key)}>${key}</button>`)}
        ${this.work.canUndo ? html`<span class="spacer"></span><button class="link" @click=${() => this.work.undo()}>Undo replace</button>` : nothing}
      </div>`;
  }
}
