import { checkNames, checkOptions, nonNegative } from '../../../geom/check.js';
import { checkFonts } from '../../../text/check.js';
import type { Font } from '../../../text/font.js';
import type { FullContext } from '../context.js';
import { vectorDrawings } from '../record/pictures.js';
import { recordingOf, vectorRecordings } from '../record/recording.js';
import { Tracker } from '../record/tracker.js';
import type { CanvasRecording, CanvasSvg } from '../types.js';
import { noPixels } from './checks.js';
import type { VectorCanvas } from './context.js';
import { VectorContext } from './context.js';
import { TextMeasurer } from './measure.js';

export interface VectorCanvasOptions {
  /** From `loadFont`, for `measureText`. Without them it estimates, and `toSvg` says so. */
  fonts?: readonly Font[];
  /** @internal An element of jsdom, to take the place of the canvas. */
  element?: HTMLCanvasElement;
}

/** Libraries ask for the DOM's type, where the program has that. */
type Context2D = typeof globalThis extends { CanvasRenderingContext2D: { prototype: infer Native } }
  ? Native
  : VectorContext;

/** A 2D context with no pixels, which needs no browser or native code. What is drawn on it can be hit-tested and saved as SVG. */
export function vectorCanvas(
  width: number,
  height: number,
  options: VectorCanvasOptions = {},
): CanvasRecording<Context2D> {
  const { element, ...known } = checkOptions(options);
  checkNames('An option’s name', known, ['fonts']);
  const measurer = new TextMeasurer(checkFonts('fonts', options.fonts));
  const size = { width: nonNegative('width', width), height: nonNegative('height', height) };
  const canvas = element ?? canvasOf(size, () => recording.context);
  const context = new VectorContext(canvas as VectorCanvas, measurer) as unknown as FullContext;
  const tracker = new Tracker(context);
  const recording = recordingOf(context, tracker);
  const { toSvg } = recording;
  recording.toSvg = (): CanvasSvg => {
    const { svg, warnings } = toSvg();
    return {
      svg,
      warnings: [...warnings, ...Array.from(measurer.warnings, (message) => ({ message, id: undefined }))],
    };
  };
  vectorRecordings.set(recording.context, recording);
  vectorDrawings.set(canvas, () => [...tracker.marks]);
  return recording;
}

function canvasOf(size: { width: number; height: number }, context: () => FullContext): object {
  const canvas = Object.create({
    getContext: (kind: string): FullContext | null => (kind === '2d' ? context() : null),
  });
  for (const name of ['toDataURL', 'toBlob', 'convertToBlob'])
    Reflect.set(canvas, name, (): never => {
      throw noPixels(name);
    });
  for (const [name, initial] of [
    ['width', 300],
    ['height', 150],
  ] as const) {
    const set = (value: number): void => {
      // As on an element: a whole number, and the default for a negative one.
      size[name] = value <= -1 ? initial : value >>> 0;
      context().reset();
    };
    size[name] = Math.trunc(size[name]);
    Object.defineProperty(canvas, name, { get: (): number => size[name], set, enumerable: true });
  }
  return canvas;
}
