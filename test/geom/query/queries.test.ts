import fc from 'fast-check';
import paper from 'paper/dist/paper-core.js';
import { parsePath } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { coastline, filledIcons, random } from '../../support/corpus.js';
import { distance, edgesOf, extent, filled, flatten, winding } from '../../support/referee.js';
import { gridPaths, PLACEMENTS, placed } from '../arbitrary-paths.js';

/** Runs a check on grid paths at every scale. `to` maps a coordinate, and `scale` a length, into the placed path. */
function forAllPlaced(holds) {
  const run = (path, placement) => {
    const [scale, offset] = placement;
    holds(path, placed(path, placement), (value) => value * scale + offset, scale);
  };
  fc.assert(fc.property(gridPaths, fc.constantFrom(...PLACEMENTS), run), { seed: 6, numRuns: 150 });
}

test('bounds are tight, and leave out moves that draw nothing', () => {
  near(sides(parsePath('M0 0Q5 20 10 0').bounds()), [0, 0, 10, 10]);
  near(sides(parsePath('M-9 -9M0 0C0 8 9 8 9 0M50 50').bounds()), [0, 0, 9, 6]);
  near(sides(parsePath('M3 4').bounds()), [3, 4, 3, 4]);
  near(sides(parsePath('').bounds()), [0, 0, 0, 0]);
});

test('bounds agree with brute force at every scale', () => {
  forAllPlaced((path, moved, to, scale) => {
    const edges = edgesOf(path, 1e-4);
    if (edges.length > 0) near(sides(moved.bounds()), extent(edges).map(to), 1e-4 * scale);
  });
});

test('a ray along a tangent crosses nothing', () => {
  const path = parsePath('M0 0H20V10H14Q10 0 6 10H0Z');
  assert.equal([...path.containsPoints([2, 5, 18, 5, -2, 5, 10, 7])], [1, 1, 0, 0]);
});

test('the rim of a hole is inside', () => {
  const path = parsePath('M0 0H9V9H0ZM3 3H6V6H3Z', { fillRule: 'evenodd' });
  assert.equal([...path.containsPoints([3, 4, 1, 4, 4, 6, 4, 4])], [1, 1, 1, 0]);
  assert.ok(path.withFillRule('nonzero').contains(4, 4));
});

test('winding counts clockwise on screen as positive', () => {
  const path = parsePath('M0 0H9V9H0ZM3 3H6V6H3Z');
  assert.equal(
    [path.winding(1, 1), path.winding(4, 4), path.reverse().winding(4, 4), path.winding(10, 4)],
    [1, 2, -2, 0],
  );
});

test('filling closes an open subpath, but its outline stays open', () => {
  const path = parsePath('M0 0H10V10');
  assert.equal([path.contains(7, 3), path.contains(5, 5), path.outlineContains(5, 5, 1)], [true, true, false]);
});

test('winding and containment agree with brute force on rays through vertices, at every scale', () => {
  forAllPlaced((path, moved, to) => {
    const edges = edgesOf(path, 1e-3);
    for (let y = 0; y <= 8; y += 0.5)
      for (let x = -0.75; x < 9; x += 1.25) {
        if (distance(edges, x, y) < 2e-3) continue;
        const turns = winding(edges, x, y);
        assert.ok(moved.winding(to(x), to(y)) === turns, `winding at ${x},${y}`);
        assert.ok(moved.contains(to(x), to(y)) === filled(turns, path.fillRule), `fill at ${x},${y}`);
      }
  });
});

test('every point of the boundary is inside, at every scale', () => {
  forAllPlaced((path, moved, to) => {
    for (const { points: p } of flatten(path, 0.05))
      for (let i = 2; i < p.length; i += 2) {
        const [x, y] = [to(p[i]), to(p[i + 1])];
        assert.ok(moved.contains(x, y) && moved.outlineContains(x, y, 0), `at ${p[i]},${p[i + 1]}`);
      }
  });
});

test('a tolerance is a true distance from the fill or the outline, at every scale', () => {
  const next = random(7);
  forAllPlaced((path, moved, to, scale) => {
    const [all, drawn] = [true, false].map((closeAll) => edgesOf(path, 1e-3, { closeAll }));
    for (let i = 0; i < 10 && drawn.length > 0; i++) {
      const [x, y] = [12 * next() - 2, 12 * next() - 2];
      const [toFill, toOutline] = [distance(all, x, y), distance(drawn, x, y)];
      if (toFill < 2e-3) continue;
      const hits = (method, reach) => moved[method](to(x), to(y), reach * scale);
      assert.ok(hits('outlineContains', toOutline + 2e-3) && !hits('outlineContains', toOutline - 2e-3));
      assert.ok(hits('contains', toFill + 2e-3));
      assert.is(hits('contains', toFill - 2e-3), filled(winding(all, x, y), path.fillRule));
    }
  });
});

test('a tolerance is in the space of the query', () => {
  const path = placed(parsePath('M0 0H10'), [4, 0]);
  assert.equal([path.outlineContains(20, 0.9, 1), path.outlineContains(20, 2, 1)], [true, false]);
});

test('nothing is at NaN or at infinity, or in an empty path', () => {
  const path = parsePath('M0 0H9V9H0Z');
  for (const far of [NaN, Infinity, -Infinity])
    for (const [x, y] of [
      [far, 4],
      [4, far],
    ])
      assert.not(path.contains(x, y) || path.contains(x, y, 1) || path.outlineContains(x, y, 1) || path.winding(x, y));
  assert.not(parsePath('').contains(0, 0, 1) || parsePath('M0 0').contains(0, 0, 1));
});

test('bad query arguments are named', () => {
  const path = parsePath('M0 0H9V9H0Z');
  throws(() => path.contains(0, 0, -1), RangeError, /tolerance must be 0 or more, but is -1/);
  throws(() => path.contains({ x: 1, y: 1 }), TypeError, /x must be a number, but is an object/);
  throws(() => path.outlineContains(0, 0), TypeError, /tolerance must be a number, but is undefined/);
  throws(() => path.containsPoints([1, 2, 3]), RangeError, /points.length must be even, but is 3/);
  throws(
    () =>
      path.containsPoints([
        [1, 1],
        [2, 2],
      ]),
    TypeError,
    /x must be a number, but is an object \(Array\)/,
  );
});

test('bounds and containment agree with paper on real icons', () => {
  const scope = new paper.PaperScope();
  scope.setup(new scope.Size(24, 24));
  scope.settings.insertItems = false;
  const next = random(8);
  for (const { name, d } of filledIcons(300)) {
    const [path, item] = [parsePath(d), scope.PathItem.create(d)];
    // Each library has its own cubics for an arc.
    const slack = /a/i.test(d) ? 0.02 : 1e-9;
    near(sides(path.bounds()), sides(item.bounds), slack, name);
    const points = Float64Array.from({ length: 60 }, () => 24 * next());
    path.containsPoints(points).forEach((hit, i) => {
      const [x, y] = points.subarray(2 * i);
      if (!!hit !== item.contains(new scope.Point(x, y))) assert.ok(distance(edgesOf(d, 1e-3), x, y) < slack, name);
    });
  }
});

test('containment agrees with brute force on the coast line', () => {
  const d = coastline('110m');
  const [path, edges, next] = [parsePath(d), edgesOf(d, 1), random(9)];
  for (let i = 0; i < 1000; i++) {
    const [x, y] = [960 * next(), 500 * next()];
    assert.is(path.contains(x, y), winding(edges, x, y) !== 0);
  }
});

test('a point on a level inflection is contained', () => {
  const path = parsePath('M0 -1C0 1 2 -1 2 1H3V-1Z');
  for (let power = 10; power < 40; power++)
    for (const side of [-1, 1]) {
      const { x, y } = path.outlines()[0].point(0.5 + side * 2 ** -power);
      assert.ok(path.contains(x, y), `${side} ${power}`);
    }
});

test.run();
