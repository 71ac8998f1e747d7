// What all the stylized strokes have in common.
import {
  basicStroke,
  brushStroke,
  calligraphyStroke,
  chainStroke,
  controlPointsStroke,
  dashedStroke,
  doubleStroke,
  hatchFill,
  Matrix,
  nullStroke,
  parsePath,
  roundedStroke,
  sketchStroke,
  sloppyStroke,
  stampStroke,
  taperedStroke,
  waveEffect,
  waveStroke,
  zigzagStroke,
} from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { strokedIcons } from '../../support/corpus.js';
import { edgesOf, extent, winding } from '../../support/referee.js';
import { circle, iconPaths } from './oracle.js';

const LINES = { sketchStroke, taperedStroke, calligraphyStroke, waveStroke, zigzagStroke };
const MORE = { brushStroke, stampStroke, roundedStroke, dashedStroke };
const SAMPLE = parsePath('M2.1 3.2C9 -4 14 19 21 9.3L11 21.7ZM4 20Q7 9 13 14.1');
const icons = iconPaths(150).map((d) => parsePath(d));
const lucide = strokedIcons(Infinity).map(({ name, paths }) => [name, paths.map((d) => parsePath(d))]);

for (const [name, style] of Object.entries({
  ...LINES,
  ...MORE,
  hatchFill,
  doubleStroke,
  sloppyStroke,
  controlPointsStroke,
})) {
  test(`${name} gives the same bytes every time, whatever it drew before`, () => {
    const stroke = style({ width: 2 });
    const first = String(stroke(SAMPLE));
    stroke(circle(7));
    assert.ok(first.length > 50);
    assert.equal([String(stroke(SAMPLE)), String(style({ width: 2 })(String(SAMPLE)))], [first, first]);
  });

  test(`${name} draws the same picture at any scale`, () => {
    const wanted = sides(style({ width: 1 })(SAMPLE).bounds());
    for (const scale of [1e-7, 1e8]) {
      const box = style({ width: scale })(SAMPLE.transform(new Matrix().scale(scale))).bounds();
      near(
        sides(box).map((side) => side / scale),
        wanted,
        2e-3,
      );
    }
  });

  test(`${name} works far from the origin`, () => {
    const far = style({ width: 1 })(SAMPLE.transform(new Matrix().translate(1e7, -1e7)));
    const close = style({ width: 1 })(SAMPLE);
    near(sides(far.transform(new Matrix().translate(-1e7, 1e7)).bounds()), sides(close.bounds()), 3);
    assert.ok([...far].length < 1.5 * [...close].length);
  });

  test(`${name} draws nothing for an empty path or no width, and names a bad width`, () => {
    assert.ok(style()('').isEmpty);
    if (name !== 'controlPointsStroke') assert.ok(style({ width: 0 })(SAMPLE).isEmpty && style()('M3 3').isEmpty);
    for (const width of [-1, NaN, Infinity]) throws(() => style({ width }), RangeError, /^width/);
    throws(() => style({ width: '2' }), TypeError, /^width/);
    throws(() => style(2), TypeError, /^options/);
  });
}

for (const [name, style] of Object.entries(LINES)) {
  const stroke = style({ width: 2 });

  test(`${name} draws the dot of an i at about full size`, () => {
    for (const d of ['M5 5v0', 'M5 5z', 'M5 5h.01', 'M5 5c0 0 0 0 0 0']) {
      const edges = edgesOf(stroke(d), 0.01);
      const [left, top, right, bottom] = extent(edges);
      near([left, top, right, bottom], [4, 4, 6, 6], 0.6, d);
      near([right - left, bottom - top], [2, 2], 0.5, d);
      assert.ok(winding(edges, 5, 5) > 0);
    }
  });

  test(`${name} draws something finite for every part of every Lucide icon`, () => {
    for (const [icon, paths] of lucide)
      for (const path of paths) {
        const { width, height } = stroke(path).bounds();
        assert.ok(width > 0 && height > 0 && width < 30 && height < 30, icon);
      }
  });

  test(`${name} stays close to Lucide's icons, with no spikes`, () => {
    for (const path of icons) {
      const anchors = [...stroke(path)].filter((segment) => 'x' in segment);
      assert.ok(anchors.length > 2 && anchors.every(({ x, y }) => path.outlineContains(x, y, 2.8)), String(path));
    }
  });
}

test('chainStroke sends the path through each effect in order, then the stroke', () => {
  const move = (path) => path.transform(new Matrix().translate(10));
  const double = (path) => String(path.transform(new Matrix().scale(2)));
  near(sides(chainStroke(move, double, basicStroke({ width: 2 }))('M0 0H5').bounds()), [20, -1, 30, 1]);
});

test('chainStroke names a step that is not a function or returns no path', () => {
  throws(() => chainStroke(), TypeError, /Step 1/);
  throws(() => chainStroke(waveEffect(), { width: 2 }), TypeError, /Step 2/);
  throws(() => chainStroke(waveEffect, nullStroke)('M0 0H5'), TypeError, /step 1.*a function/);
});

test.run();
