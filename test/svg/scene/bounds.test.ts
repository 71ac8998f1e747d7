import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides } from '../../support/assert.js';
import { boundsOf, messagesOf, read } from '../markup.js';

const SQUARE = 'width="10" height="10"';
const PEN = 'fill="none" stroke="red" stroke-width="2"';
const DOT =
  '<marker id="m" markerWidth="4" markerHeight="2" refY="1" orient="auto"><rect width="9" height="9"/></marker>';

/** Markup, and [minX, minY, maxX, maxY] worked out by arithmetic. */
const CASES = {
  'a circle': ['<circle cx="5" cy="6" r="4"/>', [1, 2, 9, 10]],
  'a turned ellipse': ['<ellipse rx="4" ry="2" transform="rotate(45)"/>', [-1, -1, 1, 1].map((n) => n * 10 ** 0.5)],
  'a line': [`<line x2="10" ${PEN} stroke-linecap="square"/>`, [-1, -1, 11, 1]],
  'a miter tip': [`<polyline points="0 0 4 3 0 6" ${PEN}/>`, [-0.6, -0.8, 17 / 3, 6.8]],
  'packed arc flags': ['<path d="M0 0a5 5 0 0110 0"/>', [0, -5, 10, 0]],
  'a handle on its anchor': [`<path d="M0 0C0 0 10 0 10 10" ${PEN}/>`, [0, -1, 11, 10]],
  'a stroke under uneven scale': [`<path d="M0 0H4V4" ${PEN} transform="scale(3,1)"/>`, [0, -1, 15, 4]],
  'the dot of an i': [`<path d="M5 2v0M5 5v4" ${PEN} stroke-linecap="round"/>`, [4, 1, 6, 10]],
  'a non-scaling stroke': [
    `<path d="M0 0H4" ${PEN} transform="scale(5)" vector-effect="non-scaling-stroke"/>`,
    [0, -1, 20, 1],
  ],
  'dashes with pathLength': [
    `<path d="M0 0H50" ${PEN} pathLength="10" stroke-dasharray="2 20" stroke-dashoffset="-1"/>`,
    [5, -1, 15, 1],
  ],
  'units and percentages': ['<rect x="1in" y="10%" width="2em" height="3pt" font-size="5"/>', [96, 10, 106, 14]],
  'a transform-origin': [`<rect ${SQUARE} transform="scale(2)" transform-origin="10 5"/>`, [-10, -5, 10, 15]],
  'a transform-box': [
    `<rect ${SQUARE} style="transform:scale(2);transform-origin:center;transform-box:fill-box"/>`,
    [-5, -5, 15, 15],
  ],
  'a use': [`<defs><rect id="a" ${SQUARE}/></defs><use xlink:href="#a" x="5" transform="scale(2)"/>`, [10, 0, 30, 20]],
  'a symbol': [
    `<symbol id="a" viewBox="0 0 10 10"><rect ${SQUARE}/></symbol><use href="#a" width="40" height="20"/>`,
    [10, 0, 30, 20],
  ],
  'an inner svg, which clips': [
    `<svg x="5" width="20" height="4" viewBox="0 0 10 10" preserveAspectRatio="xMinYMin slice"><rect ${SQUARE}/></svg>`,
    [5, 0, 25, 4],
  ],
  'a marker': [`${DOT}<path d="M0 0V10" stroke-width="2" marker-end="url(#m)"/>`, [-2, 10, 2, 18]],
  'a clip that cuts a curve': [
    '<clipPath id="c"><rect x="3" y="-9" width="9" height="18"/></clipPath><circle r="5" clip-path="url(#c)"/>',
    [3, -4, 5, 4],
  ],
  'a clip in box units': [
    `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height=".2"/></clipPath><rect x="2" ${SQUARE} clip-path="url(#c)"/>`,
    [2, 0, 7, 2],
  ],
  'a fill with stray points and lines': ['<path d="M0 0h4v4zM50 50zM20 20h9M70 70"/>', [0, 0, 4, 4]],
  'a shape outside the viewBox': [`<rect x="-30" ${SQUARE}/>`, [-30, 0, -20, 10]],
  'a small shape far away': [
    `<rect ${SQUARE} ${PEN} transform="translate(1e7 1e7)"/>`,
    [-1, -1, 11, 11].map((n) => n + 1e7),
  ],
  'a miter that pokes out of an earlier shape': [
    `<rect x="-5" y="-5" width="10.5" height="20"/><path d="M0 0L4 3L0 6" ${PEN}/>`,
    [-5, -5, 17 / 3, 15],
  ],
};

for (const [name, [body, expected]] of Object.entries(CASES))
  test(`bounds are tight for ${name}`, () => {
    const document = read(body);
    near(sides(document.bounds()), expected, 5e-3);
    assert.is(messagesOf(document), '');
  });

test('what paints nothing is left out of the bounds', () => {
  const unseen = ['display="none"', 'visibility="hidden"', 'opacity="0"', 'fill="none"', 'fill="transparent"'];
  for (const attribute of [...unseen, 'fill-opacity="0"', 'transform="scale(0)"', 'clip-path="url(#empty)"']) {
    const body = `<clipPath id="empty"/><rect ${SQUARE}/><g ${attribute}><circle r="50"/></g>`;
    near(boundsOf(body), [0, 0, 10, 10], 0, attribute);
  }
  assert.ok(read('<defs><circle r="5"/></defs><line x2="9"/>').bounds().isEmpty);
});

test('the viewBox is the stated one, or else the size', () => {
  near(sides(read('', 'viewBox="-1,2 3 4" width="9"').viewBox), [-1, 2, 2, 6]);
  near(sides(read('', 'width="1in" height="20"').viewBox), [0, 0, 96, 20]);
  assert.is(read('', 'width="100%"').viewBox, undefined);
});

test.run();
