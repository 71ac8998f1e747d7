// Turns a loop of edges back into as few parts of the operands' segments as it can.
import { type Bezier, blankBezier, hullLength, setLine, subCurve, valueAt } from '../../geom/curve/bezier.js';
import { LINE } from '../../geom/stream/stream.js';
import { SIZE, T0, T1 } from '../records/pieces.js';
import { NONE } from '../records/riders.js';
import { COLLINEAR, Run, STRETCH } from '../records/run.js';
import type { Sources } from '../records/sources.js';
import type { Work } from '../records/work.js';

/** Snapping can swallow a stretch of up to this many reaches. */
const SWALLOWED = 2;

/** Of the sources along one edge. Trying all of a bundle would take cubic time. */
const MOST_TRIED = 4;

/** Of whole sources in a row. */
const LEAST_STRETCH = 2;
/** In a loop of fewer edges, looking for stretches costs more than they save. */
const LONG_LOOP = 200;

const scratch: Bezier = blankBezier();

export class RunFinder {
  private readonly work: Work;
  private readonly pool: Run[] = [];

  constructor(work: Work) {
    this.work = work;
  }

  /** For the half-edges from `start` up to `end` in a list. The runs are good until the next call. */
  runsOf(edges: Int32Array, start: number, end: number, takesStretches: boolean): Run[] {
    const { graph, riders, pieces } = this.work;
    const count = end - start;
    const edgeAt = (i: number): number => edges[start + (i < count ? i : i % count)];
    let offset = 0;
    while (offset < count && this.isContinued(edgeAt(offset + count - 1), edgeAt(offset))) offset++;
    const runs: Run[] = [];
    for (let i = offset; i < offset + count; ) {
      // Of the sources along an edge, take the one that goes on furthest, and of those the earliest.
      const edge = edgeAt(i);
      let best = NONE;
      let bestLast = NONE;
      let bestEnd = i;
      for (
        let rider = graph.riders[edge >> 1], k = 0;
        rider !== NONE && k < MOST_TRIED;
        rider = riders.next[rider], k++
      ) {
        let last = rider;
        let next = i + 1;
        for (; next < offset + count; next++) {
          const further = this.continuation(last, edgeAt(next - 1), edgeAt(next));
          if (further === NONE) break;
          last = further;
        }
        if (next > bestEnd || (next === bestEnd && pieces.source[riders.piece[rider]] < pieces.source[best])) {
          best = riders.piece[rider];
          bestLast = riders.piece[last];
          bestEnd = next;
        }
      }
      runs.push(this.runOf(runs.length, best, graph.origin[edge], bestLast, graph.origin[edgeAt(bestEnd)]));
      i = bestEnd;
      // The last of them gets a run of its own, to meet what follows.
      const length =
        takesStretches && count > LONG_LOOP ? this.countOnward(runs[runs.length - 1], edges, start + i, end) - 1 : 0;
      if (length < LEAST_STRETCH) continue;
      runs.push(this.stretchAfter(runs[runs.length - 1], runs.length, length));
      i += length;
    }
    return runs;
  }

  /** How many half-edges, from a place in the list, are the whole sources that follow a run in its own contour. */
  private countOnward({ source, from, to, isWhole }: Run, edges: Int32Array, first: number, end: number): number {
    if (!isWhole || end - first <= LEAST_STRETCH) return 0;
    const { graph, riders, pieces, sources } = this.work;
    const { measures: m } = pieces;
    const step = to - from;
    let at = first;
    for (let next = source + step; at < end; at++, next += step) {
      const rider = graph.riders[edges[at] >> 1];
      const piece = riders.piece[rider];
      if (pieces.source[piece] !== next || riders.next[rider] !== NONE) break;
      if (m[SIZE * piece + T0] !== 0 || m[SIZE * piece + T1] !== 1) break;
      if (graph.origin[edges[at] ^ 1] !== (step > 0 ? pieces.to[piece] : pieces.from[piece])) break;
      if (!isPlainJoint(sources, step > 0 ? next - 1 : next)) break;
    }
    return at - first;
  }

  private stretchAfter(before: Run, index: number, length: number): Run {
    const step = before.to - before.from;
    const run = this.spareRun(index, before.source + step);
    const end = 8 * (before.source + step * length) + (step > 0 ? 6 : 0);
    const { curves } = this.work.sources;
    run.lastSource = before.source + step * length;
    run.verb = STRETCH;
    run.from = before.from;
    run.to = before.to;
    run.startX = before.curve[6];
    run.startY = before.curve[7];
    setLine(run.curve, run.startX, run.startY, curves[end], curves[end + 1]);
    return run;
  }

  private spareRun(index: number, source: number): Run {
    const { sources } = this.work;
    if (index === this.pool.length) this.pool.push(new Run());
    const run = this.pool[index];
    run.source = source;
    run.operand = sources.operand[source];
    run.verb = sources.verb[source];
    run.reach = sources.reach[source];
    run.operandReach = sources.operandReach[source];
    run.error = 0;
    return run;
  }

  private runOf(index: number, firstPiece: number, start: number, lastPiece: number, end: number): Run {
    const { sources, pieces, vertices } = this.work;
    const source = pieces.source[firstPiece];
    const run = this.spareRun(index, source);
    let from = this.parameterAt(firstPiece, start);
    let to = this.parameterAt(lastPiece, end);
    // A run that stops next to an end of its source goes all the way.
    if (from !== to) {
      const last = to > from ? 1 : 0;
      if (this.isSwallowed(source, 1 - last, from)) from = 1 - last;
      if (this.isSwallowed(source, to, last)) to = last;
    }
    run.from = from;
    run.to = to;
    run.startX = vertices.x[start];
    run.startY = vertices.y[start];
    run.cut(sources);
    return run;
  }

  private isContinued(edge: number, nextEdge: number): boolean {
    const { graph, riders } = this.work;
    for (let rider = graph.riders[edge >> 1], k = 0; rider !== NONE && k < MOST_TRIED; rider = riders.next[rider], k++)
      if (this.continuation(rider, edge, nextEdge) !== NONE) return true;
    return false;
  }

  /** The rider of the next half-edge that goes on along the same source. */
  private continuation(rider: number, edge: number, nextEdge: number): number {
    const { graph, riders, pieces } = this.work;
    const piece = riders.piece[rider];
    const source = pieces.source[piece];
    const backward = riders.reversed[rider] ^ (edge & 1);
    for (let next = graph.riders[nextEdge >> 1]; next !== NONE; next = riders.next[next]) {
      const other = riders.piece[next];
      if (pieces.source[other] !== source || (riders.reversed[next] ^ (nextEdge & 1)) !== backward) continue;
      if (other === piece) return next;
      // A looping curve passes its crossing twice, at parameters far apart.
      const vertex = graph.origin[nextEdge];
      if (this.isSwallowed(source, this.parameterAt(piece, vertex), this.parameterAt(other, vertex))) return next;
    }
    return NONE;
  }

  private parameterAt(piece: number, vertex: number): number {
    const { pieces, vertices } = this.work;
    const t0 = pieces.measures[SIZE * piece + T0];
    const t1 = pieces.measures[SIZE * piece + T1];
    if (vertex === vertices.current(pieces.from[piece])) return t0;
    if (vertex === vertices.current(pieces.to[piece])) return t1;
    return t0 + (t1 - t0) * pieces.parameterAt(piece, pieces.along(piece, vertices.x[vertex], vertices.y[vertex]));
  }

  private isSwallowed(source: number, from: number, to: number): boolean {
    return from === to || isShort(this.work.sources, source, from, to);
  }
}

/** Whether a source goes on into the next, at a vertex that tidying would keep. */
function isPlainJoint({ curves: c, verb, operand }: Sources, source: number): boolean {
  const at = 8 * source;
  if (c[at + 6] !== c[at + 8] || c[at + 7] !== c[at + 9] || operand[source] !== operand[source + 1]) return false;
  if (verb[source] !== LINE || verb[source + 1] !== LINE) return true;
  const dx = c[at + 14] - c[at];
  const dy = c[at + 15] - c[at + 1];
  return Math.abs((c[at + 6] - c[at]) * dy - (c[at + 7] - c[at + 1]) * dx) > COLLINEAR * (Math.abs(dx) + Math.abs(dy));
}

function isShort(sources: Sources, source: number, from: number, to: number): boolean {
  const c = sources.load(source, scratch);
  const limit = SWALLOWED * sources.reach[source];
  if (Math.abs(valueAt(c, 0, to) - valueAt(c, 0, from)) > limit) return false;
  return hullLength(subCurve(c, from, to, c)) <= limit;
}
