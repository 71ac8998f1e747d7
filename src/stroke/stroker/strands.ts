// Prepares a subpath for offsetting: drops what has no length, and cuts it into strands at corners and cusps.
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
import { curveStrand, leastSpeed, lineStrand, type Strand } from './strand.js';

/** Lengths below this share of the coordinates are rounding error, and have no direction. */
const ROUNDING = 2 ** -44;
/** A curve slower than this share of its size is at a cusp; and a cusp this close to an end, in t, is at that end. */
const CUSP = 1e-4;
/** What is shorter than this share of the pen's radius is a speck, as editors leave. Browsers give it no join either. */
const SPECK = 1e-4;

const turns: Float64Array = new Float64Array(2);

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
