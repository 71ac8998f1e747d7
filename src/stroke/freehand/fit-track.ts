// Fits the centre line and the radius together, as a few cubics. Both edges are drawn from those, so they stay in step.
// Fitting runs from the line's start and no cubic is long, so only the last ones change as the line grows.
import { longestSpan } from '../../fit/longest-span.js';
import { SpanFitter } from '../../fit/span-fitter.js';
import { type Bezier, blankBezier, norm, setCubic } from '../../geom/curve/bezier.js';
import type { Mark, Track } from './track.js';

export interface Leeway {
  /** How far the centre may be from the track, in pens. */
  readonly centre: number;
  /** How far the radius may be from the track's. */
  readonly radius: number;
}

/** One cubic of the centre line. */
export interface Span {
  readonly centre: Bezier;
  /** The coefficients of 1, t, t² and t³. */
  readonly radius: readonly number[];
  readonly end: Mark;
}

/** The length of one cubic in pens, unless it passes only a few stations. */
const LONGEST = 14;
const FEW_STATIONS = 8;
/** The track is smooth already, so a few samples fit it. */
const MOST_SAMPLES = 6;
/** A span may fall short of the longest by this share. */
const SLACK = 2 / 5;

const fitter: SpanFitter = /* @__PURE__ */ new SpanFitter(0, MOST_SAMPLES);

export function fitTrack(track: Track, leeway: Leeway, spans: Span[]): void {
  const { line, marks } = track;
  let pen = marks[0].pen;
  let from = 0;
  let guess = 8;
  let last = 0;
  const curve = blankBezier();
  const fits = (to: number): boolean => {
    if (!fitter.fits(line, from, to, marks[from], marks[to])) return false;
    if (!radiusFits(track, from, to, fitter.curve, leeway.radius)) return false;
    for (let i = 0; i < 8; i++) curve[i] = fitter.curve[i];
    return true;
  };
  const isInReach = (to: number): boolean =>
    line.lengths[to] - line.lengths[from] <= LONGEST * pen || marks[to].station - marks[from].station <= FEW_STATIONS;
  while (from < line.last) {
    pen = marks[from].pen;
    fitter.tolerance = leeway.centre * pen;
    while (last < line.last && isInReach(last + 1)) last++;
    const reached = last > from + 1 ? longestSpan(from, last, guess, SLACK, fits) : from;
    const to = Math.max(reached, from + 1);
    const centre = reached > from ? curve.slice() : stepCurve(track, from);
    spans.push({ centre, radius: radiusAlong(track, from, to, centre), end: marks[to] });
    guess = to - from;
    from = to;
  }
}

function stepCurve({ line, marks }: Track, from: number): Bezier {
  const a = marks[from];
  const b = marks[from + 1];
  const third = line.distance(from, from + 1) / 3;
  const x1 = a.x + third * a.dx;
  const y1 = a.y + third * a.dy;
  return setCubic(blankBezier(), a.x, a.y, x1, y1, b.x - third * b.dx, b.y - third * b.dy, b.x, b.y);
}

/** The growth of the radius with distance. */
function slopeAt({ line, marks }: Track, i: number): number {
  const before = Math.max(0, i - 1);
  const after = Math.min(line.last, i + 1);
  return (marks[after].radius - marks[before].radius) / (line.lengths[after] - line.lengths[before]) || 0;
}

/** The coefficients of 1, t, t² and t³ in Hermite's cubic for the radius along a curve between two marks. */
function radiusAlong(track: Track, from: number, to: number, c: Bezier): number[] {
  const { radius } = track.marks[from];
  const rise = track.marks[to].radius - radius;
  const first = 3 * slopeAt(track, from) * norm(c[2] - c[0], c[3] - c[1]);
  const last = 3 * slopeAt(track, to) * norm(c[6] - c[4], c[7] - c[5]);
  return [radius, first, 3 * rise - 2 * first - last, first + last - 2 * rise];
}

/** It takes t for the share of the length. That only slides a swelling a little along the line. */
function radiusFits(track: Track, from: number, to: number, c: Bezier, tolerance: number): boolean {
  const { marks, line } = track;
  const r = radiusAlong(track, from, to, c);
  for (let i = from + 1; i < to; i++) {
    const t = (line.lengths[i] - line.lengths[from]) / (line.lengths[to] - line.lengths[from]);
    if (Math.abs(r[0] + t * (r[1] + t * (r[2] + t * r[3])) - marks[i].radius) > tolerance) return false;
  }
  return true;
}
