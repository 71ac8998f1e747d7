// Hit tests of ink alone: a scene's under { visible: true }, and those of the regions written from it.
import { readFileSync } from 'node:fs';
import { readSvg, SvgRegions, SvgScene } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeRegions } from '../../../src/svg/scene/write-regions.js';
import { sides, throws } from '../../support/assert.js';
import { iconFiles, random, STROKED_ICONS } from '../../support/corpus.js';
import { read } from '../markup.js';

const VISIBLE = { visible: true };
const SQUARE = 'id="a" x="10" y="10" width="20" height="20"';
const HOLE =
  '<mask id="m"><rect width="99" height="99" fill="white"/><rect x="15" y="15" width="10" height="10"/></mask>';
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const regionsOf = (scene) => SvgRegions.fromData(viaJson(writeRegions(scene)));

/** Whether a browser hits the point, and whether it is ink. The three sources of the second must agree. */
function hitsOf(body, x, y, tolerance = 0) {
  const drawing = read(body);
  const isInk = [drawing, SvgScene.fromJSON(viaJson(drawing)), regionsOf(drawing)].map(
    (source) => !!source.hitTest(x, y, { tolerance, visible: true }),
  );
  assert.is(new Set(isInk).size, 1, body);
  return [!!drawing.hitTest(x, y, { tolerance }), isInk[0]];
}

test('clear paint is no ink, and faint paint is', () => {
  const clear = ['fill="transparent"', 'fill="#1230"', 'fill-opacity="0"', 'opacity="0"', 'fill="url(#g)"'];
  const gradient = '<linearGradient id="g"><stop stop-opacity="0"/></linearGradient>';
  for (const paint of clear)
    assert.equal(hitsOf(`${gradient}<rect ${SQUARE} ${paint}/>`, 20, 20), [true, false], paint);
  assert.equal(hitsOf(`<rect ${SQUARE} opacity=".02"/>`, 20, 20), [true, true]);
});

test('pointer-events neither adds ink nor takes it away', () => {
  assert.equal(hitsOf(`<rect ${SQUARE} pointer-events="none"/>`, 20, 20), [false, true]);
  assert.equal(hitsOf(`<rect ${SQUARE} pointer-events="all" visibility="hidden"/>`, 20, 20), [true, false]);
  assert.equal(hitsOf('<circle cx="20" cy="20" r="10" pointer-events="bounding-box"/>', 11, 11), [true, false]);
  const marker =
    '<marker id="m" overflow="visible"><circle r="5"/></marker><path d="M0 0H20V20" marker-end="url(#m)"/>';
  assert.equal(hitsOf(marker, 23, 20), [false, true]);
});

test('a mask and the viewBox cut ink, and a tolerance is measured to what is left', () => {
  const masked = `${HOLE}<rect ${SQUARE} mask="url(#m)"/>`;
  assert.equal(
    [4.9, 5.1].map((tolerance) => hitsOf(masked, 20, 20, tolerance)[1]),
    [false, true],
  );
  assert.equal(
    [hitsOf(masked, 20, 20), hitsOf(masked, 12, 20)],
    [
      [true, false],
      [true, true],
    ],
  );
  const wide = '<rect x="90" width="50" height="9"/>';
  assert.equal(
    [0, 4.9, 5.1].map((tolerance) => hitsOf(wide, 105, 5, tolerance)[1]),
    [false, false, true],
  );
  assert.equal(hitsOf('<path d="M0 0H9V9H0ZM3 3H6V6H3Z" fill-rule="evenodd"/>', 4, 4), [false, false]);
  assert.equal(hitsOf('<path d="M0 0H9V9ZM50 0V50"/>', 50, 20, 1), [true, false]);
  assert.not(read(`<rect ${SQUARE}/>`, 'viewBox="0 0 0 50"').hitTest(20, 20, { tolerance: 50, visible: true }));
  assert.ok(read('<rect x="900" width="9" height="9"/>', '').hitTest(901, 1, VISIBLE));
});

test('rectangles and lists of hits take the option too', () => {
  const drawing = read(`${HOLE}<rect width="150" height="5" id="wide"/><rect ${SQUARE} mask="url(#m)"/>`);
  const counts = (rect, more) => [false, true].map((visible) => drawing.hitTestRect(rect, { visible, ...more }).length);
  assert.equal(counts({ x: 17, y: 17, width: 5, height: 5 }), [1, 0]);
  assert.equal(counts({ x: -1, y: -1, width: 102, height: 7 }, { contained: true }), [0, 1]);
  assert.equal([drawing.hitTestAll(20, 20).length, drawing.hitTestAll(20, 20, VISIBLE).length], [1, 0]);
  throws(() => drawing.hitTest(1, 1, { visible: 'yes' }), TypeError, /^visible must be true or false/);
});

test('paint that a browser cannot use is hit as it is there', () => {
  const gradient = (more) => `<linearGradient id="g" ${more}><stop/></linearGradient>`;
  assert.equal(hitsOf(`${gradient('display="none"')}<rect ${SQUARE} fill="url(#g)"/>`, 20, 20), [false, false]);
  assert.equal(hitsOf(`${gradient('display="none"')}<rect ${SQUARE} fill="url(#g) red"/>`, 20, 20), [true, true]);
  assert.equal(hitsOf(`${gradient('')}<path d="M0 20H50" stroke="url(#g)"/>`, 20, 20), [true, false]);
});

test('a scene of version 1 has ink, and a scene with no mask is still of version 1', () => {
  const scene = SvgScene.fromJSON(JSON.parse(readFileSync(new URL('../read/scene-v1.json', import.meta.url), 'utf8')));
  assert.equal([scene.hitTest(5, 5, VISIBLE).id, scene.hitTest(12, 12, VISIBLE)], ['frame', undefined]);
  assert.is(read('<rect/>', 'width="9" height="9"').toJSON().version, 1);
});

test('regions give ids from the top down, with the viewBox and bounds', () => {
  const regions = regionsOf(
    read(`<g id="g"><rect ${SQUARE} stroke="red" stroke-width="4"/><circle id="b" r="16"/></g>`),
  );
  assert.equal(regions.hitTestAll(11, 11), [
    { id: 'b', ids: ['b', 'g'], part: 'fill' },
    { id: 'a', ids: ['a', 'g'], part: 'stroke' },
  ]);
  assert.equal([regions.hitTest(20, 27, { tolerance: 2 }).part, regions.hitTest(Number.NaN, 20)], ['fill', undefined]);
  assert.equal(
    [sides(regions.viewBox), sides(regions.bounds())],
    [
      [0, 0, 100, 100],
      [-16, -16, 32, 32],
    ],
  );
  throws(() => regions.hitTest('1', 1), TypeError, /^x must be a number/);
  throws(() => regions.hitTest(1, 1, { tolerance: -1 }), RangeError, /^tolerance must be/);
});

test('the regions of real icons are hit as their scenes are', () => {
  const next = random(3);
  for (const { name, svg } of iconFiles(STROKED_ICONS, 25)) {
    const drawing = readSvg(svg);
    const regions = regionsOf(drawing);
    for (let i = 0; i < 200; i++) {
      const [x, y] = [24 * next(), 24 * next()];
      const [inner, outer] = drawing.hitTest(x, y, VISIBLE) ? [drawing, regions] : [regions, drawing];
      assert.ok(!inner.hitTest(x, y, VISIBLE) || outer.hitTest(x, y, { tolerance: 1e-3, visible: true }), name);
    }
  }
});

test.run();
