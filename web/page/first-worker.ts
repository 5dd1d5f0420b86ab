// Stands for "sentential:worker" in the page. The offline file holds one engine, the whole one.
const { engine, extras } = globalThis.sententialParts ?? {};
export default (engine ?? extras)?.().workerSource ?? "";
