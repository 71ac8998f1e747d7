import { checkOptions, finite, nonNegative, outOfRange, positive } from '../../geom/check.js';
import { largestScale } from '../../geom/curve/arcs.js';
import { hullLength } from '../../geom/curve/bezier.js';
import { Path } from '../../geom/path.js';
import { EdgeCursor } from '../../geom/stream/edges.js';
import { type Stream, StreamWriter } from '../../geom/stream/stream.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { strokeOutline } from '../stroker/stroker.js';
import { type Pen, penOf, type Stroke, type StrokeStyle } from '../style.js';
import { type Figure, figuresOf } from '../toolkit/figures.js';
import { checkPieceCount } from '../toolkit/limit.js';
import { seededNoise } from '../toolkit/random.js';
import { surroundingsOf } from '../toolkit/surroundings.js';
import { Wobble } from '../toolkit/wobble.js';

/** Caps and joins are round by default. */
export interface SketchStrokeOptions extends Omit<StrokeStyle, 'align'> {
  /** The furthest that the line strays from the path. The default suits the width and each figure's size. */
  amplitude?: number;
  /** The typical length of one wobble. The default suits the width and each figure's size. */
  wavelength?: number;
  /** How many times the line is drawn, each time differently: 1 to 100. Default 1. */
  passes?: number;
  /** Default 1. */
  seed?: number;
}

const MAX_PASSES = 100;
/** The defaults, chosen by eye: these shares of ∜(size³ · width) and of √(size · width). */
const WAVELENGTH = 1.1;
const AMPLITUDE = 0.165;
/** Even a dot is drawn with the sway of a shape this many widths across. */
const LEAST_SIZE = 4;
/** Up to this ratio of amplitude to wavelength the wobble changes no length by more than 42%, so it cannot fold. */
const GENTLE = 1 / 12;
/** Wobble is followed with this many cubics to a wavelength, when its amplitude is no more than the width. */
const STEPS = 3;

/** A hand-drawn line. The same path, options and seed always give the same one. */
export function sketchStroke(options: SketchStrokeOptions = {}): Stroke {
  const { cap = 'round', join = 'round', amplitude, wavelength, passes = 1, seed = 1 } = checkOptions(options);
  const pen = penOf({ ...options, cap, join, align: 'center' });
  if (amplitude !== undefined) nonNegative('amplitude', amplitude);
  if (wavelength !== undefined) positive('wavelength', wavelength);
  if (!Number.isInteger(finite('passes', passes)) || passes < 1 || passes > MAX_PASSES)
    throw outOfRange('passes', `a whole number from 1 to ${MAX_PASSES}`, passes);
  const startNoise = seededNoise(finite('seed', seed));

  return (source: PathLike): Path => {
    const path = toPath(source);
    const surroundings = surroundingsOf(path);
    const noise = startNoise();
    const outlines = new StreamWriter();
    const followed = surroundings?.follow && new StreamWriter();
    let lines: StreamWriter | undefined;
    let steps = 0;
    for (const figure of pen.width > 0 ? figuresOf(path, pen.width) : []) {
      const { stream } = figure;
      const sway = swayOf(figure, pen, amplitude, wavelength);
      // Bending the finished outline is much quicker than stroking a bent line, and varies the width as a hand does.
      const bendsOutline = sway.amplitude <= GENTLE * sway.wavelength && pen.dash.length === 0;
      const bent = bendsOutline ? strokeOutline(Path.fromStream(stream), pen).geometry.stream : stream;
      steps += (passes * roughLength(bent) * largestScale(figure.matrix)) / sway.step;
      checkPieceCount(steps, 'stretches of wobble', 'wavelength', sway.wavelength);
      if (!bendsOutline) lines ??= new StreamWriter();
      const writer = lines && !bendsOutline ? lines : outlines;
      for (let pass = 0; pass < passes; pass++) {
        const wobble = new Wobble(sway.amplitude, sway.wavelength, noise);
        wobble.writeUnder(figure.matrix, writer, bent, sway.step);
        if (followed && pass === 0) wobble.writeUnder(figure.matrix, followed, stream, sway.step);
      }
    }
    if (followed?.verbCount) surroundings?.follow?.(Path.fromStream(followed.finish()));
    if (lines) outlines.writeStream(strokeOutline(Path.fromStream(lines.finish()), pen).geometry.stream);
    return Path.fromStream(outlines.finish());
  };
}

interface Sway {
  readonly amplitude: number;
  readonly wavelength: number;
  /** The longest stretch that one cubic may stand for. */
  readonly step: number;
}

/** In the figure's units. A hand strays further on a larger shape, though by a smaller share of it. */
function swayOf(figure: Figure, pen: Pen, wantedAmplitude?: number, wantedWavelength?: number): Sway {
  const scale = largestScale(figure.matrix);
  const size = figure.size + LEAST_SIZE * figure.width;
  const fineness = Math.sqrt(Math.sqrt(figure.width / size));
  const wavelength = wantedWavelength === undefined ? WAVELENGTH * size * fineness : scale * wantedWavelength;
  const suited = Math.min(AMPLITUDE * size * fineness * fineness, GENTLE * wavelength);
  const amplitude = wantedAmplitude === undefined ? suited : scale * wantedAmplitude;
  // A cubic's error falls with the fourth power of the step, and must stay well below the width.
  const widths = Math.min(amplitude, wavelength) / (scale * pen.width);
  const step = wavelength / STEPS / Math.sqrt(Math.sqrt(Math.max(1, widths)));
  return { amplitude, wavelength, step };
}

function roughLength(figure: Stream): number {
  let length = 0;
  for (const cursor = new EdgeCursor(figure, false); cursor.next(); ) length += hullLength(cursor.curve);
  return length;
}
