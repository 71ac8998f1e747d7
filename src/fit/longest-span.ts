/** The first steps away from the guess are this share of it, and double. */
const FIRST_STEP = 1 / 4;

/**
 * The furthest point up to `last` that `fits` accepts, or `from` if there is none. It gallops from a guess and then
 * bisects, until all but the share `slack` of the span is known. The last call that succeeds is for that point.
 */
export function longestSpan(
  from: number,
  last: number,
  guess: number,
  slack: number,
  fits: (to: number) => boolean,
): number {
  let good = from;
  let bad = last + 1;
  let to = Math.min(last, from + Math.max(1, guess));
  for (let step = Math.ceil((to - from) * FIRST_STEP); bad - good > 1 + slack * (good - from); step *= 2) {
    if (fits(to)) good = to;
    else bad = to;
    if (good === last) return last;
    if (bad > last) to = Math.min(last, good + step);
    else to = good === from ? Math.max(bad - step, (from + bad) >> 1) : (good + bad) >> 1;
  }
  // A sliver left at the end would cost a segment.
  return good < last && bad > last && fits(last) ? last : good;
}
