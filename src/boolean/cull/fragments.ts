// Parts of sources that run one way on both axes, so that their ends give their box and an upright line cuts them once.
import {
  type Bezier,
  blankBezier,
  clamp,
  extrema,
  greater,
  lesser,
  valueAt,
  velocityAt,
} from '../../geom/curve/bezier.js';
import { mix } from '../../geom/curve/nearest.js';
import { grown } from '../../geom/stream/lists.js';
import { LINE } from '../../geom/stream/stream.js';
import { FIRST_CAPACITY } from '../records/limits.js';
import type { Sources } from '../records/sources.js';

// The numbers of a fragment. An end's coordinates are at START or END, plus the axis.
export const START = 0;
export const END = 2;
export const FROM_T = 4;
export const TO_T = 5;
export const SOURCE = 6;
/** For its start and its end: 1 plus the axis, if a cut made it on the side of its cell where that coordinate is least. */
export const START_SIDE = 7;
export const END_SIDE = 8;
export const FRAGMENT = 9;

/** In cells. */
const CUT_PRECISION = 1e-3;
const MAX_STEPS = 60;

const curve: Bezier = blankBezier();
const turns: Float64Array = new Float64Array(2);

/** A stack of fragments. */
export class Fragments {
  values: Float64Array = new Float64Array(FRAGMENT * FIRST_CAPACITY);
  /** Where the next one goes. */
  top = 0;
  private readonly sources: Sources;

  constructor(sources: Sources) {
    this.sources = sources;
  }

  /** Makes room for this many more numbers. */
  reserve(room: number): void {
    if (this.top + room > this.values.length) this.values = grown(this.values, Math.ceil(1.5 * (this.top + room)));
  }

  addSource(source: number): void {
    const c = this.sources.load(source, curve);
    const cuts = [1];
    if (this.sources.verb[source] !== LINE)
      for (let axis = 0; axis < 2; axis++) for (let i = extrema(c, axis, turns); i-- > 0; ) cuts.push(turns[i]);
    if (cuts.length > 1) cuts.sort((a, b) => a - b);
    this.reserve(FRAGMENT * cuts.length);
    const { values } = this;
    for (let i = 0; i < cuts.length; i++, this.top += FRAGMENT) {
      const from = i > 0 ? cuts[i - 1] : 0;
      for (let axis = 0; axis < 2; axis++) {
        values[this.top + START + axis] = valueAt(c, axis, from);
        values[this.top + END + axis] = valueAt(c, axis, cuts[i]);
      }
      values[this.top + FROM_T] = from;
      values[this.top + TO_T] = cuts[i];
      values[this.top + SOURCE] = source;
      values[this.top + START_SIDE] = values[this.top + END_SIDE] = 0;
    }
  }

  /** Pushes a copy of a fragment in any stack's values. There must be room. */
  push(from: Float64Array, at: number): number {
    const { values, top } = this;
    for (let i = 0; i < FRAGMENT; i++) values[top + i] = from[at + i];
    this.top += FRAGMENT;
    return top;
  }

  /** Moves the end of `first`, and the start of its copy `second`, to where an axis has the value `cut`. Returns the other coordinate. */
  split(first: number, second: number, axis: number, cut: number): number {
    const { values: f } = this;
    const source = f[first + SOURCE];
    const share = (cut - f[first + START + axis]) / (f[first + END + axis] - f[first + START + axis]);
    const start = f[first + START + 1 - axis];
    const end = f[first + END + 1 - axis];
    let t = mix(f[first + FROM_T], f[first + TO_T], share);
    let across = start + share * (end - start);
    if (this.sources.verb[source] !== LINE) {
      const c = this.sources.load(source, curve);
      t = parameterOfCut(
        c,
        axis,
        cut,
        f[first + FROM_T],
        f[first + TO_T],
        t,
        f[first + END + axis] > f[first + START + axis],
      );
      across = valueAt(c, 1 - axis, t);
    }
    across = clamp(across, lesser(start, end), greater(start, end));
    f[first + END + axis] = f[second + START + axis] = cut;
    f[first + END + 1 - axis] = f[second + START + 1 - axis] = across;
    f[first + TO_T] = f[second + FROM_T] = t;
    return across;
  }
}

/** Newton's method, kept between `from` and `to`. */
function parameterOfCut(
  c: Bezier,
  axis: number,
  cut: number,
  from: number,
  to: number,
  guess: number,
  rises: boolean,
): number {
  let low = from;
  let high = to;
  let t = guess;
  for (let step = 0; step < MAX_STEPS; step++) {
    const excess = valueAt(c, axis, t) - cut;
    if (Math.abs(excess) <= CUT_PRECISION) break;
    if (excess > 0 === rises) high = t;
    else low = t;
    const next = t - excess / velocityAt(c, axis, t);
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}
