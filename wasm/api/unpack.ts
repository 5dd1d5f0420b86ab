import { XzReadableStream } from "xz-decompress";
import { fromBase64 } from "./base64.ts";

/** The bytes of a file that the build compressed, with gzip or xz, and wrote in base64. */
export function unpack(packed: string): Promise<ArrayBuffer> {
  const bytes = fromBase64(packed);
  const stream = new Response(bytes).body as ReadableStream;
  const gzipped = bytes[0] === 0x1f;
  return new Response(
    gzipped ? stream.pipeThrough(new DecompressionStream("gzip")) : new XzReadableStream(stream),
  ).arrayBuffer();
}
