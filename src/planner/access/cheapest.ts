/** Of several that cost the same, the first: the server replaces a choice only with a strictly cheaper one. */
export function cheapest<T>(choices: Iterable<T | undefined>, costOf: (choice: T) => number): T | undefined {
  let best: T | undefined;
  for (const choice of choices) {
    if (choice !== undefined && (best === undefined || costOf(choice) < costOf(best))) best = choice;
  }
  return best;
}
