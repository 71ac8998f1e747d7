// Point queries on the true curves. A path is cut once into pieces that are monotone on both axes, so each has
// its end points as its box and meets a horizontal line once. A query looks only at one band of pieces, and solves
// a cubic only for those that pass close to the point. Queries do not allocate.

import { numeric } from '../check.js';
import { type Bezier, blankBezier, extrema, parameterAtValue, subCurve, valueAt } from '../curve/bezier.js';
import { distanceAt, distanceToLine, nearestOnCurve } from '../curve/nearest.js';
import { Bands } from '../spatial/bands.js';
import { EdgeCursor } from '../stream/edges.js';
import { CUBIC, LINE, largestMagnitude, QUAD, type Stream } from '../stream/stream.js';

const UPWARD = 1;
const CURVED = 2;
const IMPLIED = 4;

/** A point this close to an edge, as a share of the largest coordinate, is on it: 16 times the rounding error. */
const ROUNDING = 2 ** -48;
/** Near a horizontal tangent, rounding in y shows in x as its square root. */
const SUSPICION = 2 ** -22;
const MOST_BANDS = 2 ** 18;
/** A curve is cut in the middle, and where it turns back: at most twice on each axis. */
const MOST_PIECES = 6;

const scratch: Bezier = blankBezier();
const turns: Float64Array = new Float64Array(2);

/** How far a point lies from a piece's chord, measured along x. */
export function rightOfChord(c: Bezier, x: number, y: number): number {
  return x - c[0] - ((y - c[1]) / (c[7] - c[1] || 1)) * (c[6] - c[0]);
}

export class FillIndex {
  readonly bands: Bands;
  /** The distance within which a point counts as on an edge. */
  readonly epsilon: number;
  /** minX, minY, maxX, maxY of each piece, padded by epsilon to hold every point that counts as on it. */
  private readonly boxes: Float64Array;
  /** The four points of each piece, from top to bottom. */
  private readonly pieces: Float64Array;
  private readonly flags: Uint8Array;
  private count = 0;
  /** Whether the last `winding` query may have been on an edge. */
  private grazed = false;
  private readonly suspicion: number;

  constructor(stream: Stream) {
    const magnitude = largestMagnitude(stream.coords);
    this.epsilon = magnitude * ROUNDING;
    this.suspicion = magnitude * SUSPICION;
    // A move stands for the line that may close its subpath.
    let room = 0;
    for (const verb of stream.verbs) room += verb === QUAD || verb === CUBIC ? MOST_PIECES : 1;
    this.boxes = new Float64Array(4 * room);
    this.pieces = new Float64Array(8 * room);
    this.flags = new Uint8Array(room);
    for (const cursor = new EdgeCursor(stream, true); cursor.next(); ) {
      if (cursor.verb === LINE) this.add(cursor.curve, cursor.implied ? IMPLIED : 0);
      else this.addCurve(cursor.curve);
    }
    const { count } = this;
    this.boxes = this.boxes.slice(0, 4 * count);
    this.pieces = this.pieces.slice(0, 8 * count);
    this.bands = new Bands(this.boxes, count, Math.min(2 * count, MOST_BANDS));
  }

  /** Counts crossings of a ray to the right. A piece owns its top end and not its bottom one. */
  winding(x: number, y: number): number {
    const { boxes, pieces, flags, bands } = this;
    const { items, starts } = bands;
    numeric('x', x);
    const band = bands.at(numeric('y', y));
    let winding = 0;
    let grazed = false;
    for (let k = starts[band], end = starts[band + 1]; k < end; k++) {
      const piece = items[k];
      const left = boxes[4 * piece];
      const right = boxes[4 * piece + 2];
      const top = pieces[8 * piece + 1];
      const bottom = pieces[8 * piece + 7];
      // Comparisons are combined as bits, which is faster than branches that cannot be predicted.
      const isLevel = +(y >= top) & +(y < bottom);
      let crosses = isLevel & +(x < left);
      if (+(x >= left) & +(x <= right) & +(y >= boxes[4 * piece + 1]) & +(y <= boxes[4 * piece + 3])) {
        const gap = isLevel ? this.gapTo(piece, x, y) : 0;
        if (!(Math.abs(gap) > this.suspicion * (1 + (right - left) / (bottom - top)))) grazed = true;
        crosses = +(gap > 0);
      }
      winding += crosses - 2 * (crosses & flags[piece] & UPWARD);
    }
    this.grazed = grazed;
    return winding;
  }

  contains(x: number, y: number, evenOdd: boolean, tolerance: number): boolean {
    const winding = this.winding(x, y);
    if (evenOdd ? winding & 1 : winding) return true;
    return (this.grazed || tolerance > 0) && this.isNearEdge(x, y, tolerance, true);
  }

  /** `filling` includes the lines that close open subpaths. */
  isNearEdge(x: number, y: number, tolerance: number, filling: boolean): boolean {
    const { boxes, bands } = this;
    numeric('x', x);
    const first = bands.at(numeric('y', y) - tolerance);
    for (let band = first, last = bands.at(y + tolerance); band <= last; band++) {
      for (let k = bands.starts[band]; k < bands.starts[band + 1]; k++) {
        const piece = bands.items[k];
        const dx = Math.max(boxes[4 * piece] - x, x - boxes[4 * piece + 2]);
        const dy = Math.max(boxes[4 * piece + 1] - y, y - boxes[4 * piece + 3]);
        if (!(dx <= tolerance && dy <= tolerance) || (!filling && this.flags[piece] & IMPLIED)) continue;
        const seenAbove = band > first && bands.at(boxes[4 * piece + 1]) < band;
        if (!seenAbove && this.isNearPiece(piece, x, y, tolerance + this.epsilon)) return true;
      }
    }
    return false;
  }

  /** How far right of the point a piece lies, at its height. Where the side is clear, this may fall short. */
  private gapTo(piece: number, x: number, y: number): number {
    const c = this.load(piece, scratch);
    const chordGap = -rightOfChord(c, x, y);
    if (!(this.flags[piece] & CURVED)) return chordGap;
    // A cubic strays from its chord by at most three quarters as far as its control points do.
    const first = 0.75 * rightOfChord(c, c[2], c[3]);
    const second = 0.75 * rightOfChord(c, c[4], c[5]);
    const least = chordGap + Math.min(0, first, second);
    const most = chordGap + Math.max(0, first, second);
    return least > 0 ? least : most < 0 ? most : valueAt(c, 0, parameterAtValue(c, 1, y)) - x;
  }

  /** The piece from top to bottom. */
  load(piece: number, c: Bezier): Bezier {
    for (let k = 0; k < 8; k++) c[k] = this.pieces[8 * piece + k];
    return c;
  }

  private isNearPiece(piece: number, x: number, y: number, reach: number): boolean {
    const c = this.load(piece, scratch);
    if (!(this.flags[piece] & CURVED)) return distanceToLine(c[0], c[1], c[6], c[7], x, y) <= reach;
    // The nearest point is blurred where the curve is slow, but the points level with the query and plumb with it
    // are sharp to the last bits. Mirroring makes the piece rise in x as it does in y.
    const mirror = c[6] < c[0] ? -1 : 1;
    for (let i = 0; i < 8; i += 2) c[i] *= mirror;
    const at = x * mirror;
    return (
      distanceAt(c, parameterAtValue(c, 1, y), at, y) <= reach ||
      distanceAt(c, parameterAtValue(c, 0, at), at, y) <= reach ||
      distanceAt(c, nearestOnCurve(c, at, y), at, y) <= reach
    );
  }

  private addCurve(c: Bezier): void {
    // Halves have smaller boxes and lie closer to their chords, so far fewer queries have to solve them.
    const cuts = [0.5, 1];
    for (let axis = 0; axis < 2; axis++) for (let i = extrema(c, axis, turns); i-- > 0; ) cuts.push(turns[i]);
    let from = 0;
    for (const to of cuts.sort((a, b) => a - b)) {
      this.add(subCurve(c, from, to, scratch), CURVED);
      from = to;
    }
  }

  private add(c: Bezier, kind: number): void {
    const upward = c[7] < c[1];
    const piece = this.count++;
    for (let axis = 0; axis < 2; axis++) {
      this.boxes[4 * piece + axis] = Math.min(c[axis], c[axis + 6]) - this.epsilon;
      this.boxes[4 * piece + axis + 2] = Math.max(c[axis], c[axis + 6]) + this.epsilon;
    }
    // k ^ 6 is the same coordinate, counted from the other end.
    for (let k = 0; k < 8; k++) this.pieces[8 * piece + k] = c[upward ? k ^ 6 : k];
    this.flags[piece] = kind | (upward ? UPWARD : 0);
  }
}
