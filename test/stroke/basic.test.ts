import { basicStroke, PathBuilder, parsePath, strokeBounds, strokeContains } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PLACEMENTS, placed } from '../geom/arbitrary-paths.js';
import { near, sides, throws } from '../support/assert.js';
import { random, strokedIcons } from '../support/corpus.js';
import { crossings, edgesOf, extent, roundStrokeFault } from '../support/referee.js';
import { PATH_KINDS, randomStyle } from './random-strokes.js';
import { sweepFault } from './sweep.js';

const ROUND = { cap: 'round', join: 'round' };
const circle = (r) => `M${r} 0A${r} ${r} 0 0 1 ${-r} 0A${r} ${r} 0 0 1 ${r} 0Z`;
const hasBounds = (d, style, expected, tolerance) => near(sides(strokeBounds(d, style)), expected, tolerance, d);
const spansOf = (d, style) =>
  basicStroke(style)(d)
    .subpaths()
    .flatMap((dash) => [dash.bounds().minX, dash.bounds().maxX]);

/** The area filled under nonzero, by scan lines. */
function filledArea(path, rows = 2000) {
  const edges = edgesOf(path, 1e-4);
  const [, top, , bottom] = extent(edges);
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    let turns = 0;
    const row = crossings(edges, top + ((bottom - top) * (i + 0.5)) / rows).sort((p, q) => p[0] - q[0]);
    row.forEach(([x, direction], k) => {
      if (turns !== 0) sum += x - row[k - 1][0];
      turns += direction;
    });
  }
  return (sum * (bottom - top)) / rows;
}

test("the defaults are SVG's: width 1, butt caps and miter joins", () => {
  assert.is(String(basicStroke()('M0 0H4V4')), 'M0 -0.5L4.5 -0.5L4.5 4L3.5 4L3.5 0.5L0 0.5Z');
});

test('round and square caps reach half the width past the ends', () => {
  hasBounds('M0 0H10', { width: 2, cap: 'square' }, [-1, -1, 11, 1]);
  near(filledArea(basicStroke({ width: 2, cap: 'round' })('M0 0H10')), 20 + Math.PI, 0.005);
});

test('a miter has its tip, unless it is past the limit', () => {
  hasBounds('M0 0L4 3L0 6', { width: 2 }, [-0.6, -0.8, 4 + 5 / 3, 6.8]);
  hasBounds('M0 0L4 3L0 6', { width: 2, miterLimit: 1.66 }, [-0.6, -0.8, 4.6, 6.8]);
  hasBounds('M0 0L4 3L0 6', { width: 2, join: 'bevel' }, [-0.6, -0.8, 4.6, 6.8]);
  hasBounds('M0 0L4 3L0 6', { width: 2, join: 'round' }, [-0.6, -0.8, 5, 6.8], 1e-3);
});

test('a subpath of no length gets round or square caps, and a lone move nothing', () => {
  near(filledArea(basicStroke({ width: 2, cap: 'round' })('M5 2v0M5 5v4')), 8 + 2 * Math.PI, 0.01);
  for (const d of ['M5 2v0', 'M5 2Z', 'M5 2c0 0 0 0 0 0']) {
    hasBounds(d, { width: 2, cap: 'square' }, [4, 1, 6, 3]);
    assert.ok(basicStroke({ width: 2 })(d).isEmpty);
  }
  assert.ok(basicStroke(ROUND)('M5 2').isEmpty && basicStroke({ width: 0 })('M0 0H5').isEmpty);
});

test('a handle on its anchor takes its direction from the next control point', () => {
  hasBounds('M0 0C0 0 10 0 10 10', { width: 2 }, [0, -1, 11, 10], 1e-3);
});

test('a bend tighter than the pen is covered to its tip', () => {
  near(strokeBounds('M0 0Q5 20 10 0', { width: 6 }).maxY, 13, 0.003);
});

test('a pen as wide as a circle, or wider, gives a solid disc', () => {
  for (const width of [20, 20.01, 40]) {
    const disc = basicStroke({ width })(circle(10));
    assert.is(roundStrokeFault([circle(10)], width, disc, 0.02, { clean: false }), null);
    assert.ok(disc.contains(0, 0));
  }
});

test('a cusp covers a whole disc, and a pause without turning back does not', () => {
  assert.ok(basicStroke({ width: 12 })('M0 0Q2 0 0 0').contains(-4, 0));
  hasBounds('M6 3C3 3 6 3 3 3', { width: 12 }, [3, -3, 6, 9]);
});

test('stroking comes before an uneven scale', () => {
  const outline = basicStroke({ width: 2 })('M0 0H4V4').transform({ a: 3, b: 0, c: 0, d: 1, e: 0, f: 0 });
  near([filledArea(outline), ...sides(outline.bounds())], [48, 0, -1, 15, 4]);
});

test('the outline of a curve is a few curves, and more for a finer tolerance', () => {
  const countOf = (style) => basicStroke(style)('M0 0C10 0 20 5 20 20').outlines().length;
  assert.ok(countOf({ width: 2 }) <= 10);
  assert.ok(countOf({ width: 2, tolerance: 1e-7 }) > 10);
});

test('dashes follow the pattern from its offset, anew on each subpath, and an odd pattern is repeated', () => {
  near(spansOf('M0 0H10', { dash: [3, 1] }), [0, 3, 4, 7, 8, 10]);
  near(spansOf('M0 0H5M0 3H5', { dash: [3, 1], dashOffset: 1 }), [0, 2, 3, 5, 0, 2, 3, 5]);
  near(spansOf('M0 0H10', { dash: [3, 1], dashOffset: -2 }), [0, 1, 2, 5, 6, 9]);
  near(spansOf('M0 0H12', { dash: [1, 2, 3] }), [0, 1, 3, 6, 7, 9]);
  near(spansOf('M0 0H10', { dash: [0, 0] }), [0, 10]);
});

test('dashes of no length are dots, turned the way the path runs', () => {
  near(spansOf('M0 0H7', { dash: [0, 3], cap: 'round' }), [-0.5, 0.5, 2.5, 3.5, 5.5, 6.5]);
  hasBounds(
    'M0 0L1 1',
    { width: 2, dash: [0, 3], cap: 'square' },
    [-1, -1, 1, 1].map((sign) => sign * Math.SQRT2),
  );
});

test('a dash through the start of a closed subpath is joined there', () => {
  assert.ok(strokeContains('M0 0H4V4H0Z', -0.4, -0.4, { dash: [2, 2], dashOffset: 1 }));
  assert.not(strokeContains('M0 0H4V4H0V0', -0.4, -0.4, { dash: [2, 2], dashOffset: 1 }));
});

test('work that would explode, and a bad style, are refused by name', () => {
  throws(() => basicStroke({ dash: [1e-9] })('M0 0H10'), RangeError, /dashes, and the limit is 1000000/);
  throws(() => basicStroke({ tolerance: 1e-30 }), RangeError, /tolerance must be at least 1e-10 of the width/);
  throws(() => basicStroke({ width: -1 }), RangeError, /width must be 0 or more, but is -1/);
  throws(() => basicStroke({ width: '2' }), TypeError, /width must be a number, but is "2"/);
  throws(() => basicStroke({ cap: 'flat' }), RangeError, /cap must be one of butt, round, square, but is "flat"/);
  throws(() => basicStroke({ miterLimit: 0.5 }), RangeError, /miterLimit must be 1 or more/);
  throws(() => basicStroke({ dash: [1, -1] }), RangeError, /dash\[1\] must be 0 or more/);
  throws(() => basicStroke({ dash: '1 2' }), TypeError, /dash must be a list of lengths/);
});

for (const [kind, makePath] of Object.entries(PATH_KINDS))
  test(`on ${kind}, every style covers what the normal sweeps, at every scale`, () => {
    const next = random(12);
    for (let i = 0; i < 12; i++) {
      const [path, style] = [makePath(next), randomStyle(next, { dashed: i % 3 === 0 })];
      const [scale, offset] = PLACEMENTS[i % PLACEMENTS.length];
      const [width, dashOffset, ...dash] = [style.width, style.dashOffset ?? 0, ...(style.dash ?? [])].map(
        (length) => length * scale,
      );
      const outline = basicStroke({ ...style, width, dash, dashOffset })(placed(path, [scale, offset]));
      // The minute fold beside a handle that lies on its anchor is left out, as in browsers.
      const band = style.width / (kind.startsWith('repeated') ? 100 : 500);
      const fault = sweepFault(path, style, placed(outline, [1 / scale, -offset]), band, 16);
      assert.is(fault, null, `${fault}: ${path} ${JSON.stringify(style)}`);
    }
  });

test('a round stroke of any width is the points within half that width of the path', () => {
  const next = random(13);
  for (const makePath of Object.values(PATH_KINDS))
    for (const width of [0.5, 2, 6, 40]) {
      const path = makePath(next);
      const outline = basicStroke({ width, ...ROUND })(path);
      assert.is(roundStrokeFault([path], width, outline, width / 500, { clean: false }), null, `${path}`);
    }
});

test('the outlines of real icons add up, and never cancel', () => {
  const stroke = basicStroke({ width: 2, ...ROUND });
  for (const { name, paths } of strokedIcons(100)) {
    const all = paths.reduce((builder, d) => builder.add(stroke(d)), new PathBuilder()).toPath();
    assert.is(roundStrokeFault(paths, 2, all, 0.01, { clean: false }), null, name);
  }
});

test('an open stroke is hit on its line and not within it', () => {
  const hits = (x, y) => strokeContains('M0 0H10V10', x, y, { width: 2 });
  assert.equal([hits(10, 5), hits(11, 5), hits(5, 5), hits(NaN, 0)], [true, true, false, false]);
});

test('strokeContains follows each change of style on one path', () => {
  const path = parsePath('M0 0H10V10');
  const hits = (style) => strokeContains(path, 10.9, -0.9, { width: 2, ...style });
  const styles = [{}, { join: 'bevel' }, {}, ROUND, { ...ROUND, width: 3 }, { dash: [9, 3] }, { dash: [11, 3] }];
  assert.equal(styles.map(hits), [true, false, true, false, true, false, true]);
});

test('a speck of a segment makes no miter, but on its own it still turns its caps', () => {
  for (const speck of ['C10 10 9.99999 10 10 10', 'l-1e-6 0', 'l0 -1e-5l-1e-5 0'])
    near(filledArea(basicStroke({ width: 2, cap: 'round' })(`M0 0L10 10${speck}`)), 20 * Math.SQRT2 + Math.PI, 0.01);
  near(strokeBounds('M0 0l1e-6 1e-6', { width: 2, cap: 'square' }).width, 2 * Math.SQRT2, 1e-5);
});

test('dashes over a point where a straight curve stands still are plain', () => {
  for (let degrees = 0; degrees < 180; degrees += 23) {
    const [a, b] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const path = parsePath('M0 0C60 0 0 0 60 0').transform({ a, b, c: -b, d: a, e: 7, f: 3 });
    for (const dashOffset of [0, 2, 6, 6.0001])
      near(filledArea(basicStroke({ width: 50, dash: [8, 4], dashOffset })(path), 500), 2000, 10);
  }
});

test('dashes whose caps hide their gaps are one', () => {
  const ring = basicStroke({ width: 2, cap: 'round', dash: [0.01] })(circle(10));
  assert.ok(ring.subpaths().length <= 8);
  assert.is(roundStrokeFault([circle(10)], 2, ring, 0.01, { clean: false }), null);
  assert.ok(basicStroke({ width: 2, cap: 'square', dash: [0.01] })('M0 0H100').subpaths().length <= 3);
});

test('close dashes cover what each of them does, round corners and cusps too', () => {
  const next = random(21);
  for (const cap of ['round', 'square'])
    for (const d of ['M0 0H3L0 1', 'M0 0C3 2 0 2 3 0']) {
      const style = { width: 3, cap, dash: [0.1 * next(), 0.03 + 0.04 * next()] };
      assert.is(sweepFault(parsePath(d), style, basicStroke(style)(d), 0.006, 8), null, `${cap} ${d}`);
    }
});

test('a curve that is vast beside its pen is stroked rightly near its ends, and so is a vast pen', () => {
  for (const far of [1e7, 1e10, 1e12]) {
    const outline = basicStroke()(`M0 0C${far} 0 0 ${far} 0 50`);
    assert.ok(outline.outlines().length < 1000);
    const covers = ([x, y]) => outline.contains(x, y);
    assert.equal(
      [
        [9, 0.45],
        [9, 0.55],
        [0.45, 60],
        [-0.55, 60],
      ].map(covers),
      [true, false, true, false],
    );
  }
  near(strokeBounds(circle(10), { width: 1e200, tolerance: 1e194 }).width / 1e200, 1, 1e-5);
});

test.run();
