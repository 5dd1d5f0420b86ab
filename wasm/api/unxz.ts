import { XzReadableStream } from "xz-decompress";
import { fromBase64 } from "./base64.ts";

/** The bytes of a file that the build compressed with xz and wrote in base64. */
export function unxz(packed: string): Promise<ArrayBuffer> {
  const stream = new Response(fromBase64(packed)).body as ReadableStream;
  return new Response(new XzReadableStream(stream)).arrayBuffer();
}
