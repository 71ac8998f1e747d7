import { clipLines, Ellipse, parsePath, pathLength, Rect } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throws } from '../support/assert.js';
import { filledIcons, strokedIcons } from '../support/corpus.js';
import { distance, edgesOf, winding } from '../support/referee.js';

const BOX = new Rect(0, 0, 10, 10);
const both = (path, region = BOX) =>
  ['inside', 'outside'].map((keep) => clipLines(path, region, { keep }).toString({ precision: 9 }));

test('a line is cut at the edge, and keeps its direction and its corners', () => {
  assert.equal(both('M-5 5H5V15'), ['M0 5L5 5L5 10', 'M-5 5L0 5M5 10L5 15']);
  assert.is(String(clipLines('M15 5H-5', BOX)), 'M10 5L0 5');
});

test('curves stay curves of their own degree, and a round region is truly round', () => {
  assert.equal(both('M0 0Q10 10 20 0'), ['M0 0Q5 5 10 5', 'M10 5Q15 5 20 0']);
  near(pathLength(clipLines('M-200 60H200', Ellipse.circle(0, 0, 100))), 160, 1e-8);
});

test('a closed line stays closed if it is whole, and is not cut at its start', () => {
  assert.equal(both('M2 2H8V8Z'), ['M2 2L8 2L8 8Z', '']);
  assert.equal(both('M5 2H15V8H5Z'), ['M10 8L5 8L5 2L10 2', 'M10 2L15 2L15 8L10 8']);
  assert.equal(both('M5 2H15V8H5V2Z'), both('M5 2H15V8H5Z'));
});

test('what runs along the edge is inside, and a touch cuts nothing', () => {
  assert.equal(both('M-5 0H15'), ['M0 0L10 0', 'M-5 0L0 0M10 0L15 0']);
  assert.equal(both('M0 -5Q5 5 10 -5'), ['', 'M0 -5Q5 5 10 -5']);
  assert.equal(both('M-5 5L5 -5'), ['', 'M-5 5L5 -5']);
  const blob = 'M0 0C9 -7 20 3 11 9Q3 14 0 0Z';
  assert.equal(both(blob, blob), [blob, '']);
});

test('the region has its fill rule, and edges within it cut nothing', () => {
  const nested = 'M0 0H10V10H0ZM3 3H7V7H3';
  assert.is(both('M1 5H9', nested)[0], 'M1 5L9 5');
  assert.is(both('M1 5H9', parsePath(nested, { fillRule: 'evenodd' }))[0], 'M1 5L3 5M7 5L9 5');
});

test('dots are judged as points, and nothing is inside an empty region', () => {
  assert.equal(both('M5 5h0M20 5h0M3 3z'), ['M5 5L5 5M3 3Z', 'M20 5L20 5']);
  assert.equal(
    [both('M0 0H5', ''), both('')],
    [
      ['', 'M0 0L5 0'],
      ['', ''],
    ],
  );
});

test('on icons, the two sides add up to the whole, and each lies where brute force says', () => {
  const regions = filledIcons(Number(process.env.SEEDS ?? 15));
  strokedIcons(regions.length).forEach(({ name, paths }, i) => {
    const rim = edgesOf(regions[i].d, 0.002);
    for (const d of paths) {
      const sides = ['outside', 'inside'].map((keep) => clipLines(d, regions[i].d, { keep }));
      near(pathLength(sides[0]) + pathLength(sides[1]), pathLength(d), 1e-6, name);
      sides.forEach((side, isInside) => {
        const e = edgesOf(side, 0.002, { closeAll: false });
        for (let k = 0; k < e.length; k += 4) {
          const [x, y] = [(e[k] + e[k + 2]) / 2, (e[k + 1] + e[k + 3]) / 2];
          assert.ok(!!winding(rim, x, y) === !!isInside || distance(rim, x, y) < 0.02, name);
        }
      });
    }
  });
});

test('bad arguments are named', () => {
  throws(() => clipLines('', BOX, { keep: 'in' }), RangeError, /keep must be one of inside, outside/);
  throws(() => clipLines('', 4), TypeError, /region/);
});

test.run();
