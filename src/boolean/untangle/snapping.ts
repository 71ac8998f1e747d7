// Makes what nearly touches touch exactly. Two curves that share a stretch then share its vertices, and one piece
// stands for both: flattened apart, their chords would zigzag across each other and leave slivers.
import { type Bezier, blankBezier, greater, lesser, valueAt } from '../../geom/curve/bezier.js';
import { loadCurve } from '../records/curves.js';
import {
  DRIFT,
  HIGH,
  LENGTH,
  LOW,
  MOST_DRIFT,
  type Pieces,
  REACH,
  RETIRED,
  SIZE,
  STRAIGHT,
} from '../records/pieces.js';
import type { Vertices } from '../records/vertices.js';
import type { Work } from '../records/work.js';

/** Where one piece is compared with another. Two cubics with common ends cannot part far between these. */
const PROBES: readonly number[] = [0.5, 0.25, 0.75, 0.1, 0.9];

const curve: Bezier = blankBezier();
const probed: Bezier = blankBezier();

/** Merges one pair of near ends, or else cuts one piece at an end of the other. Returns whether it did. */
export function snapEnds(work: Work, p: number, q: number, reach: number): boolean {
  const { vertices, pieces } = work;
  const { from, to } = pieces;
  for (let i = 0; i < 4; i++) if (weld(vertices, i & 2 ? to[p] : from[p], i & 1 ? to[q] : from[q], reach)) return true;
  for (let i = 0; i < 4; i++) {
    const other = i & 2 ? p : q;
    if (attach(pieces, vertices, i & 2 ? q : p, i & 1 ? to[other] : from[other], reach, false)) return true;
  }
  return false;
}

/**
 * Cuts a piece where another is cut, if it passes there. Its tree then copies the other's. Cut from one end to the other
 * it would need halving too, and along a bundle each piece would double the vertices of the last.
 */
export function cutAlike({ pieces, vertices }: Work, piece: number, model: number): void {
  const { measures: m } = pieces;
  pieces.follow(piece);
  const vertex = vertices.current(pieces.to[pieces.child[model]]);
  const reach = lesser(m[SIZE * piece + REACH], m[SIZE * model + REACH]);
  attach(pieces, vertices, piece, vertex, reach, true);
}

function weld(vertices: Vertices, a: number, b: number, reach: number): boolean {
  const dx = vertices.x[a] - vertices.x[b];
  const dy = vertices.y[a] - vertices.y[b];
  if (dx * dx + dy * dy > reach * reach || a === b) return false;
  const kept = vertices.rank[a] <= vertices.rank[b] ? a : b;
  const moved = kept === a ? b : a;
  const drift = vertices.drift[moved] + Math.sqrt(dx * dx + dy * dy);
  if (drift > MOST_DRIFT * reach) return false;
  vertices.heir[moved] = kept;
  vertices.drift[kept] = greater(vertices.drift[kept], drift);
  return true;
}

function attach(
  pieces: Pieces,
  vertices: Vertices,
  piece: number,
  vertex: number,
  reach: number,
  isCopied: boolean,
): boolean {
  const { measures: m } = pieces;
  const at = SIZE * piece;
  const x = vertices.x[vertex];
  const y = vertices.y[vertex];
  const across = pieces.across(piece, x, y);
  if (across > m[at + HIGH] + reach || across < m[at + LOW] - reach) return false;
  const along = pieces.along(piece, x, y);
  // Near an end, welding comes first.
  const margin = isCopied ? 2 * reach : reach / 2;
  if (along < margin || along > m[at + LENGTH] - margin) return false;
  if (vertex === pieces.from[piece] || vertex === pieces.to[piece]) return false;
  const u = pieces.parameterAt(piece, along);
  const distance = distanceAcross(pieces, piece, u, across);
  if (distance > reach || m[SIZE * piece + DRIFT] + distance > MOST_DRIFT * m[SIZE * piece + REACH]) return false;
  if (isCopied) pieces.divide(piece, u, vertex, distance);
  else pieces.cut(piece, u, vertex, distance);
  return true;
}

function distanceAcross(pieces: Pieces, piece: number, u: number, across: number): number {
  const c = loadCurve(pieces.curves, piece, curve);
  return Math.abs(pieces.across(piece, valueAt(c, 0, u), valueAt(c, 1, u)) - across);
}

/** Lets one of two pieces with the same ends stand for both, if they coincide. Returns whether it did. */
export function mergeTwins({ pieces, riders }: Work, p: number, q: number, reach: number): boolean {
  const { measures: m, twins } = pieces;
  const kept = pieces.source[p] <= pieces.source[q] ? p : q;
  const twin = kept === p ? q : p;
  const reversed = pieces.from[kept] === pieces.from[twin] ? 0 : 1;
  const distance =
    pieces.flags[p] & pieces.flags[q] & STRAIGHT ? 0 : distanceBetween(pieces, kept, twin, reversed, reach);
  const drift = m[SIZE * twin + DRIFT] + distance;
  if (distance > reach || drift > 2 * MOST_DRIFT * m[SIZE * twin + REACH]) return false;
  twins[kept] = riders.prepend(riders.add(twin, reversed, twins[kept]), twins[twin], reversed);
  m[SIZE * kept + DRIFT] = greater(m[SIZE * kept + DRIFT], drift);
  pieces.flags[twin] |= RETIRED;
  return true;
}

/** How far apart two pieces with the same ends are, or something over `limit`. */
function distanceBetween(pieces: Pieces, p: number, q: number, reversed: number, limit: number): number {
  const { curves: c } = pieces;
  let handles = 0;
  for (let i = 2; i < 6; i += 2) {
    const k = 8 * q + (reversed ? 6 - i : i);
    const dx = c[8 * p + i] - c[k];
    const dy = c[8 * p + i + 1] - c[k + 1];
    handles = greater(handles, dx * dx + dy * dy);
  }
  if (handles <= (limit * limit) / 16) return 0.75 * Math.sqrt(handles);
  loadCurve(c, q, probed);
  let worst = 0;
  for (let i = 0; i < PROBES.length && worst <= limit; i++) {
    const x = valueAt(probed, 0, PROBES[i]);
    const y = valueAt(probed, 1, PROBES[i]);
    worst = greater(
      worst,
      distanceAcross(pieces, p, pieces.parameterAt(p, pieces.along(p, x, y)), pieces.across(p, x, y)),
    );
  }
  return worst;
}
