// Every stroke style on all of Lucide, from parsed paths to outlines, beside basicStroke and rough.js.
import * as library from 'pathwright';
import { type Path, parsePath, type Stroke } from 'pathwright';
import rough from 'roughjs';
import { STROKES, strokeOf } from '../../src/stroke/catalogue.js';
import { strokedIcons } from '../../test/support/corpus.js';
import { bestTime, printTable } from '../timing.js';

/** The most that sketchStroke may cost, in multiples of basicStroke's time. */
const SKETCH_BUDGET = 3;
/** Paths timed together. So few that some round runs undisturbed, even on a busy machine. */
const BATCH = 50;

const icons: { paths: string[] }[] = strokedIcons(Infinity);
const data: string[] = icons.flatMap(({ paths }) => paths);
const paths: Path[] = data.map((d) => parsePath(d));
const styles: Record<string, Stroke> = Object.fromEntries(
  Array.from(STROKES.values(), (entry) => [
    entry.maker,
    strokeOf(library, entry, { width: 2 * entry.weight, cap: 'round', join: 'round' }),
  ]),
);

const times: Record<string, number> = {};

function row<T>(
  style: string,
  inputs: T[],
  work: (input: T) => unknown,
  segments: number,
): Record<string, string | number> {
  times[style] = 0;
  for (let first = 0; first < inputs.length; first += BATCH) {
    const batch = inputs.slice(first, first + BATCH);
    times[style] += bestTime(() => batch.map((input) => work(input)));
  }
  return {
    style,
    'µs an icon': (1000 * times[style]) / icons.length,
    '× basicStroke': times[style] / times.basicStroke,
    'segments an icon': segments / icons.length,
  };
}

const rows = Object.entries(styles).map(([name, stroke]) => {
  const segments = paths.reduce((sum, path) => sum + [...stroke(path)].length, 0);
  return row(name, paths, stroke, segments);
});
const generator = rough.generator({ options: { seed: 1 } });
const roughSegments = data.reduce((sum, d) => sum + generator.path(d).sets[0].ops.length, 0);
rows.push(row('rough.js (from path data, centre lines only)', data, (d) => generator.path(d), roughSegments));
printTable(`Stroke styles on ${icons.length} Lucide icons`, rows);

if (times.sketchStroke > SKETCH_BUDGET * times.basicStroke) {
  console.error(`sketchStroke took more than ${SKETCH_BUDGET} times as long as basicStroke`);
  process.exitCode = 1;
}
