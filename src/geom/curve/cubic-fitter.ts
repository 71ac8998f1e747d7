// Fits one cubic between two knots to some samples. Gauss–Newton steps reduce their distances, measured across the
// curve, which settles in far fewer rounds than Schneider's refitting of parameters. Each handle may move along its
// end's direction and, at a free end, across it too.

import type { PointLike } from '../types.js';
import type { Bezier } from './bezier.js';
import { blankBezier, clamp, greater, norm } from './bezier.js';

/** A point on a curve, and the unit direction of travel there. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
}

/** Where a segment ends. At a free knot the direction is only a guess, and the next segment need not share it. */
export interface Knot extends Pose {
  readonly isFree?: boolean;
}

/** Trading one handle against the other hardly moves the curve, so that direction needs damping. */
const DAMPING = 2e-5;
/** The unknowns: the two handles along their directions, and then across. */
const SIZE = 4;
const WIDTH = SIZE + 1;

export class CubicFitter {
  private readonly projections: number;
  /** The cubic that was last measured. */
  readonly curve: Bezier = blankBezier();
  /** The greatest distance of a sample: across that cubic, and from the point of it that was found. */
  worstAcross = NaN;
  worst = NaN;
  /** x, y and t of each. */
  private readonly samples: number[] = [];
  private count = 0;
  private size = 2;
  private readonly handles: number[] = [NaN, NaN, NaN, NaN];
  private readonly row: number[] = [NaN, NaN, NaN, NaN];
  /** The normal equations, row by row, each followed by its right side. */
  private readonly system: number[] = new Array(SIZE * WIDTH).fill(NaN);

  /** `projections` is how many of Newton's steps each round takes towards a sample's nearest point. */
  constructor(projections: number) {
    this.projections = projections;
  }

  setSample(index: number, x: number, y: number): void {
    this.samples[3 * index] = x;
    this.samples[3 * index + 1] = y;
    this.samples[3 * index + 2] = 0;
    this.count = index + 1;
  }

  /** Spaces the samples' parameters by the line through them, and returns its length. */
  spread(start: PointLike, end: PointLike): number {
    const { samples, count } = this;
    let { x, y } = start;
    let length = 0;
    for (let k = 0; k < 3 * count; k += 3) {
      length += norm(samples[k] - x, samples[k + 1] - y);
      x = samples[k];
      y = samples[k + 1];
      samples[k + 2] = length;
    }
    length += norm(end.x - x, end.y - y);
    for (let k = 2; k < 3 * count; k += 3) samples[k] /= length || 1;
    return length;
  }

  resetHandles(length: number): void {
    const { handles } = this;
    handles[0] = handles[1] = length;
    handles[2] = handles[3] = 0;
  }

  /** Moves each sample's t towards its nearest point, sets up the equations, and returns the sum of squared errors. */
  measure(start: Knot, end: Knot): number {
    const { samples, system, row, count, projections, handles: h, curve: c } = this;
    const size = start.isFree || end.isFree ? SIZE : 2;
    c[0] = start.x;
    c[1] = start.y;
    c[2] = start.x + h[0] * start.dx - h[2] * start.dy;
    c[3] = start.y + h[0] * start.dy + h[2] * start.dx;
    c[4] = end.x - h[1] * end.dx - h[3] * end.dy;
    c[5] = end.y - h[1] * end.dy + h[3] * end.dx;
    c[6] = end.x;
    c[7] = end.y;
    const x1 = 3 * (c[2] - c[0]);
    const y1 = 3 * (c[3] - c[1]);
    const x2 = 3 * (c[4] - c[2]) - x1;
    const y2 = 3 * (c[5] - c[3]) - y1;
    const x3 = c[6] - c[0] - x1 - x2;
    const y3 = c[7] - c[1] - y1 - y2;
    let sum = 0;
    let worstAcross = 0;
    let worst = 0;
    for (let i = 0; i < size * WIDTH; i++) system[i] = 0;
    for (let k = 0; k < 3 * count; k += 3) {
      let t = samples[k + 2];
      let offX = 0;
      let offY = 0;
      let vx = 0;
      let vy = 0;
      let scale = 0;
      for (let step = 0; step < projections; step++) {
        offX = samples[k] - c[0] - t * (x1 + t * (x2 + t * x3));
        offY = samples[k + 1] - c[1] - t * (y1 + t * (y2 + t * y3));
        vx = x1 + t * (2 * x2 + 3 * t * x3);
        vy = y1 + t * (2 * y2 + 3 * t * y3);
        scale = 1 / (vx * vx + vy * vy || Infinity);
        t = clamp(t + ((offX * vx + offY * vy) * scale || 0), 0, 1);
      }
      samples[k + 2] = t;
      // Errors and their slopes are each too large by the speed, which `scale` takes out of their products.
      const across = offY * vx - offX * vy;
      const error = across * scale * across;
      sum += error;
      worstAcross = greater(worstAcross, error);
      worst = greater(worst, norm(offX, offY));
      const first = 3 * t * (1 - t) * (1 - t);
      const second = 3 * t * t * (1 - t);
      const a = first * (start.dy * vx - start.dx * vy);
      const b = second * (end.dx * vy - end.dy * vx);
      if (size === 2) {
        // The stroker's case is written out, since loops this short cost more than their work.
        system[0] += a * scale * a;
        system[1] += a * scale * b;
        system[SIZE] += a * scale * across;
        system[WIDTH + 1] += b * scale * b;
        system[WIDTH + SIZE] += b * scale * across;
        continue;
      }
      row[0] = a;
      row[1] = b;
      row[2] = start.isFree ? first * (start.dx * vx + start.dy * vy) : 0;
      row[3] = end.isFree ? second * (end.dx * vx + end.dy * vy) : 0;
      for (let i = 0; i < size; i++) {
        const weight = row[i] * scale;
        for (let j = i; j < size; j++) system[i * WIDTH + j] += weight * row[j];
        system[i * WIDTH + SIZE] += weight * across;
      }
    }
    this.size = size;
    this.worstAcross = Math.sqrt(worstAcross);
    this.worst = worst;
    return sum;
  }

  /** Solves the equations by elimination, for handles between two lengths. Only their upper half is kept. */
  step(shortest: number, longest: number): void {
    const { system: m, row: change, handles, size } = this;
    let damping = 0;
    for (let i = 0; i < size; i++) damping += DAMPING * m[i * WIDTH + i];
    if (!(damping > 0)) return;
    for (let i = 0; i < size; i++) {
      m[i * WIDTH + i] += damping;
      for (let j = i + 1; j < size; j++)
        for (let k = j; k < WIDTH; k++) m[j * WIDTH + k] -= (m[i * WIDTH + j] / m[i * WIDTH + i]) * m[i * WIDTH + k];
    }
    for (let i = size - 1; i >= 0; i--) {
      let rest = m[i * WIDTH + SIZE];
      for (let j = i + 1; j < size; j++) rest -= m[i * WIDTH + j] * change[j];
      change[i] = rest / m[i * WIDTH + i];
      handles[i] = i < 2 ? clamp(handles[i] + change[i], shortest, longest) : handles[i] + change[i];
    }
  }
}
