// Reads a pointer's samples, and gathers those that lie close together. From here on all is measured by distance
// travelled, so neither the device's rate nor a pause changes the line.
import { finite, outOfRange, wrongType } from '../../geom/check.js';
import { norm } from '../../geom/curve/bezier.js';
import { gridOf } from './grid.js';

/** A place that a pointer passed, with its pressure from 0 to 1 if it has one. */
export type FreehandSample = { readonly x: number; readonly y: number; readonly pressure?: number } | readonly number[];

/** The pen at one place. */
export interface Touch {
  x: number;
  y: number;
  pressure: number;
  /** The width that smoothing is suited to here. */
  pen: number;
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

/** Samples on a grid, as a mouse's are, are smoothed as if the pen were this many of its steps wide. */
const GRID_PEN = 8;
/** How far back from where the grid shows that applies, in widths. */
export const GRID_REACH = 12;

export class Trail {
  /** Each is at another place than the one before. */
  readonly touches: Touch[] = [];
  private readonly width: number;
  private count = 0;
  private held = NaN;
  /** False while the first touch is alone, and has only a stand-in for one. */
  private hasPressure = false;
  private grid: number | undefined = undefined;
  private pen: number;

  constructor(width: number) {
    this.width = this.pen = width;
  }

  add(sample: FreehandSample): void {
    const { touches, width } = this;
    const touch = touchOf(sample, this.count, this.pen);
    const last: Touch | undefined = touches[touches.length - 1];
    const step = last ? norm(touch.x - last.x, touch.y - last.y) : Infinity;
    this.count++;
    if (touch.pressure >= 0) this.held = touch.pressure;
    const { held } = this;
    // A pen reports no pressure as it lands and lifts, so the firmest at a place counts.
    if (last && step === 0) {
      if (held >= 0 && (held > last.pressure || !this.hasPressure)) last.pressure = held;
      this.hasPressure ||= held >= 0;
      return;
    }
    touch.pressure = held >= 0 ? held : last ? 1 / (1 + step / (USUAL_STEP * width)) : 0.5;
    if (last && !this.hasPressure) last.pressure = touch.pressure;
    this.hasPressure = !!last || held >= 0;
    touches.push(touch);
    if (this.grid === undefined) this.lookForGrid();
  }

  /** Once found it stays, so that one odd sample changes nothing. */
  private lookForGrid(): void {
    const { touches, width } = this;
    this.grid = gridOf(touches, 2 * width);
    if (this.grid === undefined) return;
    this.pen = Math.max(width, GRID_PEN * Math.min(this.grid, width));
    for (let i = touches.length - 1, back = 0; i >= 0 && back <= GRID_REACH * width; i--) {
      touches[i].pen = this.pen;
      if (i > 0) back += norm(touches[i].x - touches[i - 1].x, touches[i].y - touches[i - 1].y);
    }
  }
}

function touchOf(sample: FreehandSample, index: number, pen: number): Touch {
  if (typeof sample !== 'object' || sample === null)
    throw wrongType(`samples[${index}]`, '{ x, y, pressure } or [x, y, pressure]', sample);
  const isList = !('x' in sample) && 'length' in sample;
  const x = isList ? sample[0] : sample.x;
  const y = isList ? sample[1] : sample.y;
  const pressure = (isList ? sample[2] : sample.pressure) ?? undefined;
  const isPressure = pressure === undefined || (typeof pressure === 'number' && pressure >= 0 && pressure <= 1);
  if (Number.isFinite(x) && Number.isFinite(y) && isPressure) return { x, y, pressure: pressure ?? NaN, pen };
  const names = (isList ? ['[0]', '[1]', '[2]'] : ['.x', '.y', '.pressure']).map((part) => `samples[${index}]${part}`);
  for (const [i, value] of [x, y, pressure].entries()) finite(names[i], value);
  throw outOfRange(names[2], 'from 0 to 1', pressure);
}

/** Each touch joins the last cluster if it is within `radius` pens of that. The line's two ends stay where they are. */
export function clustersOf(touches: readonly Touch[], first: number, radius: number): Cluster[] {
  const clusters: Cluster[] = [];
  for (let i = first; i < touches.length; i++) {
    const { x, y, pressure, pen } = touches[i];
    const last: Cluster | undefined = clusters[clusters.length - 1];
    if (last && norm(x - last.x, y - last.y) <= radius * pen) {
      last.count++;
      last.pressure += (pressure - last.pressure) / last.count;
      if (last.first === 0) continue;
      last.x += (x - last.x) / last.count;
      last.y += (y - last.y) / last.count;
    } else clusters.push({ x, y, pressure, pen, along: 0, isCorner: false, first: i, count: 1 });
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
