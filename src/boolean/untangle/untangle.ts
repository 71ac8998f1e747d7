// Cuts pieces until, for any two, either their hulls meet only at a shared vertex or both are flat. Their chords
// then lie as the curves do. Only pieces near another are cut, so most curves stay one chord.

import { BoxPairs } from '../../geom/spatial/box-pairs.js';
import { shortLived } from '../../geom/stream/slab.js';
import { leavesOf, type Piece } from '../records/piece.js';
import { crossingOfPieces } from './crossing.js';
import { clearance, fanApart, partWidely } from './separation.js';
import { mergeTwins, snapEnds } from './snapping.js';

/** In cells. Hulls this far apart stay apart when their vertices are rounded. */
const ROUNDING_ROOM = 2;

export function untangle(roots: readonly Piece[]): Piece[] {
  const boxes = shortLived(Float64Array, 4 * roots.length);
  for (let i = 0; i < roots.length; i++) {
    boxes[4 * i] = roots[i].minX;
    boxes[4 * i + 1] = roots[i].minY;
    boxes[4 * i + 2] = roots[i].maxX;
    boxes[4 * i + 3] = roots[i].maxY;
  }
  const pairs = new BoxPairs(boxes);
  const pending: Piece[] = [];
  pairs.forEach((a, b) => {
    untanglePair(roots[a], roots[b], true, pending);
  });

  // Snapping can bend a piece into one that it was already found clear of, so those are checked again, without it.
  const leaves = leavesOf(roots);
  if (!roots.some((root) => root.source.bent)) return leaves;
  pairs.forEach((a, b) => {
    if (roots[a].source.bent || roots[b].source.bent) untanglePair(roots[a], roots[b], false, pending);
  });
  return leavesOf(roots);
}

/** Works down both trees. `pending` is an empty stack to use. */
function untanglePair(first: Piece, second: Piece, snapping: boolean, pending: Piece[]): void {
  let p = first;
  let q = second;
  for (;;) {
    if (p.minX <= q.maxX && q.minX <= p.maxX && p.minY <= q.maxY && q.minY <= p.maxY) {
      if (p.first !== undefined && (q.first === undefined || p.length >= q.length)) {
        pending.push(p.second as Piece, q);
        p = p.first;
        continue;
      }
      if (q.first !== undefined) {
        pending.push(p, q.second as Piece);
        q = q.first;
        continue;
      }
      if (!isSettled(p, q, snapping)) continue;
    }
    if (pending.length === 0) return;
    q = pending.pop() as Piece;
    p = pending.pop() as Piece;
  }
}

/** Whether two uncut pieces need nothing more. If they do, one step is taken towards that. */
function isSettled(p: Piece, q: Piece, snapping: boolean): boolean {
  if (p.retired || q.retired) return true;
  p.follow();
  q.follow();
  if (p.from === p.to || q.from === q.to) return true;
  const reach = Math.min(p.source.reach, q.source.reach);
  const sharesStart = p.from === q.from || p.from === q.to;
  const sharesEnd = p.to === q.from || p.to === q.to;

  if (sharesStart && sharesEnd) {
    if (mergeTwins(p, q, reach)) return true;
  } else if (sharesStart || sharesEnd) {
    const shared = sharesStart ? p.from : p.to;
    if (partWidely(p, q, shared)) return true;
    if (snapping && snapEnds(p, q, reach)) return false;
    if ((p.flat && q.flat) || fanApart(p, q, shared)) return true;
  } else {
    let gap = clearance(p, q);
    if (gap <= reach) gap = Math.max(gap, clearance(q, p));
    if (gap > reach) return true;
    if (snapping && snapEnds(p, q, reach)) return false;
    if (gap > ROUNDING_ROOM) return true;
    const crossing = crossingOfPieces(p, q);
    if (crossing) {
      p.cut(crossing.s, crossing.vertex, 0);
      q.cut(crossing.t, crossing.vertex, 0);
      return false;
    }
  }
  if (p.flat && q.flat) return true;
  (q.flat || (!p.flat && p.high - p.low >= q.high - q.low) ? p : q).halve();
  return false;
}
