// Parsing, bounds and hit tests on real icons and a coast line, with each result judged by brute force.
import { coastline, filledIcons, random, spread } from '../../test/support/corpus.js';
import { distance, edgesOf, extent, winding } from '../../test/support/referee.js';
import { loadQueryContenders, type QueryContender } from '../query-contenders.js';
import { bestTime, printTable } from '../timing.js';

/** An error below this, in a 24-unit icon, is not counted: under half a pixel at 1,024 pixels. */
const BAND = 0.01;
const HIT_ICONS = 100;
const POINTS_PER_ICON = 2000;
const POINTS_ON_MAP = 2000;

/** Each case starts from path data, so parsing and building an index are always timed. */
interface Case<Result> {
  d: string;
  query(contender: QueryContender, path: unknown): Result;
  /** How many answers there are, and how many of them are wrong. */
  answers: number;
  countWrong(result: Result): number;
}

const trueEdges = (d: string): number[] => edgesOf(d, BAND / 10);
const isSameBox = (box: number[], truth: number[]): boolean => truth.every((at, i) => Math.abs(at - box[i]) <= BAND);

function parseCase(d: string): Case<boolean> {
  return { d, query: (_, path) => Boolean(path), answers: 1, countWrong: (parsed) => Number(!parsed) };
}

function boundsCase(d: string): Case<number[]> {
  const truth: number[] = extent(trueEdges(d));
  return {
    d,
    query: (contender, path) => contender.bounds(path),
    answers: 1,
    countWrong: (box) => Number(!isSameBox(box, truth)),
  };
}

function hitCase(d: string, width: number, height: number, count: number, seed: number): Case<Uint8Array> {
  const next: () => number = random(seed);
  const points = Array.from({ length: count }, () => ({ x: next() * width, y: next() * height }));
  const xy = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
  const edges = trueEdges(d);
  const truth = points.map(({ x, y }) => winding(edges, x, y) !== 0);
  return {
    d,
    // A plain loop, since mapping over objects takes as long as the fastest queries.
    query(contender, path) {
      const hits = new Uint8Array(count);
      for (let i = 0; i < count; i++) hits[i] = +contender.contains(path, xy[2 * i], xy[2 * i + 1]);
      return hits;
    },
    answers: count,
    countWrong: (hits) => points.filter(({ x, y }, i) => hits[i] !== +truth[i] && distance(edges, x, y) > BAND).length,
  };
}

function measure<Result>(contender: QueryContender, cases: Case<Result>[]): Record<string, string | number> {
  const attempt = ({ d, query }: Case<Result>): Result | undefined => {
    try {
      const path = contender.parse(d);
      const result = query(contender, path);
      contender.free?.(path);
      return result;
    } catch {
      return undefined;
    }
  };
  let [wrong, answers] = [0, 0];
  for (const item of cases) {
    const result = attempt(item);
    wrong += result === undefined ? item.answers : item.countWrong(result);
    answers += item.answers;
  }
  return {
    library: contender.name,
    'ms a case': bestTime(() => cases.forEach(attempt)) / cases.length,
    wrong: `${wrong} of ${answers}`,
  };
}

const contenders: QueryContender[] = await loadQueryContenders();
const report = <Result>(title: string, cases: Case<Result>[]): void =>
  printTable(
    title,
    contenders.map((contender) => measure(contender, cases)),
  );
const icons = (count?: number): string[] => filledIcons(count).map(({ d }: { d: string }) => d);
/** From the tenth of the icons with the least path data, where an index has least to save. */
function plainIcons(count: number): string[] {
  const sorted = icons().sort((a, b) => a.length - b.length);
  return spread(sorted.slice(0, sorted.length / 10), count);
}

report('Parsing an icon', icons().map(parseCase));
report('Parsing an icon, and its tight bounds', icons().map(boundsCase));
report(
  'Parsing an icon, and one hit test',
  icons().map((d, i) => hitCase(d, 24, 24, 1, i + 1)),
);
report(
  `Parsing a plain icon, and ${POINTS_PER_ICON} hit tests`,
  plainIcons(HIT_ICONS).map((d, i) => hitCase(d, 24, 24, POINTS_PER_ICON, i + 1)),
);
report(
  `Parsing an icon, and ${POINTS_PER_ICON} hit tests`,
  icons(HIT_ICONS).map((d, i) => hitCase(d, 24, 24, POINTS_PER_ICON, i + 1)),
);
report(`Parsing the coast line, and ${POINTS_ON_MAP} hit tests`, [
  hitCase(coastline('50m'), 960, 500, POINTS_ON_MAP, 1),
]);
