import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { View } from "../../core/view.ts";
import { copyText, download } from "../../ui/files.ts";
import { count } from "../../ui/words.ts";
import { readChoices } from "../conflicts/choices.ts";

/** The rest of a longer program is only in the download. */
const MOST_SHOWN = 30_000;
const LEXEME =
  /(\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|\b(?:parse_\w*|T_\w*|END_OF_INPUT|break|case|char|const|default|do|enum|for|if|int|return|static|struct|switch|unsigned|void|while)\b)/;

function classOf(lexeme: string): string {
  if (lexeme.startsWith("/*")) return "comment";
  if (lexeme.startsWith('"')) return "string";
  if (lexeme.startsWith("parse_")) return "nonterminal";
  return /^[TE]/.test(lexeme) ? "terminal" : "keyword";
}

const highlighted = (code: string): unknown[] =>
  code
    .split(LEXEME)
    .map((piece, at) => (at % 2 ? html`<span class=${classOf(piece)}>${piece}</span>` : piece));

/** The recursive-descent parser of the grammar, as C. */
@customElement("s-c-parser")
export class CParser extends View {
  protected override draw(): TemplateResult {
    const { work } = this;
    const choices = readChoices(work, "ll1");
    const code = this.need("code", (g) => g.cParser({ choices }));
    const conflicts = this.need("conflicts", (g) => g.ll1().conflictCount);
    const copy = async (): Promise<void> =>
      work.notify(
        (await copyText(code)) ? "Copied" : "The browser did not allow copying. Download it instead.",
      );
    return html`<div class="stack">
      ${conflicts > 0 ? html`<p class="note warning">This grammar is not LL(1). In ${count(conflicts, "conflicting cell")} the program takes your choice, or else the earliest production, so it may reject a sentence. Comments mark the places.</p>` : nothing}
      <section class="card">
        <header>
          <h2>Recursive-descent parser in C</h2>
          <button @click=${copy}>Copy</button><button @click=${() => download("parser.c", code)}>Download parser.c</button>
        </header>
        <pre class="scroll" tabindex="0" role="group" aria-label="C code">${highlighted(code.slice(0, MOST_SHOWN))}</pre>
        ${code.length > MOST_SHOWN ? html`<p class="small muted">This is the start. Copy or download it for all ${count(code.split("\n").length - 1, "line")}.</p>` : nothing}
      </section>
    </div>`;
  }
}
