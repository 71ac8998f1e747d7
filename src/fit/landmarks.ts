// Finds what fitting must keep: corners, and straight runs. All lengths here are in tolerances, since what is a corner
// at one tolerance is a tight bend at a finer one.
import { norm } from '../geom/curve/bezier.js';
import { keyPoints, type Polyline } from './polyline.js';

const DEGREE = Math.PI / 180;
/** The turn at a point is measured between arms of these lengths. A bend's grows with them, and a corner's does not. */
const NEAR = 4;
const FAR = 8;
const STEADY = 0.75;
/** Noise can feign a turn of less than this. */
const CLEAR_TURN = 55 * DEGREE;
const SHARP_TURN = 85 * DEGREE;
/** Where there is no noise, a turn of this much that stands out from its neighbours is a corner too. */
const SLIGHT_TURN = 15 * DEGREE;
const STANDING_OUT = 3;
/** A curve round a polygon strays by its side times its turn over 16, at best. This leaves a little room. */
const KINK = 14;
/** An arm passes no more than this many key points, which keeps the time linear. */
const MOST_KEYS = 4;

const LEAST_STRAIGHT = 12;
const STRAIGHTNESS = 1 / 32;
/** A straight run is this many times as long as a chord beside it. The flats of a traced curve end in steps, and must do better. */
const LONGER = { smooth: 1.5, stepped: 4 };
/** And it makes up this share of its own chord. */
const MOST_OF = 0.6;

export function isCorner(line: Polyline, keys: readonly number[], k: number, tolerance: number): boolean {
  const point = keys[k];
  const own = turnAt(line, point);
  if (own * Math.min(line.distance(point - 1, point), line.distance(point, point + 1)) > KINK * tolerance) return true;
  if (own < SLIGHT_TURN) return false;
  const [first, last] = [keys[Math.max(0, k - MOST_KEYS)], keys[Math.min(keys.length - 1, k + MOST_KEYS)]];
  const turnWith = (arm: number): number =>
    angleBetween(armOf(line, point, first, arm * tolerance), armOf(line, point, last, arm * tolerance));
  const near = turnWith(NEAR);
  if (near > CLEAR_TURN) return own > near / 3 && (near > SHARP_TURN || near > STEADY * turnWith(FAR));
  const beside = Math.max(turnAt(line, point - 1), turnAt(line, point + 1));
  return own > STANDING_OUT * beside && near > STEADY * own;
}

/** The ends of the straight run between two key points, if there is one. `beside` is the shorter chord next to it. */
export function straightRun(
  line: Polyline,
  from: number,
  to: number,
  beside: number,
  tolerance: number,
): [from: number, to: number] | undefined {
  const chord = line.distance(from, to);
  if (chord < LEAST_STRAIGHT * tolerance || chord < LONGER.smooth * beside) return undefined;
  const isMost = (a: number, b: number): boolean =>
    line.distance(a, b) > MOST_OF * chord &&
    (chord > LONGER.stepped * beside || Math.min(turnAt(line, a), turnAt(line, b)) < SLIGHT_TURN);
  // An exact run is one edge by now, and is not to be tilted by taking in the start of a bend.
  for (let i = from; i < to; i++) if (isMost(i, i + 1)) return [i, i + 1];
  const keys = keyPoints(line, from, to, STRAIGHTNESS * tolerance);
  for (let k = 1; k < keys.length; k++) if (isMost(keys[k - 1], keys[k])) return [keys[k - 1], keys[k]];
  return undefined;
}

type Arm = readonly [dx: number, dy: number];

/** Between the edges that meet at a point, in radians. */
export function turnAt({ xs, ys, last }: Polyline, i: number): number {
  if (i <= 0 || i >= last) return 0;
  return angleBetween([xs[i - 1] - xs[i], ys[i - 1] - ys[i]], [xs[i + 1] - xs[i], ys[i + 1] - ys[i]]);
}

/** The turn from coming in along one arm to going out along the other. */
function angleBetween(a: Arm, b: Arm): number {
  return Math.atan2(Math.abs(a[0] * b[1] - a[1] * b[0]), -a[0] * b[0] - a[1] * b[1]);
}

/** From a point to where the polyline, followed towards `limit`, first gets `length` away. */
function armOf(line: Polyline, point: number, limit: number, length: number): Arm {
  const { xs, ys } = line;
  const step = Math.sign(limit - point);
  let i = point + step;
  while (i !== limit && line.distance(point, i) < length) i += step;
  const [dx, dy] = [xs[i - step] - xs[point], ys[i - step] - ys[point]];
  const share = Math.min(1, (length - norm(dx, dy)) / Math.max(0, line.distance(point, i) - norm(dx, dy)));
  return [dx + share * (xs[i] - xs[i - step]), dy + share * (ys[i] - ys[i - step])];
}
