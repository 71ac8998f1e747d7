// Lays the crests of a wave along a subpath. Phase counts half periods: crests lie at whole phases, even ones on the
// left. Sharp corners are pinned to crests, which keeps the shape readable, and the periods between two pins are
// stretched a little to fit.
import { type Bezier, blankBezier, clamp, valueAt } from '../../geom/curve/bezier.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';
import type { PointLike } from '../../geom/types.js';
import type { Course } from './corners.js';
import { cornersOf } from './corners.js';

/** A crest, or an end of an open wave. Its direction is the path's, and as long as the way to the next crest. */
export interface Crest extends Pose {
  /** The lengths of the half periods before and after it, over their mean. */
  readonly before: number;
  readonly after: number;
}

interface Pin {
  readonly distance: number;
  readonly phase: number;
}

/** The least turn that counts as a corner: 40°. */
const CORNER = 0.6982;
/** 105°. Past that turn, the troughs beside an outward crest would pinch the corner into a spike. */
const ACUTE = 1.8328;
/** Pins are at least this many wavelengths apart, or the period between them would be squeezed too much. */
const PIN_SPACING = 0.75;

const scratch: Bezier = /* @__PURE__ */ blankBezier();

/** A closed subpath gets an even number of crests. An open one starts and ends on the path, between two crests. */
export function crestsOf(course: Course, wavelength: number, amplitude: number): Crest[] {
  const pins = pinsOf(course, wavelength);
  const halfPeriods = pins.slice(1).map((pin, i) => (pin.distance - pins[i].distance) / (pin.phase - pins[i].phase));
  const crests: Crest[] = [];
  halfPeriods.forEach((half, i) => {
    for (let phase = Math.ceil(pins[i].phase); phase < pins[i + 1].phase; phase++) {
      const distance = pins[i].distance + (phase - pins[i].phase) * half;
      const previous = phase === pins[i].phase ? halfPeriods[(i || halfPeriods.length) - 1] : half;
      const mean = (previous + half) / 2;
      // A chord, unlike the tangent, turns smoothly at a corner, and shrinks where a bend has no room for a crest.
      const [behind, at, ahead] = [-mean / 2, 0, mean / 2].map((offset) => pointOn(course, distance + offset));
      const [dx, dy] = [ahead.x - behind.x, ahead.y - behind.y];
      const height = (phase % 2 ? -amplitude : amplitude) / mean;
      crests.push({
        x: at.x + height * dy,
        y: at.y - height * dx,
        dx,
        dy,
        before: previous / mean,
        after: half / mean,
      });
    }
  });
  return crests;
}

function pinsOf(course: Course, wavelength: number): Pin[] {
  const { closed } = course;
  const { length } = course.ruler;
  const corners = pinnedCorners(course, PIN_SPACING * wavelength);
  const halves = (distance: number): number => (2 * distance) / wavelength;
  let start: Pin = corners[0] ?? { distance: 0, phase: 0 };
  if (!closed)
    start = {
      distance: 0,
      phase: corners.length ? start.phase + 0.5 - Math.round(halves(start.distance) + 0.5) : -0.5,
    };
  const pins = [start];
  const pin = (distance: number, phaseLike: number, period: number): void => {
    const last = pins[pins.length - 1];
    const ideal = last.phase + halves(distance - last.distance);
    const phase = phaseLike + period * Math.round((ideal - phaseLike) / period);
    pins.push({ distance, phase: phase > last.phase ? phase : phase + period });
  };
  for (const corner of corners.slice(closed ? 1 : 0)) pin(corner.distance, corner.phase, 2);
  if (closed) pin(start.distance + length, start.phase, 2);
  else pin(length, 0.5, 1);
  return pins;
}

/** Corners that are `spacing` from each other and half that from the ends, each with a crest: inwards if acute. */
function pinnedCorners(course: Course, spacing: number): Pin[] {
  const { closed } = course;
  const { length } = course.ruler;
  const pins: Pin[] = [];
  let earliest = closed ? 0 : spacing / 2;
  for (const { distance, turn } of cornersOf(course, CORNER)) {
    const latest = closed ? length + (pins[0]?.distance ?? length) - spacing : length - spacing / 2;
    if (distance < earliest || distance > latest) continue;
    const outwards = turn < 0 ? 1 : 0;
    pins.push({ distance, phase: Math.abs(turn) > ACUTE ? 1 - outwards : outwards });
    earliest = distance + spacing;
  }
  return pins;
}

/** The distance wraps round a closed subpath, and stops at the ends of an open one. */
export function pointOn({ ruler, closed }: Course, distance: number): PointLike {
  const { length } = ruler;
  const along = clamp(closed ? distance - length * Math.floor(distance / length) : distance, 0, length);
  const edge = ruler.edgeAt(along);
  const t = ruler.parameterAt(edge, along);
  const c = ruler.load(edge, scratch);
  return { x: valueAt(c, 0, t), y: valueAt(c, 1, t) };
}
