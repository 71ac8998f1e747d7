// Cuts pieces until, for any two, either their hulls meet only at a shared vertex or both are flat. Their chords
// then lie as the curves do. Only pieces near another are cut, so most curves stay one chord. Lines that plainly cross
// are left to the next phase.

import { greater, lesser } from '../../geom/curve/bezier.js';
import {
  FLAT,
  HIGH,
  LENGTH,
  LOW,
  MAX_X,
  MAX_Y,
  MIN_X,
  MIN_Y,
  REACH,
  RETIRED,
  SIZE,
  STRAIGHT,
} from '../records/pieces.js';
import { NONE } from '../records/riders.js';
import type { Work } from '../records/work.js';
import { cutAtCrossing } from './crossing.js';
import { clearance, fanApart, partWidely } from './separation.js';
import { cutAlike, mergeTwins, snapEnds } from './snapping.js';

/** In cells. Hulls this far apart stay apart when their vertices are rounded. */
const ROUNDING_ROOM = 2;
/** A guess, for each pair that are not neighbours along a contour, up to this many pairs. */
const PIECES_PER_MEETING = 2;
const MOST_RESERVED = 1_000_000;

/** Takes the pairs of roots that the finder has listed. */
export function untangle(work: Work): void {
  const { pieces, sources, finder } = work;
  const { items: pairs, count } = finder.pairs;
  const { items: roots } = work.roots;
  // Room that is never written takes no memory, but a table that has been outgrown does, until it is collected.
  const meetings = Math.min(MOST_RESERVED, count / 2 - work.roots.count);
  pieces.reserve(pieces.count + PIECES_PER_MEETING * meetings);
  work.vertices.reserve(work.vertices.count + meetings);
  for (let i = 0; i < count; i += 2) untanglePair(work, roots[pairs[i]], roots[pairs[i + 1]], true);

  // Snapping can bend a piece into one that it was already found clear of, so those are checked again, without it.
  work.findLeaves();
  let isBent = false;
  for (let source = 0; source < sources.count && !isBent; source++) isBent = sources.bent[source] === 1;
  if (!isBent) return;
  for (let i = 0; i < count; i += 2) {
    const p = roots[pairs[i]];
    const q = roots[pairs[i + 1]];
    if (sources.bent[pieces.source[p]] | sources.bent[pieces.source[q]]) untanglePair(work, p, q, false);
  }
  work.findLeaves();
}

/** Works down both trees. */
function untanglePair(work: Work, first: number, second: number, snapping: boolean): void {
  const { pieces } = work;
  let p = first;
  let q = second;
  for (;;) {
    const { measures: m } = pieces;
    const a = SIZE * p;
    const b = SIZE * q;
    if (
      m[a + MIN_X] > m[b + MAX_X] ||
      m[b + MIN_X] > m[a + MAX_X] ||
      m[a + MIN_Y] > m[b + MAX_Y] ||
      m[b + MIN_Y] > m[a + MAX_Y]
    )
      return;
    if (pieces.isBundled && !prepareInBundle(work, p, q, snapping)) return;
    const { child, measures } = pieces;
    const halfOfP = child[p];
    const halfOfQ = child[q];
    if (halfOfP !== NONE && (halfOfQ === NONE || measures[a + LENGTH] >= measures[b + LENGTH])) {
      untanglePair(work, halfOfP, q, snapping);
      p = halfOfP + 1;
    } else if (halfOfQ !== NONE) {
      untanglePair(work, p, halfOfQ, snapping);
      q = halfOfQ + 1;
    } else if (isSettled(work, p, q, snapping)) return;
  }
}

/** Keeps a walk short where many pieces run along each other. Returns whether there is anything left to walk. */
function prepareInBundle(work: Work, p: number, q: number, snapping: boolean): boolean {
  const { pieces } = work;
  if (pieces.isSpent(p) || pieces.isSpent(q)) return false;
  const isCut = pieces.child[p] !== NONE;
  if (snapping && isCut !== (pieces.child[q] !== NONE)) cutAlike(work, isCut ? q : p, isCut ? p : q);
  return true;
}

/** Whether two uncut pieces need nothing more. If they do, one step is taken towards that. */
function isSettled(work: Work, p: number, q: number, snapping: boolean): boolean {
  const { pieces } = work;
  const { from, to, flags, measures: m } = pieces;
  if ((flags[p] | flags[q]) & RETIRED) return true;
  pieces.follow(p);
  pieces.follow(q);
  if (from[p] === to[p] || from[q] === to[q]) return true;
  const reach = lesser(m[SIZE * p + REACH], m[SIZE * q + REACH]);
  const sharesStart = from[p] === from[q] || from[p] === to[q];
  const sharesEnd = to[p] === from[q] || to[p] === to[q];
  const common = flags[p] & flags[q];

  if (sharesStart && sharesEnd) {
    if (mergeTwins(work, p, q, reach)) return true;
  } else if (sharesStart || sharesEnd) {
    const shared = sharesStart ? from[p] : to[p];
    if (partWidely(pieces, p, q, shared)) return true;
    if (snapping && snapEnds(work, p, q, reach)) return false;
    if (common & FLAT || fanApart(pieces, p, q, shared)) return true;
  } else {
    let gap = clearance(pieces, p, q);
    if (gap <= reach) gap = greater(gap, clearance(pieces, q, p));
    if (gap > reach) return true;
    if (snapping && snapEnds(work, p, q, reach)) return false;
    if (gap > ROUNDING_ROOM || common & STRAIGHT) return true;
    if (cutAtCrossing(work, p, q)) return false;
  }
  if (common & FLAT) return true;
  const isWider = m[SIZE * p + HIGH] - m[SIZE * p + LOW] >= m[SIZE * q + HIGH] - m[SIZE * q + LOW];
  pieces.halve(flags[q] & FLAT || (!(flags[p] & FLAT) && isWider) ? p : q);
  return false;
}
