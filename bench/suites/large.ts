// Large and dense work beside Clipper2. Each case runs once, cold, in a process of its own, which this file also is.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { polylinesOf, WORKLOADS, type Workload } from '../large-workloads.js';
import { printTable } from '../timing.js';

const PATIENCE_MS = 60_000;
/** Clipper2 works on integers, and on polygons within this distance of the curves. */
const UNITS = 1000;
const FLATNESS = 0.01;

interface Outcome {
  ms: number;
  megabytes: number;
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
  const start = performance.now();
  const areaOf = work();
  return { ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024, area: areaOf() };
}

function measureApart(name: string, contender: string, scale: number): Outcome | undefined {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), name, contender, String(scale)];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: PATIENCE_MS });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

function rowOf(name: string): Record<string, string | number> {
  const [ours, peer, wasm, larger] = [
    measureApart(name, 'pathwright', 1),
    measureApart(name, 'clipper', 1),
    measureApart(name, 'wasm', 1),
    measureApart(name, 'pathwright', 10),
  ];
  const cost = (run?: Outcome): string =>
    run ? `${run.ms.toFixed(0)} ms, ${run.megabytes.toFixed(0)} MB` : 'no result';
  return {
    case: name,
    pathwright: cost(ours),
    'Clipper2 (TypeScript)': cost(peer),
    'Clipper2 (WASM)': cost(wasm),
    'areas differ, %': ours && peer ? Math.abs(100 * (ours.area / peer.area - 1)).toFixed(2) : '',
    'pathwright, ten times the input': cost(larger),
  };
}

const [name, contender, scale] = process.argv.slice(2);
if (name) console.log(JSON.stringify(await measure(name, contender, Number(scale))));
else printTable('Large and dense drawings', Object.keys(WORKLOADS).map(rowOf));
