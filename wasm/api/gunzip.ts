import { fromBase64 } from "./base64.ts";

/** The bytes of a file that the build gzipped and wrote in base64. */
export function gunzip(packed: string): Promise<ArrayBuffer> {
  const stream = new Response(fromBase64(packed)).body as ReadableStream;
  return new Response(stream.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
