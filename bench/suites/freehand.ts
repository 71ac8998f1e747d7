// freehand beside perfect-freehand, from samples to path data with two decimals, at each one's defaults.
import { freehand } from 'pathwright';
import { getStroke } from 'perfect-freehand';
import { handwriting } from '../../examples/pictures/parts/handwriting.js';

import { bestTime, printTable } from '../timing.js';

/** The most that freehand may take, in multiples of perfect-freehand's. */
const BUDGET = { bytes: 0.75, time: 2 };
/** Our time follows the curves and theirs the samples, so the budget of time holds only from this many to the word. */
const DENSE = 300;
/** Samples timed together. */
const BATCH = 15_000;

/** As a trackpad reports quick shading: it crawls at each turn, and takes steps of 50 pixels between them. */
function scribble(count: number): number[][] {
  return Array.from({ length: count }, (_, i) => {
    const swing = (110 + 60 * Math.sin(i / 37)) * Math.sin(i / 5 + Math.sin(i / 23));
    return [2.5 * i + 0.6 * swing + 0.3 * Math.sin(5 * i), 12 * Math.cos(i / 5) - swing].map((value) =>
      Number(value.toFixed(2)),
    );
  });
}

const WORKLOADS: Record<string, [samples: number[][], width: number]> = {
  'Pen, 300 samples': [handwriting({ count: 300, hasPressure: true, scale: 2 }), 8],
  'Pen, 1,200 samples': [handwriting({ count: 1200, hasPressure: true, scale: 2 }), 8],
  'Mouse, 300 samples': [handwriting({ count: 300, rounds: true, scale: 2 }), 8],
  'Mouse, thin line': [handwriting({ count: 300, rounds: true }), 3],
  'Mouse, thick line': [handwriting({ count: 300, rounds: true, scale: 2 }), 16],
  'Fast mouse, 100 samples': [handwriting({ count: 100, rounds: true, scale: 2 }), 8],
  'Quick scribble, 300 samples': [scribble(300), 8],
  'Loops, 300 samples': [
    Array.from({ length: 300 }, (_, i) => [2 * i + 35 * Math.sin(i / 6), 50 * Math.cos(i / 6)]),
    8,
  ],
};

/** The way that perfect-freehand's manual gives: smooth quadratics through the middles of the outline's sides. */
function dataOf(outline: number[][]): string {
  const middle = (i: number): string =>
    `${((outline[i][0] + outline[i + 1][0]) / 2).toFixed(2)},${((outline[i][1] + outline[i + 1][1]) / 2).toFixed(2)} `;
  const [start, control] = outline.slice(0, 2).map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)} `);
  let data = `M${start}Q${control}${middle(1)}T`;
  for (let i = 2; i < outline.length - 1; i++) data += middle(i);
  return `${data}Z`;
}

const rows = Object.entries(WORKLOADS).map(([workload, [samples, width]]) => {
  const ours = (): string => freehand(samples, { width }).toString({ precision: 2 });
  const options = { size: width, simulatePressure: samples[0].length < 3, last: true };
  const theirs = (): string => dataOf(getStroke(samples, options));
  const repeats = Math.ceil(BATCH / samples.length);
  const [time, theirTime] = [ours, theirs].map(
    (work) => (1000 * bestTime(() => Array.from({ length: repeats }, () => work().length))) / repeats,
  );
  const [bytes, theirBytes] = [ours().length, theirs().length];
  if (bytes > BUDGET.bytes * theirBytes || (samples.length >= DENSE && time > BUDGET.time * theirTime)) {
    console.error(`${workload}: freehand is over its budget of bytes or time`);
    process.exitCode = 1;
  }
  return { workload, bytes, 'perfect-freehand bytes': theirBytes, µs: time, 'perfect-freehand µs': theirTime };
});
printTable('Freehand lines', rows);
