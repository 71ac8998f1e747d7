// A smooth, seeded bending of the plane: the sum of a few waves that cross it in different directions. Each moves
// points at right angles to its own direction, which bends lines much and changes their widths little. Whatever met
// before still meets, so corners stay connected and loops have no seam.
import { type Bezier, blankBezier, hullLength, subCurve } from '../../geom/curve/bezier.js';
import type { Matrix } from '../../geom/matrix.js';
import { EdgeCursor } from '../../geom/stream/edges.js';
import { transformStream } from '../../geom/stream/operations.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import { LINE, type Stream, type StreamWriter } from '../../geom/stream/stream.js';
import type { PointLike } from '../../geom/types.js';
import type { Noise } from './random.js';

/** Each wave's length, as a share of `wavelength`. Their heights are in the same proportion. */
const SCALES: readonly number[] = [1.9, 0.7, 1.3, 0.55, 1];
/** The cosine and sine of 72°, the turn from each wave's direction to the next. */
const TURN_COSINE = 0.30901699437494745;
const TURN_SINE = 0.9510565162951535;
/** Each length varies by up to this share, so that their sum does not repeat. */
const SPREAD = 0.15;
/** The most that the waves add up to, at the heights in `SCALES`. */
const REACH = 4.06;
/** The peak of u(1 − u²)(7 − 3u²), which stands in for a sine: it is quicker, and the same on every engine. */
const PEAK = 2.348;
/** A line shorter than this share of a step, such as a square end, would bend too little to show. */
const UNBENT = 1 / 16;

export class Wobble {
  /** For each wave: its direction over half its length, its phase, and the way and distance it moves points. */
  private readonly waves: number[] = [];
  // The last point that was moved, and how the plane is stretched there.
  private x = NaN;
  private y = NaN;
  private xx = NaN;
  private xy = NaN;
  private yx = NaN;
  private yy = NaN;

  /** No point moves further than `amplitude`. Another wavelength stretches the waves about `anchor`. */
  constructor(amplitude: number, wavelength: number, anchor: PointLike, noise: Noise) {
    const tilt = noise();
    let dx = (1 - tilt * tilt) / (1 + tilt * tilt);
    let dy = (2 * tilt) / (1 + tilt * tilt);
    for (const scale of SCALES) {
      const height = (amplitude * scale) / (REACH * PEAK);
      const rate = 2 / (wavelength * scale * (1 + SPREAD * noise()));
      this.waves.push(
        rate * dx,
        rate * dy,
        noise() - rate * (dx * anchor.x + dy * anchor.y),
        -height * dy,
        height * dx,
      );
      const turned = dx * TURN_COSINE - dy * TURN_SINE;
      dy = dx * TURN_SINE + dy * TURN_COSINE;
      dx = turned;
    }
  }

  /** Bends a stream where `matrix` puts it, and gives it in its own units. */
  bend(stream: Stream, step: number, matrix?: Matrix): Stream {
    if (!matrix || matrix.isIdentity) return streamFrom((writer) => this.write(writer, stream, step));
    return transformStream(this.bend(transformStream(stream, matrix), step), matrix.inverse());
  }

  /** Writes the bent image of a stream, as cubics that each stand for at most `step` of it. */
  private write(writer: StreamWriter, stream: Stream, step: number): void {
    const part = blankBezier();
    for (const cursor = new EdgeCursor(stream, false); cursor.next(); ) {
      const { curve } = cursor;
      if (cursor.startsSubpath) {
        this.move(curve[0], curve[1]);
        writer.moveTo(this.x, this.y);
      }
      const count = Math.ceil(hullLength(curve) / step);
      if (count === 1 && cursor.verb === LINE && hullLength(curve) < UNBENT * step) {
        this.move(curve[6], curve[7]);
        if (!cursor.closes) writer.lineTo(this.x, this.y);
      } else if (count === 1) this.writeCurve(writer, curve);
      else for (let i = 0; i < count; i++) this.writeCurve(writer, subCurve(curve, i / count, (i + 1) / count, part));
      // A subpath of no length is a dot, and stays one.
      if (count === 0 && cursor.startsSubpath) writer.lineTo(this.x, this.y);
      if (cursor.closes) writer.close();
    }
  }

  /** Each handle is stretched as the plane is at its anchor, which keeps smooth joints smooth. */
  private writeCurve(writer: StreamWriter, c: Bezier): void {
    const x1 = this.x + this.xx * (c[2] - c[0]) + this.xy * (c[3] - c[1]);
    const y1 = this.y + this.yx * (c[2] - c[0]) + this.yy * (c[3] - c[1]);
    this.move(c[6], c[7]);
    const x2 = this.x + this.xx * (c[4] - c[6]) + this.xy * (c[5] - c[7]);
    const y2 = this.y + this.yx * (c[4] - c[6]) + this.yy * (c[5] - c[7]);
    writer.cubicTo(x1, y1, x2, y2, this.x, this.y);
  }

  private move(x: number, y: number): void {
    const { waves } = this;
    this.x = x;
    this.y = y;
    this.xx = this.yy = 1;
    this.xy = this.yx = 0;
    for (let i = 0; i < waves.length; i += 5) {
      const phase = waves[i] * x + waves[i + 1] * y + waves[i + 2];
      const u = phase - 2 * Math.floor(phase / 2) - 1;
      const square = u * u;
      const value = u * (1 - square) * (7 - 3 * square);
      const slope = 7 + square * (15 * square - 30);
      this.x += value * waves[i + 3];
      this.y += value * waves[i + 4];
      this.xx += slope * waves[i + 3] * waves[i];
      this.xy += slope * waves[i + 3] * waves[i + 1];
      this.yx += slope * waves[i + 4] * waves[i];
      this.yy += slope * waves[i + 4] * waves[i + 1];
    }
  }
}
