// Bends the plane along one subpath: (s, v) goes to the point s along it and v along its normal. A corner is a bend of no
// length, so its outside is joined round. On the inside of a bend nothing goes past the centre of curvature, where the
// plane would fold over and cut holes.

import { cosine, sine } from '../../geom/curve/arcs.js';
import { blankBezier, clamp, norm, tangentAt, valueAt } from '../../geom/curve/bezier.js';
import { mix } from '../../geom/curve/nearest.js';
import type { MatrixLike } from '../../geom/types.js';
import type { Course } from './corners.js';
import { drawnEdges } from './corners.js';

/** Between two stations the line is all but straight, and its direction turns evenly. */
interface Station {
  readonly along: number;
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

const LEAST_HALVINGS = 1;
const MOST_HALVINGS = 16;

export class Spine {
  private readonly stations: Station[] = [];
  private readonly tolerance: number;
  /** The most that it turns from one station to the next. */
  private readonly turnStep: number;

  /** Points within `reach` of the line are placed to within `tolerance`. The subpath must have a length. */
  constructor({ ruler, closed }: Course, reach: number, tolerance: number) {
    this.tolerance = tolerance;
    this.turnStep = Math.min(0.5, Math.sqrt((8 * tolerance) / reach));
    const curve = blankBezier();
    const edges = drawnEdges(ruler);
    for (const edge of edges) {
      ruler.load(edge, curve);
      const stationAt = (t: number): Station => {
        const [dx, dy] = tangentAt(curve, t);
        return {
          along: ruler.lengthAt(edge, t),
          x: valueAt(curve, 0, t),
          y: valueAt(curve, 1, t),
          angle: Math.atan2(dy, dx),
        };
      };
      const divide = (t0: number, t1: number, from: Station, to: Station, depth: number): void => {
        const middle = stationAt((t0 + t1) / 2);
        const turn = Math.abs(turnBetween(from, middle)) + Math.abs(turnBetween(middle, to));
        const isFine = turn <= this.turnStep && turn * (to.along - from.along) <= 8 * tolerance;
        if (!ruler.isCurved(edge) || depth === MOST_HALVINGS || (isFine && depth >= LEAST_HALVINGS)) this.add(to);
        else {
          divide(t0, (t0 + t1) / 2, from, middle, depth + 1);
          divide((t0 + t1) / 2, t1, middle, to, depth + 1);
        }
      };
      this.add(stationAt(0));
      divide(0, 1, stationAt(0), stationAt(1), 0);
    }
    if (closed) this.add({ ...this.stations[0], along: this.length });
  }

  get length(): number {
    return this.stations[this.stations.length - 1].along;
  }

  /** Where it runs straight from one distance to another, the matrix that does the bending there. */
  straightBetween(from: number, to: number): MatrixLike | undefined {
    const [first, last] = [this.cellAt(from), this.cellAt(to) + 1];
    const start = this.stations[first];
    for (let i = first + 1; i <= last; i++) if (this.stations[i].angle !== start.angle) return undefined;
    const [a, b] = [cosine(start.angle), sine(start.angle)];
    return { a, b, c: -b, d: a, e: start.x - a * start.along, f: start.y - b * start.along };
  }

  /** Adds the image of a line, from its start on, to the points x, y, x, y… */
  trace(s0: number, v0: number, s1: number, v1: number, points: number[]): void {
    const [first, last] = [this.cellAt(s0), this.cellAt(s1)];
    const step = last < first ? -1 : 1;
    for (let cell = first, v = v0; cell !== last + step; cell += step) {
      const [start, end] = [this.stations[cell], this.stations[cell + 1]];
      const length = end.along - start.along;
      const shareAt = (s: number): number => (length > 0 ? clamp((s - start.along) / length, 0, 1) : 1);
      const [from, to] = [cell === first ? shareAt(s0) : +(step < 0), cell === last ? shareAt(s1) : +(step > 0)];
      const exit = cell === last ? v1 : mix(v0, v1, ((step > 0 ? end : start).along - s0) / (s1 - s0));
      this.traceWithin(start, end, from, v, to, exit, points);
      v = exit;
    }
  }

  private traceWithin(
    start: Station,
    end: Station,
    from: number,
    v0: number,
    to: number,
    v1: number,
    points: number[],
  ): void {
    const turn = end.angle - start.angle;
    const radius = (end.along - start.along) / turn;
    const isPast = (v: number): boolean => v * turn > end.along - start.along;
    const place = (share: number, v: number): void => {
      const [at, across] = isPast(v) ? [0.5, radius] : [share, v];
      const angle = start.angle + at * turn;
      const [x, y] = [
        mix(start.x, end.x, at) - across * Math.sin(angle),
        mix(start.y, end.y, at) + across * Math.cos(angle),
      ];
      const last = points.length - 2;
      if (!(norm(x - points[last], y - points[last + 1]) <= this.tolerance / 8)) points.push(x, y);
    };
    const count = Math.max(1, Math.ceil(Math.sqrt(Math.abs((v1 - v0) * (to - from) * turn) / (4 * this.tolerance))));
    for (let i = 0; i <= count; i++) place(mix(from, to, i / count), mix(v0, v1, i / count));
  }

  /** The last station at or before a distance, but for the very last. So what ends on a corner goes round it. */
  private cellAt(along: number): number {
    const { stations } = this;
    let low = 0;
    for (let count = stations.length - 1; count > 1; count -= count >> 1)
      if (stations[low + (count >> 1)].along <= along) low += count >> 1;
    return low;
  }

  private add(station: Station): void {
    const last: Station | undefined = this.stations[this.stations.length - 1];
    const turn = last ? turnBetween(last, station) : 0;
    if (!last) this.stations.push(station);
    else if (station.along > last.along || Math.abs(turn) > this.turnStep / 64) {
      const count = Math.max(1, Math.ceil(Math.abs(turn) / this.turnStep));
      for (let i = 1; i <= count; i++) {
        const [along, x, y] = (['along', 'x', 'y'] as const).map((key) =>
          i === count ? station[key] : last[key] + ((station[key] - last[key]) * i) / count,
        );
        this.stations.push({ along, x, y, angle: last.angle + (turn * i) / count });
      }
    }
  }
}

function turnBetween(from: Station, to: Station): number {
  const turn = to.angle - from.angle;
  return turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
}
