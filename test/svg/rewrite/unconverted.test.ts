import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSvg, SvgError, transformSvg } from '../../../src/svg/index.js';
import { throws } from '../../support/assert.js';
import { keepsPicture, wrap } from '../pictures.js';

const DEFINITIONS =
  '<filter id="f"><feGaussianBlur stdDeviation="2"/></filter><radialGradient id="g"><stop stop-color="white"/><stop offset="1"/></radialGradient><mask id="m"><circle cx="40" cy="40" r="20" fill="url(#g)"/></mask>';
const circle = (attributes, content = '') => `<circle cx="40" cy="40" r="20" ${attributes}>${content}</circle>`;

for (const [kind, element, part] of [
  ['text', 'text', '<text x="5" y="50">Hello</text>'],
  ['an image', 'image', '<image href="photo.png" width="9" height="9"/>'],
  ['a filter', 'circle', circle('filter="url(#f)"')],
  ['a mask with a gradient', 'circle', circle('mask="url(#m)"')],
  ['animation', 'circle', circle('class="a"', '<animate attributeName="r" to="9" dur="1s"/>')],
  ['a length that needs a font', 'rect', '<rect width="9ch" height="9"/>'],
  ['a length that needs a window', 'rect', '<rect width="9vw" height="9"/>'],
  ['a link to another file', 'use', '<use href="other.svg#a"/>'],
])
  test(`${kind} stays, with what it inherits and a warning, and the rest is converted`, () => {
    const source = wrap(
      `${DEFINITIONS}<g stroke="red" stroke-width="6" transform="scale(1.2 .8)">\n${part}\n<path id="rest" d="M5 90H70"/></g>`,
    );
    for (const options of [{ outline: true }, { flatten: true }, { merge: true }]) {
      const { svg, warnings } = keepsPicture(source, options);
      assert.match(svg, part);
      assert.equal(
        warnings.map((warning) => [warning.element, warning.line]),
        [[element, 2]],
      );
      if (!options.flatten) assert.is(readSvg(svg).shapes.find(({ id }) => id === 'rest').stroke, undefined);
    }
  });

test('a bad tail in path data is drawn up to the fault, with a warning', () => {
  const { warnings } = keepsPicture(wrap('<path d="M10 10H50L90 90 3" fill="none" stroke="red" stroke-width="5"/>'), {
    outline: true,
  });
  assert.match(warnings[0].message, '<path> is drawn only up to a fault');
});

test('a list of points may lack its last y, but any other fault spoils it, as in Chromium', () => {
  const read = (points) => readSvg(wrap(`<polygon points="${points}"/>`));
  assert.equal(
    ['0 0 9 0 9 9 4', '0 0 9 0 9 9 x'].map((points) => read(points).shapes.length),
    [1, 0],
  );
  assert.match(read('0 0 9 0 9 9 x').warnings[0].message, '<polygon> is not drawn');
});

test('a cycle of uses is a warning', () => {
  const { warnings } = transformSvg(wrap('<g id="a"><circle r="9"/><use href="#a" x="9"/></g>'), { flatten: true });
  assert.match(warnings[0].message, 'cycle');
});

test('markers inside markers that would explode are refused', () => {
  const dotted = (i) => `<path d="M0 0${'h1'.repeat(101)}" marker-mid="url(#m${i})"/>`;
  const markers = Array.from({ length: 9 }, (_, i) => `<marker id="m${i}">${dotted(i + 1)}</marker>`);
  throws(() => transformSvg(wrap(markers.join('') + dotted(0)), { outline: true }), SvgError, /limit of 500000/);
});

test('a plugin with no stroke to draw gets a warning', () => {
  const { warnings } = transformSvg(wrap('<circle r="9"/>'), { stroke: (path) => path });
  assert.match(warnings[0].message, 'no stroked shape');
});

test.run();
