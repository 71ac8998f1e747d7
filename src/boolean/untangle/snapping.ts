// Makes what nearly touches touch exactly. Two curves that share a stretch then share its vertices, and one piece
// stands for both: flattened apart, their chords would zigzag across each other and leave slivers.
import { valueAt } from '../../geom/curve/bezier.js';
import { MOST_DRIFT, type Piece, Rider, withRiders } from '../records/piece.js';
import type { Vertex } from '../records/vertex.js';

/** Where one piece is compared with another. Two cubics with common ends cannot part far between these. */
const PROBES: readonly number[] = [0.5, 0.25, 0.75, 0.1, 0.9];

/** Merges one pair of near ends, or else cuts one piece at an end of the other. Returns whether it did. */
export function snapEnds(p: Piece, q: Piece, reach: number): boolean {
  return (
    weld(p.from, q.from, reach) ||
    weld(p.from, q.to, reach) ||
    weld(p.to, q.from, reach) ||
    weld(p.to, q.to, reach) ||
    attach(p, q.from, reach) ||
    attach(p, q.to, reach) ||
    attach(q, p.from, reach) ||
    attach(q, p.to, reach)
  );
}

function weld(a: Vertex, b: Vertex, reach: number): boolean {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  if (a === b || dx * dx + dy * dy > reach * reach) return false;
  const kept = a.rank <= b.rank ? a : b;
  const moved = kept === a ? b : a;
  const drift = moved.drift + Math.sqrt(dx * dx + dy * dy);
  if (drift > MOST_DRIFT * reach) return false;
  moved.mergedInto = kept;
  kept.drift = Math.max(kept.drift, drift);
  return true;
}

function attach(piece: Piece, vertex: Vertex, reach: number): boolean {
  if (vertex === piece.from || vertex === piece.to) return false;
  const across = piece.across(vertex.x, vertex.y);
  if (across > piece.high + reach || across < piece.low - reach) return false;
  const along = piece.along(vertex.x, vertex.y);
  if (along < reach / 2 || along > piece.length - reach / 2) return false;
  const u = piece.parameterAt(along);
  const distance = distanceAcross(piece, u, across);
  if (distance > reach || piece.drift + distance > MOST_DRIFT * piece.source.reach) return false;
  piece.cut(u, vertex, distance);
  return true;
}

function distanceAcross(piece: Piece, u: number, across: number): number {
  return Math.abs(piece.across(valueAt(piece.curve, 0, u), valueAt(piece.curve, 1, u)) - across);
}

/** Lets one of two pieces with the same ends stand for both, if they coincide. Returns whether it did. */
export function mergeTwins(p: Piece, q: Piece, reach: number): boolean {
  const kept = p.source.id <= q.source.id ? p : q;
  const twin = kept === p ? q : p;
  const reversed = kept.from !== twin.from;
  const distance = distanceBetween(kept, twin, reversed, reach);
  if (distance > reach || twin.drift + distance > 2 * MOST_DRIFT * twin.source.reach) return false;
  kept.twins = withRiders(kept.twins, new Rider(twin, false, twin.twins), reversed);
  kept.drift = Math.max(kept.drift, twin.drift + distance);
  twin.retired = true;
  return true;
}

/** How far apart two pieces with the same ends are, or something over `limit`. */
function distanceBetween(p: Piece, q: Piece, reversed: boolean, limit: number): number {
  let handles = 0;
  for (let i = 2; i < 6; i += 2) {
    const k = reversed ? 6 - i : i;
    handles = Math.max(handles, (p.curve[i] - q.curve[k]) ** 2 + (p.curve[i + 1] - q.curve[k + 1]) ** 2);
  }
  if (handles <= (limit * limit) / 16) return 0.75 * Math.sqrt(handles);
  let worst = 0;
  for (let i = 0; i < PROBES.length && worst <= limit; i++) {
    const x = valueAt(q.curve, 0, PROBES[i]);
    const y = valueAt(q.curve, 1, PROBES[i]);
    worst = Math.max(worst, distanceAcross(p, p.parameterAt(p.along(x, y)), p.across(x, y)));
  }
  return worst;
}
