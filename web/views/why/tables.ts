/** The length of the longest name, up to `most`: a width for a column of a grid. */
export function widest(names: readonly string[], most: number): number {
  return Math.min(
    most,
    names.reduce((width, name) => Math.max(width, name.length), 3),
  );
}
