import { checkOptions, nonNegative, positive } from '../../geom/check.js';
import { clamp } from '../../geom/curve/bezier.js';
import { Path } from '../../geom/path.js';
import { StreamWriter } from '../../geom/stream/stream.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke, StrokeStyle } from '../style.js';
import type { Course } from '../toolkit/corners.js';
import { coursesOf } from '../toolkit/corners.js';
import { type Crest, crestsOf, pointOn } from '../toolkit/crests.js';
import { checkPieceCount } from '../toolkit/limit.js';
import { followed } from '../toolkit/surroundings.js';

export interface WaveEffectOptions {
  /** Of the line that is to be drawn, which the defaults suit. Default 1. */
  width?: number;
  /** The length of one period, stretched a little to fit each subpath. Default: 2 to 5 widths, by the path's size. */
  wavelength?: number;
  /** How far the crests lie from the path. The default is in proportion to the wavelength. */
  amplitude?: number;
}

/** Caps are round by default, and so are a wave's joins. */
export interface WaveStrokeOptions extends WaveEffectOptions, StrokeStyle {}

interface Waveform {
  /** The default amplitude, in wavelengths. */
  readonly amplitude: number;
  /** The least radius of a default crest, in widths. Below a half, its inner edge would crease. */
  readonly crestRadius: number;
  readonly write: (writer: StreamWriter, crests: Crest[], course: Course) => void;
}

/** The range of the default wavelength, in widths. */
const LEAST_WAVELENGTH = 2;
const MOST_WAVELENGTH = 5;
/** The default tolerance, in widths. A wave has many curves and no true shape to match, so it can be loose. */
const WAVE_TOLERANCE = 1 / 100;
/** The handle that makes a cubic follow a sine from crest to crest, as a share of that distance. */
const SINE_HANDLE = 0.3642;
/** A subpath shorter than this many wavelengths has no room for a wave, and stays plain. */
const LEAST_PERIODS = { open: 0.5, closed: 2.5 };
/** Where the wavelength is ours to choose, so does a small detail that a wave would make hard to recognize. */
const LEGIBLE_PERIODS = { open: 1.25, closed: 5.5 };

const WAVE: Waveform = { amplitude: 0.13, crestRadius: 0.6, write: writeWave };
const ZIGZAG: Waveform = { amplitude: 0.18, crestRadius: 0, write: writeZigzag };

/** A wavy line, with a whole number of periods around a closed subpath. */
export function waveStroke(options: WaveStrokeOptions = {}): Stroke {
  return strokeOf(WAVE, options, { join: 'round' });
}

/** A zigzag line, with a whole number of periods around a closed subpath. */
export function zigzagStroke(options: WaveStrokeOptions = {}): Stroke {
  return strokeOf(ZIGZAG, options, { join: 'miter', miterLimit: 2 });
}

/** The centre line of `waveStroke`, for `chainStroke`. */
export function waveEffect(options: WaveEffectOptions = {}): (path: PathLike) => Path {
  return effectOf(WAVE, options);
}

/** The centre line of `zigzagStroke`, for `chainStroke`. */
export function zigzagEffect(options: WaveEffectOptions = {}): (path: PathLike) => Path {
  return effectOf(ZIGZAG, options);
}

function strokeOf(form: Waveform, options: WaveStrokeOptions, defaults: StrokeStyle): Stroke {
  const { width = 1, cap = 'round', join = defaults.join, miterLimit = defaults.miterLimit } = checkOptions(options);
  const { tolerance = WAVE_TOLERANCE * width || undefined } = options;
  const line = basicStroke({ ...options, cap, join, miterLimit, tolerance });
  const effect = effectOf(form, options);
  if (width === 0) return line;
  return (source: PathLike): Path => line(followed(toPath(source), effect));
}

function effectOf(form: Waveform, options: WaveEffectOptions): (path: PathLike) => Path {
  const { width = 1, wavelength: wantedWavelength, amplitude: wantedAmplitude } = checkOptions(options);
  nonNegative('width', width);
  if (wantedWavelength !== undefined) positive('wavelength', wantedWavelength);
  if (wantedAmplitude !== undefined && nonNegative('amplitude', wantedAmplitude) === 0) return toPath;
  const least = wantedWavelength === undefined ? LEGIBLE_PERIODS : LEAST_PERIODS;
  return (source: PathLike): Path => {
    const path = toPath(source);
    const wavelength = wantedWavelength ?? suitedWavelength(path, width);
    // A sine's crest has a radius of wavelength² / (4π² · amplitude).
    const crestRadius = wantedWavelength === undefined ? form.crestRadius * width : 0;
    const amplitude =
      wantedAmplitude ?? wavelength * Math.min(form.amplitude, wavelength / (4 * Math.PI ** 2 * crestRadius));
    const courses = coursesOf(path);
    const total = courses.reduce((sum, { ruler }) => sum + ruler.length, 0);
    checkPieceCount((2 * total) / wavelength, 'half periods', 'wavelength', wavelength);
    const writer = new StreamWriter();
    for (const course of courses) {
      const { ruler } = course;
      if (ruler.length < (course.closed ? least.closed : least.open) * wavelength) writer.writeStream(ruler.stream);
      else form.write(writer, crestsOf(course, wavelength, amplitude), course);
    }
    return Path.fromStream(writer.finish(), path.fillRule);
  };
}

/** A thick line on a small shape needs tight ripples, or the shape is lost in them. */
function suitedWavelength(path: Path, width: number): number {
  const box = path.bounds();
  return width * clamp(Math.cbrt(Math.max(box.width, box.height) / width), LEAST_WAVELENGTH, MOST_WAVELENGTH);
}

function writeZigzag(writer: StreamWriter, crests: Crest[], course: Course): void {
  const [start, ...rest] = course.closed ? crests : [pointOn(course, 0), ...crests, pointOn(course, Infinity)];
  writer.moveTo(start.x, start.y);
  for (const { x, y } of rest) writer.lineTo(x, y);
  if (course.closed) writer.close();
}

function writeWave(writer: StreamWriter, crests: Crest[], course: Course): void {
  const { closed } = course;
  const [first, last] = [crests[0], crests[crests.length - 1]];
  const start = closed ? first : pointOn(course, 0);
  writer.moveTo(start.x, start.y);
  // Between an end and a crest lies half of the cubic that would join two crests.
  if (!closed) {
    const [x, y] = handleOf(first, -first.before / 2);
    writer.cubicTo((start.x + x) / 2, (start.y + y) / 2, x, y, first.x, first.y);
  }
  for (let i = 1; i < crests.length + (closed ? 1 : 0); i++) {
    const [from, to] = [crests[i - 1], crests[i % crests.length]];
    writer.cubicTo(...handleOf(from, from.after), ...handleOf(to, -to.before), to.x, to.y);
  }
  if (closed) writer.close();
  else {
    const end = pointOn(course, Infinity);
    const [x, y] = handleOf(last, last.after / 2);
    writer.cubicTo(x, y, (x + end.x) / 2, (y + end.y) / 2, end.x, end.y);
  }
}

function handleOf({ x, y, dx, dy }: Crest, share: number): [x: number, y: number] {
  return [x + SINE_HANDLE * share * dx, y + SINE_HANDLE * share * dy];
}
