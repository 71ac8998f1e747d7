// Point queries on a fill, which get faster as more of them come. The first one scans the path. Later ones use an index
// of bands, and once there have been enough to repay it, a grid answers most of them. The scan and the grid leave
// any point near an edge to the bands, so an answer never depends on the queries before it.

import { numeric } from '../check.js';
import { largestMagnitude, type Stream } from '../stream/stream.js';
import { BandIndex, SUSPICION } from './fill/band-index.js';
import { CROWDED, MARK_BITS } from './fill/chords.js';
import { scanWinding } from './fill/scan.js';
import { WindingGrid } from './fill/winding-grid.js';

/** The first grid has this many cells to a side, and more for a path of many pieces. */
const LEAST_SIDE = 48;
/** A grid is drawn again twice as fine while it has fewer cells to a side than this. */
const FINE_SIDE = 128;
const MOST_SIDE = 1024;

export class FillIndex {
  private readonly stream: Stream;
  private readonly magnitude: number;
  private readonly grid = new WindingGrid();
  private cachedExact: BandIndex | undefined = undefined;
  private isFirst = true;
  /** How many more queries the bands must answer before the next grid is worth drawing. */
  private missesLeft = 0;
  private nextSide = 0;

  constructor(stream: Stream) {
    this.stream = stream;
    this.magnitude = largestMagnitude(stream.coords);
  }

  get exact(): BandIndex {
    if (this.cachedExact) return this.cachedExact;
    const exact = new BandIndex(this.stream, this.magnitude);
    const { pieces, bands } = exact;
    this.nextSide = Math.min(LEAST_SIDE + Math.ceil(Math.sqrt(pieces.count)), MOST_SIDE);
    // Drawing visits each piece, and each crossing of each row. A query visits the pieces of one band.
    this.missesLeft = Math.ceil(this.nextSide / 4 + (pieces.count * bands.count) / (bands.items.length + 1));
    this.cachedExact = exact;
    return exact;
  }

  winding(x: number, y: number): number {
    const cell = this.grid.cellAt(numeric('x', x), numeric('y', y));
    return this.grid.windingIn(cell, x, y) ?? this.windingOffGrid(x, y);
  }

  contains(x: number, y: number, evenOdd: boolean, tolerance: number): boolean {
    const filling = evenOdd ? 1 : -1;
    const cell = this.grid.cellAt(numeric('x', x), numeric('y', y));
    // One comparison at the end compiles to no branch. Whether a point is inside cannot be predicted.
    const filled =
      cell & CROWDED || tolerance > 0
        ? +this.containsNearby(cell, x, y, filling, tolerance)
        : (cell >> MARK_BITS) & filling;
    return filled !== 0;
  }

  /** `filling` includes the lines that close open subpaths. */
  isNearEdge(x: number, y: number, tolerance: number, filling: boolean): boolean {
    return this.exact.isNearEdge(numeric('x', x), numeric('y', y), tolerance, filling);
  }

  /** `filling` is the bits of a winding number that make it filled. */
  private containsNearby(cell: number, x: number, y: number, filling: number, tolerance: number): boolean {
    const clear = this.grid.windingIn(cell, x, y);
    if (clear !== undefined && tolerance === 0) return (clear & filling) !== 0;
    if ((clear ?? this.windingOffGrid(x, y)) & filling) return true;
    return (tolerance > 0 || !!this.cachedExact?.grazed) && this.exact.isNearEdge(x, y, tolerance, true);
  }

  private windingOffGrid(x: number, y: number): number {
    if (this.isFirst && !this.cachedExact) {
      this.isFirst = false;
      const winding = scanWinding(this.stream, x, y, this.magnitude * SUSPICION);
      if (!Number.isNaN(winding)) return winding;
    }
    const { exact } = this;
    if (this.missesLeft > 0 && --this.missesLeft === 0) this.refineGrid();
    return exact.winding(x, y);
  }

  private refineGrid(): void {
    const side = this.nextSide;
    this.grid.draw(this.exact.pieces, side, this.magnitude * SUSPICION);
    this.nextSide = 2 * side;
    if (side < FINE_SIDE) this.missesLeft = (side * side) >> 2;
  }
}
