// Stands for "sentential:worker" in the page. The offline file holds one engine, the whole one.
import { partAtHand } from "../core/parts.ts";
import type { WorkerSource } from "../engine/protocol.ts";

const engine = partAtHand("engine") ? "engine" : "extras";

export default {
  // If engine.js did not load, the worker fails at once, so the page says so and does not wait for ever.
  script: String(partAtHand(engine) ?? "throw 0"),
  wasm: String(partAtHand(`${engine}_wasm`)),
} satisfies WorkerSource;
