// Turns a loop of edges back into as few stretches of the operands' segments as it can.
import { clamp } from '../../geom/curve/bezier.js';
import type { HalfEdge } from '../records/half-edge.js';
import type { Piece, Rider } from '../records/piece.js';
import { lengthBound, Run } from '../records/run.js';
import type { Source } from '../records/source.js';
import { current, type Vertex } from '../records/vertex.js';

/** Snapping can swallow a stretch of up to this many reaches. */
const SWALLOWED = 2;

export function runsOf(loop: readonly HalfEdge[]): Run[] {
  const count = loop.length;
  let offset = 0;
  while (offset < count && isContinued(loop[(offset + count - 1) % count], loop[offset])) offset++;
  const runs: Run[] = [];
  for (let i = offset; i < offset + count; ) {
    // Of the sources along an edge, take the one that goes on furthest, and of those the earliest.
    const edge = loop[i % count];
    let best = edge.riders;
    let bestLast = best;
    let bestEnd = i;
    for (let rider: Rider | undefined = edge.riders; rider; rider = rider.next) {
      let last = rider;
      let end = i + 1;
      for (; end < offset + count; end++) {
        const next = continuation(last, loop[(end - 1) % count], loop[end % count]);
        if (!next) break;
        last = next;
      }
      if (end > bestEnd || (end === bestEnd && rider.piece.source.id < best.piece.source.id)) {
        best = rider;
        bestLast = last;
        bestEnd = end;
      }
    }
    const { source } = best.piece;
    const end = loop[bestEnd % count].origin;
    const from = parameterAt(best.piece, edge.origin);
    runs.push(new Run(source, from, parameterAt(bestLast.piece, end), edge.origin, end));
    i = bestEnd;
  }
  for (const run of runs) reachAnchors(run);
  return runs;
}

function isContinued(edge: HalfEdge, nextEdge: HalfEdge): boolean {
  for (let rider: Rider | undefined = edge.riders; rider; rider = rider.next)
    if (continuation(rider, edge, nextEdge)) return true;
  return false;
}

/** The rider of the next edge that goes on along the same source. */
function continuation({ piece, reversed }: Rider, edge: HalfEdge, nextEdge: HalfEdge): Rider | undefined {
  const backward = reversed !== edge.backward;
  for (let next: Rider | undefined = nextEdge.riders; next; next = next.next) {
    if (next.piece.source !== piece.source || (next.reversed !== nextEdge.backward) !== backward) continue;
    if (next.piece === piece) return next;
    // A looping curve passes its crossing twice, at parameters far apart.
    const { origin } = nextEdge;
    if (isSwallowed(piece.source, parameterAt(piece, origin), parameterAt(next.piece, origin))) return next;
  }
  return undefined;
}

function parameterAt(piece: Piece, vertex: Vertex): number {
  if (vertex === current(piece.from)) return piece.t0;
  if (vertex === current(piece.to)) return piece.t1;
  return piece.t0 + (piece.t1 - piece.t0) * clamp(piece.parameterAt(piece.along(vertex.x, vertex.y)), 0, 1);
}

function isSwallowed(source: Source, from: number, to: number): boolean {
  return from === to || lengthBound(source, from, to) <= SWALLOWED * source.reach;
}

/** A run that stops next to an end of its source goes all the way. */
function reachAnchors(run: Run): void {
  if (run.from === run.to) return;
  const last = run.to > run.from ? 1 : 0;
  if (isSwallowed(run.source, 1 - last, run.from)) run.from = 1 - last;
  if (isSwallowed(run.source, run.to, last)) run.to = last;
}
