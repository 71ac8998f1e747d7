import { readFileSync } from 'node:fs';
import * as publicApi from 'pathwright';
import {
  basicStroke,
  controlPointsStroke,
  doubleStroke,
  nullStroke,
  parsePath,
  Rect,
  removeOverlaps,
  sloppyStroke,
} from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { distance, edgesOf, flatten, signedArea, winding } from '../../support/referee.js';
import { anchorsOf, circle, iconPaths } from './oracle.js';

test('nullStroke returns the path unchanged, with its fill rule', () => {
  const path = parsePath('M0 0H9V9H0ZM3 3H6V6H3Z', { fillRule: 'evenodd' });
  assert.is(nullStroke(path), path);
  assert.is(String(nullStroke('M1 2l3 4')), 'M1 2L4 6');
  near(sides(nullStroke(new Rect(1, 2, 3, 4)).bounds()), [1, 2, 4, 6]);
});

test('controlPointsStroke puts a square of half-side radius on every anchor and control point', () => {
  const edges = edgesOf(controlPointsStroke({ radius: 1, width: 0.1 })('M0 0C0 20 30 20 30 0Q40 -20 50 0L60 0'), 1e-3);
  for (const [x, y] of [
    [0, 0],
    [0, 20],
    [30, 20],
    [30, 0],
    [40, -20],
    [50, 0],
    [60, 0],
  ])
    for (const [dx, dy] of [
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
    ]) {
      assert.ok(winding(edges, x + 0.99 * dx, y + 0.99 * dy));
      assert.not(winding(edges, x + 1.01 * dx, y + 0.99 * dy));
    }
  assert.ok(winding(edges, 15, 15.04));
  assert.not(winding(edges, 15, 15.06));
});

test('controlPointsStroke never lets markers and line cancel, whichever way the path runs', () => {
  const stroke = controlPointsStroke({ radius: 0.6, width: 0.4, join: 'round' });
  for (const path of [...iconPaths(20), circle(1)].map((d) => parsePath(d)).flatMap((p) => [p, p.reverse()])) {
    const edges = edgesOf(stroke(path), 1e-3);
    for (const [x, y] of anchorsOf(path))
      for (let angle = 0.1; angle < 6; angle++)
        assert.ok(winding(edges, x + 0.15 * Math.cos(angle), y + 0.15 * Math.sin(angle)) > 0, String(path));
  }
});

test('sloppyStroke moves each coordinate by up to the sloppiness, both ways', () => {
  const moves = Array.from({ length: 200 }, (_, seed) => {
    const box = sloppyStroke({ width: 1e-6, sloppiness: 2, seed })('M0 0L50 50').bounds();
    return sides(box).map((side, i) => side - (i < 2 ? 0 : 50));
  }).flat();
  near([Math.min(...moves), Math.max(...moves)], [-1.95, 1.95], 0.0501);
});

test('sloppyStroke with no sloppiness is basicStroke', () => {
  const d = 'M0 0C0 8 9 8 9 0Q12 -4 15 0L20 0Z';
  assert.ok(sloppyStroke({ width: 2, sloppiness: 0 })(d).equals(basicStroke({ width: 2 })(d)));
});

test('sloppyStroke draws a corner as one connected line', () => {
  for (let seed = 0; seed < 30; seed++) {
    const outline = removeOverlaps(sloppyStroke({ width: 0.5, sloppiness: 3, seed })('M0 0H20V20'));
    assert.is(flatten(outline, 0.01).length, 1);
    assert.ok(distance(edgesOf(outline, 0.01), 20, 0) < 3 * Math.SQRT2);
  }
});

test('sloppyStroke keeps a closed subpath closed: a ring with one hole', () => {
  for (const d of ['M0 0H20V20H0Z', circle(20)])
    for (let seed = 0; seed < 15; seed++) {
      const ring = removeOverlaps(sloppyStroke({ width: 0.5, sloppiness: 2, seed })(d)).subpaths();
      assert.equal(ring.map((contour) => Math.sign(signedArea(edgesOf(contour, 0.01)))).sort(), [-1, 1]);
    }
});

test('sloppyStroke keeps closed a loop that meets its start only within rounding', () => {
  for (const d of ['M.1 .1l20.2 .2 -10 20 -10.2 -20.2', 'M0 0H20L10 20L.002 -.001'])
    for (let seed = 0; seed < 10; seed++) {
      const outline = sloppyStroke({ width: 0.2, sloppiness: 2, cap: 'round', join: 'round', seed })(d);
      assert.is(removeOverlaps(outline).subpaths().length, 2, d);
    }
});

test('the plugins name a bad option', () => {
  throws(() => sloppyStroke({ sloppiness: -1 }), RangeError, /sloppiness.*-1/);
  throws(() => sloppyStroke({ seed: NaN }), RangeError, /seed.*NaN/);
  throws(() => controlPointsStroke({ radius: -2 }), RangeError, /radius.*-2/);
  throws(() => controlPointsStroke({ radius: '2' }), TypeError, /radius.*"2"/);
  throws(() => sloppyStroke({ seed: null }), TypeError, /seed.*null/);
  throws(() => doubleStroke({ outlineWidth: -1 }), RangeError, /outlineWidth.*-1/);
  throws(() => doubleStroke({ width: NaN }), RangeError, /^width.*NaN/);
});

test('the plugins and their helpers use the public API only', () => {
  const files = new Set(['null', 'control-points', 'sloppy'].map((name) => `styles/${name}`));
  const used = new Set();
  for (const file of files) {
    const source = readFileSync(`src/stroke/${file}.ts`, 'utf8');
    assert.not.match(source, /\.geometry|fromStream/);
    for (const [, names, from] of source.matchAll(/^import \{([^}]*)\} from '(.*)\.js'/gm))
      if (/toolkit|scramble/.test(from)) files.add(from.slice(3));
      else for (const name of names.split(',')) used.add(name.trim());
  }
  assert.ok(used.has('basicStroke') && files.has('toolkit/random'));
  const hidden = [...used].filter((name) => name && !name.startsWith('type ') && !(name in publicApi));
  assert.equal(hidden, []);
});

test.run();
