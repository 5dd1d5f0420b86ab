import createCore from "sentential:core";
import { presentGrammar } from "./grammar.ts";
import type { Engine } from "./index.ts";
import { notationEngine } from "./notation.ts";
import { practiceEngine } from "./practice.ts";
import { Session } from "./session.ts";

export async function startEngine(module: WebAssembly.Module): Promise<Engine> {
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
