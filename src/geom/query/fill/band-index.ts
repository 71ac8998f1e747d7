// Point queries on the true curves, right up to the boundary. A query looks only at one band of monotone pieces, and
// solves a cubic only for those that pass close to the point. Queries do not allocate.

import { type Bezier, blankBezier, clamp, parameterAtValue, valueAt, velocityAt } from '../../curve/bezier.js';
import { distanceAt, distanceToLine, nearestOnCurve } from '../../curve/nearest.js';
import { Bands } from '../../spatial/bands.js';
import type { Stream } from '../../stream/stream.js';
import { CURVED, IMPLIED, Pieces, UPWARD } from './pieces.js';

/** A point this close to an edge, as a share of the largest coordinate, is on it: 16 times the rounding error. */
const ROUNDING = 2 ** -48;
/** Near a horizontal tangent, rounding in y shows in x as its square root. */
export const SUSPICION = 2 ** -22;
const MOST_BANDS = 2 ** 18;

const scratch: Bezier = blankBezier();

/** How far a point lies from a piece's chord, measured along x. */
export function rightOfChord(c: Bezier, x: number, y: number): number {
  return x - c[0] - ((y - c[1]) / (c[7] - c[1] || 1)) * (c[6] - c[0]);
}

export class BandIndex {
  readonly pieces: Pieces;
  readonly bands: Bands;
  /** The distance within which a point counts as on an edge. */
  readonly epsilon: number;
  /** Whether the last `winding` query may have been on an edge. */
  grazed = false;
  private readonly suspicion: number;

  /** `magnitude` is the stream's largest coordinate. */
  constructor(stream: Stream, magnitude: number) {
    this.epsilon = magnitude * ROUNDING;
    this.suspicion = magnitude * SUSPICION;
    this.pieces = new Pieces(stream);
    const { boxes, count } = this.pieces;
    this.bands = new Bands(boxes, count, Math.min(2 * count, MOST_BANDS), this.epsilon);
  }

  /** Counts crossings of a ray to the right. A piece owns its top end and not its bottom one. */
  winding(x: number, y: number): number {
    const { bands, epsilon } = this;
    const { boxes, flags } = this.pieces;
    const { items, starts } = bands;
    const band = bands.at(y);
    let winding = 0;
    let grazed = false;
    for (let k = starts[band], end = starts[band + 1]; k < end; k++) {
      const piece = items[k];
      const left = boxes[4 * piece] - epsilon;
      const top = boxes[4 * piece + 1];
      const right = boxes[4 * piece + 2] + epsilon;
      const bottom = boxes[4 * piece + 3];
      // Comparisons are combined as bits, which is faster than branches that cannot be predicted.
      const isLevel = +(y >= top) & +(y < bottom);
      let crosses = isLevel & +(x < left);
      if (+(x >= left) & +(x <= right) & +(y >= top - epsilon) & +(y <= bottom + epsilon)) {
        const gap = isLevel ? this.gapTo(piece, x, y) : 0;
        if (!(Math.abs(gap) > this.suspicion * (1 + (right - left) / (bottom - top)))) grazed = true;
        crosses = +(gap > 0);
      }
      winding += crosses - 2 * (crosses & flags[piece] & UPWARD);
    }
    this.grazed = grazed;
    return winding;
  }

  /** `filling` includes the lines that close open subpaths. */
  isNearEdge(x: number, y: number, tolerance: number, filling: boolean): boolean {
    const { bands, epsilon } = this;
    const { boxes, flags } = this.pieces;
    const first = bands.at(y - tolerance);
    for (let band = first, last = bands.at(y + tolerance); band <= last; band++) {
      for (let k = bands.starts[band]; k < bands.starts[band + 1]; k++) {
        const piece = bands.items[k];
        const top = boxes[4 * piece + 1] - epsilon;
        const dx = Math.max(boxes[4 * piece] - epsilon - x, x - (boxes[4 * piece + 2] + epsilon));
        const dy = Math.max(top - y, y - (boxes[4 * piece + 3] + epsilon));
        if (!(dx <= tolerance && dy <= tolerance) || (!filling && flags[piece] & IMPLIED)) continue;
        const seenAbove = band > first && bands.at(top) < band;
        if (!seenAbove && this.isNearPiece(piece, x, y, tolerance + epsilon)) return true;
      }
    }
    return false;
  }

  /** How far right of the point a piece lies, at its height. Where the side is clear, this may fall short. */
  private gapTo(piece: number, x: number, y: number): number {
    const c = this.pieces.load(piece, scratch);
    const chordGap = -rightOfChord(c, x, y);
    if (!(this.pieces.flags[piece] & CURVED)) return chordGap;
    // A cubic strays from its chord by at most three quarters as far as its control points do.
    const first = 0.75 * rightOfChord(c, c[2], c[3]);
    const second = 0.75 * rightOfChord(c, c[4], c[5]);
    const least = chordGap + Math.min(0, first, second);
    const most = chordGap + Math.max(0, first, second);
    if (least > 0 || most < 0) return least > 0 ? least : most;
    // Where the curve runs level, a wide gap along x is none across it.
    const t = parameterAtValue(c, 1, y);
    const slope = Math.abs(velocityAt(c, 1, t) / velocityAt(c, 0, t)) || 0;
    return (valueAt(c, 0, t) - x) * clamp(slope, ROUNDING, 1);
  }

  private isNearPiece(piece: number, x: number, y: number, reach: number): boolean {
    const c = this.pieces.load(piece, scratch);
    if (!(this.pieces.flags[piece] & CURVED)) return distanceToLine(c[0], c[1], c[6], c[7], x, y) <= reach;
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
}
