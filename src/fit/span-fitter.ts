// Fits one cubic to a few evenly spaced samples of a stretch of polyline, and then checks it against all of it.

import type { Bezier } from '../geom/curve/bezier.js';
import { blankBezier, clamp } from '../geom/curve/bezier.js';
import type { Knot } from '../geom/curve/cubic-fitter.js';
import { CubicFitter } from '../geom/curve/cubic-fitter.js';
import { cubicFollows } from './follows.js';
import type { Polyline } from './polyline.js';

const LEAST_SAMPLES = 5;
const MOST_ROUNDS = 8;
/** A round that leaves more than this share of the squared error is the last. */
const STALLED = 0.7;
/** A handle's length, as a share of the stretch. A shorter one would look like a corner. */
const LEAST_HANDLE = 0.04;
const MOST_HANDLE = 1;

export class SpanFitter {
  tolerance: number;
  private readonly mostSamples: number;
  /** The last cubic that fitted. */
  readonly curve: Bezier = blankBezier();
  private readonly fitter = new CubicFitter(2);

  /** More samples average out more noise. */
  constructor(tolerance: number, mostSamples: number) {
    this.tolerance = tolerance;
    this.mostSamples = mostSamples;
  }

  fits(line: Polyline, from: number, to: number, start: Knot, end: Knot): boolean {
    const { fitter, tolerance } = this;
    const length = line.lengths[to] - line.lengths[from];
    const count = clamp(2 * (to - from), LEAST_SAMPLES, this.mostSamples);
    for (let k = 0, at = from; k < count; k++) {
      at = line.seek(line.lengths[from] + ((k + 1) * length) / (count + 1), at, to);
      fitter.setSample(k, line.x, line.y);
    }
    // Noise inflates this less than it does the polyline's length.
    const chords = fitter.spread(start, end);
    fitter.resetHandles(chords / 3);
    for (let round = 0, before = Infinity; round < MOST_ROUNDS; round++) {
      const error = fitter.measure(start, end);
      if (fitter.worstAcross <= tolerance && cubicFollows(line, from, to, fitter.curve, tolerance)) {
        for (let i = 0; i < 8; i++) this.curve[i] = fitter.curve[i];
        return true;
      }
      if (!(error < STALLED * before)) break;
      before = error;
      fitter.step(LEAST_HANDLE * chords, MOST_HANDLE * length);
    }
    return false;
  }
}
