// Edges that are the same, or lie on one line, need no pairing: their windings add up. Cutting space would never part them.

import type { Bezier } from '../../geom/curve/bezier.js';
import { blankBezier, norm, setLine } from '../../geom/curve/bezier.js';
import { scramble } from '../../geom/scramble.js';
import { LINE } from '../../geom/stream/stream.js';
import type { Sources } from '../records/sources.js';
import type { Work } from '../records/work.js';

/** In cells: how far the ends of two segments may be from one line. */
const ON_LINE = 1 / 8;
/** Fewer segments than this on one line are left as they are. */
const LEAST_BUNDLE = 8;

const curve: Bezier = blankBezier();

/** Weighted sources that wind as those of one operand do. */
export function withoutCoincident(work: Work, first: number, end: number): number[] {
  const { sources } = work;
  const distinct = distinctSources(sources, first, end);
  const lines = distinct.filter((source) => sources.verb[source] === LINE);
  const bundles = bundlesOf(work, lines).filter((bundle) => overlapDeeply(sources, bundle));
  const bundled = new Set(bundles.flat());
  return distinct.filter((source) => !bundled.has(source)).concat(bundles.flatMap((bundle) => summed(sources, bundle)));
}

/** The same for a curve and its reverse. */
export function hashOfEnds(curves: Float64Array, row: number): number {
  const at = 8 * row;
  return (scramble(scramble(curves[at]) ^ curves[at + 1]) + scramble(scramble(curves[at + 6]) ^ curves[at + 7])) >> 2;
}

/** 1 if two curves are the same, −1 if one is the other reversed, and else 0. */
export function sameness(curves: Float64Array, a: number, b: number): number {
  let [isSame, isReverse] = [true, true];
  for (let i = 0; i < 8; i++) {
    isSame &&= curves[8 * a + i] === curves[8 * b + i];
    isReverse &&= curves[8 * a + i] === curves[8 * b + (i ^ 6)];
  }
  return isSame ? 1 : -isReverse;
}

function distinctSources({ curves, weight }: Sources, first: number, end: number): number[] {
  const byHash = new Map<number, number>();
  const distinct: number[] = [];
  for (let source = first; source < end; source++) {
    const hash = hashOfEnds(curves, source);
    const twin = byHash.get(hash);
    const sign = twin === undefined ? 0 : sameness(curves, twin, source);
    if (twin !== undefined && sign) weight[twin] += sign;
    else {
      byHash.set(hash, source);
      distinct.push(source);
    }
  }
  return distinct.filter((source) => weight[source] !== 0);
}

/** Sorts lines by a number that is the same along a line and seldom otherwise, and then compares neighbours. */
function bundlesOf({ sources: { curves: c }, sorter, grid }: Work, lines: readonly number[]): number[][] {
  const keys = sorter.keysFor(lines.length);
  for (let i = 0; i < lines.length; i++) {
    const at = 8 * lines[i];
    const dx = c[at + 6] - c[at];
    const dy = c[at + 7] - c[at + 1];
    // The distance from a point off the grid's corner, which no drawing has a reason to aim at.
    keys[i] =
      Math.abs((c[at] - grid.left + 1e7 * Math.PI) * dy - (c[at + 1] - grid.top + 1e7 * Math.E) * dx) / norm(dx, dy);
  }
  const order = sorter.sort(lines.length);
  const isAlong = (a: number, b: number): boolean => {
    const dx = c[a + 6] - c[a];
    const dy = c[a + 7] - c[a + 1];
    const off = (at: number): number => Math.abs((c[at] - c[a]) * dy - (c[at + 1] - c[a + 1]) * dx);
    return Math.max(off(b), off(b + 6)) <= ON_LINE * norm(dx, dy);
  };
  const bundles: number[][] = [];
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    while (
      end < lines.length &&
      keys[order[end]] - keys[order[start]] <= 1 &&
      isAlong(8 * lines[order[start]], 8 * lines[order[end]])
    )
      end++;
    if (end - start >= LEAST_BUNDLE) bundles.push(Array.from(order.subarray(start, end), (i) => lines[i]));
  }
  return bundles;
}

/** The axis along which a bundle runs more. */
function axisOf({ curves: c }: Sources, [first]: readonly number[]): number {
  return Math.abs(c[8 * first + 6] - c[8 * first]) >= Math.abs(c[8 * first + 7] - c[8 * first + 1]) ? 0 : 1;
}

/** Segments that merely follow each other, as the tops of a row of boxes do, keep their own identity. */
function overlapDeeply(sources: Sources, bundle: readonly number[]): boolean {
  const axis = axisOf(sources, bundle);
  const starts = Float64Array.from(bundle, (source) =>
    Math.min(sources.curves[8 * source + axis], sources.curves[8 * source + 6 + axis]),
  ).sort();
  const ends = Float64Array.from(bundle, (source) =>
    Math.max(sources.curves[8 * source + axis], sources.curves[8 * source + 6 + axis]),
  ).sort();
  return ends.some((end, i) => starts[i + 2] < end);
}

/** New sources from each end in the bundle to the next, with the sum of the weights that pass between them. */
function summed(sources: Sources, bundle: readonly number[]): number[] {
  const { curves: c } = sources;
  const axis = axisOf(sources, bundle);
  const ends = bundle.flatMap((source) =>
    [0, 6].map((at) => ({
      x: c[8 * source + at],
      y: c[8 * source + at + 1],
      change: at ? -sources.weight[source] : sources.weight[source],
    })),
  );
  ends.sort((a, b) => (axis ? a.y - b.y || a.x - b.x : a.x - b.x || a.y - b.y));
  const reach = bundle.reduce((least, source) => Math.min(least, sources.reach[source]), Infinity);
  const parts: number[] = [];
  for (let i = 1, weight = ends[0].change; i < ends.length; weight += ends[i++].change) {
    const [from, to] = [ends[i - 1], ends[i]];
    if (weight !== 0 && (from.x !== to.x || from.y !== to.y))
      parts.push(sources.addWeighted(setLine(curve, from.x, from.y, to.x, to.y), weight, reach, bundle[0]));
  }
  return parts;
}
