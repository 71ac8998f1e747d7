// A square grid over a path, drawn as a rasterizer would: each chord notes its direction where it crosses the top of a
// row, and a running sum turns the notes into the winding number at each cell's top right corner. A cell that no chord
// comes near has that number throughout. Where only one does, the side of it that a point lies on decides.

import { type Bezier, blankBezier, greater, lesser, valueAt } from '../../curve/bezier.js';
import { addChord, CROWDED, MARK_BITS, sideOf } from './chords.js';
import { CURVED, type Pieces, UPWARD } from './pieces.js';

/** With more, a winding number might not fit. */
const MOST_PIECES = 2 ** (32 - MARK_BITS);

/** How near is near, in cells. A cell is never so small that rounding errors come to a hundredth of this. */
const CLEARANCE = 2 ** -8;
/** How far a curve may stray from the chords that are drawn for it, in cells. */
const FLATNESS = 2 ** -4;
/** With its clearance, a piece of this size lies in two rows and two columns at most. */
const SMALL = 1 - 4 * CLEARANCE;
/** Cells on each side of the path. The half keeps the outermost edges, which are often straight, off the cells' borders. */
const BORDER = 1.5;

const UNKNOWN: Int32Array = Int32Array.of(CROWDED);
const scratch: Bezier = blankBezier();

/** Until it is drawn, every point is in a crowded cell. */
export class WindingGrid {
  private side = 0;
  private cells: Int32Array = UNKNOWN;
  private chords: number[] = [];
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

  /** The winding number at a point of a cell, unless the point is too near an edge to tell. */
  windingIn(cell: number, x: number, y: number): number | undefined {
    const mark = cell & CROWDED;
    if (mark === 0) return cell >> MARK_BITS;
    if (mark === CROWDED) return undefined;
    const column = (x - this.left) * this.scaleX;
    const row = (y - this.top) * this.scaleY;
    const point = sideOf(this.chords, mark, column, row);
    const corner = sideOf(this.chords, mark, (column | 0) + 1, row | 0);
    return point && corner ? (cell >> MARK_BITS) + ((point - corner) >> 1) : undefined;
  }

  /** `padding` keeps the cells of a thin path well above the rounding error of its coordinates. */
  draw(pieces: Pieces, side: number, padding: number): void {
    const [minX, minY, maxX, maxY] = pieces.extent();
    const scaleX = (side - 2 * BORDER) / (maxX - minX + padding);
    const scaleY = (side - 2 * BORDER) / (maxY - minY + padding);
    // Near the ends of the range of numbers, there is no grid.
    if (!(scaleX > 0 && scaleY > 0 && scaleX + scaleY < Infinity && pieces.count < MOST_PIECES)) return;
    this.side = side;
    this.cells = new Int32Array(side * side);
    this.chords = [];
    this.left = minX - BORDER / scaleX;
    this.top = minY - BORDER / scaleY;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
    for (let piece = 0; piece < pieces.count; piece++)
      if (!this.drawSmallPiece(pieces, piece)) this.drawPiece(pieces.load(piece, scratch), pieces.flags[piece]);
    sumNotes(this.cells);
  }

  /** Most pieces of a large path are smaller than a cell. Such a one crowds all of its box. False for any other. */
  private drawSmallPiece({ boxes, flags }: Pieces, piece: number): boolean {
    const { cells, side, left, top, scaleX, scaleY } = this;
    const minX = (boxes[4 * piece] - left) * scaleX - CLEARANCE;
    const maxX = (boxes[4 * piece + 2] - left) * scaleX + CLEARANCE;
    const y0 = (boxes[4 * piece + 1] - top) * scaleY;
    const y1 = (boxes[4 * piece + 3] - top) * scaleY;
    if (maxX - minX > SMALL || y1 - y0 > SMALL) return false;
    const upper = ((y0 - CLEARANCE) | 0) * side;
    const lower = ((y1 + CLEARANCE) | 0) * side;
    cells[upper + (minX | 0)] |= CROWDED;
    cells[upper + (maxX | 0)] |= CROWDED;
    cells[lower + (minX | 0)] |= CROWDED;
    cells[lower + (maxX | 0)] |= CROWDED;
    const row = Math.ceil(y0) | 0;
    if (row < y1) cells[row * side + (minX | 0)] += noteOf(flags[piece]);
    return true;
  }

  /** Beyond their reach, a curve winds as its chords do. */
  private drawPiece(c: Bezier, flags: number): void {
    const { cells, chords, side, left, top, scaleX, scaleY } = this;
    const bend = flags & CURVED ? greater(bendOf(c, 0) * scaleX, bendOf(c, 1) * scaleY) : 0;
    const steps = (Math.sqrt(bend / FLATNESS) | 0) + 1;
    const reach = CLEARANCE + bend / (steps * steps);
    const note = noteOf(flags);
    let x0 = (c[0] - left) * scaleX;
    let y0 = (c[1] - top) * scaleY;
    for (let step = 1; step <= steps; step++) {
      const x1 = (valueAt(c, 0, step / steps) - left) * scaleX;
      const y1 = (valueAt(c, 1, step / steps) - top) * scaleY;
      const least = lesser(x0, x1);
      const most = greater(x0, x1);
      const mark = flags & UPWARD ? addChord(chords, x1, y1, x0, y0, reach) : addChord(chords, x0, y0, x1, y1, reach);
      const slope = (x1 - x0) / (y1 - y0);
      const halfRun = Math.abs(slope) * (0.5 + reach);
      // In each row, mark the cells within reach of the chord.
      for (let row = (y0 - reach) | 0, last = (y1 + reach) | 0; row <= last; row++) {
        // For a level chord these are NaN or infinite, and the comparisons then choose its ends.
        const middle = x0 + (row + 0.5 - y0) * slope;
        const from = row * side + ((lesser(greater(middle - halfRun, least), most) - reach) | 0);
        const to = row * side + ((greater(lesser(middle + halfRun, most), least) + reach) | 0);
        const crossings = +(row >= y0) - +(row >= y1);
        if (crossings) cells[row * side + ((x0 + (row - y0) * slope) | 0)] += crossings * note;
        for (let i = from; i <= to; i++) cells[i] |= cells[i] & CROWDED ? CROWDED : mark;
      }
      x0 = x1;
      y0 = y1;
    }
  }
}

function noteOf(flags: number): number {
  return (flags & UPWARD ? 1 : -1) << MARK_BITS;
}

/** Each row's notes cancel out, so the sum can run on from one row to the next. */
function sumNotes(cells: Int32Array): void {
  for (let i = 0, sum = 0; i < cells.length; i++) {
    const cell = cells[i];
    cells[i] = (sum + cell) | 0;
    sum = (sum + (cell & ~CROWDED)) | 0;
  }
}

/** Wang's bound: along an axis, a curve strays from the chords of n equal steps by at most this over n squared. */
function bendOf(c: Bezier, axis: number): number {
  const middle = c[axis + 4] - c[axis + 2];
  return 0.75 * greater(Math.abs(middle - (c[axis + 2] - c[axis])), Math.abs(c[axis + 6] - c[axis + 4] - middle));
}
