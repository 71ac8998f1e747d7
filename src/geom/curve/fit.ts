// Fitting cubics to curves that are known by their points and tangents.
import { type Bezier, blankBezier, norm, setLine } from './bezier.js';
import type { Pose } from './cubic-fitter.js';
import { CubicFitter } from './cubic-fitter.js';

const ROUNDS = 5;
/** Samples between the ends of each span. */
const SAMPLES = 7;
/** The error between samples can be a little larger than at them. */
const SAMPLING_MARGIN = 0.85;
/** Where one gap between samples has more than this share of the length, too much could hide in it. */
const WIDEST_GAP = 0.4;
/** The cosine of the largest turn that one cubic is asked to make: about 100°. */
export const SHARPEST_TURN = -0.17;
/** A gap that turns by more than this many radians, enough to bulge by half the tolerance, gets another sample. */
const GAP_TURN = 0.1;
const GAP_HALVINGS = 4;
const MAX_DEPTH = 24;

const fitter: CubicFitter = /* @__PURE__ */ new CubicFitter(3);

/** A cubic from `start` to `end` within `tolerance` of each sample (x, y, x, y…, in order), if one is found. */
export function fitCubic(start: Pose, end: Pose, samples: number[], tolerance: number): Bezier | undefined {
  const chord = norm(end.x - start.x, end.y - start.y);
  const halfTurnCosine = norm(start.dx + end.dx, start.dy + end.dy) / 2;
  if (samples.length === 0) return undefined;
  for (let i = 0; i < samples.length; i += 2) fitter.setSample(i / 2, samples[i], samples[i + 1]);
  fitter.spread(start, end);
  // The handles start as those of a circular arc.
  fitter.resetHandles(chord / (1.5 * (1 + halfTurnCosine)));
  for (let round = 0; round < ROUNDS; round++) {
    fitter.measure(start, end);
    if (fitter.worst <= tolerance * SAMPLING_MARGIN) return fitter.curve.slice();
    fitter.step(chord / 100, chord);
  }
  return undefined;
}

/** Appends cubics that follow a smooth curve from `t0` to `t1`, halving spans until each one fits. */
export function traceCurve(
  poseAt: (t: number) => Pose,
  t0: number,
  t1: number,
  tolerance: number,
  out: Bezier[],
): void {
  const trace = (from: number, to: number, start: Pose, end: Pose, depth: number): void => {
    const samples: number[] = [];
    let length = 0;
    let widest = 0;
    let previous = start;
    const step = (to - from) / (SAMPLES + 1);
    // An error can hide in a gap that turns sharply, as where a short handle bends the end of a curve.
    const addSample = (t: number, pose: Pose, back: number, halvings: number): void => {
      const gap = norm(pose.x - previous.x, pose.y - previous.y);
      const turn = norm(pose.dx - previous.dx, pose.dy - previous.dy);
      if (halvings > 0 && turn > GAP_TURN && (gap * turn) / 8 > tolerance / 2) {
        addSample(t - back / 2, poseAt(t - back / 2), back / 2, halvings - 1);
        addSample(t, pose, back / 2, halvings - 1);
        return;
      }
      length += gap;
      widest = Math.max(widest, gap);
      if (pose !== end) samples.push(pose.x, pose.y);
      previous = pose;
    };
    for (let i = 1; i <= SAMPLES; i++) addSample(from + step * i, poseAt(from + step * i), step, GAP_HALVINGS);
    addSample(to, end, step, GAP_HALVINGS);
    const isTame = widest <= WIDEST_GAP * length && start.dx * end.dx + start.dy * end.dy > SHARPEST_TURN;
    const fitted = isTame && fitCubic(start, end, samples, tolerance);
    if (fitted) out.push(fitted);
    else if (!(length > tolerance) || depth === MAX_DEPTH)
      out.push(setLine(blankBezier(), start.x, start.y, end.x, end.y));
    else {
      const middle = poseAt((from + to) / 2);
      trace(from, (from + to) / 2, start, middle, depth + 1);
      trace((from + to) / 2, to, middle, end, depth + 1);
    }
  };
  trace(t0, t1, poseAt(t0), poseAt(t1), 0);
}
