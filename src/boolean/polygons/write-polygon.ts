// Writes a loop of the graph as a polygon. With no near misses among the edges, it can have no hairs or long slivers.

import type { Bezier } from '../../geom/curve/bezier.js';
import { blankBezier, greater, lesser, setLine } from '../../geom/curve/bezier.js';
import { distanceToLine } from '../../geom/curve/nearest.js';
import { atLeast } from '../../geom/stream/lists.js';
import type { StreamWriter } from '../../geom/stream/stream.js';
import { FIRST_CAPACITY } from '../records/limits.js';
import { NONE } from '../records/riders.js';
import { COLLINEAR } from '../records/run.js';
import type { Work } from '../records/work.js';
import { crossing, findCrossingOfLines } from '../untangle/crossing.js';
import { MISS, reachFor } from './near-misses.js';

const first: Bezier = blankBezier();
const second: Bezier = blankBezier();

export class PolygonWriter {
  private readonly work: Work;
  /** For each corner: x, y, how far off its neighbours' line it must be to count, and the edge that leaves it. */
  private corners: Float64Array = new Float64Array(4 * FIRST_CAPACITY);

  constructor(work: Work) {
    this.work = work;
  }

  write(writer: StreamWriter, edges: Int32Array, start: number, end: number): void {
    this.corners = atLeast(this.corners, 4 * (end - start + 1));
    let top = this.findCorners(edges, start, end);
    let bottom = 0;
    // The last and the first are neighbours too.
    while (top - bottom >= 12) {
      if (this.absorbs(top - 8, top - 4, bottom)) top -= 4;
      else if (this.absorbs(top - 4, bottom, bottom + 4)) bottom += 4;
      else break;
    }
    if (top - bottom >= 12) this.writeUnlessSpeck(writer, bottom, top);
  }

  /** Returns where they end. */
  private findCorners(edges: Int32Array, start: number, end: number): number {
    const { corners, work } = this;
    let top = 0;
    let before = this.edgeAlong(edges[end - 1]);
    for (let i = start; i < end; i++) {
      const after = this.edgeAlong(edges[i]);
      if (after === before) continue;
      this.place(top, work.graph.origin[edges[i]], before, after);
      for (; top >= 8 && this.absorbs(top - 8, top - 4, top); top -= 4) corners.copyWithin(top - 4, top, top + 4);
      top += 4;
      before = after;
    }
    return top;
  }

  /** The earliest of the operands' edges along a half-edge. */
  private edgeAlong(halfEdge: number): number {
    const { graph, riders } = this.work;
    let edge = riders.piece[graph.riders[halfEdge >> 1]];
    for (let rider = graph.riders[halfEdge >> 1]; rider !== NONE; rider = riders.next[rider])
      if (riders.piece[rider] < edge) edge = riders.piece[rider];
    return edge;
  }

  /** An operand's own vertex stays where it is, and two edges that cross meet where they truly do. */
  private place(at: number, vertex: number, before: number, after: number): void {
    const { corners } = this;
    const { vertices, pieces, grid } = this.work;
    const { x, y } = vertices;
    const { to } = pieces;
    const ends =
      vertices.current(to[before]) === vertex ? to[before] : vertices.current(before) === vertex ? before : NONE;
    const starts =
      vertices.current(after) === vertex ? after : vertices.current(to[after]) === vertex ? to[after] : NONE;
    const anchor = ends !== NONE ? ends : starts !== NONE ? starts : vertex;
    corners[at] = x[anchor];
    corners[at + 1] = y[anchor];
    corners[at + 2] = COLLINEAR;
    corners[at + 3] = after;
    if (ends === starts && ends !== NONE) return;
    const sizeOf = (edge: number): number => Math.abs(x[to[edge]] - x[edge]) + Math.abs(y[to[edge]] - y[edge]);
    const reach = reachFor(lesser(sizeOf(before), sizeOf(after)), grid);
    corners[at + 2] = reach;
    if (ends !== NONE || starts !== NONE) return;
    setLine(first, x[before], y[before], x[to[before]], y[to[before]]);
    setLine(second, x[after], y[after], x[to[after]], y[to[after]]);
    if (
      findCrossingOfLines(first, second) &&
      Math.abs(crossing.x - x[vertex]) + Math.abs(crossing.y - y[vertex]) <= MISS * reach
    ) {
      corners[at] = crossing.x;
      corners[at + 1] = crossing.y;
    }
  }

  /** Whether the middle corner is needless. If so, the one before it takes on what it stood for. */
  private absorbs(a: number, b: number, c: number): boolean {
    const { corners: p } = this;
    const dx = p[c] - p[a];
    const dy = p[c + 1] - p[a + 1];
    const area = (p[b] - p[a]) * dy - (p[b + 1] - p[a + 1]) * dx;
    const limit = greater(p[b + 2], COLLINEAR / 1024);
    if (Math.abs(area) > limit * (Math.abs(dx) + Math.abs(dy))) return false;
    const stray = distanceToLine(p[a], p[a + 1], p[c], p[c + 1], p[b], p[b + 1]);
    if (stray > limit) return false;
    // Errors must not add up along a gentle bend.
    if (stray > COLLINEAR / 1024) p[a + 2] = p[c + 2] = greater(0, lesser(lesser(p[a + 2], p[c + 2]), limit - stray));
    p[a + 3] = lesser(p[a + 3], p[b + 3]);
    return true;
  }

  /** It starts at the earliest edge, so that an untouched contour starts where it did. */
  private writeUnlessSpeck(writer: StreamWriter, bottom: number, top: number): void {
    const { corners: p } = this;
    let area = 0;
    let perimeter = 0;
    let limit = Infinity;
    let earliest = bottom;
    for (let at = bottom, before = top - 4; at < top; before = at, at += 4) {
      area +=
        (p[before] - p[bottom]) * (p[at + 1] - p[bottom + 1]) - (p[at] - p[bottom]) * (p[before + 1] - p[bottom + 1]);
      perimeter += Math.abs(p[at] - p[before]) + Math.abs(p[at + 1] - p[before + 1]);
      limit = lesser(limit, p[at + 2]);
      if (p[at + 3] < p[earliest + 3]) earliest = at;
    }
    if (Math.abs(area) <= limit * perimeter) return;
    const unit = 1 / this.work.grid.scale;
    writer.moveTo(p[earliest] * unit, p[earliest + 1] * unit);
    for (let at = earliest + 4; at < earliest + top - bottom; at += 4) {
      const corner = at < top ? at : at - (top - bottom);
      writer.lineTo(p[corner] * unit, p[corner + 1] * unit);
    }
    writer.close();
  }
}
