import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { area } from '../../../src/index.js';
import { readSvg, transformSvg } from '../../../src/svg/index.js';
import { near } from '../../support/assert.js';
import { GRADIENT_STOPS, keepsPicture, pathsIn, wrap } from '../pictures.js';

const MERGE = { merge: true };
const box = (x, attributes) => `<rect x="${x}" y="10" width="30" height="30" ${attributes}/>`;
const merged = (content) => keepsPicture(wrap(content), MERGE);

test('a fill and a stroke of one paint become one square', () => {
  const { svg } = merged('<path d="M0 0H10V10H0Z" stroke="#000" stroke-width="2"/>');
  assert.equal(
    pathsIn(svg).map((path) => [area(path), path.outlines().length]),
    [[144, 4]],
  );
});

test('crossing strokes become one contour of 12 corners', () => {
  const [path, ...others] = pathsIn(
    merged('<g stroke="red" stroke-width="2"><path d="M0 5H10"/><path d="M5 0V10"/></g>').svg,
  );
  assert.equal([others.length, path.subpaths().length, path.outlines().length], [0, 1, 12]);
  near(area(path), 36);
});

const [RED, BLUE, PALE] = ['fill="red"', 'fill="blue"', 'fill="red" fill-opacity=".5"'];
for (const [kind, content, count] of [
  ['spellings of one color', box(0, RED) + box(20, 'fill="#F00"') + box(40, 'fill="rgb(255, 0, 0)"'), 1],
  ['another paint that lies between', box(0, RED) + box(20, BLUE) + box(40, RED), 3],
  ['another paint over the first alone', box(0, RED) + box(20, BLUE) + box(60, RED), 2],
  ['another paint under the last alone', box(0, RED) + box(40, BLUE) + box(60, RED), 2],
  ['see-through fills that overlap', box(0, PALE) + box(20, PALE), 2],
  ['see-through fills apart', box(0, PALE) + box(40, PALE), 1],
  ['a see-through group', `<g opacity=".5">${box(0, RED)}${box(20, RED)}</g>${box(40, RED)}`, 2],
  ['transformed groups', `<g transform="rotate(9)">${box(0, RED)}</g><g transform="scale(2 1)">${box(9, RED)}</g>`, 1],
  [
    'a gradient laid out by each box',
    `<linearGradient id="g">${GRADIENT_STOPS}</linearGradient><g fill="url(#g)">${box(0, '')}${box(50, '')}</g>`,
    2,
  ],
  [
    'a gradient in user space',
    `<linearGradient id="g" gradientUnits="userSpaceOnUse">${GRADIENT_STOPS}</linearGradient><g fill="url(#g)">${box(0, '')}${box(20, '')}</g>`,
    1,
  ],
  ['two meanings of currentColor', `<g fill="currentColor">${box(0, 'color="red"')}${box(50, 'color="blue"')}</g>`, 2],
  ['ids that someone chose', box(0, 'id="star"') + box(20, 'id="door"'), 2],
  ['a class that a page may style', box(0, 'class="accent"') + box(20, ''), 2],
  [
    'a group that must keep its transform',
    `<g transform="translate(0 40)"><g><set attributeName="opacity" to="1"/></g>${box(0, RED)}</g>${box(20, RED)}`,
    2,
  ],
])
  test(`${kind}: ${count} left`, () => assert.is(readSvg(merged(content).svg).shapes.length, count));

test('clips are baked in, and what they cut away goes', () => {
  const clip = '<defs><clipPath id="c"><circle cx="30" cy="30" r="20"/></clipPath></defs>';
  const { svg } = merged(`${clip}<g clip-path="url(#c)">${box(0, RED)}${box(30, RED)}${box(70, BLUE)}</g>`);
  assert.not.match(svg, 'clip');
  assert.is(pathsIn(svg).length, 1);
});

test('ids that an editor made up go, with one warning', () => {
  const { svg, warnings } = merged(['rect1', 'rect2', 'rect3-5'].map((id, i) => box(20 * i, `id="${id}"`)).join('\n'));
  assert.is(pathsIn(svg).length, 1);
  assert.equal(
    warnings.map(({ element, line }) => [element, line]),
    [['rect', 2]],
  );
  assert.match(warnings[0].message, /id="rect2".*1 more/);
});

test('comments and titles stay', () => {
  const source = wrap(`<g><!-- one -->${box(0, '')}</g><rect width="9" height="9"><title>Two</title></rect>`);
  assert.match(transformSvg(source, MERGE).svg, /<!-- one -->.*<title>Two<\/title>/);
});

test('the shape that only a baked clip used goes with it', () => {
  const clip = '<defs><rect id="a" width="25" height="25"/></defs><clipPath id="c"><use href="#a"/></clipPath>';
  assert.not.match(merged(clip + box(0, 'clip-path="url(#c)"')).svg, /defs|rect/);
});

test.run();
