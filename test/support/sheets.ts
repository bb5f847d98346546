/** The rows under the header that starts with `first`, down to the first empty one, as objects by header. */
export function recordsUnder(cells, first) {
  const top = cells.findIndex((row, i) => i > 0 && row?.[0] === first);
  if (top < 0) throw new Error(`No header starts with "${first}".`);
  const end = cells.findIndex(
    (row, i) => i > top && (row ?? []).every((cell) => cell === null || cell === undefined),
  );
  const recordOf = (row) =>
    Object.fromEntries(cells[top].flatMap((header, i) => (header ? [[header, row[i] ?? null]] : [])));
  return cells.slice(top + 1, end < 0 ? undefined : end).map(recordOf);
}
