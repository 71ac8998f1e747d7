import { Ellipse, fitPath, parsePath, simplifyPath } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPaper } from '../../bench/peers.js';
import { near, throws } from '../support/assert.js';
import { filledIcons, random } from '../support/corpus.js';
import { dataOf, gapBetween, loops, noisy, plot, sampled, spiral } from './inputs.js';

const SEEDS = Number(process.env.SEEDS ?? 60);
const lettersOf = (path) => String(path).replace(/[^A-Z]/g, '');
const ring = (count, radius) =>
  sampled(count + 1, (t) => [Math.cos, Math.sin].map((f) => radius * f(2 * Math.PI * t))).slice(0, -1);
/** A polygon's corners, with points every unit or so between them. */
const filledIn = (corners) =>
  corners.flatMap(([x, y], i) => {
    const [toX, toY] = corners[i + 1] ?? [x, y];
    const count = Math.ceil(Math.hypot(toX - x, toY - y)) || 1;
    return Array.from({ length: count }, (_, k) => [x + ((toX - x) * k) / count, y + ((toY - y) * k) / count]);
  });

function assertWithin(source, result, tolerance) {
  const gap = gapBetween(source, result, tolerance);
  assert.ok(gap <= 1.01 * tolerance, `${gap} for ${tolerance}: ${String(source).slice(0, 2000)}`);
}

/** The angle at each joint between two cubics, round the end of a closed path too. */
function kinksOf(path) {
  const curves = [...path].filter(({ type }) => type === 'cubicTo');
  return curves.slice(0, String(path).endsWith('Z') ? undefined : -1).map(({ x, y, x2, y2 }, i) => {
    const { x1, y1 } = curves[(i + 1) % curves.length];
    return Math.abs(Math.sin((Math.atan2(y - y2, x - x2) - Math.atan2(y1 - y, x1 - x)) / 2));
  });
}

test('the tolerance holds both ways on walks of every roughness, open or closed', () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const next = random(seed);
    const [step, wander] = [0.2 + 12 * next() ** 2, 3 * next() ** 3];
    let [x, y, heading] = [0, 0, 0];
    const walk = sampled(3 + Math.floor(80 * next()), () => {
      heading += next() < 0.05 ? (Math.PI * Math.floor(5 * next())) / 4 : wander * (next() - 0.4);
      const length = next() < 0.1 ? 0 : step * (0.2 + next());
      [x, y] = [x + length * Math.cos(heading), y + length * Math.sin(heading)];
      return seed % 4 ? [x, y] : [Math.round(x), Math.round(y)];
    });
    const [points, closed, tolerance] = [noisy(walk, seed % 3 ? 0 : next()), next() < 0.5, 0.2 + 2 * next()];
    assertWithin(dataOf(points, closed), fitPath(points, { tolerance, closed }), tolerance);
  }
});

test('no curve bulges between sparse points, and no spike or way back is cut off', () => {
  assert.is(lettersOf(fitPath(ring(8, 100), { tolerance: 1, closed: true })), 'MLLLLLLLZ');
  for (const d of ['M0 0L50 0L50 30L50 0L100 0', 'M0 0L80 0L20 0L100 0'])
    assert.is(String(simplifyPath(parsePath(d), { tolerance: 1 })), d);
});

test('points from one cubic give one cubic, and from a circle a few that join smoothly', () => {
  for (const d of ['M0 0C30 80 90 60 100 0', 'M0 0C60 0 40 100 100 100', 'M0 0C90 10 100 40 100 60'])
    assert.is(lettersOf(simplifyPath(parsePath(d).flatten(0.001), { tolerance: 0.05 })), 'MC', d);
  for (const points of [ring(500, 100), noisy(ring(500, 100), 0.3), ring(900, 100).map((p) => p.map(Math.round))]) {
    const path = fitPath(points, { tolerance: 1, closed: true });
    assert.match(lettersOf(path), /^MC{2,5}Z$/);
    near(Math.max(...kinksOf(path)), 0);
  }
});

test('corners and straight runs stay exactly', () => {
  const square = filledIn([
    [40, 0],
    [100, 0],
    [100, 100],
    [0, 100],
    [0, 0],
    [39, 0],
  ]);
  assert.is(String(fitPath(square, { tolerance: 0.5, closed: true })), 'M100 0L100 100L0 100L0 0Z');
  assert.is(lettersOf(fitPath(noisy(square, 0.2), { tolerance: 1, closed: true })), 'MLLLZ');
  assert.is(
    String(
      fitPath(
        filledIn([
          [0, 0],
          [100, 0],
          [200, 15],
        ]),
        { tolerance: 0.5 },
      ),
    ),
    'M0 0L100 0L200 15',
  );
  const leaf = simplifyPath(parsePath('M0 0Q50 20 100 0Q150 20 200 0').flatten(0.001), { tolerance: 0.5 });
  assert.match(String(leaf), /^M0 0C[^C]* 100 0C[^C]* 200 0$/);
  const tab = parsePath('M0 0H80A20 20 0 0 1 100 20V90').flatten(0.001);
  assert.match(String(simplifyPath(tab, { tolerance: 0.3 })), /^M0 0L80 0C\S+ 0 100 \S+ 100 20L100 90$/);
});

test('it takes fewer curves than paper does at the same true error', () => {
  const paper = loadPaper();
  for (const points of [spiral(300, 2), noisy(plot(300, 3), 0.4), loops(300).map((p) => p.map(Math.round))]) {
    const theirs = new paper.Path(points);
    theirs.simplify(2);
    const tolerance = gapBetween(dataOf(points), theirs.pathData, 1);
    assert.ok(lettersOf(fitPath(points, { tolerance })).length - 1 <= theirs.curves.length);
  }
});

test('simplifying icons keeps the tolerance, their subpaths and their rule, and never adds a segment', () => {
  for (const { d } of filledIcons(SEEDS / 6)) {
    const path = parsePath(d, { fillRule: 'evenodd' });
    const simple = simplifyPath(path, { tolerance: 0.1 });
    assertWithin(path, simple, 0.1);
    assert.ok([...simple].length <= [...path].length);
    assert.equal([simple.fillRule, lettersOf(simple).match(/[MZ]/g)], ['evenodd', lettersOf(path).match(/[MZ]/g)]);
  }
  assert.ok(simplifyPath(Ellipse.circle(0, 0, 9), { tolerance: 1e-300 }).equals(Ellipse.circle(0, 0, 9)));
});

test('the default tolerance follows the size, and place and scale do not matter', () => {
  const letters = lettersOf(fitPath(spiral(400, 2)));
  assert.match(letters, /^MC{3,9}$/);
  for (const move of [(v) => v * 2 ** -40, (v) => v * 2 ** 60, (v) => v + 2 ** 24])
    assert.is(lettersOf(fitPath(spiral(400, 2).flat().map(move))), letters);
});

test('none, one or two points, and points that repeat', () => {
  const fitted = (coords, closed) => String(fitPath(coords, { closed }));
  assert.equal([fitted([]), fitted([1, 2]), fitted([1, 2, 3, 4])], ['', 'M1 2', 'M1 2L3 4']);
  assert.equal([fitted([1, 2, 1, 2, 1, 2]), fitted([1, 2, 1, 2, 1, 2], true)], ['M1 2L1 2', 'M1 2Z']);
  assert.is(fitted([0, 0, 5, 0, 9, 0], true), 'M0 0L9 0Z');
});

test('bad points and options are named', () => {
  throws(
    () =>
      fitPath([
        [0, 0],
        [1, NaN],
      ]),
    RangeError,
    /points\[1\]\[1\] must be finite/,
  );
  throws(() => fitPath([], { tolerance: 0 }), RangeError, /tolerance/);
  throws(() => fitPath([], { closed: 1 }), TypeError, /closed/);
  throws(() => simplifyPath('M0 0', 2), TypeError, /options/);
});

test.run();
