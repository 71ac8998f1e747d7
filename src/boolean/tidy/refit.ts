// Replaces smooth neighbours in a contour with one cubic, where that stays within the tolerance.
import { hullLength, tangentAt, valueAt } from '../../geom/curve/bezier.js';
import { fitCubic, type Pose, SHARPEST_TURN } from '../../geom/curve/fit.js';
import { CUBIC, LINE } from '../../geom/stream/stream.js';
import type { Stretch } from '../records/stretch.js';

/** The cosine of the sharpest corner that may be smoothed over: about 5°. */
const SMOOTH = 0.996;
/** A refitted curve may stray by this many of its operand's reaches. */
const STRAY = 2;
/** A line longer than this many times that error stays a line. */
const LONGEST_LINE = 64;
/** Each attempt samples all the stretches so far, so a cap on their number keeps the work linear. */
const MOST_MERGED = 16;
const SAMPLES = 6;

/** Unless `all` is set, only fragments are joined: cut stretches, at vertices that cutting made. */
export function refit(contour: Stretch[], all: boolean): Stretch[] {
  const count = contour.length;
  const mayChange = (stretch: Stretch): boolean =>
    (all || !stretch.untouched) &&
    (stretch.verb !== LINE || hullLength(stretch.curve) <= LONGEST_LINE * allowance(stretch));
  const joins = contour.map((stretch, i) => {
    const before = contour[(i || count) - 1];
    return (all || stretch.startsAtCut) && mayChange(before) && mayChange(stretch) && areSmooth(before, stretch);
  });
  if (!joins.includes(true)) return contour;

  // Starting at a corner keeps the contour's start from splitting a group.
  const offset = Math.max(0, joins.indexOf(false));
  const merged: Stretch[] = [];
  let parts: Stretch[] = [];
  for (let i = 0; i < count; i++) {
    const at = (offset + i) % count;
    parts.push(contour[at]);
    const whole = i > 0 && joins[at] && asOneCubic(parts);
    if (whole) merged[merged.length - 1] = whole;
    else {
      merged.push(contour[at]);
      parts = [contour[at]];
    }
  }
  return merged;
}

function allowance({ source, error }: Stretch): number {
  return STRAY * source.operandReach - error;
}

function poseOf({ curve }: Stretch, t: 0 | 1): Pose {
  const [dx, dy] = tangentAt(curve, t);
  return { x: curve[6 * t], y: curve[6 * t + 1], dx, dy };
}

function cosineBetween(a: Pose, b: Pose): number {
  return a.dx * b.dx + a.dy * b.dy;
}

function areSmooth(a: Stretch, b: Stretch): boolean {
  return (a.verb !== LINE || b.verb !== LINE) && cosineBetween(poseOf(a, 1), poseOf(b, 0)) >= SMOOTH;
}

function asOneCubic(parts: readonly Stretch[]): Stretch | undefined {
  const start = poseOf(parts[0], 0);
  const end = poseOf(parts[parts.length - 1], 1);
  if (parts.length > MOST_MERGED || cosineBetween(start, end) < SHARPEST_TURN) return undefined;
  const samples: number[] = [];
  for (const { curve } of parts)
    for (let i = 1; i <= SAMPLES; i++) samples.push(valueAt(curve, 0, i / SAMPLES), valueAt(curve, 1, i / SAMPLES));
  samples.length -= 2;
  const error = Math.min(...parts.map(allowance));
  const [{ source, startsAtCut }] = parts;
  const curve = fitCubic(start, end, samples, error);
  return curve && { verb: CUBIC, curve, source, untouched: false, startsAtCut, error };
}
