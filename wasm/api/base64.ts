type Bytes = Uint8Array<ArrayBuffer>;

export function fromBase64(base64: string): Bytes {
  // Far faster than a loop that has yet to be optimised, but only recent browsers have it.
  const builtIn = (Uint8Array as { fromBase64?(text: string): Bytes }).fromBase64?.(base64);
  if (builtIn) return builtIn;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
