// A filled area that only answers point queries. Unlike a Path, it brings no parser, formatter or curves to a bundle.
import type { Path } from 'pathwright';
import { FillIndex } from '../../geom/query/fill-index.js';
import { CLOSE, CUBIC, LINE, MOVE, QUAD } from '../../geom/stream/stream.js';

/** A digit for each verb, and each coordinate as whole steps of 1 / scale from the last on its axis. */
export type FillData = [verbs: string, steps: number[], scale: number, isEvenOdd?: 1];

const VERBS = { moveTo: MOVE, lineTo: LINE, quadTo: QUAD, cubicTo: CUBIC, close: CLOSE };
const COORDINATES = ['x1', 'y1', 'x2', 'y2', 'x', 'y'];

export function writeFill(path: Path, digits: number): FillData {
  const segments = [...path];
  const values = segments.flatMap((segment) =>
    COORDINATES.flatMap((name): number | [] => Reflect.get(segment, name) ?? []),
  );
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  // Steps and their sums must stay exact.
  const scale = Math.min(10 ** digits, 2 ** 51 / largest);
  const steps = values.map((value, i) => Math.round(value * scale) - Math.round((values[i - 2] ?? 0) * scale));
  const letters = segments.map(({ type }) => VERBS[type]).join('');
  return path.fillRule === 'nonzero' ? [letters, steps, scale] : [letters, steps, scale, 1];
}

export class RegionFill {
  /** minX, minY, maxX, maxY of its control points. */
  readonly box: number[] = [Infinity, Infinity, -Infinity, -Infinity];
  private readonly index: FillIndex;
  private readonly isEvenOdd: boolean;

  constructor([verbs, steps, scale, isEvenOdd]: FillData) {
    const { box } = this;
    const sums = [0, 0];
    const coords = Float64Array.from(steps, (step, i) => {
      const axis = i % 2;
      sums[axis] += step;
      const value = sums[axis] / scale;
      box[axis] = Math.min(box[axis], value);
      box[axis + 2] = Math.max(box[axis + 2], value);
      return value;
    });
    this.index = new FillIndex({ verbs: Uint8Array.from(verbs, Number), coords });
    this.isEvenOdd = !!isEvenOdd;
  }

  contains(x: number, y: number, tolerance: number): boolean {
    return this.index.contains(x, y, this.isEvenOdd, tolerance);
  }
}
