import { norm } from '../geom/curve/bezier.js';
import { distanceToLine } from '../geom/curve/nearest.js';

/** Points in order, each with its distance along the line through them. */
export class Polyline {
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  readonly lengths: number[] = [];
  /** The point that `seek` found. */
  x = NaN;
  y = NaN;

  get last(): number {
    return this.xs.length - 1;
  }

  add(x: number, y: number): void {
    const { xs, ys, lengths, last } = this;
    lengths.push(last < 0 ? 0 : lengths[last] + norm(x - xs[last], y - ys[last]));
    xs.push(x);
    ys.push(y);
  }

  distance(a: number, b: number): number {
    return norm(this.xs[b] - this.xs[a], this.ys[b] - this.ys[a]);
  }

  /** Finds the place at a distance along the line, which lies between two points. Returns the point before it. */
  seek(length: number, from: number, to: number): number {
    const { xs, ys, lengths } = this;
    let low = from;
    for (let count = to - from; count > 1; count -= count >> 1)
      if (lengths[low + (count >> 1)] <= length) low += count >> 1;
    const share = (length - lengths[low]) / (lengths[low + 1] - lengths[low] || 1);
    this.x = xs[low] + share * (xs[low + 1] - xs[low]);
    this.y = ys[low] + share * (ys[low + 1] - ys[low]);
    return low;
  }
}

/** The line through x, y, x, y…, without the points that repeat or lie within `slack` of the way to the next. */
export function polylineOf(coords: ArrayLike<number>, slack: number): Polyline {
  const line = new Polyline();
  line.add(coords[0], coords[1]);
  for (let i = 2; i < coords.length; i += 2) {
    const x = line.xs[line.last];
    const y = line.ys[line.last];
    const isNeedless =
      i + 2 < coords.length
        ? distanceToLine(x, y, coords[i + 2], coords[i + 3], coords[i], coords[i + 1]) <= slack
        : x === coords[i] && y === coords[i + 1];
    if (!isNeedless) line.add(coords[i], coords[i + 1]);
  }
  return line;
}

/** Past this depth a split is kept near the middle, or a zigzag would take quadratic time. */
const FREE_DEPTH = 16;

/** The points that keep a polyline within `tolerance`, ends included (Douglas and Peucker 1973). */
export function keyPoints(line: Polyline, first: number, last: number, tolerance: number): number[] {
  const { xs, ys } = line;
  const keys = [first];
  const split = (from: number, to: number, depth: number): void => {
    const margin = depth > FREE_DEPTH ? (to - from) >> 2 : 0;
    let worst = 0;
    let at = -1;
    let atWorst = -1;
    for (let i = from + 1; i < to; i++) {
      const stray = distanceToLine(xs[from], ys[from], xs[to], ys[to], xs[i], ys[i]);
      if (stray > worst) worst = stray;
      if (stray > atWorst && i >= from + margin && i <= to - margin) {
        at = i;
        atWorst = stray;
      }
    }
    if (worst > tolerance) {
      split(from, at, depth + 1);
      split(at, to, depth + 1);
    } else keys.push(to);
  };
  split(first, last, 0);
  return keys;
}
