/** The bytes of a file that the build compressed and wrote in base64. */
export function unpack(
  packed: string,
  expand: (bytes: ReadableStream<Uint8Array<ArrayBuffer>>) => ReadableStream,
): Promise<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new ReadableStream<Uint8Array<ArrayBuffer>>({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  return new Response(expand(stream)).arrayBuffer();
}
