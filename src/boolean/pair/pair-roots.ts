// Lists the pairs of roots that come near each other.

import { greater, lesser } from '../../geom/curve/bezier.js';
import { MAX_PAIRS, tooManyPairs } from '../records/limits.js';
import {
  FLAT,
  HIGH,
  LENGTH,
  LOW,
  MAX_X,
  MAX_Y,
  MIN_X,
  MIN_Y,
  MOST_DRIFT,
  type Pieces,
  REACH,
  SIZE,
  STRAIGHT,
  TAME,
} from '../records/pieces.js';
import type { Work } from '../records/work.js';

/** Pieces are crowded if they have more pairs than this for each, and this many more. */
const PAIRS_PER_PIECE = 6;
const SPARE_PAIRS = 4000;
const FRUGAL_PAIRS = 50_000;
/** Crowded pieces are halved if they bulge by more than this share of their length, and as long as many do. */
const BULGE = 1 / 256;
const MANY = 1 / 8;

/** Returns false, and soon, if they are crowded. `isFrugal` asks for that wherever the crossings would take much memory. */
export function pairUnlessCrowded(work: Work, isFrugal: boolean = false): boolean {
  return pairRoots(work, mostPairsFor(work.roots.count, isFrugal));
}

export function mostPairsFor(count: number, isFrugal: boolean): number {
  return Math.min(PAIRS_PER_PIECE * count + SPARE_PAIRS, isFrugal ? 2 * count + FRUGAL_PAIRS : MAX_PAIRS);
}

/** Curves that run side by side, as rings do, all have hulls that meet. Their shorter parts do not. */
export function pairOnceHalved(work: Work): boolean {
  do if (pairUnlessCrowded(work)) return true;
  while (work.roots.count * PAIRS_PER_PIECE < MAX_PAIRS / 4 && halveBulging(work));
  return false;
}

export function pairAll(work: Work): void {
  if (!pairRoots(work, MAX_PAIRS)) throw tooManyPairs();
}

function pairRoots({ pieces, roots, finder }: Work, most: number): boolean {
  const { curves: c, measures: m } = pieces;
  finder.reset(roots.count);
  for (let i = 0; i < roots.count; i++) {
    const at = SIZE * roots.items[i];
    const ends = 8 * roots.items[i];
    // A piece that is flat but not tame may overshoot its ends by a reach.
    const radius = greater(m[at + HIGH], -m[at + LOW]) + (MOST_DRIFT + 1) * m[at + REACH];
    finder.setBox(i, m[at + MIN_X], m[at + MIN_Y], m[at + MAX_X], m[at + MAX_Y]);
    finder.setCapsule(
      i,
      c[ends],
      c[ends + 1],
      c[ends + 6],
      c[ends + 7],
      radius,
      finder.cutsSpace ? radius + flareOf(pieces, roots.items[i]) : radius,
    );
  }
  return finder.find(most);
}

/** How far from its chord the tangents at a piece's ends can get, along its length. */
function flareOf(pieces: Pieces, piece: number): number {
  if (pieces.flags[piece] & STRAIGHT) return 0;
  const { curves: c, measures: m } = pieces;
  const length = m[SIZE * piece + LENGTH];
  let slope = 0;
  for (let i = 8 * piece + 2; i < 8 * piece + 6; i += 2) {
    const along = pieces.along(piece, c[i], c[i + 1]);
    slope = greater(slope, Math.abs(pieces.across(piece, c[i], c[i + 1])) / greater(1, lesser(along, length - along)));
  }
  return slope * length;
}

function halveBulging({ pieces, roots }: Work): boolean {
  const all = roots.items.slice(0, roots.count);
  const bulges = (piece: number): boolean => {
    const { measures: m } = pieces;
    return (
      !(pieces.flags[piece] & FLAT) && m[SIZE * piece + HIGH] - m[SIZE * piece + LOW] > BULGE * m[SIZE * piece + LENGTH]
    );
  };
  if (all.filter(bulges).length <= MANY * all.length) return false;
  roots.count = 0;
  for (const piece of all) {
    if (!bulges(piece)) roots.push(piece);
    else {
      pieces.halve(piece);
      for (const half of [pieces.child[piece], pieces.child[piece] + 1]) pieces.refine(half, FLAT | TAME, roots);
    }
  }
  return true;
}
