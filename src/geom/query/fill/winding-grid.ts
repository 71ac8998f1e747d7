// A square grid over a path. A cell that no edge comes near has one winding number throughout, so a point in it is
// answered with one load. The grid is drawn as a rasterizer would: each edge notes its direction where it crosses
// the top of a row, and a running sum turns those notes into winding numbers.

import { type Bezier, blankBezier, greater, lesser, valueAt } from '../../curve/bezier.js';
import { CURVED, type Pieces, UPWARD } from './pieces.js';

/** A cell holds twice its winding number, and this bit if an edge comes near. */
export const MIXED = 1;

/** How near is near, in cells. A cell is never so small that rounding errors come to a hundredth of this. */
const CLEARANCE = 2 ** -8;
/** How far a curve may stray from the chords that are drawn for it, in cells. */
const FLATNESS = 2 ** -4;
/** Two cells on each side hold the clearance and leave the corner cell outside the path. */
const BORDER = 2;

const UNKNOWN: Int32Array = Int32Array.of(MIXED);
const scratch: Bezier = blankBezier();

/** Until it is drawn, every point is in a mixed cell. */
export class WindingGrid {
  /** The number of cells in a row or a column. */
  side = 0;
  private cells: Int32Array = UNKNOWN;
  private left = Number.NaN;
  private top = Number.NaN;
  private scaleX = Number.NaN;
  private scaleY = Number.NaN;

  cellAt(x: number, y: number): number {
    const { side } = this;
    const column = (x - this.left) * this.scaleX;
    const row = (y - this.top) * this.scaleY;
    // The corner cell answers for all that is off the grid. A mask is faster than a branch that cannot be predicted.
    const isOnGrid = +(column >= 0) & +(column < side) & +(row >= 0) & +(row < side);
    return this.cells[((row | 0) * side + (column | 0)) & -isOnGrid];
  }

  /** `padding` keeps the cells of a thin path well above the rounding error of its coordinates. */
  draw(pieces: Pieces, side: number, padding: number): void {
    const [minX, minY, maxX, maxY] = pieces.extent();
    const scaleX = (side - 2 * BORDER) / (maxX - minX + padding);
    const scaleY = (side - 2 * BORDER) / (maxY - minY + padding);
    // Near the ends of the range of numbers, there is no grid.
    if (!(scaleX > 0 && scaleY > 0 && scaleX + scaleY < Infinity)) return;
    const cells = new Int32Array(side * side);
    this.side = side;
    this.cells = cells;
    this.left = minX - BORDER / scaleX;
    this.top = minY - BORDER / scaleY;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
    for (let piece = 0; piece < pieces.count; piece++) this.drawPiece(pieces.load(piece, scratch), pieces.flags[piece]);
    // Each row's crossings cancel out, so the sum can run on from one row to the next.
    for (let i = 0, sum = 0; i < cells.length; i++) {
      const cell = cells[i];
      cells[i] = sum + cell;
      sum = (sum + (cell & ~MIXED)) | 0;
    }
  }

  /** Outside the cells that it marks, a curve winds as its chords do. */
  private drawPiece(c: Bezier, flags: number): void {
    for (let i = 0; i < 8; i += 2) {
      c[i] = (c[i] - this.left) * this.scaleX;
      c[i + 1] = (c[i + 1] - this.top) * this.scaleY;
    }
    // Wang's bound: n equal steps stray by at most 3/4 of the largest second difference, over n squared.
    let bend = 0;
    if (flags & CURVED)
      for (let i = 0; i < 4; i++) bend = greater(bend, 0.75 * Math.abs(c[i] - 2 * c[i + 2] + c[i + 4]));
    const steps = (Math.sqrt(bend / FLATNESS) | 0) + 1;
    const reach = CLEARANCE + bend / (steps * steps);
    for (let step = 1, x = c[0], y = c[1]; step <= steps; step++) {
      const nextX = valueAt(c, 0, step / steps);
      const nextY = valueAt(c, 1, step / steps);
      this.drawChord(x, y, nextX, nextY, reach, flags & UPWARD ? 2 : -2);
      x = nextX;
      y = nextY;
    }
  }

  /** Marks the cells within `reach` of a line that runs down, and adds `note` where it crosses the top of a row. */
  private drawChord(x0: number, y0: number, x1: number, y1: number, reach: number, note: number): void {
    const { cells, side } = this;
    const least = lesser(x0, x1);
    const most = greater(x0, x1);
    const slope = (x1 - x0) / (y1 - y0);
    const halfRun = Math.abs(slope) * (0.5 + reach);
    for (let row = (y0 - reach) | 0, last = (y1 + reach) | 0; row <= last; row++) {
      // For a level line these are NaN or infinite, and the comparisons then choose its ends.
      const middle = x0 + (row + 0.5 - y0) * slope;
      const from = row * side + ((lesser(greater(middle - halfRun, least), most) - reach) | 0);
      const to = row * side + ((greater(lesser(middle + halfRun, most), least) + reach) | 0);
      cells[from] += note * (+(row < y1) - +(row < y0));
      for (let i = from; i <= to; i++) cells[i] |= MIXED;
    }
  }
}
