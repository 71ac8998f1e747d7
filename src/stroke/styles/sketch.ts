import { checkFlag, checkOptions, finite, nonNegative, outOfRange, positive } from '../../geom/check.js';
import { largestScale } from '../../geom/curve/arcs.js';
import { clamp, hullLength } from '../../geom/curve/bezier.js';
import { Path } from '../../geom/path.js';
import { EdgeCursor } from '../../geom/stream/edges.js';
import { joinStreams } from '../../geom/stream/operations.js';
import type { Stream } from '../../geom/stream/stream.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { strokeOutline } from '../stroker/stroker.js';
import { penOf, type Stroke, type StrokeStyle } from '../style.js';
import { type Figure, figuresOf } from '../toolkit/figures.js';
import { checkPieceCount } from '../toolkit/limit.js';
import { pencilled } from '../toolkit/pencil.js';
import { seededNoise } from '../toolkit/random.js';
import { surroundingsOf } from '../toolkit/surroundings.js';
import { Wobble } from '../toolkit/wobble.js';

export interface SketchEffectOptions {
  /** Of the line that is to be drawn, which the defaults suit. Default 1. */
  width?: number;
  /** The furthest that the line strays from the path. The default suits the width and each figure's size. */
  amplitude?: number;
  /** The typical length of one wobble. The default suits the width and each figure's size. */
  wavelength?: number;
  /** How many times the line is drawn, each time differently: 1 to 100. Default 1, or 2 with `pencil`. */
  passes?: number;
  /** Default 1. */
  seed?: number;
  /** Draws each side as a bowed line of its own, which overshoots or misses its corners. Default false. */
  pencil?: boolean;
}

/** Caps and joins are round by default. */
export interface SketchStrokeOptions extends SketchEffectOptions, Omit<StrokeStyle, 'align'> {}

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
/** The waves are anchored at the origin, or at most this many widths from their figure, which then holds still as it is resized. */
const ANCHOR_REACH = 32;

/** A hand-drawn line. The same path, options and seed always give the same one. */
export function sketchStroke(options: SketchStrokeOptions = {}): Stroke {
  const { cap = 'round', join = 'round' } = checkOptions(options);
  const pen = penOf({ ...options, cap, join, align: 'center' });
  const outlineOf = (stream: Stream): Stream => strokeOutline(Path.fromStream(stream), pen).geometry.stream;
  const sketch = sketcherOf(options, pen.dash.length === 0 ? outlineOf : undefined);
  return (source: PathLike): Path => {
    const { lines, outlines } = sketch(toPath(source));
    return Path.fromStream(lines.verbs.length > 0 ? joinStreams([outlines, outlineOf(lines)]) : outlines);
  };
}

/** The centre lines of `sketchStroke`, to plot, dash or animate. */
export function sketchEffect(options: SketchEffectOptions = {}): (path: PathLike) => Path {
  const sketch = sketcherOf(options);
  return (source: PathLike): Path => Path.fromStream(sketch(toPath(source)).lines);
}

/**
 * Given `outlineOf`, it bends a figure's outline in place of its line wherever the wobble is gentle. That is much quicker
 * than stroking a bent line, and varies the width as a hand does.
 */
function sketcherOf(
  options: SketchEffectOptions,
  outlineOf?: (line: Stream) => Stream,
): (path: Path) => { lines: Stream; outlines: Stream } {
  const { width = 1, amplitude, wavelength, pencil = false, passes = pencil ? 2 : 1, seed = 1 } = checkOptions(options);
  nonNegative('width', width);
  checkFlag('pencil', pencil);
  if (amplitude !== undefined) nonNegative('amplitude', amplitude);
  if (wavelength !== undefined) positive('wavelength', wavelength);
  if (!Number.isInteger(finite('passes', passes)) || passes < 1 || passes > MAX_PASSES)
    throw outOfRange('passes', `a whole number from 1 to ${MAX_PASSES}`, passes);
  const startNoise = seededNoise(finite('seed', seed));

  return (path) => {
    const follow = pencil ? undefined : surroundingsOf(path)?.follow;
    const noise = startNoise();
    const [lines, outlines, firstPass] = [[], [], []] as Stream[][];
    let steps = 0;
    for (const figure of width > 0 ? figuresOf(path, width) : []) {
      const { stream, matrix, corner } = figure;
      const sway = swayOf(figure, width, amplitude, wavelength);
      const outline = !pencil && sway.amplitude <= GENTLE * sway.wavelength ? outlineOf?.(stream) : undefined;
      steps += (passes * roughLength(outline ?? stream) * largestScale(matrix)) / sway.step;
      checkPieceCount(steps, 'stretches of wobble', 'wavelength', sway.wavelength);
      const reach = ANCHOR_REACH * figure.width;
      const anchor = { x: corner.x - clamp(corner.x, -reach, reach), y: corner.y - clamp(corner.y, -reach, reach) };
      const scale = largestScale(matrix);
      for (let pass = 0; pass < passes; pass++) {
        if (pencil) {
          lines.push(pencilled(stream, sway.amplitude / scale, wavelength, noise));
          continue;
        }
        const wobble = new Wobble(sway.amplitude, sway.wavelength, anchor, noise);
        (outline ? outlines : lines).push(wobble.bend(outline ?? stream, sway.step, matrix));
        if (follow && pass === 0) firstPass.push(wobble.bend(stream, sway.step, matrix));
      }
    }
    if (firstPass.length > 0) follow?.(Path.fromStream(joinStreams(firstPass)));
    return { lines: joinStreams(lines), outlines: joinStreams(outlines) };
  };
}

interface Sway {
  readonly amplitude: number;
  readonly wavelength: number;
  /** The longest stretch that one cubic may stand for. */
  readonly step: number;
}

/** In the figure's units. A hand strays further on a larger shape, though by a smaller share of it. */
function swayOf(figure: Figure, width: number, wantedAmplitude?: number, wantedWavelength?: number): Sway {
  const scale = largestScale(figure.matrix);
  const size = figure.size + LEAST_SIZE * figure.width;
  const fineness = Math.sqrt(Math.sqrt(figure.width / size));
  const wavelength = wantedWavelength === undefined ? WAVELENGTH * size * fineness : scale * wantedWavelength;
  const suited = Math.min(AMPLITUDE * size * fineness * fineness, GENTLE * wavelength);
  const amplitude = wantedAmplitude === undefined ? suited : scale * wantedAmplitude;
  // A cubic's error falls with the fourth power of the step, and must stay well below the width.
  const widths = Math.min(amplitude, wavelength) / (scale * width);
  const step = wavelength / STEPS / Math.sqrt(Math.sqrt(Math.max(1, widths)));
  return { amplitude, wavelength, step };
}

function roughLength(figure: Stream): number {
  let length = 0;
  for (const cursor = new EdgeCursor(figure, false); cursor.next(); ) length += hullLength(cursor.curve);
  return length;
}
