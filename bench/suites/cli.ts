// The command over all of Lucide beside SVGO's, each as a whole process; then reading and hit-testing large files.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSvg } from 'pathwright/svg';
import { random, STROKED_ICONS } from '../../test/support/corpus.js';
import { scratchProject } from '../../test/support/project.js';
import { bestTime, printTable } from '../timing.js';

type Row = Record<string, string | number>;

const COMMAND = 'dist/cli/main.js';
const PEER = 'svgo';
/** Each is followed by its output folder. */
const RUNS: Record<string, string[]> = {
  [PEER]: ['node_modules/svgo/bin/svgo.js', '--quiet', '--folder', STROKED_ICONS, '--output'],
  'pathwright outline': [COMMAND, 'outline', STROKED_ICONS, '--out'],
  'pathwright outline --merge': [COMMAND, 'outline', STROKED_ICONS, '--merge', '--out'],
};
const ROUNDS = 3;
const QUERIES = 20_000;
const PRINT_PEAK = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';
const scratch: string = scratchProject();

function runNode(words: string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const printed = execFileSync(process.execPath, ['--import', PRINT_PEAK, ...words], { encoding: 'utf8' });
  const kilobytes = Number(printed.trim().split('\n').pop());
  return { seconds: (performance.now() - start) / 1000, megabytes: Math.round(kilobytes / 1024) };
}

/** The tools take turns, so that a busy spell on the machine slows them alike. */
function compareOnIcons(): void {
  const count = readdirSync(STROKED_ICONS).length;
  const best: Record<string, ReturnType<typeof runNode>> = {};
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, words] of Object.entries(RUNS)) {
      const out = mkdtempSync(join(scratch, 'out-'));
      const run = runNode([...words, out]);
      if (readdirSync(out).length !== count) throw new Error(`${name} did not write all ${count} files`);
      if (run.seconds < (best[name]?.seconds ?? Infinity)) best[name] = run;
      rmSync(out, { recursive: true });
    }
  const rows = Object.entries(best).map(([command, { seconds, megabytes }]): Row => {
    return { command, seconds, '× SVGO’s speed': best[PEER].seconds / seconds, 'peak MB': megabytes };
  });
  printTable(`A folder of ${count} Lucide icons, from start to exit`, rows);
}

/** Stroked blobs, scattered over a square that grows with their number. Each takes about 100 bytes. */
function scatter(count: number): { svg: string; side: number } {
  const side = Math.round(10 * Math.sqrt(count));
  const next = random(1);
  const at = (): string => (1000 + side * next()).toFixed(3);
  const blob = (i: number): string =>
    `<path id="s${String(i).padStart(6, '0')}" class="blob" d="M${at()} ${at()}c4.25-2.5 8.5 1.25 7.5 5.5s-9.25 3.5-7.5-5.5z"/>\n`;
  const body = Array.from({ length: count }, (_, i) => blob(i)).join('');
  return { svg: `<svg viewBox="1000 1000 ${side} ${side}"><style>.blob{stroke:red}</style>${body}</svg>`, side };
}

function readLargeFile(count: number): Row {
  const file = join(scratch, 'large.svg');
  const { svg } = scatter(count);
  writeFileSync(file, svg);
  const { seconds, megabytes } = runNode([COMMAND, 'bounds', file]);
  return { 'file, MB': svg.length / 1e6, shapes: count, seconds, 'peak MB': megabytes };
}

function hitMany(count: number): Row {
  const { svg, side } = scatter(count);
  const document = readSvg(svg);
  const next = random(2);
  const points = Array.from({ length: QUERIES }, () => [1000 + side * next(), 1000 + side * next()]);
  const hitAll = (): number => points.filter(([x, y]) => document.hitTest(x, y)).length;
  const microsecondsOf = (work: () => unknown): number => (1000 * bestTime(work)) / QUERIES;
  const start = performance.now();
  document.hitTest(1000, 1000);
  const indexed = performance.now();
  const hits = hitAll();
  const coldTime = (1000 * (performance.now() - indexed)) / QUERIES;
  return {
    shapes: count,
    'first query, ms': indexed - start,
    'µs a query, cold': coldTime,
    'µs a query, warm': microsecondsOf(hitAll),
    'hits, %': (100 * hits) / QUERIES,
  };
}

compareOnIcons();
printTable('pathwright bounds on one large file', [20_000, 200_000].map(readLargeFile));
printTable('hitTest at random points', [100, 1000, 10_000].map(hitMany));
