// Large and dense work beside Clipper2. Each case runs once, cold, in a process of its own, which this file also is.
import { createRequire } from 'node:module';
import { type Cost, costOf, measureApart, textOf } from '../apart.js';
import { polylinesOf, WORKLOADS, type Workload } from '../large-workloads.js';
import { printTable } from '../timing.js';

/** Clipper2 works on integers, and on polygons within this distance of the curves. */
const UNITS = 1000;
const FLATNESS = 0.01;

interface Outcome extends Cost {
  area: number;
}

/** Takes the input in the library's own form, and gives the work to time, whose result gives its area. */
type Contender = (workload: Workload) => Promise<() => () => number>;

const CONTENDERS: Record<string, Contender> = {
  async pathwright({ paths, grow, stroke }) {
    const { area, basicStroke, offsetPath, parsePath, union } = await import('pathwright');
    const parsed = paths.map((d) => parsePath(d));
    const pen = stroke && basicStroke({ width: stroke.width, dash: [stroke.dash ?? 0], cap: 'round', join: 'round' });
    return () => {
      const result = grow ? offsetPath(parsed[0], grow, { join: 'round' }) : union(pen ? parsed.map(pen) : parsed);
      return () => area(result);
    };
  },
  async clipper(workload) {
    const { Clipper, EndType, FillRule, JoinType } = await import('clipper2-ts');
    const paths = polylinesOf(workload, FLATNESS).map((ring) =>
      Clipper.makePath(ring.map((v) => Math.round(v * UNITS))),
    );
    const distance = workload.grow ?? (workload.stroke?.width ?? 0) / 2;
    const ends = workload.grow ? EndType.Polygon : EndType.Round;
    return () => {
      const result = distance
        ? Clipper.inflatePaths(paths, distance * UNITS, JoinType.Round, ends, 2, FLATNESS * UNITS)
        : Clipper.union(paths, FillRule.NonZero);
      return () => Math.abs(Clipper.areaPaths(result)) / UNITS ** 2;
    };
  },
  async wasm(workload) {
    const clipper = await createRequire(import.meta.url)('clipper2-wasm')();
    // Each point has a z, which is not used.
    const rings = polylinesOf(workload, FLATNESS).map((ring) =>
      BigInt64Array.from(
        ring.flatMap((v, i) => (i % 2 ? [v, 0] : v)),
        (v) => BigInt(Math.round(v * UNITS)),
      ),
    );
    const distance = workload.grow ?? (workload.stroke?.width ?? 0) / 2;
    const ends = workload.grow ? clipper.EndType.Polygon : clipper.EndType.Round;
    return () => {
      const [paths, path] = [new clipper.Paths64(), new clipper.Path64()];
      for (const ring of rings) {
        path.assign(ring);
        paths.push_back(path);
      }
      const result = distance
        ? clipper.InflatePaths64(paths, distance * UNITS, clipper.JoinType.Round, ends, 2, FLATNESS * UNITS)
        : clipper.UnionSelf64(paths, clipper.FillRule.NonZero);
      return () => Math.abs(clipper.AreaPaths64(result)) / UNITS ** 2;
    };
  },
};

async function measure(name: string, contender: string, scale: number): Promise<Outcome> {
  const work = await CONTENDERS[contender](WORKLOADS[name](scale));
  let areaOf = (): number => 0;
  const cost = costOf(() => {
    areaOf = work();
  });
  return { ...cost, area: areaOf() };
}

function rowOf(name: string): Record<string, string | number> {
  const [ours, peer, wasm, larger] = [
    measureApart<Outcome>(name, 'pathwright', 1),
    measureApart<Outcome>(name, 'clipper', 1),
    measureApart<Outcome>(name, 'wasm', 1),
    measureApart<Outcome>(name, 'pathwright', 10),
  ];
  return {
    case: name,
    pathwright: textOf(ours),
    'Clipper2 (TypeScript)': textOf(peer),
    'Clipper2 (WASM)': textOf(wasm),
    'areas differ, %': ours && peer ? Math.abs(100 * (ours.area / peer.area - 1)).toFixed(2) : '',
    'pathwright, ten times the input': textOf(larger),
  };
}

const [name, contender, scale] = process.argv.slice(2);
if (name) console.log(JSON.stringify(await measure(name, contender, Number(scale))));
else printTable('Large and dense drawings', Object.keys(WORKLOADS).map(rowOf));
