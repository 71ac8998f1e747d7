import fc from 'fast-check';
import { parsePath, Rect } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { throws } from '../../support/assert.js';
import { random } from '../../support/corpus.js';
import { crossings, edgesOf, filled, windingAt } from '../../support/referee.js';
import { gridPaths, PLACEMENTS, placed } from '../arbitrary-paths.js';

function answers(d, rect, fillRule) {
  const path = parsePath(d, { fillRule });
  return [path.containsRect(new Rect(...rect)), path.intersectsRect(new Rect(...rect))];
}
const [INSIDE, ACROSS, APART] = [
  [true, true],
  [false, true],
  [false, false],
];

test('a shape contains a rectangle that fits it exactly, and meets one that only touches', () => {
  assert.equal(answers('M0 0H4V4H0Z', [0, 0, 4, 4]), INSIDE);
  assert.equal(answers('M0 0H4V4H0Z', [4, 4, 1, 1]), ACROSS);
  assert.equal(answers('M0 0H4V4H0Z', [-1, -1, 6, 6]), ACROSS);
  assert.equal(answers('M0 0H4V4H0Z', [4.001, 0, 1, 1]), APART);
});

test('an edge with fill on both sides does not spoil containment', () => {
  assert.equal(answers('M0 0H4V4H0ZM4 0V4H8V0Z', [1, 1, 6, 2]), INSIDE);
  assert.equal(answers('M0 0H9V9H0ZM3 3H6V6H3Z', [1, 1, 7, 7]), INSIDE);
  assert.equal(answers('M0 0H4C8 3 0 6 4 9H0ZM4 0H9V9H4C0 6 8 3 4 0Z', [1, 1, 7, 7], 'evenodd'), INSIDE);
});

test('a hole spoils containment, however small, and a rectangle within one is apart', () => {
  assert.equal(answers('M0 0H9V9H0ZM3 3v1e-6h1e-6Z', [1, 1, 7, 7]), ACROSS);
  assert.equal(answers('M0 0H9V9H0ZM3 3H6V6H3Z', [4, 4, 1, 1], 'evenodd'), APART);
});

test('a gap bounded only by crossings is found', () => {
  const threeHalfPlanes = 'M-20 -20H30V3.01H-20ZM-20 -20L30 30H-20ZM26.1 -20L30 -20V30H-23.9Z';
  assert.equal(answers(threeHalfPlanes, [0, 0, 9, 9]), ACROSS);
  assert.equal(answers(threeHalfPlanes.replace('3.01', '3.06'), [0, 0, 9, 9]), INSIDE);
});

test('a curve that cuts a corner off at a round height spoils containment, at every scale', () => {
  const cases = [
    ['M2 1Q1 3 0 0', [0.25, 0.5, 0.5, 0.25]],
    ['M3 1L2 0C4 3 5 5 5 3Z', [4.25, 3, 0.5, 0.75]],
    ['M4 1C3 1 3 4 3 5ZM0 0Q2 2 4 5Q3 5 2 4', [2.25, 3, 0.5, 0.5]],
    ['M2 0Q3 5 5 4L2 2Q1 5 3 2C0 1 2 2 2 5M5 3L5 0Q1 3 4 1', [3.25, 3.25, 0.5, 0.5]],
  ];
  for (const [d, [x, y, width, height]] of cases) {
    assert.ok(scan(edgesOf(d, 1e-4), 'nonzero', [x, y, x + width, y + height]).gap);
    for (const [scale, offset] of PLACEMENTS) {
      const rect = new Rect(x * scale + offset, y * scale + offset, width * scale, height * scale);
      assert.not(placed(parsePath(d), [scale, offset]).containsRect(rect), `${d} at scale ${scale}`);
    }
  }
});

test('the true curve decides, not its control points', () => {
  assert.equal(answers('M0 0Q5 20 10 0Z', [4, 10.001, 2, 2]), APART);
  assert.equal(answers('M0 0Q5 20 10 0Z', [4, 9.999, 2, 2]), ACROSS);
  assert.equal(answers('M0 0Q5 20 10 0Z', [2.5, 0, 5, 7.5]), INSIDE);
  assert.equal(answers('M0 0Q5 20 10 0Z', [2.5, 0, 5, 7.501]), ACROSS);
});

test('an empty rectangle matches nothing, and a malformed one is refused', () => {
  const path = parsePath('M0 0H4V4H0Z');
  for (const change of [{ width: 0 }, { height: -1 }, { x: NaN }]) {
    const rect = { x: 1, y: 1, width: 1, height: 1, ...change };
    assert.not(path.containsRect(rect) || path.intersectsRect(rect));
  }
  throws(() => path.containsRect([1, 1, 1, 1]), TypeError, /rect.x must be a number, but is undefined/);
});

/** Whether scan lines find a filled stretch in the rectangle, an unfilled one, and an edge. */
function scan(edges, rule, [left, top, right, bottom]) {
  const found = { fill: false, gap: false, edge: false };
  for (let i = 0; i <= 200; i++) {
    const row = crossings(edges, top + ((bottom - top) * i) / 200);
    const inside = row.map(([x]) => x).filter((x) => x > left && x < right);
    const xs = [left, ...inside.sort((a, b) => a - b), right];
    found.edge ||= inside.length > 0;
    for (let k = 1; k < xs.length; k++)
      if (xs[k] - xs[k - 1] > 1e-3)
        found[filled(windingAt(row, (xs[k] + xs[k - 1]) / 2), rule) ? 'fill' : 'gap'] = true;
  }
  for (let i = 0; i < edges.length; i += 4) {
    const [x0, y0, x1, y1] = edges.slice(i, i + 4);
    found.edge ||= y0 >= top && y0 <= bottom && y0 === y1 && Math.max(x0, x1) >= left && Math.min(x0, x1) <= right;
  }
  return found;
}

test('both queries agree with scan lines, at every scale', () => {
  const next = random(10);
  const holds = (path, [scale, offset]) => {
    const [edges, moved] = [edgesOf(path, 1e-3), placed(path, [scale, offset])];
    for (let i = 0; i < 4; i++) {
      const [x, y, width, height] = [1 + 5 * next(), 1 + 5 * next(), 0.1 + next(), 0.1 + next()];
      const [inner, outer] = [-0.02, 0.02].map((by) =>
        scan(edges, path.fillRule, [x - by, y - by, x + width + by, y + height + by]),
      );
      const rect = new Rect(x * scale + offset, y * scale + offset, width * scale, height * scale);
      assert.ok(moved.containsRect(rect) ? !inner.gap : outer.gap, `contains ${[x, y, width, height]}`);
      assert.ok(moved.intersectsRect(rect) ? outer.fill || outer.edge : !inner.fill, `meets ${[x, y, width, height]}`);
    }
  };
  fc.assert(fc.property(gridPaths, fc.constantFrom(...PLACEMENTS), holds), { seed: 11, numRuns: 100 });
});

test.run();
