// Fitting cubics to curves that are known by their points and tangents. With both ends and both tangents fixed,
// only the two handle lengths are free. They start as those of a circular arc, and Gauss–Newton steps then reduce
// the distances from the samples to the cubic.
import { type Bezier, blankBezier, clamp, norm, setCubic, setLine, valueAt, velocityAt } from './bezier.js';

/** A point on a curve, and the unit direction of travel there. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
}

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

/** A cubic from `start` to `end` within `tolerance` of each sample (x, y, x, y…, in order), if one is found. */
export function fitCubic(start: Pose, end: Pose, samples: number[], tolerance: number): Bezier | undefined {
  const chord = norm(end.x - start.x, end.y - start.y);
  const halfTurnCosine = norm(start.dx + end.dx, start.dy + end.dy) / 2;
  let first = chord / (1.5 * (1 + halfTurnCosine));
  let second = first;
  const parameters = chordParameters(start, end, samples);
  const c = blankBezier();

  for (let round = 0; round < ROUNDS; round++) {
    const [x1, y1] = [start.x + first * start.dx, start.y + first * start.dy];
    setCubic(c, start.x, start.y, x1, y1, end.x - second * end.dx, end.y - second * end.dy, end.x, end.y);
    let worst = 0;
    // The normal equations, [aa ab; ab bb] · change = [ar; br].
    let aa = 0;
    let ab = 0;
    let bb = 0;
    let ar = 0;
    let br = 0;
    for (let i = 0; i < parameters.length; i++) {
      let t = parameters[i];
      let offX = 0;
      let offY = 0;
      let vx = 0;
      let vy = 0;
      for (let step = 0; ; step++) {
        offX = samples[2 * i] - valueAt(c, 0, t);
        offY = samples[2 * i + 1] - valueAt(c, 1, t);
        vx = velocityAt(c, 0, t);
        vy = velocityAt(c, 1, t);
        if (step === 2) break;
        t = clamp(t + ((offX * vx + offY * vy) / (vx * vx + vy * vy) || 0), 0, 1);
      }
      parameters[i] = t;
      worst = Math.max(worst, norm(offX, offY));
      const speed = norm(vx, vy) || 1;
      const weight = (3 * t * (1 - t)) / speed;
      const a = weight * (1 - t) * (start.dy * vx - start.dx * vy);
      const b = -weight * t * (end.dy * vx - end.dx * vy);
      const residual = (offY * vx - offX * vy) / speed;
      aa += a * a;
      ab += a * b;
      bb += b * b;
      ar += a * residual;
      br += b * residual;
    }
    if (worst <= tolerance * SAMPLING_MARGIN) return c;
    // Trading one handle against the other hardly moves the curve, so that direction needs damping.
    const damping = 1e-4 * (aa + bb);
    const determinant = (aa + damping) * (bb + damping) - ab * ab;
    if (!(determinant > 0)) break;
    first = clamp(first + (ar * (bb + damping) - br * ab) / determinant, chord / 100, chord);
    second = clamp(second + (br * (aa + damping) - ar * ab) / determinant, chord / 100, chord);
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

/** First guesses for the samples' parameters: their share of the way along the polyline through them. */
function chordParameters(start: Pose, end: Pose, samples: number[]): number[] {
  const parameters: number[] = [];
  let { x, y } = start;
  let length = 0;
  for (let i = 0; i < samples.length; i += 2) {
    length += norm(samples[i] - x, samples[i + 1] - y);
    parameters.push(length);
    x = samples[i];
    y = samples[i + 1];
  }
  length += norm(end.x - x, end.y - y);
  for (let i = 0; i < parameters.length; i++) parameters[i] /= length || 1;
  return parameters;
}
