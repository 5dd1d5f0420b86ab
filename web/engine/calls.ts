// A chain of API calls as data, so that the page can write `g.lr("slr1").state(2)` and a worker can run it.

/** A property to read, or the arguments to call the last property with. */
export type Link = string | unknown[];

/** Runs `pick` on a stand-in that only takes notes. It may chain calls and properties, and nothing else. */
export function record<Target>(pick: (target: Target) => unknown): Link[] {
  const chain: Link[] = [];
  const recorder: unknown = new Proxy(() => {}, {
    get(_, key) {
      if (typeof key !== "string") throw new TypeError("A query cannot compute with its own result.");
      chain.push(key);
      return recorder;
    },
    apply(_, __, args) {
      chain.push(args);
      return recorder;
    },
  });
  if (pick(recorder as Target) !== recorder) throw new TypeError("A query must be one chain of calls.");
  return chain;
}

/** `visit` sees every value on the way. */
export function replay(target: unknown, chain: Link[], visit: (value: unknown) => void): unknown {
  let owner: unknown;
  let value = target;
  for (const link of chain) {
    if (typeof link === "string") {
      owner = value;
      value = (value as Record<string, unknown> | undefined)?.[link];
    } else {
      value = Reflect.apply(value as () => unknown, owner, link);
      visit(value);
    }
  }
  return value;
}
