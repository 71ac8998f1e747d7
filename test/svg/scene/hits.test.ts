import { readFileSync } from 'node:fs';
import { SvgScene } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { throws } from '../../support/assert.js';
import { random } from '../../support/corpus.js';
import { read } from '../markup.js';

const BOX = 'x="10" y="10" width="20" height="20" stroke-width="4"';
const idsOf = (hits) => hits.map(({ id }) => id);
/** The parts hit in the middle of BOX, on the inner half of its stroke, and on the outer half. */
const partsOf = (attributes) => {
  const document = read(`<rect ${BOX} ${attributes}/>`);
  return [20, 11, 9].map((x) => document.hitTest(x, 20)?.part ?? '-').join(' ');
};

test('the topmost shape is hit, and hitTestAll lists all from the top', () => {
  const document = read('<g id="g"><circle id="a" r="9"/><circle id="b" class="x y" r="5"/></g>');
  assert.equal([document.hitTest(1, 1).id, document.hitTest(7, 0).id, document.hitTest(8, 8)], ['b', 'a', undefined]);
  assert.equal(idsOf(document.hitTestAll(1, 1)), ['b', 'a']);
  const { element, ids, classes } = document.hitTest(1, 1).shape;
  assert.equal([element, ids, classes], ['circle', ['b', 'g'], ['x', 'y']]);
});

test('the part on top follows paint-order', () => {
  assert.is(partsOf('stroke="red"'), 'fill stroke stroke');
  assert.is(partsOf('stroke="red" paint-order="stroke"'), 'fill fill stroke');
});

test('pointer-events decides which parts count', () => {
  assert.is(partsOf('fill="none" stroke="red"'), '- stroke stroke');
  assert.is(partsOf('fill="transparent" opacity="0"'), 'fill fill -');
  assert.is(partsOf('stroke="red" pointer-events="none"'), '- - -');
  assert.is(partsOf('fill="none" pointer-events="all"'), 'fill stroke stroke');
  assert.is(partsOf('stroke="red" pointer-events="visibleFill"'), 'fill fill -');
  assert.is(partsOf('pointer-events="stroke" visibility="hidden"'), '- stroke stroke');
  assert.is(partsOf('pointer-events="visible" visibility="hidden"'), '- - -');
  assert.is(partsOf('pointer-events="painted" visibility="hidden"'), 'fill fill -');
  assert.is(partsOf('pointer-events="all" display="none"'), '- - -');
  assert.ok(read('<circle r="10" pointer-events="bounding-box"/>').hitTest(9, 9));
});

test('an open stroke is hit on its line, and not inside its bend', () => {
  const document = read('<path d="M0 0H10V10" fill="none" stroke="red" stroke-width="2"/>');
  assert.equal([document.hitTest(10, 5).part, document.hitTest(5, 5)], ['stroke', undefined]);
});

test('the rim of a hole and a tangent ray are decided rightly', () => {
  const ring = read('<path d="M0 0H9V9H0ZM3 3H6V6H3Z" fill-rule="evenodd"/>');
  assert.equal(
    [3, 1, 4].map((x) => !!ring.hitTest(x, 4)),
    [true, true, false],
  );
  const arch = read('<path d="M0 0H20V10H14Q10 0 6 10H0Z"/>');
  assert.equal(
    [2, 18, -2].map((x) => !!arch.hitTest(x, 5)),
    [true, true, false],
  );
});

test("tolerance is in the query's units, under any scale", () => {
  for (const scale of ['4', '4 0.1', '4 30']) {
    const document = read(`<path d="M0 0H10" stroke="red" stroke-width="1e-3" transform="scale(${scale})"/>`);
    assert.equal(
      [0.9, 2].map((y) => !!document.hitTest(20, y, { tolerance: 1 })),
      [true, false],
      scale,
    );
  }
});

test('a clip limits hits, and tolerance is measured from what shows', () => {
  const document = read(
    '<clipPath id="c"><path d="M0 0H5V50H0Z"/></clipPath><path d="M0 0H50V9H0Z" clip-path="url(#c)"/>',
  );
  assert.equal(
    [4, 6].map((x) => !!document.hitTest(x, 4)),
    [true, false],
  );
  assert.equal(
    [1.3, 1.5].map((tolerance) => !!document.hitTest(6, 10, { tolerance })),
    [false, true],
  );
});

test('a shape shown by a use is reported under the id of that use', () => {
  const document = read('<defs><circle id="dot" r="2"/></defs><use id="a" href="#dot"/><use href="#dot" x="9"/>');
  assert.equal([document.hitTest(0, 0).id, document.hitTest(9, 0).id], ['a', 'dot']);
});

test('a rectangle hits what it touches, or what it holds', () => {
  const document = read(
    '<circle id="a" r="10"/><circle id="b" cx="30" r="5" fill="none" stroke="red" stroke-width="2"/>',
  );
  const within = (x, y, width, height, options = {}) => idsOf(document.hitTestRect({ x, y, width, height }, options));
  assert.equal(within(5, -1, 20, 2), ['b', 'a']);
  assert.equal(within(8, 8, 5, 5), []);
  assert.equal(within(8, 8, 5, 5, { tolerance: 1 }), ['a']);
  assert.equal(within(29, -1, 2, 2), []);
  assert.equal(within(0, -7, 37, 14, { contained: true }), ['b']);
  assert.equal(within(0, -7, 35.5, 14, { contained: true }), []);
});

test('a query at NaN or infinity hits nothing, and a bad argument is named', () => {
  const document = read('<circle r="10"/>');
  for (const x of [Number.NaN, Infinity]) assert.is(document.hitTest(x, 0), undefined);
  assert.equal(document.hitTestRect({ x: Number.NaN, y: 0, width: 1, height: 1 }), []);
  assert.is(read('').hitTest(0, 0), undefined);
  throws(() => document.hitTest('1', 0), TypeError, /^x must be a number/);
  throws(() => document.hitTest(0, 0, { tolerance: -1 }), RangeError, /^tolerance/);
  throws(() => document.hitTestRect({ x: 0 }), TypeError, /^rect\.y/);
});

test('10,000 shapes answer as arithmetic does', () => {
  const next = random(1);
  const discs = Array.from({ length: 10_000 }, (_, id) => ({ id, x: 100 * next(), y: 100 * next(), r: 0.2 + next() }));
  const document = read(discs.map(({ id, x, y, r }) => `<circle id="${id}" cx="${x}" cy="${y}" r="${r}"/>`).join(''));
  discs.reverse();
  for (let i = 0; i < 200; i++) {
    const [x, y, size] = [100 * next(), 100 * next(), 2 * next()];
    const check = (hits, gapOf) => {
      const isClear = (disc) => Math.abs(gapOf(disc)) > 1e-3;
      const found = hits.map(({ id }) => discs[discs.length - 1 - Number(id)]);
      assert.equal(
        found.filter(isClear),
        discs.filter((disc) => gapOf(disc) < -1e-3),
      );
    };
    const beyond = (at, from) => Math.max(from - at, at - from - size, 0);
    const gapTo = (disc) => Math.hypot(disc.x - x, disc.y - y) - disc.r;
    check(document.hitTestAll(x, y), gapTo);
    check(document.hitTestAll(x, y, { tolerance: size }), (disc) => gapTo(disc) - size);
    check(
      document.hitTestRect({ x, y, width: size, height: size }),
      (disc) => Math.hypot(beyond(disc.x, x), beyond(disc.y, y)) - disc.r,
    );
  }
});

test('a scene answers the same after a trip through JSON', () => {
  const document = read(`<clipPath id="c"><circle r="28"/></clipPath><g clip-path="url(#c)" stroke="red">
    <rect id="a" ${BOX} transform="skewX(10)" stroke-dasharray="5"/>
    <path id="b" d="M0 0H9V9H0ZM3 3H6V6H3Z" fill-rule="evenodd" transform="scale(2)" vector-effect="non-scaling-stroke"/></g>`);
  const scene = SvgScene.fromJSON(JSON.parse(JSON.stringify(document)));
  assert.ok(scene.bounds().equals(document.bounds()));
  const answers = (source) =>
    Array.from({ length: 900 }, (_, i) => source.hitTestAll(i % 30, i / 30).map(({ id, part }) => id + part));
  assert.equal(answers(scene), answers(document));
  throws(() => SvgScene.fromJSON({}), TypeError, /^data must be/);
  throws(() => SvgScene.fromJSON({ version: 3 }), RangeError, /^data.version must be at most 2.*newer/);
});

test('a scene that was saved in version 1 still opens', () => {
  const scene = SvgScene.fromJSON(JSON.parse(readFileSync(new URL('../read/scene-v1.json', import.meta.url), 'utf8')));
  assert.equal({ ...scene.viewBox }, { x: 0, y: 0, width: 40, height: 40 });
  assert.equal({ ...scene.bounds() }, { x: 1, y: 1, width: 19, height: 22 });
  const hitAt = (x, y) => scene.hitTestAll(x, y).map(({ id, part }) => `${id} ${part}`);
  assert.equal([hitAt(5, 5), hitAt(1.5, 5), hitAt(12, 12), hitAt(21, 5)], [['frame fill'], ['frame stroke'], [], []]);
  assert.equal([scene.shapes[0].fill.paint, scene.shapes[0].classes], ['gold', ['part']]);
});

test('a scene that was saved in version 2 still opens, with its masks and sizing', () => {
  const data = JSON.parse(readFileSync(new URL('../read/scene-v2.json', import.meta.url), 'utf8'));
  const scene = SvgScene.fromJSON(data);
  assert.equal({ ...scene.bounds() }, { x: 1, y: 1, width: 29, height: 20 });
  const hitAt = (x, y, visible) => scene.hitTestAll(x, y, { visible }).map(({ id, part }) => `${id} ${part}`);
  assert.equal([hitAt(6, 6, false), hitAt(6, 6, true), hitAt(1.5, 6, true)], [['frame fill'], [], ['frame stroke']]);
  assert.equal([hitAt(13, 20, true), hitAt(15, 20, true)], [['rule stroke'], []]);
  assert.equal(JSON.parse(JSON.stringify(scene)), data);
});

test.run();
