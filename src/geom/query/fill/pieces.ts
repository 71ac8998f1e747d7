// A path cut into pieces that are monotone on both axes, so that each has its end points as its box and meets a
// horizontal line once.

import { type Bezier, blankBezier, extrema, greater, lesser, setLine, subCurve } from '../../curve/bezier.js';
import { EdgeCursor } from '../../stream/edges.js';
import { grown } from '../../stream/lists.js';
import { CUBIC, LINE, QUAD, type Stream } from '../../stream/stream.js';
import type { Extent } from '../../types.js';

export const UPWARD = 1;
export const CURVED = 2;
/** The line that closes an open subpath. */
export const IMPLIED = 4;
/** Its top end is its right one. */
const LEANING = 8;

/** A curve is cut in the middle, and where it turns back: at most twice on each axis. */
const MOST_PIECES = 6;
/** Few paths have more pieces to a curve than this. */
const USUAL_PIECES = 3;

const part: Bezier = blankBezier();
const turns: Float64Array = new Float64Array(2);
const cuts: Float64Array = new Float64Array(MOST_PIECES);

export class Pieces {
  count = 0;
  /** minX, minY, maxX, maxY of each piece. */
  boxes: Float64Array;
  flags: Uint8Array;
  /** The two control points of each curved piece, the upper one first. Empty if the path has no curves. */
  private handles: Float64Array;

  constructor(stream: Stream) {
    const { verbs } = stream;
    let curves = 0;
    for (let i = 0; i < verbs.length; i++) curves += +(verbs[i] === QUAD) | +(verbs[i] === CUBIC);
    // A move stands for the line that may close its subpath.
    const room = verbs.length + (USUAL_PIECES - 1) * curves;
    this.boxes = new Float64Array(4 * room);
    this.handles = new Float64Array(curves && 4 * room);
    this.flags = new Uint8Array(room);
    for (const cursor = new EdgeCursor(stream, true); cursor.next(); ) {
      if (cursor.verb === LINE) this.add(cursor.curve, cursor.implied ? IMPLIED : 0);
      else this.addCurve(cursor.curve);
    }
  }

  /** Writes a piece into `c`, from top to bottom. */
  load(piece: number, c: Bezier): Bezier {
    const { boxes, handles } = this;
    const flags = this.flags[piece];
    const i = 4 * piece;
    const topSide = flags & LEANING ? 2 : 0;
    if (!(flags & CURVED)) return setLine(c, boxes[i + topSide], boxes[i + 1], boxes[i + 2 - topSide], boxes[i + 3]);
    c[0] = boxes[i + topSide];
    c[1] = boxes[i + 1];
    for (let k = 0; k < 4; k++) c[k + 2] = handles[i + k];
    c[6] = boxes[i + 2 - topSide];
    c[7] = boxes[i + 3];
    return c;
  }

  extent(): Extent {
    const { boxes } = this;
    let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < 4 * this.count; i += 4) {
      minX = lesser(boxes[i], minX);
      minY = lesser(boxes[i + 1], minY);
      maxX = greater(boxes[i + 2], maxX);
      maxY = greater(boxes[i + 3], maxY);
    }
    return [minX, minY, maxX, maxY];
  }

  private addCurve(c: Bezier): void {
    // Halves have smaller boxes and lie closer to their chords, so far fewer queries have to solve them.
    cuts[0] = 0.5;
    cuts[1] = 1;
    let count = 2;
    for (let axis = 0; axis < 2; axis++)
      for (let i = extrema(c, axis, turns); i-- > 0; ) {
        let at = count++;
        for (; at > 0 && cuts[at - 1] > turns[i]; at--) cuts[at] = cuts[at - 1];
        cuts[at] = turns[i];
      }
    for (let i = 0; i < count; i++) this.add(subCurve(c, i && cuts[i - 1], cuts[i], part), CURVED);
  }

  private add(c: Bezier, kind: number): void {
    if (this.count === this.flags.length) this.grow();
    const { boxes, handles } = this;
    const isUpward = +(c[7] < c[1]);
    const isLeaning = isUpward ^ +(c[6] < c[0]);
    const i = 4 * this.count;
    boxes[i] = lesser(c[0], c[6]);
    boxes[i + 1] = lesser(c[1], c[7]);
    boxes[i + 2] = greater(c[0], c[6]);
    boxes[i + 3] = greater(c[1], c[7]);
    // k ^ 2 is the same coordinate of the other handle.
    if (kind === CURVED) for (let k = 0; k < 4; k++) handles[i + (k ^ (2 * isUpward))] = c[k + 2];
    this.flags[this.count++] = kind | (isUpward * UPWARD) | (isLeaning * LEANING);
  }

  private grow(): void {
    this.boxes = grown(this.boxes, 2 * this.boxes.length);
    this.handles = grown(this.handles, 2 * this.handles.length);
    this.flags = grown(this.flags, 2 * this.flags.length);
  }
}
