// One run of a command: its arguments, the files they name, and what it gives back.
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { isatty } from "node:tty";
import {
  type Diagnostic,
  type Engine,
  type Grammar,
  GrammarError,
  type ReadOptions,
  type ReportFormat,
  type ReportOptions,
  type ReportPart,
} from "../api/index.ts";
import { UsageError } from "./exit.ts";
import { jsonPieces } from "./json.ts";
import type { OptionName } from "./options.ts";
import { printable } from "./rows.ts";

export interface Outcome {
  output: string | Iterable<string>;
  /** 0 unless given. */
  code?: number;
  /** For standard error. */
  complaint?: string;
}

export interface Command {
  /** For the help. Brackets mark what may be left out, and "..." what may be repeated. */
  operands: string;
  summary: string;
  details?: string;
  formats: string[];
  options: OptionName[];
  run(call: Call): Promise<Outcome>;
}

export const STANDARD_INPUT = "-";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export class Call {
  #inputTaken = false;

  constructor(
    readonly engine: Engine,
    readonly operands: string[],
    readonly format: string,
    private readonly values: Partial<Record<OptionName, string | boolean>>,
  ) {}

  flag(name: OptionName): boolean {
    return this.values[name] === true;
  }

  text(name: OptionName): string | undefined {
    return this.values[name] as string | undefined;
  }

  number(name: OptionName): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!/^\d+$/.test(text)) throw new UsageError(`--${name} must be a whole number, not "${text}".`);
    return Number(text);
  }

  choice<T extends string>(name: OptionName, choices: readonly T[]): T | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : oneOf(`--${name}`, text, choices);
  }

  list(name: OptionName): string[] | undefined {
    return this.text(name)
      ?.split(",")
      .map((entry) => entry.trim());
  }

  async bytes(path: string): Promise<Uint8Array> {
    if (path === STANDARD_INPUT) {
      if (this.#inputTaken) throw new UsageError("Standard input can stand for only one file.");
      this.#inputTaken = true;
      if (isatty(0)) warn("Reading standard input. End it with Ctrl+D.");
      return buffer(process.stdin);
    }
    try {
      return readFileSync(path);
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      throw new UsageError(`Cannot read ${path}: ${FILE_FAULTS[code] ?? message}.`);
    }
  }

  async fileText(path: string): Promise<string> {
    return this.engine.decode(await this.bytes(path));
  }

  /** Prints its diagnostics. The first operand unless another path is given. */
  async grammar(path = this.operands[0] ?? STANDARD_INPUT, options = this.#readOptions()): Promise<Grammar> {
    const tell = (diagnostics: Diagnostic[]): void => {
      const file = path === STANDARD_INPUT ? "<stdin>" : path;
      for (const { severity, line, column, message } of diagnostics)
        if (severity === "error" || !this.flag("quiet"))
          warn(`${file}:${line}:${column}: ${severity}: ${message}`);
    };
    try {
      const grammar = this.engine.grammar(await this.bytes(path), options);
      tell(grammar.diagnostics);
      grammar.configure({ maxStates: this.number("max-states") });
      return grammar;
    } catch (error) {
      if (error instanceof GrammarError) tell(error.diagnostics);
      throw error;
    }
  }

  /** The report in the format asked for, or else the data as JSON. */
  print(
    grammar: Grammar,
    parts: ReportPart[],
    options: ReportOptions,
    data?: () => unknown,
  ): Outcome["output"] {
    if (this.format === "json") return jsonPieces(data?.());
    const layout = { fragment: this.flag("fragment"), title: this.text("title") };
    return grammar.report(parts, this.format as ReportFormat, { ...options, ...layout });
  }

  #readOptions(): ReadOptions {
    return {
      notation: this.text("notation"),
      start: this.text("start"),
      readings: this.text("readings"),
    };
  }
}

export function oneOf<T extends string>(what: string, text: string, choices: readonly T[]): T {
  if (choices.includes(text as T)) return text as T;
  throw new UsageError(`${what} must be one of ${choices.join(", ")}, not "${text}".`);
}

export function warn(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
