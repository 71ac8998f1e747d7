// Fits one cubic to a stretch of polyline. Gauss–Newton steps reduce the distances from a few evenly spaced samples,
// measured across the curve, which settles in far fewer rounds than Schneider's refitting of parameters. Each handle
// may move along its end's direction and, at a free end, across it too.
import { type Bezier, blankBezier, clamp, norm, setCubic } from '../geom/curve/bezier.js';
import type { Pose } from '../geom/curve/fit.js';
import { cubicFollows } from './follows.js';
import type { Polyline } from './polyline.js';

/** Where a segment ends. At a free knot the direction is only a guess, and the next segment need not share it. */
export interface Knot extends Pose {
  readonly isFree: boolean;
}

const LEAST_SAMPLES = 5;
const MOST_ROUNDS = 8;
/** A round that leaves more than this share of the squared error is the last. */
const STALLED = 0.7;
/** Trading one handle against the other hardly moves the curve, so that direction needs damping. */
const DAMPING = 2e-5;
/** A handle's length, as a share of the stretch. A shorter one would look like a corner. */
const LEAST_HANDLE = 0.04;
const MOST_HANDLE = 1;
/** The unknowns: the two handles along their directions, and then across. */
const SIZE = 4;

export class SpanFitter {
  /** The last cubic that fitted. */
  readonly curve: Bezier = blankBezier();
  private readonly trial: Bezier = blankBezier();
  private readonly tolerance: number;
  private readonly mostSamples: number;
  /** x, y and t of each. */
  private readonly samples: number[] = [];
  private readonly handles: number[] = [NaN, NaN, NaN, NaN];
  private readonly row: number[] = [NaN, NaN, NaN, NaN];
  /** The normal equations, row by row, each followed by its right side. */
  private readonly system: number[] = new Array(SIZE * (SIZE + 1)).fill(NaN);
  /** The greatest squared error at a sample. */
  private worst = NaN;

  /** More samples average out more noise. */
  constructor(tolerance: number, mostSamples: number) {
    this.tolerance = tolerance;
    this.mostSamples = mostSamples;
  }

  fits(line: Polyline, from: number, to: number, start: Knot, end: Knot): boolean {
    const { handles: h, trial, tolerance } = this;
    const length = line.lengths[to] - line.lengths[from];
    const count = clamp(2 * (to - from), LEAST_SAMPLES, this.mostSamples);
    const chords = this.takeSamples(line, from, to, count);
    const size = start.isFree || end.isFree ? SIZE : 2;
    h[0] = h[1] = chords / 3;
    h[2] = h[3] = 0;
    for (let round = 0, before = Infinity; round < MOST_ROUNDS; round++) {
      const x1 = start.x + h[0] * start.dx - h[2] * start.dy;
      const y1 = start.y + h[0] * start.dy + h[2] * start.dx;
      const x2 = end.x - h[1] * end.dx - h[3] * end.dy;
      const y2 = end.y - h[1] * end.dy + h[3] * end.dx;
      setCubic(trial, start.x, start.y, x1, y1, x2, y2, end.x, end.y);
      const error = this.measure(count, size, start, end);
      if (this.worst <= tolerance * tolerance && cubicFollows(line, from, to, trial, tolerance)) {
        for (let i = 0; i < 8; i++) this.curve[i] = trial[i];
        return true;
      }
      if (!(error < STALLED * before)) break;
      before = error;
      this.step(size);
      h[0] = clamp(h[0], LEAST_HANDLE * chords, MOST_HANDLE * length);
      h[1] = clamp(h[1], LEAST_HANDLE * chords, MOST_HANDLE * length);
    }
    return false;
  }

  /** Returns the length of the line through them, which noise inflates less than it does the polyline's. */
  private takeSamples(line: Polyline, from: number, to: number, count: number): number {
    const { samples } = this;
    const step = (line.lengths[to] - line.lengths[from]) / (count + 1);
    let x = line.xs[from];
    let y = line.ys[from];
    let chords = 0;
    for (let k = 0, at = from; k < count; k++) {
      at = line.seek(line.lengths[from] + (k + 1) * step, at, to);
      chords += norm(line.x - x, line.y - y);
      samples[3 * k] = x = line.x;
      samples[3 * k + 1] = y = line.y;
      samples[3 * k + 2] = chords;
    }
    chords += norm(line.xs[to] - x, line.ys[to] - y);
    for (let k = 0; k < count; k++) samples[3 * k + 2] /= chords;
    return chords;
  }

  /** Moves each sample's t towards its nearest point, sets up the equations, and returns the sum of squared errors. */
  private measure(count: number, size: number, start: Knot, end: Knot): number {
    const { samples, system, row, trial: c } = this;
    const x1 = 3 * (c[2] - c[0]);
    const y1 = 3 * (c[3] - c[1]);
    const x2 = 3 * (c[4] - c[2]) - x1;
    const y2 = 3 * (c[5] - c[3]) - y1;
    const x3 = c[6] - c[0] - x1 - x2;
    const y3 = c[7] - c[1] - y1 - y2;
    let sum = 0;
    let worst = 0;
    for (let i = 0; i < size * (SIZE + 1); i++) system[i] = 0;
    for (let k = 0; k < 3 * count; k += 3) {
      let t = samples[k + 2];
      let offX = 0;
      let offY = 0;
      let vx = 0;
      let vy = 0;
      let scale = 0;
      for (let step = 0; step < 2; step++) {
        offX = samples[k] - c[0] - t * (x1 + t * (x2 + t * x3));
        offY = samples[k + 1] - c[1] - t * (y1 + t * (y2 + t * y3));
        vx = x1 + t * (2 * x2 + 3 * t * x3);
        vy = y1 + t * (2 * y2 + 3 * t * y3);
        scale = 1 / (vx * vx + vy * vy);
        t = clamp(t + (offX * vx + offY * vy) * scale, 0, 1);
      }
      samples[k + 2] = t;
      // Errors and their slopes are each too large by the speed, which `scale` takes out of their products.
      const across = offY * vx - offX * vy;
      sum += across * across * scale;
      if (across * across * scale > worst) worst = across * across * scale;
      const first = 3 * t * (1 - t) * (1 - t);
      const second = 3 * t * t * (1 - t);
      row[0] = first * (start.dy * vx - start.dx * vy);
      row[1] = second * (end.dx * vy - end.dy * vx);
      row[2] = start.isFree ? first * (start.dx * vx + start.dy * vy) : 0;
      row[3] = end.isFree ? second * (end.dx * vx + end.dy * vy) : 0;
      for (let i = 0; i < size; i++) {
        const weight = row[i] * scale;
        for (let j = i; j < size; j++) system[i * (SIZE + 1) + j] += weight * row[j];
        system[i * (SIZE + 1) + SIZE] += weight * across;
      }
    }
    this.worst = worst;
    return sum;
  }

  /** Solves the equations by elimination. They are symmetric, so only their upper half is kept. */
  private step(size: number): void {
    const { system: m, row: change, handles } = this;
    const width = SIZE + 1;
    let damping = 0;
    for (let i = 0; i < size; i++) damping += DAMPING * m[i * width + i];
    for (let i = 0; i < size; i++) {
      m[i * width + i] += damping;
      for (let j = i + 1; j < size; j++)
        for (let k = j; k < width; k++) m[j * width + k] -= (m[i * width + j] / m[i * width + i]) * m[i * width + k];
    }
    for (let i = size - 1; i >= 0; i--) {
      let rest = m[i * width + SIZE];
      for (let j = i + 1; j < size; j++) rest -= m[i * width + j] * change[j];
      change[i] = rest / m[i * width + i];
      handles[i] += change[i];
    }
  }
}
