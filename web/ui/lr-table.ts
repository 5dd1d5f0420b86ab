import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { join } from "lit/directives/join.js";
import type { Action, LrMethod, LrRow, ParseChoice } from "../../wasm/api/index.ts";
import { addStyles } from "../core/styles.ts";
import { View } from "../core/view.ts";
import { chosenAction, readChoices } from "../views/conflicts/choices.ts";
import { type Cell, type Column, grid } from "./grid.ts";
import { actionText } from "./markup.ts";

addStyles(`
s-lr-table .table :is(th, td) { padding-inline: 6px; }
s-lr-table tbody :is(th, td) { font-family: var(--mono); font-size: 0.95em; white-space: nowrap; }`);

/** Without a symbol it is the whole row. */
export interface LrPlace {
  state: number;
  symbol?: string;
}

const LONGEST_HEADER = 18;

/** The ACTION and GOTO table of a method. A click on a cell raises `pick` with its LrPlace. */
@customElement("s-lr-table")
export class LrTable extends View {
  @property() method: LrMethod = "slr1";
  @property({ attribute: false }) current?: LrPlace;

  #header({ state, conflict }: LrRow): Cell {
    const number = html`<span data-state=${state} class=${conflict ? "bad" : ""}>${state}</span>`;
    return { content: number, title: conflict ? "This state has a conflict" : undefined };
  }

  #cell({ state, cells }: LrRow, column: number, terminal: string, choices: ParseChoice[]): Cell {
    const cell = cells.find((filled) => filled.column === column);
    if (cell?.goto !== undefined) return { content: html`<span data-state=${cell.goto}>${cell.goto}</span>` };
    const content = cell?.actions ? this.markup.actions(cell.actions) : nothing;
    const chosen = chosenAction(choices, { state, terminal }, cell?.actions ?? []);
    if (chosen) {
      const one = (action: Action): unknown =>
        action === chosen ? this.markup.actions([action]) : html`<s class="muted">${actionText(action)}</s>`;
      return { content: join(cell?.actions?.map(one), "/"), class: "settled", title: "Chosen by you" };
    }
    if (cell?.conflict) return { content, class: "conflict", title: "Conflict" };
    return cell?.settled ? { content, class: "settled", title: "Settled by precedence" } : { content };
  }

  protected override draw(): TemplateResult {
    const { method, current, markup } = this;
    const { stateCount, conflictCount } = this.need("summary", (g) => g.lr(method).summary());
    const { terminals, endMarker, nonterminals } = markup.outline;
    const symbols = [...terminals, endMarker, ...nonterminals];
    const choices = readChoices(this.work, method);
    const digits = String(stateCount).length;
    const widestEntry = conflictCount > 0 ? 2 * digits + 3 : digits + 1;
    const columns = symbols.map(
      (symbol, at): Column => ({
        header: () => html`<span title=${symbol}>${markup.symbol(symbol)}</span>`,
        width: Math.max(widestEntry, Math.min(symbol.length, LONGEST_HEADER)) - 1,
        class: at === 0 || at === terminals.length + 1 ? "center divided" : "center",
      }),
    );
    const column = current?.symbol === undefined ? 0 : symbols.indexOf(current.symbol) + 1;
    return grid<LrRow>({
      label: "ACTION and GOTO",
      rowCount: stateCount,
      columns: [{ header: "State", width: Math.max(digits, 4), class: "center" }, ...columns],
      rows: (g, from, to, across) =>
        g.lr(method).rows(from, to, { from: across.from - 1, to: across.to - 1 }),
      cell: (row, at) => (at === 0 ? this.#header(row) : this.#cell(row, at - 1, symbols[at - 1], choices)),
      current: current && { row: current.state, column: column || undefined },
      select: ({ state }, at) => this.emit("pick", { state, symbol: symbols[at - 1] }),
    });
  }
}
