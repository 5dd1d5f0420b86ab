// Resolved by scripts/lib/bundle-web.ts.

declare module "sentential:worker" {
  /** web/engine/worker.ts, bundled with the lean engine. */
  const source: string;
  export default source;
}

declare module "sentential:whole-worker" {
  const source: string;
  export default source;
}

declare module "*.css" {
  const text: string;
  export default text;
}

/** Imports the index.ts of every folder of web/views. */
declare module "sentential:views" {}

declare module "sentential:layout" {
  /** web/layout/worker.ts, bundled, gzipped and in base64. */
  const packed: string;
  export default packed;
}

declare module "sentential:licences" {
  const text: string;
  export default text;
}

declare module "*.woff2" {
  const base64: string;
  export default base64;
}
