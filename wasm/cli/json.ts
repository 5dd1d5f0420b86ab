const CHUNK = 1 << 16;

function* members(value: object): Generator<[prefix: string, value: unknown]> {
  let comma = "";
  const list = Symbol.iterator in value;
  for (const entry of list ? (value as Iterable<unknown>) : Object.entries(value)) {
    const [key, member] = list ? [undefined, entry ?? null] : (entry as [string, unknown]);
    if (member === undefined || typeof member === "function") continue;
    yield [list ? comma : `${comma}${JSON.stringify(key)}:`, member];
    comma = ",";
  }
}

/**
 * One line of JSON, in pieces, with any iterable as an array. JSON.stringify overflows the stack on the tree of a
 * long input, and the states of a large automaton do not fit in one string.
 */
export function* jsonPieces(root: unknown): Generator<string> {
  const open: { rest: Iterator<[string, unknown]>; closing: string }[] = [
    { rest: members([root]), closing: "\n" },
  ];
  let text = "";
  while (open.length > 0) {
    const next = open[open.length - 1].rest.next();
    if (next.done) {
      text += open.pop()?.closing;
      continue;
    }
    const [prefix, value] = next.value;
    if (
      typeof value !== "object" ||
      value === null ||
      (Array.isArray(value) && typeof value[0] === "string")
    ) {
      text += prefix + JSON.stringify(value);
    } else {
      const [opening, closing] = Symbol.iterator in value ? "[]" : "{}";
      text += prefix + opening;
      open.push({ rest: members(value), closing });
    }
    if (text.length < CHUNK) continue;
    yield text;
    text = "";
  }
  yield text;
}
