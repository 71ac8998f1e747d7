// Turns each way of giving a varying width into one form: a chain of cubics, with the position along the subpath as x
// and the radius as y. The outline needs the radius's slope and bend, which a user's function does not tell.

import { nonNegative, outOfRange, wrongType } from '../../geom/check.js';
import { type Bezier, blankBezier, clamp, setCubic, setLine, valueAt } from '../../geom/curve/bezier.js';

/** The width at a position from 0 to 1 along a subpath, whose length is also given. */
export type WidthFunction = (position: number, length: number) => number;
/** A width and its position from 0 to 1. Bare widths are spread evenly. */
export type WidthStop = number | readonly [position: number, width: number];

export interface Profile {
  /** They cover positions 0 to 1, in order, and x is linear in t. */
  readonly pieces: Bezier[];
  /** The greatest width. */
  readonly width: number;
}

interface Knot {
  readonly position: number;
  readonly radius: number;
  slope: number;
}

/** A function is compared with its cubics at this many places along the subpath, at least. */
const LEAST_SAMPLES = 256;
const SAMPLES_PER_PIECE = 6;
/** How closely the cubics follow a function, as a share of its greatest width. */
const FUNCTION_ERROR = 1 / 2000;
/** The step in position over which a function's slope is taken, and the finest detail that is followed. */
const FINEST_STEP = 2 ** -24;
const MAX_FUNCTION_PIECES = 10_000;

/** A smooth curve through the stops that never overshoots them (Fritsch and Butland 1984). */
export function profileOfStops(stops: readonly WidthStop[], closed: boolean): Profile {
  const knots = knotsOf(stops);
  const last = knots.length - 1;
  const rise = (i: number): number =>
    (knots[i + 1].radius - knots[i].radius) / (knots[i + 1].position - knots[i].position);
  const blend = (before: number, after: number): number =>
    Math.sign(before) * Math.sign(after) > 0 ? 2 / (1 / before + 1 / after) : 0;
  for (let i = 1; i < last; i++) knots[i].slope = blend(rise(i - 1), rise(i));
  const wraps = closed && knots[0].radius === knots[last].radius;
  // An end that does not wrap has no bend, which keeps two stops a straight taper.
  knots[0].slope = wraps ? blend(rise(last - 1), rise(0)) : last > 1 ? (3 * rise(0) - knots[1].slope) / 2 : rise(0);
  knots[last].slope = wraps ? knots[0].slope : (3 * rise(last - 1) - knots[last - 1].slope) / 2;
  return {
    pieces: knots.slice(1).map((knot, i) => pieceBetween(knots[i], knot)),
    width: 2 * knots.reduce((most, knot) => Math.max(most, knot.radius), 0),
  };
}

/** The checked stops, with the first and last widths carried on to positions 0 and 1. */
function knotsOf(stops: readonly WidthStop[]): Knot[] {
  if (stops.length === 0) throw new RangeError('width must have at least one stop, but is an empty list');
  let previous = -1;
  const knots = Array.from(stops, (stop, i): Knot => {
    const name = `width[${i}]`;
    if (typeof stop !== 'number' && !(Array.isArray(stop) && stop.length === 2))
      throw wrongType(name, 'a width or [position, width]', stop);
    const [position, width] = typeof stop === 'number' ? [i / (stops.length - 1 || 1), stop] : stop;
    if (nonNegative(`The position of ${name}`, position) > 1 || position <= previous)
      throw outOfRange(`The position of ${name}`, 'from 0 to 1, and after the one before', position);
    previous = position;
    return { position, radius: nonNegative(name, width) / 2, slope: 0 };
  });
  if (previous < 1) knots.push({ ...knots[knots.length - 1], position: 1 });
  if (knots[0].position > 0) knots.unshift({ ...knots[0], position: 0 });
  return knots;
}

export function profileOfFunction(widthAt: WidthFunction, length: number): Profile {
  const radiusAt = (position: number): number => {
    const width = widthAt(position, length);
    return (Number.isFinite(width) && width >= 0 ? width : nonNegative(`width(${position})`, width)) / 2;
  };
  const knotAt = (position: number): Knot => {
    const [low, high] = [clamp(position - FINEST_STEP, 0, 1), clamp(position + FINEST_STEP, 0, 1)];
    return { position, radius: radiusAt(position), slope: (radiusAt(high) - radiusAt(low)) / (high - low) };
  };
  let width = 0;
  for (let i = 0; i <= LEAST_SAMPLES; i++) width = Math.max(width, 2 * radiusAt(i / LEAST_SAMPLES));
  const allowed = width * FUNCTION_ERROR;

  const pieces: Bezier[] = [];
  const follow = (from: Knot, to: Knot): void => {
    const span = to.position - from.position;
    const piece = pieceBetween(from, to);
    const samples = Math.max(SAMPLES_PER_PIECE, span * LEAST_SAMPLES);
    let fits = true;
    for (let i = 1; fits && i < samples; i++)
      fits = Math.abs(valueAt(piece, 1, i / samples) - radiusAt(from.position + (span * i) / samples)) <= allowed;
    if (fits) pieces.push(piece);
    else if (span <= FINEST_STEP || (span * length <= allowed && span * LEAST_SAMPLES < 1))
      pieces.push(setLine(piece, from.position, from.radius, to.position, to.radius));
    else {
      const middle = knotAt(from.position + span / 2);
      follow(from, middle);
      follow(middle, to);
    }
    if (pieces.length > MAX_FUNCTION_PIECES)
      throw new RangeError(`width changes too often: the limit is ${MAX_FUNCTION_PIECES} smooth pieces a subpath`);
  };
  if (width > 0) follow(knotAt(0), knotAt(1));
  return { pieces, width };
}

function pieceBetween(from: Knot, to: Knot): Bezier {
  const third = (to.position - from.position) / 3;
  const [x1, y1] = [from.position + third, from.radius + third * from.slope];
  const [x2, y2] = [to.position - third, to.radius - third * to.slope];
  return setCubic(blankBezier(), from.position, from.radius, x1, y1, x2, y2, to.position, to.radius);
}
