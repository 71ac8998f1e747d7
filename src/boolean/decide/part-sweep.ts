// Takes the graph's connected parts from left to right, and keeps the edges of those that may surround a later one.
// A part adds nothing to the windings outside its box, so a ray need not cross the parts that have ended.
import type { HalfEdge } from '../records/half-edge.js';
import type { Vertex } from '../records/vertex.js';
import { turn } from '../round/snap-round.js';

/** Bands to the square root of the count balance the cost of filing edges against that of scanning them. */
const BANDS_PER_ROOT = 0.5;

export class PartSweep {
  /** The first edge of each vertex that has none to the left, from left to right. */
  readonly starts: HalfEdge[] = [];
  private readonly bands: HalfEdge[][] = [];
  private readonly bandsPerRow: number;

  constructor(edges: readonly HalfEdge[]) {
    let lastRow = 1;
    for (const edge of edges) {
      if (isStart(edge)) this.starts.push(edge);
      if (isStart(edge.opposite)) this.starts.push(edge.opposite);
      lastRow = Math.max(lastRow, edge.origin.row, edge.opposite.origin.row);
    }
    this.starts.sort((a, b) => a.origin.column - b.origin.column);
    this.bandsPerRow = (BANDS_PER_ROOT * Math.sqrt(edges.length)) / lastRow;
    while (this.bands.length <= this.bandOf(lastRow)) this.bands.push([]);
  }

  /** Takes in a part, given as its edges that lead upwards. */
  add(upward: readonly HalfEdge[]): void {
    let partEnd = 0;
    for (const { origin, opposite } of upward) partEnd = Math.max(partEnd, origin.column, opposite.origin.column);
    for (const edge of upward) {
      edge.partEnd = partEnd;
      for (let band = this.bandOf(edge.opposite.origin.row); band <= this.bandOf(edge.origin.row); band++)
        this.bands[band].push(edge);
    }
  }

  /** The edges that a ray meets, going left from just below the start of the next part. */
  edgesLeftOf(start: Vertex): HalfEdge[] {
    const crossed: HalfEdge[] = [];
    const band = this.bands[this.bandOf(start.row)];
    let kept = 0;
    for (const edge of band) {
      if (edge.partEnd < start.column) continue;
      band[kept++] = edge;
      const top = edge.opposite.origin;
      if (top.row <= start.row && start.row < edge.origin.row && turn(edge.origin, top, start) > 0) crossed.push(edge);
    }
    band.length = kept;
    return crossed;
  }

  private bandOf(row: number): number {
    return Math.max(0, row * this.bandsPerRow) | 0;
  }
}

/** True for one edge of each such vertex. The edges run clockwise from the left, so the first and last tell. */
function isStart(edge: HalfEdge): boolean {
  const { origin } = edge;
  if (!edge.isFirst) return false;
  return edge.opposite.origin.column >= origin.column && edge.previous.opposite.origin.column >= origin.column;
}
