// Replaces smooth neighbours in a contour with one cubic, where that stays within the tolerance.
import { tangentAt, valueAt } from '../../geom/curve/bezier.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';
import { fitCubic, SHARPEST_TURN } from '../../geom/curve/fit.js';
import { CUBIC, LINE } from '../../geom/stream/stream.js';
import { cosineOfTurn } from '../records/curves.js';
import { lengthBound, Run } from '../records/run.js';

/** The cosine of the sharpest corner that may be smoothed over: about 5°. */
const SMOOTH = 0.996;
/** A refitted curve may stray by this many of its operand's reaches. */
const STRAY = 2;
/** A line longer than this many times that error stays a line. */
const LONGEST_LINE = 64;
/** Each attempt samples all the runs so far, so a cap on their number keeps the work linear. */
const MOST_MERGED = 16;
const SAMPLES = 6;

/** Unless `all` is set, only fragments are joined: cut runs, at vertices that cutting made. */
export function refit(contour: Run[], all: boolean): Run[] {
  const count = contour.length;
  const joinsAt = (i: number): boolean => {
    const before = contour[(i || count) - 1];
    return (
      (all || contour[i].startsAtCut) &&
      mayChange(before, all) &&
      mayChange(contour[i], all) &&
      areSmooth(before, contour[i])
    );
  };
  let hasJoins = false;
  for (let i = 0; i < count && !hasJoins; i++) hasJoins = joinsAt(i);
  if (!hasJoins) return contour;

  const joins = contour.map((_, i) => joinsAt(i));
  // Starting at a corner keeps the contour's start from splitting a group.
  const offset = Math.max(0, joins.indexOf(false));
  const merged: Run[] = [];
  let parts: Run[] = [];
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

function mayChange(run: Run, all: boolean): boolean {
  return (all || !run.untouched) && (run.verb !== LINE || lengthBound(run) <= LONGEST_LINE * allowance(run));
}

function allowance({ operandReach, error }: Run): number {
  return STRAY * operandReach - error;
}

function poseOf({ curve }: Run, t: 0 | 1): Pose {
  const [dx, dy] = tangentAt(curve, t);
  return { x: curve[6 * t], y: curve[6 * t + 1], dx, dy };
}

function areSmooth(a: Run, b: Run): boolean {
  return (a.verb !== LINE || b.verb !== LINE) && cosineOfTurn(a.curve, b.curve) >= SMOOTH;
}

function asOneCubic(parts: readonly Run[]): Run | undefined {
  const start = poseOf(parts[0], 0);
  const end = poseOf(parts[parts.length - 1], 1);
  if (parts.length > MOST_MERGED || start.dx * end.dx + start.dy * end.dy < SHARPEST_TURN) return undefined;
  const samples: number[] = [];
  for (const { curve } of parts)
    for (let i = 1; i <= SAMPLES; i++) samples.push(valueAt(curve, 0, i / SAMPLES), valueAt(curve, 1, i / SAMPLES));
  samples.length -= 2;
  const curve = fitCubic(start, end, samples, Math.min(...parts.map(allowance)));
  if (!curve) return undefined;
  const whole = new Run();
  whole.source = parts[0].source;
  whole.verb = CUBIC;
  for (let i = 0; i < 8; i++) whole.curve[i] = curve[i];
  return whole;
}
