/**
 * Replaces neighbours round a closed contour, again and again, with what `merge` makes of them: one item, or none.
 * `merge` gives undefined for two that stay.
 */
export function mergeNeighbours<T>(contour: readonly T[], merge: (a: T, b: T) => [T?] | undefined): T[] {
  const kept: T[] = [];
  const add = (item: T, first: number): void => {
    let last: T | undefined = item;
    while (last && kept.length > first) {
      const merged = merge(kept[kept.length - 1], last);
      if (!merged) break;
      kept.pop();
      last = merged[0];
    }
    if (last) kept.push(last);
  };
  for (const item of contour) add(item, 0);
  // The last and the first are neighbours too.
  let first = 0;
  while (kept.length - first > 2 && merge(kept[kept.length - 1], kept[first])) add(kept[first], ++first);
  return first ? kept.slice(first) : kept;
}
