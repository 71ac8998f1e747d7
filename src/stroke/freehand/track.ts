// Follows a curve through the stations from one corner to the next, in steps so short that lines could join them.
import { Polyline } from '../../fit/polyline.js';
import { blankBezier, clamp, norm, setCubic, tangentAt, valueAt } from '../../geom/curve/bezier.js';
import type { Knot } from '../../geom/curve/cubic-fitter.js';
import { mix } from '../../geom/curve/nearest.js';
import type { Station } from './samples.js';

/** A knot of the centre line, with the pen there. */
export interface Mark extends Knot {
  readonly radius: number;
  /** The index of the station that it is at, or leads to. */
  readonly station: number;
  /** The distance travelled before smoothing. */
  readonly along: number;
  readonly pen: number;
}

export interface Track {
  readonly line: Polyline;
  /** One for each point of the line. */
  readonly marks: Mark[];
}

export interface Nib {
  /** For a pressure, at a distance along the line. */
  radiusAt(pressure: number, along: number): number;
  /** The longest step that can follow the radius between two such distances. */
  stepAt(from: number, to: number): number;
}

/** The radius changes by at most this much for each unit travelled, so that a jump in pressure leaves no knob. */
const STEEPEST = 0.5;
const MOST_STEPS = 64;
/** In pens. */
const SAME_PLACE = 1e-6;

type Direction = readonly [dx: number, dy: number];

/** `tolerance` is in pens. Given a mark of these stations to go on from, it leaves out all before that. */
export function tracksOf(stations: readonly Station[], nib: Nib, tolerance: number, resumed?: Mark): Track[] {
  const tracks: Track[] = [];
  let radius = nib.radiusAt(stations[0].pressure, stations[0].along);
  let track: Track = { line: new Polyline(), marks: [] };
  const add = (x: number, y: number, direction: Direction, pressure: number, along: number, station: number): void => {
    const { line, marks } = track;
    const { pen } = stations[station];
    const beyond = resumed ? (along - resumed.along) / pen : Infinity;
    if (beyond < -SAME_PLACE) return;
    if (resumed && line.last < 0 && tracks.length === 0) radius = resumed.radius;
    if (line.last < 0) tracks.push(track);
    line.add(x, y);
    const leeway = line.last > 0 ? STEEPEST * (line.lengths[line.last] - line.lengths[line.last - 1]) : 0;
    radius = clamp(nib.radiusAt(pressure, along), radius - leeway, radius + leeway);
    marks.push({ x, y, dx: direction[0], dy: direction[1], isFree: false, radius, station, along, pen });
  };
  const curve = blankBezier();
  const gaps = stations.map(({ x, y }, i) => (i ? norm(x - stations[i - 1].x, y - stations[i - 1].y) : 0));
  let arriving: Direction | undefined;
  for (let i = 1; i < stations.length; i++) {
    const a = stations[i - 1];
    const b = stations[i];
    const gap = gaps[i];
    if (a.isCorner) arriving = undefined;
    if (gap === 0) continue;
    const chord: Direction = [(b.x - a.x) / gap, (b.y - a.y) / gap];
    const leaving = arriving ?? chord;
    if (!arriving) {
      track = { line: new Polyline(), marks: [] };
      add(a.x, a.y, leaving, a.pressure, a.along, i - 1);
    }
    arriving = b.isCorner ? chord : headingAt(b, stations[i + 1], chord, gap, gaps[i + 1]);

    const turn =
      norm(leaving[0] - chord[0], leaving[1] - chord[1]) + norm(arriving[0] - chord[0], arriving[1] - chord[1]);
    const steps = Math.max(Math.sqrt((gap * turn) / (8 * tolerance * b.pen)), gap / nib.stepAt(a.along, b.along));
    if (steps > 1) {
      // A long gap next to a short one is not bent for all its length.
      const first = Math.min(gap / 3, a.isCorner ? gap : gaps[i - 1] || gap);
      const second = Math.min(gap / 3, b.isCorner ? gap : gaps[i + 1] || gap);
      const x1 = a.x + first * leaving[0];
      const y1 = a.y + first * leaving[1];
      setCubic(curve, a.x, a.y, x1, y1, b.x - second * arriving[0], b.y - second * arriving[1], b.x, b.y);
    }
    for (let k = 1, count = Math.min(MOST_STEPS, Math.ceil(steps)); k < count; k++) {
      const t = k / count;
      add(
        valueAt(curve, 0, t),
        valueAt(curve, 1, t),
        tangentAt(curve, t),
        mix(a.pressure, b.pressure, t),
        mix(a.along, b.along, t),
        i,
      );
    }
    add(b.x, b.y, arriving, b.pressure, b.along, i);
  }
  return tracks;
}

/** That of the parabola through a station and its neighbours. */
function headingAt(station: Station, next: Station, chord: Direction, gap: number, nextGap: number): Direction {
  const dx = chord[0] * nextGap + ((next.x - station.x) / nextGap) * gap;
  const dy = chord[1] * nextGap + ((next.y - station.y) / nextGap) * gap;
  const length = norm(dx, dy);
  return length > 0 ? [dx / length, dy / length] : chord;
}
