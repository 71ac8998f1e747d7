// One smooth part of a centre line. Lines and arcs are recognized, since their offsets need no fitting.
import { QUARTER_TURN_ERROR } from '../../geom/curve/arcs.js';
import { type Bezier, hullLength, norm } from '../../geom/curve/bezier.js';
import type { Pen } from '../style.js';

/** A stretch of the centre line whose direction changes smoothly. */
export interface Strand {
  readonly curve: Bezier;
  readonly kind: 'line' | 'arc' | 'curve';
  /** Unit directions at the start and the end. */
  readonly startX: number;
  readonly startY: number;
  readonly endX: number;
  readonly endY: number;
  readonly chord: number;
  /** For an arc, the curvature, positive clockwise. For a curve, a bound on its size. */
  readonly curvature: number;
  /** Whether the strand before it ends in a cusp, which takes a round join. */
  afterCusp: boolean;
}

export function lineStrand(curve: Bezier): Strand {
  const chord = norm(curve[6] - curve[0], curve[7] - curve[1]);
  const x = (curve[6] - curve[0]) / chord;
  const y = (curve[7] - curve[1]) / chord;
  return { curve, kind: 'line', startX: x, startY: y, endX: x, endY: y, chord, curvature: 0, afterCusp: false };
}

export function curveStrand(c: Bezier, noise: number, { radius, tolerance }: Pen): Strand {
  const [startX, startY] = directionFrom(c, 0, 2, noise);
  const [endX, endY] = directionFrom(c, 6, -2, noise);
  const chordX = c[6] - c[0];
  const chordY = c[7] - c[1];
  const chord = norm(chordX, chordY);
  // The sines of the angles that the chord makes with each end. They are equal on an arc.
  const startSine = (startX * chordY - startY * chordX) / chord;
  const endSine = (chordX * endY - chordY * endX) / chord;
  const forwards = startX * chordX + startY * chordY > 0 && endX * chordX + endY * chordY > 0;
  const slack = tolerance / 4 / Math.max(radius, chord);
  if (forwards && Math.abs(startSine) + Math.abs(endSine) <= slack / 4 && hullLength(c) <= 3 * chord + noise) {
    const reaches = [2, 4].map((i) => ((c[i] - c[0]) * chordX + (c[i + 1] - c[1]) * chordY) / chord);
    if (reaches.every((reach) => reach >= -noise && reach <= chord + noise)) return lineStrand(c);
  }

  const sine = (startSine + endSine) / 2;
  const handle = chord / (1.5 * (1 + Math.sqrt(1 - sine * sine)));
  const isArc =
    forwards &&
    sine !== 0 &&
    Math.abs(startSine - endSine) <= slack &&
    Math.abs(norm(c[2] - c[0], c[3] - c[1]) - handle) <= slack * chord &&
    Math.abs(norm(c[6] - c[4], c[7] - c[5]) - handle) <= slack * chord &&
    // 2·sine² is 1 for a quarter turn.
    sine * sine <= 0.52 &&
    radius * QUARTER_TURN_ERROR * (2 * sine * sine) ** 2 <= tolerance / 2;
  const curvature = isArc ? (2 * sine) / chord : curvatureBound(c);
  return { curve: c, kind: isArc ? 'arc' : 'curve', startX, startY, endX, endY, chord, curvature, afterCusp: false };
}

/** The direction of travel at an end, taken from the first control point that is apart from it. */
function directionFrom(c: Bezier, end: number, step: number, noise: number): [x: number, y: number] {
  let i = end + step;
  while (i !== 6 - end && norm(c[i] - c[end], c[i + 1] - c[end + 1]) <= noise) i += step;
  const length = (norm(c[i] - c[end], c[i + 1] - c[end + 1]) * step) / 2;
  return length ? [(c[i] - c[end]) / length, (c[i + 1] - c[end + 1]) / length] : [1, 0];
}

/** A lower bound on the speed: the least progress of a control leg along the chord. */
export function leastSpeed(c: Bezier): number {
  const x = c[6] - c[0];
  const y = c[7] - c[1];
  let least = Infinity;
  for (let i = 0; i < 6; i += 2) least = Math.min(least, (c[i + 2] - c[i]) * x + (c[i + 3] - c[i + 1]) * y);
  return least > 0 ? (3 * least) / norm(x, y) : 0;
}

/** The largest Bernstein coefficient of velocity × acceleration, over the least speed cubed. */
function curvatureBound(c: Bezier): number {
  const legCross = (i: number, k: number): number =>
    Math.abs((c[i + 2] - c[i]) * (c[k + 3] - c[k + 1]) - (c[i + 3] - c[i + 1]) * (c[k + 2] - c[k]));
  const speed = leastSpeed(c);
  return speed ? (18 * Math.max(legCross(0, 2), legCross(0, 4) / 2, legCross(2, 4))) / speed ** 3 : Infinity;
}
