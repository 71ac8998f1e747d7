// Dense and far-flung drawings, where edges are dropped, contours are batched, and grids differ.
import { basicStroke, classifyRegions, Matrix, PathBuilder, parsePath, removeOverlaps, union } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throws } from '../support/assert.js';
import { random } from '../support/corpus.js';
import { booleanFault, edgesOf, roundStrokeFault, signedArea, winding } from '../support/referee.js';
import { circle, KINDS, OPERATIONS, PLACEMENTS, rotation, toleranceOf } from './operands.js';

const SEEDS = Number(process.env.SEEDS ?? 40);
const NAMES = Object.keys(OPERATIONS);
const ROUND = { cap: 'round', join: 'round' };
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const joined = (paths) => paths.reduce((builder, path) => builder.add(path), new PathBuilder()).toPath();

const PILES = {
  discs: (next) => circle(4 * next(), 4 * next(), 2 + next()),
  'turned boxes': (next) => parsePath('M2 3H8V7H2Z').transform(rotation(7 * next(), 4 + next(), 4 + next())),
  'boxes on a grid': (next) => parsePath(`M${times(2, () => Math.floor(8 * next()) / 2)}h4v4h-4Z`),
  'discs, some anticlockwise': (next) => {
    const disc = circle(5 * next(), 5 * next(), 2 + next());
    return next() < 0.15 ? disc.reverse() : disc;
  },
};

for (const [kind, make] of Object.entries(PILES))
  test(`a deep pile of ${kind} in one path agrees with brute force`, () => {
    for (let seed = 0; seed < SEEDS / 20; seed++) {
      const next = random(seed);
      const placed = Object.values(PLACEMENTS)[seed % 5](next);
      const operands = [joined(times(160, () => make(next))), circle(6, 5, 3)].map((path) => path.transform(placed));
      const result = OPERATIONS[NAMES[seed % 4]](operands);
      const fault = booleanFault(NAMES[seed % 4], operands, result, toleranceOf(operands), { strict: true, rows: 15 });
      assert.is(fault, null, `seed ${seed}`);
    }
  });

test('a dense round stroke is the points near its line, open or closed, however small', () => {
  for (let seed = 0; seed < SEEDS / 5; seed++) {
    const next = random(seed);
    const [step, noise] = [
      [0.02, 3],
      [0.1, 0.5],
      [0.002, 0.3],
      [0, 1.5],
    ][seed % 4];
    const d = `M${times(seed % 3 ? 300 : 5, (i) => [step * i + (step ? 0 : noise * next()), noise * next()])}${next() < 0.5 ? 'Z' : ''}`;
    const outline = removeOverlaps(basicStroke({ width: 1.5, ...ROUND })(d));
    assert.is(roundStrokeFault([d], 1.5, outline, 0.005, { side: 12 }), null, `seed ${seed}`);
  }
});

test('close square dashes round a circle make a ring out to their corners', () => {
  const outline = removeOverlaps(basicStroke({ width: 2, cap: 'square', dash: [0.02] })(circle(0, 0, 10)));
  near(signedArea(edgesOf(outline, 1e-4)), Math.PI * (11 * 11 + 1 - 9 * 9), 0.3);
});

test('a far point or a far shape bends nothing near', () => {
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const next = random(seed);
    const far = 10 ** (5 + 5 * next());
    const operands = Object.values(KINDS)[seed % 4](next);
    const outlier = seed % 2 ? `M${far} 0h5v5h-5Z` : `M-1 -1L-${far} -2L-1 -3Z`;
    const result = union([...operands, `M0 0H-2V-2H0Z`, outlier], { tolerance: seed % 3 ? undefined : 1e-3 });
    const shown = OPERATIONS.intersect(result, 'M0 0H20V20H0Z', { tolerance: 1e-3 });
    const wanted = operands.map((path) => OPERATIONS.intersect(path, 'M0 0H20V20H0Z'));
    assert.is(booleanFault('union', wanted, shown, seed % 3 ? 0.2 : 0.005, { rows: 15 }), null, `seed ${seed}`);
  }
});

test('drawings of very different sizes each keep their detail', () => {
  for (let seed = 0; seed < SEEDS / 4; seed++) {
    const next = random(seed);
    const [small, large] = times(2, () => KINDS['random curves'](next));
    const huge = large.map((path) => path.transform(new Matrix(1e6, 0, 0, 1e6, 100, 0)));
    const result = union([...small, ...huge], { tolerance: 1e-3 });
    const near = joined(result.subpaths().filter((contour) => contour.bounds().maxX < 50));
    assert.is(booleanFault('union', small, near, 1e-3, { strict: true, rows: 15 }), null, `seed ${seed}`);
  }
});

test('classifyRegions gives each point to the labels of what covers it', () => {
  for (let seed = 0; seed < SEEDS / 4; seed++) {
    const next = random(seed);
    const paths = times(6, () => circle(6 * next(), 6 * next(), 1 + 2 * next()));
    const regions = classifyRegions(paths, (covering) => [`top ${covering.at(-1)}`, `depth ${covering.length}`]);
    const [given, got] = [paths.entries(), regions].map((all) =>
      [...all].map(([key, path]) => [key, edgesOf(path, 1e-5)]),
    );
    for (const [x, y] of times(40, () => [6 * next(), 6 * next()])) {
      const [covering, labels] = [given, got].map((all) =>
        all.filter(([, edges]) => winding(edges, x, y)).map(([key]) => key),
      );
      assert.equal(labels.sort(), covering.length ? [`depth ${covering.length}`, `top ${covering.at(-1)}`] : []);
    }
  }
});

test('a mesh with more crossings than fit is refused by its limit', () => {
  const bars = times(2500, (i) => `M${2 * i} 0h1v5000h-1ZM0 ${2 * i}h5000v1h-5000Z`);
  throws(() => removeOverlaps(bars.join('')), RangeError, /limit of 12000000 pairs of edges/);
});

test.run();
