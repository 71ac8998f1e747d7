// Reads a pointer's samples, and gathers those that lie close together. From here on all is measured by distance
// travelled, so neither the device's rate nor a pause changes the line.
import { finite, outOfRange, wrongType } from '../../geom/check.js';
import { norm } from '../../geom/curve/bezier.js';
import { isIterable } from '../../geom/stream/write-segments.js';

/** A place that a pointer passed, with its pressure from 0 to 1 if it has one. */
export type FreehandSample = { readonly x: number; readonly y: number; readonly pressure?: number } | readonly number[];

/** The pen at one place. */
export interface Touch {
  x: number;
  y: number;
  pressure: number;
}

export interface Station extends Touch {
  /** The distance travelled before smoothing. */
  along: number;
  isCorner: boolean;
}

/** The mean of some samples in a row. */
export interface Cluster extends Station {
  readonly first: number;
  count: number;
}

/** Where there is no pressure, a step of this many widths between samples stands for a half. */
const USUAL_STEP = 0.6;

/** Each touch is at another place than the one before. */
export function touchesOf(samples: Iterable<FreehandSample>, width: number): Touch[] {
  if (!isIterable(samples)) throw wrongType('samples', 'a list of { x, y, pressure } or [x, y, pressure]', samples);
  const touches: Touch[] = [];
  let [index, held] = [0, NaN];
  for (const sample of samples) {
    const touch = touchOf(sample, index++);
    const last: Touch | undefined = touches[touches.length - 1];
    const step = last ? norm(touch.x - last.x, touch.y - last.y) : Infinity;
    if (touch.pressure >= 0) held = touch.pressure;
    // A pen reports no pressure as it lands and lifts, so the firmest at a place counts.
    if (last && step === 0) {
      if (held > last.pressure || Number.isNaN(last.pressure)) last.pressure = held;
      continue;
    }
    touch.pressure = held >= 0 || !last ? held : 1 / (1 + step / (USUAL_STEP * width));
    touches.push(touch);
  }
  if (Number.isNaN(touches[0]?.pressure)) touches[0].pressure = touches[1]?.pressure ?? 0.5;
  return touches;
}

function touchOf(sample: FreehandSample, index: number): Touch {
  if (typeof sample !== 'object' || sample === null)
    throw wrongType(`samples[${index}]`, '{ x, y, pressure } or [x, y, pressure]', sample);
  const isList = !('x' in sample) && 'length' in sample;
  const x = isList ? sample[0] : sample.x;
  const y = isList ? sample[1] : sample.y;
  const pressure = (isList ? sample[2] : sample.pressure) ?? undefined;
  const isPressure = pressure === undefined || (typeof pressure === 'number' && pressure >= 0 && pressure <= 1);
  if (Number.isFinite(x) && Number.isFinite(y) && isPressure) return { x, y, pressure: pressure ?? NaN };
  const names = (isList ? ['[0]', '[1]', '[2]'] : ['.x', '.y', '.pressure']).map((part) => `samples[${index}]${part}`);
  for (const [i, value] of [x, y, pressure].entries()) finite(names[i], value);
  throw outOfRange(names[2], 'from 0 to 1', pressure);
}

/** Whether the samples are rounded to a grid of whole units, as a mouse's are. */
export function isInWholeSteps(touches: readonly Touch[]): boolean {
  const isWhole = (step: number): boolean => Math.abs(step - Math.round(step)) < 1e-6;
  return touches.every(({ x, y }) => isWhole(x - touches[0].x) && isWhole(y - touches[0].y));
}

/** Each touch joins the last cluster if it is within `radius` of that. The line's two ends stay where they are. */
export function clustersOf(touches: readonly Touch[], radius: number): Cluster[] {
  const clusters: Cluster[] = [];
  for (let i = 0; i < touches.length; i++) {
    const { x, y, pressure } = touches[i];
    const last: Cluster | undefined = clusters[clusters.length - 1];
    if (last && norm(x - last.x, y - last.y) <= radius) {
      last.count++;
      last.pressure += (pressure - last.pressure) / last.count;
      if (clusters.length === 1) continue;
      last.x += (x - last.x) / last.count;
      last.y += (y - last.y) / last.count;
    } else clusters.push({ x, y, pressure, along: 0, isCorner: false, first: i, count: 1 });
  }
  const end = touches[touches.length - 1];
  if (clusters.length > 1) moveTo(clusters[clusters.length - 1], end);
  else if (touches.length > 1) clusters.push({ ...clusters[0], x: end.x, y: end.y });
  return clusters;
}

export function moveTo(touch: Touch, { x, y }: Touch): void {
  touch.x = x;
  touch.y = y;
}
