// The scan, the bands and the grids must give one answer, whichever of them a query happens to reach.
import { Matrix, parsePath, pathLength, pointAt } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BandIndex } from '../../../src/geom/query/fill/band-index.js';
import { largestMagnitude } from '../../../src/geom/stream/stream.js';
import { filledIcons, random } from '../../support/corpus.js';
import { distance, edgesOf, winding } from '../../support/referee.js';

const ODD_PATHS = [
  'M0 0H24V24H0ZM6 6H18V18H6Z',
  'M0 12H24',
  'M3 3',
  'M0 0L24 1e-13L24 24L0 23.9999999Z',
  'M0 0C90 24 -66 24 24 0',
  'M0 0Q12 48 24 0M2 20L22 20L12 1',
  'M2 2h20v20h-20z'.repeat(300),
];
const PATHS = [...ODD_PATHS, ...filledIcons(12).map(({ d }) => d)];
const MOVES = [new Matrix(), new Matrix(1e-3, 0, 0, 1e-3, 1e6, -1e6), new Matrix(1e150, 0, 0, 1e-150)];

/** Points at random, on whole numbers, and on the outline. */
function pointsFor(path, next, count) {
  const length = pathLength(path);
  return Array.from({ length: count }, (_, i) => {
    if (i % 10 === 0 && length > 0) return pointAt(path, next() * length);
    const [x, y] = [next() * 30 - 3, next() * 30 - 3];
    return i % 10 === 1 ? { x: Math.round(x), y: Math.round(y) } : { x, y };
  });
}

test('after thousands of queries, and at the first, a path answers as its bands do', () => {
  const next = random(1);
  for (const [i, d] of PATHS.entries()) {
    const source = parsePath(d, { fillRule: i % 2 ? 'evenodd' : 'nonzero' });
    const points = pointsFor(source, next, 2500);
    for (const matrix of MOVES) {
      const path = source.transform(matrix);
      const { stream } = path.geometry;
      const bands = new BandIndex(stream, largestMagnitude(stream.coords));
      const wrong = points.filter((point, k) => {
        const { x, y } = matrix.transformPoint(point);
        const asked = k < 40 ? source.transform(matrix) : path;
        const count = bands.winding(x, y);
        const isInside = (i % 2 ? count % 2 : count) !== 0 || bands.isNearEdge(x, y, 0, true);
        return asked.contains(x, y) !== isInside || asked.winding(x, y) !== count;
      });
      assert.equal(wrong, [], `${d.slice(0, 40)} under ${matrix}`);
    }
  }
});

test('the grid agrees with brute force', () => {
  const next = random(2);
  for (const d of PATHS.slice(-4)) {
    const [path, edges] = [parsePath(d), edgesOf(d, 1e-3)];
    for (let i = 0; i < 1000; i++) {
      const [x, y] = [next() * 24, next() * 24];
      assert.ok(path.contains(x, y) === (winding(edges, x, y) !== 0) || distance(edges, x, y) < 0.02);
    }
  }
});

test('far points and NaN miss, before and after the grid is drawn', () => {
  const path = parsePath('M0 0H24V24H0Z');
  for (let round = 0; round < 100; round++)
    for (const far of [Number.NaN, Infinity, -Infinity, 1e300, 2 ** 32 + 12, -(2 ** 32) + 12])
      assert.not(path.contains(far, 12) || path.contains(12, far));
  assert.ok(path.contains(25, 12, 1));
});

test.run();
