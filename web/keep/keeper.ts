// Keeps the page's work in three places: the address, the tab's history entry, and saved work.
import type { Settings, Workbench } from "../core/workbench.ts";
import { type Opened, readGrammophoneLink, readLink, writeLink } from "./link.ts";
import { recentWork, type Saved, save, savedWork } from "./saved.ts";
import { handOver, takeOver } from "./tab.ts";

/** Browsers limit how often a page may rewrite its address. */
const PAUSE_MS = 350;
const LONGEST_ADDRESS = 200_000;
/** Looking around an example or a link is not work to be saved. */
const BROWSING =
  /^(view|method|versus|transform|derivation|tree|hand|recover|parse-mode|exercise|(lr|ll1|sets)-.*)$/;

const NOT_SAVED =
  "This browser is not saving your work, because its storage is full or switched off. Use Share or Offline copy to keep it.";

const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

export class Keeper {
  readonly #work: Workbench;
  readonly #visit = newId();
  #id = newId();
  /** Who wrote the saved entry when this tab last saw it. */
  #writer = this.#visit;
  #edited = false;
  #opening = false;
  #warned = false;
  #pause = 0;
  #overdue = false;

  constructor(work: Workbench) {
    this.#work = work;
  }

  /** Opens the tab's own work, else the link, else what an offline copy holds, else the latest saved work. */
  async start(fallback: Settings): Promise<void> {
    await this.#navigate(takeOver(), async () => {
      const { settings, problem } = await readLink(document.documentElement.dataset.work ?? "");
      return { settings: settings ?? recentWork()[0]?.settings ?? fallback, problem };
    });
    this.#work.subscribe((changed) => this.#changed(changed));
    this.#work.onReplace = () => this.#branch();
    addEventListener("popstate", () => {
      this.#save();
      void this.#navigate(history.state, async () => ({ settings: this.#work.settings }));
    });
    addEventListener("pagehide", () => {
      this.#save();
      handOver(this.#entry());
    });
    document.addEventListener("visibilitychange", () => document.hidden && this.#save());
  }

  /** Opens other work. The present work stays in the recent list, and the browser's Back returns to it. */
  open(settings: Settings): void {
    this.#branch();
    this.#setHistory("pushState", "#");
    this.#load(settings);
  }

  #branch(): void {
    this.#save();
    this.#setHistory("replaceState");
    this.#id = newId();
    this.#writer = this.#visit;
  }

  async #navigate(entry: Saved | null, otherwise: () => Promise<Opened>): Promise<void> {
    clearTimeout(this.#pause);
    this.#pause = 0;
    if (entry?.settings) {
      // Saved work is written as the page closes, so it can be newer than the history entry.
      const saved = savedWork(entry.id);
      const ours = saved?.writer === entry.writer;
      this.#load((ours && saved.time >= entry.time ? saved : entry).settings, ours ? saved : undefined);
      return;
    }
    const linked = await readLink(location.hash);
    const opened = linked.settings || linked.problem ? linked : readGrammophoneLink(location.search);
    const complete = opened.settings && ("grammar" in opened.settings || location.hash.startsWith("#v="));
    this.#load({ ...(complete ? {} : (await otherwise()).settings), ...opened.settings });
    if (opened.problem) this.#work.notify(opened.problem);
  }

  #load(settings: Settings, saved?: Saved): void {
    this.#id = saved?.id ?? newId();
    this.#writer = saved?.writer ?? this.#visit;
    this.#edited = saved !== undefined;
    this.#opening = true;
    this.#work.open(settings);
    this.#opening = false;
    void this.#showLink();
  }

  #changed(changed: string[]): void {
    if (this.#opening || changed.length === 0) return;
    this.#edited ||= changed.some((name) => !BROWSING.test(name));
    this.#overdue = true;
    if (!this.#pause) this.#flush();
  }

  #flush(): void {
    this.#pause = 0;
    if (!this.#overdue) return;
    this.#overdue = false;
    this.#save();
    void this.#showLink();
    this.#pause = window.setTimeout(() => this.#flush(), PAUSE_MS);
  }

  #entry(): Saved {
    return { id: this.#id, time: Date.now(), writer: this.#writer, settings: this.#work.settings };
  }

  #save(): void {
    if (!this.#edited || !this.#work.get("grammar").trim()) return;
    const held = savedWork(this.#id);
    if (held && JSON.stringify(held.settings) === JSON.stringify(this.#work.settings)) return;
    // A duplicate of this tab has gone on with the entry.
    if (held && held.writer !== this.#writer) this.#id = newId();
    if (save({ ...this.#entry(), writer: this.#visit })) {
      this.#writer = this.#visit;
      this.#warned = false;
    } else if (!this.#warned) {
      this.#warned = true;
      this.#work.notify(NOT_SAVED);
    }
  }

  async #showLink(): Promise<void> {
    const { settings } = this.#work;
    const link = this.#work.get("grammar").length > 5 * LONGEST_ADDRESS ? "" : await writeLink(settings);
    if (settings !== this.#work.settings) return;
    this.#setHistory("replaceState", `#${link.length > LONGEST_ADDRESS ? "" : link}`);
  }

  #setHistory(method: "pushState" | "replaceState", hash = location.hash): void {
    try {
      const url = new URL(hash, location.href);
      url.searchParams.delete("s");
      history[method](this.#entry(), "", url);
    } catch {
      // A sandboxed frame has no history of its own, and a huge entry may be refused.
    }
  }
}
