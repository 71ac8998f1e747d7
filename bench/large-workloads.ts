// Large and dense inputs, each at a scale: 1 is the usual size, and 10 has ten times the points.
import svgpath from 'svgpath';
import { coastline, random } from '../test/support/corpus.js';
import { flatten } from '../test/support/referee.js';

/** The paths are united, or grown by `grow`, or stroked with round ends. All are path data. */
export interface Workload {
  readonly paths: readonly string[];
  readonly grow?: number;
  readonly stroke?: { readonly width: number; readonly dash?: number };
}

type Point = readonly [x: number, y: number];

export const times = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));
const line = (points: readonly Point[]): string => `M${points.join(' ')}`;
const around = ([x, y]: Point, r: number, angle: number): Point => [x + r * Math.cos(angle), y + r * Math.sin(angle)];
const disc = (x: number, y: number, r: number): string =>
  `M${x + r} ${y}a${r} ${r} 0 0 1 ${-2 * r} 0a${r} ${r} 0 0 1 ${2 * r} 0Z`;
const next: () => number = random(7);

function wander(count: number): Point[] {
  let [at, heading]: [Point, number] = [[0, 0], 0];
  return times(count, () => {
    heading += 0.3 * next() - 0.15;
    at = around(at, 3, heading);
    return [at[0] + next(), at[1] + next()];
  });
}

/** Cells with wobbling borders, each shared exactly by two of them, as on a map. */
function parcels(side: number): string[] {
  const STEPS = 16;
  const at = (u: number, v: number): Point => [10 * u + Math.sin(17 * v + 5 * u), 10 * v + Math.sin(19 * u + 3 * v)];
  const borders = [
    [0, 0, 1, 0],
    [1, 0, 0, 1],
    [1, 1, -1, 0],
    [0, 1, 0, -1],
  ];
  return times(side * side, (i) => {
    const [column, row] = [i % side, Math.floor(i / side)];
    const walk = ([u, v, du, dv]: number[]): Point[] =>
      times(STEPS, (k) => at(column + u + (du * k) / STEPS, row + v + (dv * k) / STEPS));
    return `${line(borders.flatMap(walk))}Z`;
  });
}

export const WORKLOADS: Readonly<Record<string, (scale: number) => Workload>> = {
  'Parcels of a map, united': (scale) => ({ paths: parcels(Math.round(35 * Math.sqrt(scale))) }),
  'The coast line, grown': (scale) => {
    const coast = svgpath(coastline('50m'));
    // The copies overlap, so that all are one job.
    return {
      paths: [
        times(scale, (i) =>
          svgpath
            .from(coast)
            .translate(900 * i, 0)
            .toString(),
        ).join(''),
      ],
      grow: 3,
    };
  },
  'Fine teeth, grown wide': (scale) => {
    const tooth = (i: number): Point =>
      around([0, 0], 100 + ((i % 2) + next() / 8) / scale, (i * Math.PI) / 1000 / scale);
    return { paths: [`${line(times(2000 * scale, tooth))}Z`], grow: 30 };
  },
  'A noisy plot, stroked': (scale) => {
    const sample = (i: number): Point => [(0.08 * i) / scale, 100 * Math.sin(i / 500 / scale) + 20 * next()];
    return { paths: [line(times(10_000 * scale, sample))], stroke: { width: 1.5 } };
  },
  'A GPS track, stroked': (scale) => ({ paths: [line(wander(20_000 * scale))], stroke: { width: 1.5 } }),
  'Crossing lines, stroked': (scale) => ({
    paths: times(600 * scale, () => line(times(2, () => [400 * next(), 400 * next()]))),
    stroke: { width: 1 },
  }),
  'Piled hexagons in one path': (scale) => {
    const hexagon = (centre: Point, turn: number): string =>
      `${line(times(6, (k) => around(centre, 30, turn + (k * Math.PI) / 3)))}Z`;
    return { paths: [times(500 * scale, () => hexagon([100 * next(), 100 * next()], next())).join('')] };
  },
  'Long slanting strips': (scale) => ({
    paths: [times(2000 * scale, (i) => `M${i / 2} 0h0.2l500 500h-0.2Z`).join('')],
  }),
  'Piled discs in one path': (scale) => ({
    paths: [times(1000 * scale, () => disc(100 * next(), 100 * next(), 10 + 20 * next())).join('')],
  }),
  'Close round dashes': (scale) => ({ paths: [disc(0, 0, 100)], stroke: { width: 20, dash: 0.4 / scale } }),
};

/** For a library that takes only polygons: rings of x, y, x, y…, each dash as a line of its own. */
export function polylinesOf({ paths, stroke }: Workload, tolerance: number): number[][] {
  const rings: number[][] = paths.flatMap((d) =>
    flatten(d, tolerance).map(({ points }: { points: number[] }) => points),
  );
  const dash = stroke?.dash;
  return dash ? rings.flatMap((ring) => dashesAlong(ring, dash)) : rings;
}

/** Dashes much shorter than the ring's sides are as good as straight. */
function dashesAlong(ring: number[], dash: number): number[][] {
  const marks: number[] = [];
  for (let i = 2, ahead = 0; i < ring.length; i += 2) {
    const [dx, dy] = [ring[i] - ring[i - 2], ring[i + 1] - ring[i - 1]];
    const length = Math.hypot(dx, dy);
    for (; ahead < length; ahead += dash)
      marks.push(ring[i - 2] + (dx * ahead) / length, ring[i - 1] + (dy * ahead) / length);
    ahead -= length;
  }
  return times(marks.length >> 2, (i) => marks.slice(4 * i, 4 * i + 4));
}
