// Exact rectangle queries against a fill. An edge inside the rectangle does not settle containment, since both of
// its sides may be filled. So the rectangle is cut into slabs within which no edges end or cross, and one scan
// line speaks for each slab.
import { type Bezier, blankBezier, clamp, parameterAtValue, setLine, subCurve } from '../curve/bezier.js';
import type { RectLike } from '../types.js';
import { rightOfChord } from './fill/band-index.js';
import type { FillIndex } from './fill-index.js';

/** Crossings are found to this share of the height over which two pieces run side by side. */
const CROSSING_PRECISION = 2 ** -26;
/** Pieces that stay closer than this share of their size are one edge. */
const COINCIDENCE = 2 ** -30;

export function fillIntersectsRect(index: FillIndex, evenOdd: boolean, rect: RectLike): boolean {
  return index.contains(rect.x, rect.y, evenOdd, 0) || piecesIn(index, rect, index.exact.epsilon).length > 0;
}

export function fillContainsRect(index: FillIndex, evenOdd: boolean, rect: RectLike): boolean {
  const { x: left, y: top } = rect;
  const right = left + rect.width;
  const bottom = top + rect.height;
  const { epsilon } = index.exact;
  const isFilled = (x: number, y: number): boolean => index.contains(x, y, evenOdd, 0);
  if (!isFilled(left, top) || !isFilled(right, bottom)) return false;
  const curves = piecesIn(index, rect, -epsilon);
  const heights = curves.flatMap((c) => [c[1], c[7]]);
  const slabsAreFilled = (): boolean =>
    everyGap(heights, top, bottom, epsilon, (y) => {
      const xs = curves.filter((c) => c[1] <= y && y < c[7]).map((c) => partBetween(c, y, y)[0]);
      return everyGap(xs, left, right, epsilon, (x) => isFilled(x, y));
    });
  if (!slabsAreFilled()) return false;

  // Only a rectangle that passes that far pays for crossings: of pieces with each other, and with its sides.
  for (const x of [left, right]) curves.push(setLine(blankBezier(), x, top, x, bottom));
  curves.sort((p, q) => p[1] - q[1]);
  curves.forEach((p, i) => {
    for (let k = i + 1; k < curves.length && curves[k][1] < p[7]; k++) {
      const q = curves[k];
      const from = Math.max(q[1], top);
      const to = Math.min(p[7], q[7], bottom);
      if (from < to) addCrossings(p, q, from, to, (to - from) * CROSSING_PRECISION + epsilon, epsilon, heights);
    }
  });
  return slabsAreFilled();
}

/** Whether `test` holds in the middle of each stretch that `cuts` leave between `from` and `to`. */
function everyGap(cuts: number[], from: number, to: number, least: number, test: (at: number) => boolean): boolean {
  let previous = from;
  for (const cut of [...cuts.filter((at) => at > from && at < to).sort((a, b) => a - b), to]) {
    if (cut - previous > least && !test((previous + cut) / 2)) return false;
    previous = cut;
  }
  return true;
}

/** The pieces that reach into the rectangle, once it is grown by `margin`. */
function piecesIn(index: FillIndex, { x, y, width, height }: RectLike, margin: number): Bezier[] {
  const { bands, pieces } = index.exact;
  const [top, bottom] = [y - margin, y + height + margin];
  const nearby = new Set(bands.items.subarray(bands.starts[bands.at(top)], bands.starts[bands.at(bottom) + 1]));
  const isAbreast = (c: Bezier): boolean =>
    Math.max(c[0], c[6]) >= x - margin && Math.min(c[0], c[6]) <= x + width + margin;
  return [...nearby]
    .map((piece) => pieces.load(piece, blankBezier()))
    .filter((c) => c[1] <= bottom && c[7] >= top && isAbreast(c) && isAbreast(partBetween(c, top, bottom)));
}

/** The part of a piece between two heights: all of it, if it is level. */
function partBetween(c: Bezier, from: number, to: number): Bezier {
  return subCurve(c, from > c[1] ? parameterAtValue(c, 1, from) : 0, parameterAtValue(c, 1, to));
}

/** Adds the heights between `from` and `to` at which two pieces cross, by halving that range. */
function addCrossings(
  p: Bezier,
  q: Bezier,
  from: number,
  to: number,
  precision: number,
  epsilon: number,
  heights: number[],
): void {
  const [a, b] = [p, q].map((c) => partBetween(c, from, to));
  const noise = epsilon + COINCIDENCE * (Math.abs(p[6] - p[0]) + p[7] - p[1]);
  const topGap = a[0] - b[0];
  const bottomGap = a[6] - b[6];
  // A crossing just where the range was halved shows within neither half.
  if (Math.abs(topGap) <= noise) heights.push(from);
  if (Math.max(a[0], a[6]) <= Math.min(b[0], b[6]) || Math.max(b[0], b[6]) <= Math.min(a[0], a[6])) return;
  if (a.every((value, i) => Math.abs(value - b[i]) <= noise)) return;
  const bulge = sidewaysBulge(a) + sidewaysBulge(b);
  if (topGap * bottomGap > 0 && Math.min(Math.abs(topGap), Math.abs(bottomGap)) > bulge) return;
  if (bulge <= noise || to - from <= precision) {
    if (Math.abs(topGap - bottomGap) > 2 * noise)
      heights.push(from + (to - from) * clamp(topGap / (topGap - bottomGap), 0, 1));
    return;
  }
  addCrossings(p, q, from, (from + to) / 2, precision, epsilon, heights);
  addCrossings(p, q, (from + to) / 2, to, precision, epsilon, heights);
}

/** A bound on how far a piece strays from its chord, measured along x. */
function sidewaysBulge(c: Bezier): number {
  return Math.max(Math.abs(rightOfChord(c, c[2], c[3])), Math.abs(rightOfChord(c, c[4], c[5])));
}
