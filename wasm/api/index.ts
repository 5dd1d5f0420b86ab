import createCore from "sentential:core";
import packed from "sentential:wasm";
import { presentGrammar } from "./grammar.ts";
import { type NotationEngine, notationEngine } from "./notation.ts";
import { type PracticeEngine, practiceEngine } from "./practice.ts";
import { lazy, Session } from "./session.ts";
import { unpack } from "./unpack.ts";

export type * from "./by-hand.ts";
export type * from "./charts.ts";
export type * from "./conflicts.ts";
export type * from "./derivations.ts";
export { GrammarError, LimitError } from "./errors.ts";
export type * from "./exports.ts";
export type * from "./grammar.ts";
export type * from "./lr-steps.ts";
export type * from "./notation.ts";
export type * from "./parse.ts";
export type * from "./practice.ts";
export type * from "./tables.ts";
export type * from "./transform.ts";
export type * from "./tree.ts";
export type * from "./types.ts";
export type * from "./why.ts";

export interface Engine extends NotationEngine, PracticeEngine {
  /** Bytes that the engine holds now, the most it has held, and the size of its WebAssembly memory. */
  memory(): { inUse: number; peak: number; reserved: number };
}

const compiled = lazy(async () => WebAssembly.compile(await unpack(packed)));

/** Starts an engine. Each has its own memory. */
export async function load(): Promise<Engine> {
  const module = await compiled();
  let memory: WebAssembly.Memory | undefined;
  const core = await new Promise<Awaited<ReturnType<typeof createCore>>>((resolve, reject) => {
    createCore({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => {
            memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
            done(instance, module);
          })
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  // It holds no grammar, and answers the queries that need none.
  const root = new Session(core, presentGrammar);
  return {
    ...notationEngine(root),
    ...practiceEngine(root),
    memory: () => ({
      inUse: core.bytesInUse(),
      peak: core.bytesAtPeak(),
      reserved: memory?.buffer.byteLength ?? 0,
    }),
  };
}
