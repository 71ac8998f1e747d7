import type { Run } from './run.js';

/**
 * Joins neighbours round a closed contour again and again, in place. `merge` gives undefined for two that stay, and
 * else the one that stands for both, or null if neither is left.
 */
export function mergeNeighbours(contour: Run[], merge: (a: Run, b: Run) => Run | null | undefined): void {
  let first = 0;
  let end = 0;
  const add = (run: Run): boolean => {
    const before = end;
    let last: Run | null = run;
    while (last && end > first) {
      const merged = merge(contour[end - 1], last);
      if (merged === undefined) break;
      end--;
      last = merged;
    }
    if (last) contour[end++] = last;
    return end <= before;
  };
  for (let i = 0, count = contour.length; i < count; i++) add(contour[i]);
  // The last and the first are neighbours too.
  while (end - first > 2) {
    if (add(contour[first++])) continue;
    first--;
    end--;
    break;
  }
  if (end < contour.length) contour.length = end;
  if (first > 0) contour.splice(0, first);
}
