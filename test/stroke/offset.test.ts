import {
  basicStroke,
  doubleStroke,
  offsetPath,
  parsePath,
  removeOverlaps,
  strokeBounds,
  strokeContains,
} from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { circle } from '../boolean/operands.js';
import { near, sides, throws } from '../support/assert.js';
import { filledIcons, random, strokedIcons } from '../support/corpus.js';
import { distance, edgesOf, signedArea, winding } from '../support/referee.js';
import { PATH_KINDS } from './random-strokes.js';

const areaOf = (path) => signedArea(edgesOf(path, 1e-5));
const SQUARE = 'M0 0H10V10H0Z';

test('growing a square gives each join its area', () => {
  assert.is(areaOf(offsetPath(SQUARE, 1)), 144);
  assert.is(areaOf(offsetPath(SQUARE, 1, { join: 'bevel' })), 142);
  assert.is(areaOf(offsetPath(SQUARE, 1, { miterLimit: 1.2 })), 142);
  near(areaOf(offsetPath(SQUARE, 1, { join: 'round' })), 140 + Math.PI, 0.002);
});

test('shrinking joins at the concave corners, and ends in nothing', () => {
  const corner = 'M0 0H10V4H4V10H0Z';
  assert.is(areaOf(offsetPath(corner, -1)), 28);
  assert.is(areaOf(offsetPath(corner, -1, { join: 'bevel' })), 28.5);
  near(areaOf(offsetPath(corner, -1, { join: 'round' })), 29 - Math.PI / 4, 0.002);
  for (const by of [-5, -6, -100]) assert.ok(offsetPath(SQUARE, by).isEmpty);
  for (const by of [-3.01, -7, -100]) assert.ok(offsetPath(circle(0, 0, 3), by).isEmpty);
});

test('the direction, the fill rule and hidden edges of the input make no difference', () => {
  assert.is(areaOf(offsetPath(parsePath(SQUARE).reverse(), 1)), 144);
  assert.is(areaOf(offsetPath('M0 0H6V10H0ZM4 0H10V10H4Z', -1)), 64);
  assert.is(areaOf(offsetPath(parsePath(`${SQUARE}M3 3H7V7H3Z`, { fillRule: 'evenodd' }), 1)), 140);
  assert.is(areaOf(offsetPath(SQUARE, 0)), 100);
});

test('a round offset of a real icon is the points within that distance of it', () => {
  const next = random(3);
  for (const [i, { name, d }] of filledIcons(Number(process.env.SEEDS ?? 24)).entries()) {
    const by = [0.3, 1.5, 4][i % 3];
    const [edges, grown] = [d, offsetPath(d, by, { join: 'round' })].map((path) => edgesOf(path, 0.001));
    for (let k = 0; k < 150; k++) {
      const [x, y] = [34 * next() - 5, 34 * next() - 5];
      const beyond = winding(edges, x, y) ? -by : distance(edges, x, y) - by;
      if (Math.abs(beyond) > 0.02) assert.is(winding(grown, x, y), +(beyond < 0), `${name} at ${x},${y}`);
    }
  }
});

test('a round offset shrinks a real icon to the points that far inside it', () => {
  const next = random(4);
  for (const [i, { name, d }] of filledIcons(Number(process.env.SEEDS ?? 24)).entries()) {
    const by = [0.1, 0.4, 1.5][i % 3];
    const [edges, shrunk] = [removeOverlaps(d), offsetPath(d, -by, { join: 'round' })].map((p) => edgesOf(p, 0.001));
    for (let k = 0; k < 150; k++) {
      const [x, y] = [26 * next() - 1, 26 * next() - 1];
      const depth = winding(edges, x, y) ? distance(edges, x, y) - by : -by;
      if (Math.abs(depth) > 0.02) assert.is(winding(shrunk, x, y), +(depth > 0), `${name} at ${x},${y}`);
    }
  }
});

test('a distance greater than the shape does not reach through it and out of a bevel', () => {
  // The triangle, a band along each side, and at each corner a triangle of two sides 10 and the turn between them.
  const corners = 50 * (1 + 0.6 + 0.8);
  near(areaOf(offsetPath('M0 0H4L0 3Z', 10, { join: 'bevel' })), 6 + 12 * 10 + corners);
});

test('a tip where the outline doubles back is rounded, however it is turned', () => {
  for (let degrees = 0; degrees < 360; degrees += 17) {
    const [a, b] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const horn = parsePath('M0 0Q5 0 10 -4V4Q5 0 0 0Z').transform({ a, b, c: -b, d: a, e: 0, f: 0 });
    const grown = edgesOf(offsetPath(horn, 1, { join: 'round' }), 0.001);
    assert.equal([winding(grown, -0.95 * a, -0.95 * b), winding(grown, -1.05 * a, -1.05 * b)], [1, 0]);
  }
});

test('bad offsets are named', () => {
  throws(() => offsetPath(SQUARE, NaN), RangeError, /distance.*NaN/);
  throws(() => offsetPath(SQUARE, 1, { join: 'square' }), RangeError, /join/);
  throws(() => offsetPath(SQUARE, 1, { tolerance: -1 }), RangeError, /tolerance.*-1/);
});

test('an aligned stroke lies on one side of a closed shape, whichever way that runs', () => {
  for (const path of [parsePath(SQUARE), parsePath(SQUARE).reverse()]) {
    assert.is(areaOf(basicStroke({ width: 2, align: 'inside' })(path)), 100 - 36);
    assert.is(areaOf(basicStroke({ width: 2, align: 'outside' })(path)), 196 - 100);
    near(sides(strokeBounds(path, { width: 2, align: 'inside' })), [0, 0, 10, 10]);
  }
  assert.is(areaOf(basicStroke({ width: 8, align: 'inside' })(SQUARE)), 100);
});

test('open subpaths stay centred', () => {
  assert.is(areaOf(basicStroke({ width: 2, align: 'inside' })(`${SQUARE}M20 0h10`)), 64 + 20);
  near(sides(strokeBounds('M0 0h10', { width: 2, align: 'outside' })), [0, -1, 10, 1]);
});

test('aligned outlines and hit tests both follow the side and the distance', () => {
  const ring = parsePath(`${circle(0, 0, 8)}${circle(0, 0, 3)}`, { fillRule: 'evenodd' });
  const expected = { inside: [3.5, 7.5], outside: [2.5, 8.5] };
  for (const align of ['inside', 'outside'])
    for (let r = 0.5; r < 10; r++) {
      const style = { width: 1, align };
      const answers = [
        basicStroke(style)(ring).contains(0.6 * r, 0.8 * r),
        strokeContains(ring, 0.6 * r, 0.8 * r, style),
      ];
      assert.equal(answers, Array(2).fill(expected[align].includes(r)), `${align} at ${r}`);
    }
});

test('doubleStroke draws only the rim of the stroke: no whiskers at inner joins or crossings', () => {
  const style = { width: 2, outlineWidth: 0.3, cap: 'round', join: 'round' };
  const next = random(5);
  const icons = strokedIcons(12).map(({ paths }) => paths.map((d) => parsePath(d)).join(''));
  for (const d of ['M2 12H22M12 2V22', 'M2 2L12 20L22 2', ...icons]) {
    const centre = edgesOf(d, 0.001, { closeAll: false });
    const drawn = edgesOf(doubleStroke(style)(d), 0.001);
    for (let k = 0; k < 600; k++) {
      const [x, y] = [24 * next(), 24 * next()];
      const beyond = distance(centre, x, y) - 1;
      if (Math.abs(beyond) > 0.16) assert.is(winding(drawn, x, y), 0, `${d} at ${x},${y}`);
      else if (beyond > 0 && beyond < 0.14) assert.ok(winding(drawn, x, y), `${d} at ${x},${y}`);
    }
  }
});

test('a tiny handle that points askew costs a corner nothing, for any join, growing or shrinking', () => {
  const wedge = (handle) => `M0 -40L0 0C${handle} -10 -10 -40 -40Z`;
  for (const join of ['round', 'miter', 'bevel'])
    for (const handle of ['0.01 0', '0.001 0.001', '1e-5 -1e-5', '0.03 -0.01'])
      for (const [frame, by] of [
        ['', 5],
        ['M-99 -99V99H99V-99Z', -5],
      ]) {
        const [got, clean] = [handle, '0 0'].map((each) => areaOf(offsetPath(wedge(each) + frame, by, { join })));
        near(got, clean, join === 'round' ? 0.5 : 15, `${join} ${handle} ${by}`);
      }
  assert.ok(offsetPath(wedge('0.01 0'), 5, { join: 'round' }).contains(0, 3));
});

for (const [kind, makePath] of Object.entries(PATH_KINDS))
  test(`a round offset of ${kind} is the points within that distance of the region`, () => {
    const next = random(6);
    for (let i = 0; i < Number(process.env.SEEDS ?? 6); i++) {
      const region = removeOverlaps(makePath(next));
      const by = [0.2, -0.2, 1, -0.6, 6][i % 5];
      const [edges, result] = [region, offsetPath(region, by, { join: 'round' })].map((p) => edgesOf(p, 0.001));
      for (let k = 0; k < 100 && edges.length > 0; k++) {
        const at = 4 * Math.floor((next() * edges.length) / 4);
        const [x, y] = edges.slice(at, at + 2).map((value) => value + 2.4 * by * (next() - 0.5));
        const beyond = distance(edges, x, y) * (winding(edges, x, y) ? -1 : 1) - by;
        if (Math.abs(beyond) > 0.02) assert.is(winding(result, x, y), +(beyond < 0), `${region} by ${by} at ${x},${y}`);
      }
    }
  });

test('a wide round offset of fine teeth and narrow holes is within its tolerance', () => {
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 6); seed++) {
    const next = random(seed);
    const ring = (radius, noise) =>
      `M${Array.from({ length: 200 }, (_, i) => [Math.cos, Math.sin].map((f) => (radius + noise * next()) * f((i * Math.PI) / 100)))}Z`;
    const region = parsePath(ring(3, 2 * next()) + ring(0.01 + next(), next() / 2), { fillRule: 'evenodd' });
    const by = [4, -0.6, 0.7][seed % 3];
    const [edges, result] = [removeOverlaps(region), offsetPath(region, by, { join: 'round', tolerance: 0.05 })].map(
      (p) => edgesOf(p, 0.001),
    );
    for (let k = 0; k < 300; k++) {
      const [r, angle] = [9 * next(), 7 * next()];
      const [x, y] = [r * Math.cos(angle), r * Math.sin(angle)];
      const beyond = distance(edges, x, y) * (winding(edges, x, y) ? -1 : 1) - by;
      if (Math.abs(beyond) > 0.05) assert.is(winding(result, x, y), +(beyond < 0), `seed ${seed} at ${x},${y}`);
    }
  }
});

test.run();
