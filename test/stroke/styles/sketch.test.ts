import { basicStroke, parsePath, removeOverlaps, sketchEffect, sketchStroke } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throws } from '../../support/assert.js';
import { crossings, distance, edgesOf, signedArea, windingAt } from '../../support/referee.js';
import { anchorsOf, awkwardPaths, circle, iconPaths, regionFault } from './oracle.js';

/** The middle and the width of an upright line, at 200 heights. */
function sectionsOf(outline, height) {
  const edges = edgesOf(outline, 1e-3);
  return Array.from({ length: 200 }, (_, i) => {
    const xs = crossings(edges, height * (0.05 + (0.9 * i) / 200)).map(([x]) => x);
    return { middle: (Math.max(...xs) + Math.min(...xs)) / 2, width: Math.max(...xs) - Math.min(...xs) };
  });
}
const strayOf = (outline, height) => Math.max(...sectionsOf(outline, height).map(({ middle }) => Math.abs(middle)));
const windingsOf = (outline) =>
  removeOverlaps(outline)
    .subpaths()
    .map((part) => Math.sign(signedArea(edgesOf(part, 0.01))));

test('the line strays by a fair part of the amplitude, and never by more', () => {
  for (const wavelength of [20, 100])
    for (let seed = 0; seed < 10; seed++) {
      const stray = strayOf(sketchStroke({ width: 1, amplitude: 4, wavelength, seed })('M0 0V1000'), 1000);
      assert.ok(stray > 1 && stray <= 4, `${stray}`);
    }
});

test('the default wobble shows, without distorting, on an icon and on a large drawing', () => {
  for (let seed = 0; seed < 10; seed++) {
    const [small, large] = [20, 1000].map((size) => strayOf(sketchStroke({ width: 2, seed })(`M0 0V${size}`), size));
    assert.ok(small > 0.1 && small < 1.2 && large > 2 && large < 8, `${small} ${large}`);
  }
});

test('a thin line keeps its width under a wobble many times wider', () => {
  for (let seed = 0; seed < 5; seed++) {
    const edges = edgesOf(sketchStroke({ width: 0.1, amplitude: 8, wavelength: 100, seed })(circle(300)), 1e-3);
    const widths = Array.from({ length: 200 }, (_, y) => {
      const [[outer], [inner]] = crossings(edges, y - 100).sort(([a], [b]) => a - b);
      return inner - outer;
    });
    assert.ok(Math.min(...widths) > 0.05 && Math.max(...widths) < 0.17);
  }
});

test('corners stay connected and loops stay closed, however wild the wobble', () => {
  for (const sway of [{}, { amplitude: 1, wavelength: 8 }])
    for (let seed = 0; seed < 10; seed++) {
      const stroke = sketchStroke({ width: 0.5, cap: 'butt', seed, ...sway });
      assert.equal(windingsOf(stroke('M0 0H20V20')), [1]);
      assert.equal(windingsOf(stroke('M0 0H20V20H0Z')).sort(), [-1, 1]);
    }
});

test('subpaths that meet still meet, in any order and despite rounding', () => {
  for (let seed = 0; seed < 10; seed++) {
    const stroke = sketchStroke({ width: 1, seed });
    assert.equal(windingsOf(stroke('M0 0H500M500 300H0M500 0V300M0 0V300')).sort(), [-1, 1]);
    assert.equal(windingsOf(stroke('M.1 0h.2h400M370 -30L400.3 0L370 30')), [1]);
    assert.equal(windingsOf(stroke('M0 0H200V200H0ZM200 200L400 400')).sort(), [-1, 1]);
  }
});

test('a subpath that meets no other wobbles to suit its own size', () => {
  const stroke = sketchStroke({ width: 1 });
  assert.ok(stroke('M0 0H20M0 50H900').subpaths()[0].equals(stroke('M0 0H20')));
});

test('a circle has no seam: its edges are curves that join smoothly all the way round', () => {
  for (const contour of sketchStroke({ width: 2 })(circle(50)).subpaths()) {
    const curves = [...contour].slice(1, -1);
    curves.forEach(({ x, y, x2, y2 }, i) => {
      const { x1, y1 } = curves[(i + 1) % curves.length];
      near(Math.sin(Math.atan2(y - y2, x - x2) - Math.atan2(y1 - y, x1 - x)), 0, 1e-6);
    });
  }
});

test('tight bends have no holes or spikes, and nothing winds backwards', () => {
  const stroke = sketchStroke({ width: 4, amplitude: 0.5, wavelength: 6 });
  for (const d of [...awkwardPaths(60, 7), ...iconPaths(15)]) {
    const centre = edgesOf(d, 0.01, { closeAll: false });
    const outline = stroke(d);
    assert.is(
      regionFault(outline, (x, y) => distance(centre, x, y) - 2, 0.55),
      null,
      d,
    );
    const row = crossings(edgesOf(outline, 0.001), 4.321);
    assert.ok(
      row.every(([x]) => windingAt(row, x + 0.01) >= 0),
      d,
    );
  }
});

test('each pass and each seed draws a different line', () => {
  const passes = sketchStroke({ passes: 3 })('M0 0H100').subpaths();
  assert.is(new Set(passes.map(String)).size, 3);
  assert.is(new Set([0, 1, 1.5, -1, 2 ** 40].map((seed) => String(sketchStroke({ seed })('M0 0H9')))).size, 5);
});

test('with no amplitude it covers what basicStroke does, and it takes dashes', () => {
  const style = { width: 2, cap: 'square', join: 'miter' };
  const wanted = edgesOf(basicStroke(style)('M0 0H30V30'), 0.01);
  for (const [x, y] of anchorsOf(sketchStroke({ ...style, amplitude: 0 })('M0 0H30V30')))
    near(distance(wanted, x, y), 0);
  assert.is(sketchStroke({ dash: [10, 10] })(parsePath('M0 0H95')).subpaths().length, 5);
});

test('nonsensical options are named, and explosive ones refused', () => {
  for (const passes of [0, 1.5, 101]) throws(() => sketchStroke({ passes }), RangeError, /passes.*1 to 100/);
  throws(() => sketchStroke({ amplitude: -1 }), RangeError, /amplitude/);
  throws(() => sketchStroke({ wavelength: 0 }), RangeError, /wavelength/);
  throws(() => sketchStroke({ seed: Infinity }), RangeError, /seed/);
  for (const d of ['M0 0H100', 'M0 0h0'])
    throws(() => sketchStroke({ wavelength: 1e-9 })(d), RangeError, /wavelength 1e-9.*limit/);
});

test('a sketch holds still as it is resized, wherever it lies', () => {
  for (const pencil of [false, true])
    for (const at of [0, 3000, -1e6])
      for (let seed = 1; seed < 9; seed++) {
        const [before, after] = [200, 201].map((width) =>
          sketchEffect({ width: 2, seed, pencil })(`M${at} ${at}h${width}v100h${-width}z`),
        );
        const left = anchorsOf(before).filter(([x]) => x < at + 20);
        assert.ok(left.length > 1 && left.every(([x, y]) => after.outlineContains(x, y, 0.5)), `${at} ${seed}`);
      }
});

test('sketchEffect gives the lines that sketchStroke draws', () => {
  for (const options of [{ width: 2, passes: 2 }, { pencil: true }]) {
    const d = 'M0 0H80V50H0ZM100 0Q150 90 200 0';
    const [lines, outline] = [sketchEffect(options)(d), sketchStroke(options)(d)];
    assert.ok(lines.subpaths().length >= 4 && anchorsOf(lines).every(([x, y]) => outline.contains(x, y)));
  }
});

test('a pencil draws each side of a box twice, in a curve each time', () => {
  const sides = sketchEffect({ pencil: true })('M0 0H200V100H0Z').subpaths();
  assert.equal(
    sides.map((side) => side.outlines().length),
    Array(8).fill(1),
  );
});

test.run();
