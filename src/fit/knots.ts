// Where a curve through noisy points lies, and which way it heads, by Savitzky and Golay's filter (1964): the cubic
// that best fits 13 even samples of a window. The window is as long as the polyline stays nearly straight.
import { norm } from '../geom/curve/bezier.js';
import type { Knot } from '../geom/curve/cubic-fitter.js';
import { distanceToLine } from '../geom/curve/nearest.js';
import type { Polyline } from './polyline.js';

/** The filter's weights for the samples on one side, from the middle outward. */
const PLACE_WEIGHTS: readonly number[] = [24, 21, 16, 9, 0, -11];
const PLACE_TOTAL = 143;
const SLOPE_WEIGHTS: readonly number[] = [832, 1489, 1796, 1578, 660, -1133];
/** How far a window may bow, in tolerances. */
const MOST_BOW = 2.5;
const SHRINKING = 0.6;
/** How far a knot may be moved off its point, in tolerances. */
const MOST_SHIFT = 0.85;

/** A smooth knot near a point. The window lies between `first` and `last`, and reaches no further than `most`. */
export function smoothKnot(
  line: Polyline,
  point: number,
  [first, last]: readonly number[],
  most: number,
  tolerance: number,
): Knot {
  const [x, y, along] = [line.xs[point], line.ys[point], line.lengths[point]];
  let reach = Math.min(most, along - line.lengths[first], line.lengths[last] - along);
  let [from, to] = [first, last];
  for (; ; reach *= SHRINKING) {
    from = line.seek(along - reach, from, point);
    const [x0, y0] = [line.x, line.y];
    to = line.seek(along + reach, point, to) + 1;
    if (!(distanceToLine(x0, y0, line.x, line.y, x, y) > MOST_BOW * tolerance && reach > tolerance)) break;
  }
  let [shiftX, shiftY, dx, dy] = [0, 0, 0, 0];
  for (let k = 0; k < PLACE_WEIGHTS.length; k++) {
    const away = (reach * (k + 1)) / PLACE_WEIGHTS.length;
    line.seek(along - away, from, point);
    const [x0, y0] = [line.x - x, line.y - y];
    line.seek(along + away, point, to);
    shiftX += (PLACE_WEIGHTS[k] * (x0 + line.x - x)) / PLACE_TOTAL;
    shiftY += (PLACE_WEIGHTS[k] * (y0 + line.y - y)) / PLACE_TOTAL;
    dx += SLOPE_WEIGHTS[k] * (line.x - x - x0);
    dy += SLOPE_WEIGHTS[k] * (line.y - y - y0);
  }
  const speed = norm(dx, dy);
  if (!(speed > 0)) return freeKnot(line, point, 1, 0);
  const limit = MOST_SHIFT * tolerance;
  const across = Math.max(-limit, Math.min(limit, (shiftY * dx - shiftX * dy) / speed)) / speed;
  return { x: x - across * dy, y: y + across * dx, dx: dx / speed, dy: dy / speed, isFree: false };
}

export function freeKnot({ xs, ys }: Polyline, point: number, dx: number, dy: number): Knot {
  return { x: xs[point], y: ys[point], dx, dy, isFree: true };
}

/** The direction is guessed from this share of the stretch. */
const GUESSING = 1 / 8;

/** A free knot at one end of a stretch, whose other end is at `other`. */
export function endKnot(line: Polyline, point: number, other: number): Knot {
  const { xs, ys, lengths } = line;
  const along = lengths[point] + GUESSING * (lengths[other] - lengths[point]);
  line.seek(along, Math.min(point, other), Math.max(point, other));
  const length = norm(line.x - xs[point], line.y - ys[point]) * Math.sign(other - point);
  return freeKnot(line, point, (line.x - xs[point]) / length, (line.y - ys[point]) / length);
}
