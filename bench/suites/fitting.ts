// fitPath beside paper's simplify. Paper's tolerance bounds no distance, so it goes first, and fitPath is then given
// the error that paper really made on each line, as measured both ways by brute force.
import { fitPath } from 'pathwright';
import { contours, dataOf, gapBetween, loops, noisy, plot, shores, spiral } from '../../test/fit/inputs.js';
import { loadPaper } from '../peers.js';
import { bestTime, printTable } from '../timing.js';

type Points = number[][];

const paper: paper.PaperScope = loadPaper();
const rounded = (points: Points): Points => points.map((point) => point.map(Math.round));

/** The lines of each workload, and the distance to ask of paper. */
const WORKLOADS: Record<string, [lines: Points[], distance: number]> = {
  'Spiral, 2,000 points': [[spiral(2000)], 0.25],
  'Plot, 5,000 points': [[plot(5000)], 0.25],
  'Noisy plot, 5,000 points': [[noisy(plot(5000), 0.4)], 1],
  'Loops in whole pixels, 600 points': [[rounded(loops(600))], 1.5],
  'Contours of 40 icons': [contours(40), 0.5],
  'Coast lines': [shores('50m').filter((points: Points) => points.length > 100), 0.5],
  'Plot, 10,000 points': [[plot(10_000, 20)], 0.25],
  'Plot, 100,000 points': [[plot(100_000, 200)], 0.25],
};

function simplified(points: Points, distance: number): paper.Path {
  const path = new paper.Path(points);
  path.simplify(distance * distance);
  return path;
}

const rows = Object.entries(WORKLOADS).map(([workload, [lines, distance]]) => {
  const theirs = lines.map((points) => simplified(points, distance));
  const errors = theirs.map(({ pathData }, i) => {
    const gap: number = gapBetween(dataOf(lines[i]), pathData, distance);
    return Math.min(Math.max(gap, distance / 100), 8 * distance);
  });
  const countAt = (toleranceOf: (line: number) => number): number =>
    lines.reduce((sum, points, i) => sum + [...fitPath(points, { tolerance: toleranceOf(i) })].length - 1, 0);
  const row = {
    workload,
    'paper curves': theirs.reduce((sum, { curves }) => sum + curves.length, 0),
    'fitPath curves, at the same true error': countAt((i) => errors[i]),
    'at the error asked of paper': countAt(() => distance),
    'paper ms': bestTime(() => lines.map((points) => simplified(points, distance))),
    'fitPath ms': bestTime(() => lines.map((points, i) => fitPath(points, { tolerance: errors[i] }))),
  };
  if (row['fitPath curves, at the same true error'] > row['paper curves'] || row['fitPath ms'] > row['paper ms']) {
    console.error(`${workload}: fitPath took more curves or more time than paper`);
    process.exitCode = 1;
  }
  return row;
});
printTable('Fitting curves to points', rows);
