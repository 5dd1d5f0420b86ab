import type { Engine, Grammar, Outline, ReadOptions } from "../../wasm/api/index.ts";
import { record } from "../engine/calls.ts";
import { type Job, release, submit } from "../engine/pool.ts";
import { Failure, type Plain, type Question, type Source } from "../engine/protocol.ts";
import { Markup } from "../ui/markup.ts";
import { Spotlight } from "./spotlight.ts";

/** All of the user's work, as text by name. It is what links, saved work and widget attributes hold. */
export type Settings = Readonly<Record<string, string>>;

/** What belongs to one grammar text, and so is replaced and restored with it. */
const GRAMMAR_SETTINGS = ["grammar", "notation", "start", "readings"];

const hosts = new WeakMap<Node, Workbench>();
let lastSourceId = 0;

/** The state of the page or of one widget, which its views share. */
export class Workbench {
  readonly spotlight = new Spotlight();
  /** False in a read-only widget: its views offer nothing that changes the grammar. */
  editable = true;
  /** The last text that was a grammar. Views go on showing it while the text is broken. */
  source?: Source;
  /** Draws the symbols and productions of `source`. */
  markup = new Markup();
  /** Why the present text is not a grammar. */
  problem?: Failure;
  /** Running and waiting jobs, with the time each was asked. */
  readonly jobs = new Map<Job, number>();
  /** Counts the user's requests to try again what was cancelled or crashed. */
  attempt = 0;
  /** Called just before replaceGrammar() changes anything. */
  onReplace: () => void = () => {};
  onNotice: (text: string) => void = () => {};

  #settings: Settings = {};
  #reading?: Source;
  /** What each replaceGrammar() overwrote, and the text that it put there. */
  readonly #undo: { before: Settings; text: string }[] = [];
  readonly #listeners = new Set<(changed: string[]) => void>();

  static of(node: Node): Workbench {
    for (let at: Node | null = node; at; at = at.parentNode) {
      const found = hosts.get(at);
      if (found) return found;
    }
    throw new Error("A view must be inside the page or a widget.");
  }

  /** Serves the views inside this element. */
  attach(element: HTMLElement): void {
    hosts.set(element, this);
    this.spotlight.attach(element);
  }

  get settings(): Settings {
    return this.#settings;
  }

  /** "" if it is not set. */
  get(name: string): string {
    return Object.hasOwn(this.#settings, name) ? this.#settings[name] : "";
  }

  /** A setting that must be one of a list; the first by default. */
  choice<const T extends string>(name: string, choices: readonly T[], fallback: T = choices[0]): T {
    return choices.find((choice) => choice === this.get(name)) ?? fallback;
  }

  /** "" removes a setting. */
  set(changes: Settings): void {
    const changed = Object.keys(changes).filter((name) => changes[name] !== this.get(name));
    if (changed.length === 0 && (this.#reading || this.source || this.problem)) return;
    this.#settings = Object.fromEntries(
      Object.entries({ ...this.#settings, ...changes }).filter(([, value]) => value),
    );
    const reread = changed.some((name) => name === "max-states" || GRAMMAR_SETTINGS.includes(name));
    if (reread || !(this.#reading || this.source || this.problem)) this.#read();
    this.#announce(changed);
  }

  /** Replaces all settings. */
  open(settings: Settings): void {
    this.#undo.length = 0;
    this.set({ ...Object.fromEntries(Object.keys(this.#settings).map((name) => [name, ""])), ...settings });
  }

  /** Puts another grammar in the editor, in a way that undo() reverses. Reading options are cleared unless given. */
  replaceGrammar(text: string, also: Settings = {}): void {
    const changes = { notation: "", start: "", readings: "", ...also, grammar: text };
    this.onReplace();
    const before = Object.fromEntries(Object.keys(changes).map((name) => [name, this.get(name)]));
    this.#undo.push({ before, text });
    this.set(changes);
  }

  /** Not once the new text has been edited, since undoing would lose the edits. */
  get canUndo(): boolean {
    return this.#undo.at(-1)?.text === this.get("grammar");
  }

  undo(): void {
    if (this.canUndo) this.set(this.#undo.pop()?.before ?? {});
    this.#announce([]);
  }

  /** Asks once, for an event handler. `pick` is one chain of API calls, with plain data as arguments. */
  async call<T>(pick: (grammar: Grammar) => T): Promise<Plain<T>> {
    if (!this.source) throw new Failure({ name: "Error", message: "There is no grammar yet." });
    return (await this.ask({ source: this.source, chain: record(pick) }).result) as Plain<T>;
  }

  /** The same for what needs no grammar, or another one: `engine.grammar(text).sets()`. */
  async callEngine<T>(pick: (engine: Engine) => T): Promise<Plain<T>> {
    return (await this.ask({ chain: record(pick) }).result) as Plain<T>;
  }

  ask(question: Question, background = false): Job {
    const job = submit(question, background);
    const done = (): void => void this.jobs.delete(job);
    this.jobs.set(job, performance.now());
    job.result.then(done, done);
    return job;
  }

  cancel(): void {
    for (const job of this.jobs.keys()) job.cancel();
  }

  retry(): void {
    this.attempt++;
    if (this.problem) this.#read();
    this.#announce([]);
  }

  redraw(): void {
    this.#announce([]);
  }

  /** Shows a short message, such as "Copied". */
  notify(text: string): void {
    this.onNotice(text);
  }

  /** The listener gets the names of the changed settings; none if only the reading changed. */
  subscribe(listener: (changed: string[]) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Frees the engine's memory. The next set() reads the grammar again. */
  close(): void {
    this.cancel();
    for (const source of [this.source, this.#reading]) if (source) release(source.id);
    this.source = this.#reading = this.problem = undefined;
  }

  /** Whether the engine has yet to read the present text. */
  get reading(): boolean {
    return this.#reading !== undefined;
  }

  get readOptions(): ReadOptions {
    const option = (name: string): string | undefined => this.get(name) || undefined;
    return { notation: option("notation"), start: option("start"), readings: option("readings") };
  }

  #announce(changed: string[]): void {
    for (const listener of [...this.#listeners]) listener(changed);
  }

  async #read(): Promise<void> {
    const source: Source = {
      id: ++lastSourceId,
      text: this.get("grammar"),
      options: this.readOptions,
      maxStates: Math.floor(Number(this.get("max-states"))) || undefined,
    };
    if (this.#reading) release(this.#reading.id);
    this.#reading = source;
    this.cancel();
    const outcome = await this.ask({ source, chain: [] }).result.catch((failure: Failure) => failure);
    if (this.#reading !== source) return;
    this.#reading = undefined;
    this.attempt++;
    if (outcome instanceof Failure) {
      this.problem = outcome;
      release(source.id);
    } else {
      if (this.source) release(this.source.id);
      this.problem = undefined;
      this.source = source;
      this.markup = new Markup(outcome as Outline);
    }
    this.#announce([]);
  }
}
