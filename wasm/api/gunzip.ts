import { fromBase64 } from "./base64.ts";

/** The bytes of a file that the build gzipped and wrote in base64. */
export function gunzip(packed: string): Promise<ArrayBuffer> {
  const bytes = fromBase64(packed);
  const stream = new ReadableStream<BufferSource>({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  return new Response(stream.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
