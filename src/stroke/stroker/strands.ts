// Prepares a subpath for offsetting: drops what has no length, cuts at cusps, and recognizes lines and arcs.
import { QUARTER_TURN_ERROR } from '../../geom/curve/arcs.js';
import {
  type Bezier,
  extrema,
  hullLength,
  norm,
  reversed,
  setLine,
  speedAt,
  speedExtrema,
  subCurve,
  valueAt,
} from '../../geom/curve/bezier.js';
import type { Chain, Edge } from '../../geom/stream/edges.js';
import { LINE } from '../../geom/stream/stream.js';
import type { Pen } from '../style.js';

/** Lengths below this share of the coordinates are rounding error, and have no direction. */
const ROUNDING = 2 ** -44;
/** A curve slower than this share of its size is at a cusp; and a cusp this close to an end, in t, is at that end. */
const CUSP = 1e-4;
/** What is shorter than this share of the pen's radius is a speck, as editors leave. Browsers give it no join either. */
const SPECK = 1e-4;

const turns: Float64Array = new Float64Array(2);

/** A stretch of the centre line whose direction changes smoothly. */
export interface Strand {
  readonly curve: Bezier;
  readonly kind: 'line' | 'arc' | 'curve';
  /** Unit directions at the start and the end. */
  readonly startX: number;
  readonly startY: number;
  readonly endX: number;
  readonly endY: number;
  readonly chord: number;
  /** For an arc, the curvature, positive clockwise. For a curve, a bound on its size. */
  readonly curvature: number;
  /** Whether the strand before it ends in a cusp, which takes a round join. */
  afterCusp: boolean;
}

/** The edges of the chain are used up. */
export function strandsOf({ edges }: Chain, pen: Pen): Strand[] {
  // With round ends all over, the direction of a speck makes no difference.
  if (isAllRound(pen, false)) return strandsWithout(pen.tolerance / 2, edges, pen);
  const strands = strandsWithout(speckOf(pen), edges, pen);
  // A speck on its own still turns its caps.
  return strands.length > 0 ? strands : strandsWithout(0, edges, pen);
}

function speckOf({ radius, tolerance }: Pen): number {
  return Math.min(SPECK * radius, tolerance / 2);
}

function strandsWithout(speck: number, edges: readonly Edge[], pen: Pen): Strand[] {
  const strands: Strand[] = [];
  let x = edges[0].curve[0];
  let y = edges[0].curve[1];
  for (const { verb, curve: c } of edges) {
    const noise = ROUNDING * (Math.abs(c[0]) + Math.abs(c[1]));
    const size = hullLength(c);
    if (size <= noise || norm(c[0] - x, c[1] - y) + size <= speck) continue;
    c[2] += x - c[0];
    c[3] += y - c[1];
    c[0] = x;
    c[1] = y;
    if (verb !== LINE) addCurve(strands, c, size, noise, pen);
    else if (c[6] !== x || c[7] !== y) strands.push(lineStrand(c));
    x = c[6];
    y = c[7];
  }
  return strands;
}

/** Whether the stroke is simply all points within the pen's radius of the path. */
export function isAllRound(pen: Pen, closed: boolean): boolean {
  return pen.join === 'round' && (closed || pen.cap === 'round');
}

export function reversedStrands(strands: Strand[]): Strand[] {
  return strands
    .map(
      (strand, i): Strand => ({
        curve: reversed(strand.curve),
        kind: strand.kind,
        startX: -strand.endX,
        startY: -strand.endY,
        endX: -strand.startX,
        endY: -strand.startY,
        chord: strand.chord,
        curvature: strand.kind === 'arc' ? -strand.curvature : strand.curvature,
        afterCusp: i + 1 < strands.length && strands[i + 1].afterCusp,
      }),
    )
    .reverse();
}

function addCurve(strands: Strand[], c: Bezier, size: number, noise: number, pen: Pen): void {
  if (norm(c[2] - c[0], c[3] - c[1]) <= noise) stopAt(c, 0);
  if (norm(c[6] - c[4], c[7] - c[5]) <= noise) stopAt(c, 6);
  const slow = Math.max(noise, Math.min(pen.tolerance / 4, size * CUSP));
  const mayStop = leastSpeed(c) <= slow;
  if (mayStop && runsStraightOn(c, Math.max(noise, Math.min(slow, speckOf(pen))))) {
    strands.push(lineStrand(setLine(c, c[0], c[1], c[6], c[7])));
    return;
  }
  const cusps = mayStop ? speedExtrema(c).filter((t) => speedAt(c, t) <= slow) : [];
  let from = 0;
  for (const to of [...cusps, 1]) {
    if (to < 1 && (to < from + CUSP || to > 1 - CUSP)) {
      if (to < CUSP || to > 1 - CUSP) stopAt(c, to < CUSP ? 0 : 6);
      continue;
    }
    const part = to - from === 1 ? c : subCurve(c, from, to);
    if (from > 0) stopAt(part, 0);
    if (to < 1) stopAt(part, 6);
    const strand = curveStrand(part, noise, pen);
    // A curve can also pause and go on the same way, which is no cusp.
    const before = strands[strands.length - 1];
    strand.afterCusp = from > 0 && !!before && before.endX * strand.startX + before.endY * strand.startY < 0;
    if (hullLength(part) > noise) strands.push(strand);
    from = to;
  }
}

/** Whether a curve is its chord, but for `slack`. Where such a curve pauses, rounding alone would give it a direction. */
function runsStraightOn(c: Bezier, slack: number): boolean {
  const [dx, dy] = [c[6] - c[0], c[7] - c[1]];
  const chord = norm(dx, dy);
  const strays = (i: number): boolean => Math.abs((c[i] - c[0]) * dy - (c[i + 1] - c[1]) * dx) > slack * chord;
  if (chord <= slack || strays(2) || strays(4)) return false;
  const axis = Math.abs(dx) > Math.abs(dy) ? 0 : 1;
  const stops = [0, ...turns.subarray(0, extrema(c, axis, turns)), 1].sort((a, b) => a - b);
  const places = stops.map((t) => Math.sign(axis ? dy : dx) * valueAt(c, axis, t));
  return places.every((place, i) => i === 0 || place >= places[i - 1] - slack);
}

/** Puts the handle at one end (0 or 6) on its anchor. */
function stopAt(c: Bezier, end: number): void {
  c[end ? 4 : 2] = c[end];
  c[end ? 5 : 3] = c[end + 1];
}

function lineStrand(curve: Bezier): Strand {
  const chord = norm(curve[6] - curve[0], curve[7] - curve[1]);
  const x = (curve[6] - curve[0]) / chord;
  const y = (curve[7] - curve[1]) / chord;
  return { curve, kind: 'line', startX: x, startY: y, endX: x, endY: y, chord, curvature: 0, afterCusp: false };
}

function curveStrand(c: Bezier, noise: number, { radius, tolerance }: Pen): Strand {
  const [startX, startY] = directionFrom(c, 0, 2, noise);
  const [endX, endY] = directionFrom(c, 6, -2, noise);
  const chordX = c[6] - c[0];
  const chordY = c[7] - c[1];
  const chord = norm(chordX, chordY);
  // The sines of the angles that the chord makes with each end. They are equal on an arc.
  const startSine = (startX * chordY - startY * chordX) / chord;
  const endSine = (chordX * endY - chordY * endX) / chord;
  const forwards = startX * chordX + startY * chordY > 0 && endX * chordX + endY * chordY > 0;
  const slack = tolerance / 4 / Math.max(radius, chord);
  if (forwards && Math.abs(startSine) + Math.abs(endSine) <= slack / 4 && hullLength(c) <= 3 * chord + noise) {
    const reaches = [2, 4].map((i) => ((c[i] - c[0]) * chordX + (c[i + 1] - c[1]) * chordY) / chord);
    if (reaches.every((reach) => reach >= -noise && reach <= chord + noise)) return lineStrand(c);
  }

  const sine = (startSine + endSine) / 2;
  const handle = chord / (1.5 * (1 + Math.sqrt(1 - sine * sine)));
  const isArc =
    forwards &&
    sine !== 0 &&
    Math.abs(startSine - endSine) <= slack &&
    Math.abs(norm(c[2] - c[0], c[3] - c[1]) - handle) <= slack * chord &&
    Math.abs(norm(c[6] - c[4], c[7] - c[5]) - handle) <= slack * chord &&
    // 2·sine² is 1 for a quarter turn.
    sine * sine <= 0.52 &&
    radius * QUARTER_TURN_ERROR * (2 * sine * sine) ** 2 <= tolerance / 2;
  const curvature = isArc ? (2 * sine) / chord : curvatureBound(c);
  return { curve: c, kind: isArc ? 'arc' : 'curve', startX, startY, endX, endY, chord, curvature, afterCusp: false };
}

/** The direction of travel at an end, taken from the first control point that is apart from it. */
function directionFrom(c: Bezier, end: number, step: number, noise: number): [x: number, y: number] {
  let i = end + step;
  while (i !== 6 - end && norm(c[i] - c[end], c[i + 1] - c[end + 1]) <= noise) i += step;
  const length = (norm(c[i] - c[end], c[i + 1] - c[end + 1]) * step) / 2;
  return length ? [(c[i] - c[end]) / length, (c[i + 1] - c[end + 1]) / length] : [1, 0];
}

/** A lower bound on the speed: the least progress of a control leg along the chord. */
function leastSpeed(c: Bezier): number {
  const x = c[6] - c[0];
  const y = c[7] - c[1];
  let least = Infinity;
  for (let i = 0; i < 6; i += 2) least = Math.min(least, (c[i + 2] - c[i]) * x + (c[i + 3] - c[i + 1]) * y);
  return least > 0 ? (3 * least) / norm(x, y) : 0;
}

/** The largest Bernstein coefficient of velocity × acceleration, over the least speed cubed. */
function curvatureBound(c: Bezier): number {
  const legCross = (i: number, k: number): number =>
    Math.abs((c[i + 2] - c[i]) * (c[k + 3] - c[k + 1]) - (c[i + 3] - c[i + 1]) * (c[k + 2] - c[k]));
  const speed = leastSpeed(c);
  return speed ? (18 * Math.max(legCross(0, 2), legCross(0, 4) / 2, legCross(2, 4))) / speed ** 3 : Infinity;
}
