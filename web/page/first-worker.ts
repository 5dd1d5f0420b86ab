// Stands for "sentential:worker" in the page. The offline file holds one engine, the whole one.
const { engine, extras } = globalThis.sententialParts ?? {};
// If engine.js did not load, the worker fails at once, so the page says so and does not wait for ever.
export default (engine ?? extras)?.().workerSource ?? "throw 0";
