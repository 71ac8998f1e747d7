import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSvg, transformSvg } from '../../../src/svg/index.js';
import { sides } from '../../support/assert.js';
import { GRADIENT_STOPS, keepsPicture, wrap } from '../pictures.js';

const BAR = '<path d="M20 30H60" stroke="red" stroke-width="10" stroke-linecap="round"/>';
const viewAfter = (source, options) => sides(readSvg(transformSvg(source, options).svg).viewBox);

test('the viewBox fits strokes, with padding', () => {
  assert.equal(viewAfter(wrap(BAR), { crop: true }), [15, 25, 65, 35]);
  assert.equal(viewAfter(wrap(BAR), { crop: { padding: 2 } }), [13, 23, 67, 37]);
});

test('it fits the result of the other options', () => {
  assert.equal(viewAfter(wrap(BAR), { crop: true, outline: true, strokeWidth: 20 }), [10, 20, 70, 40]);
});

test('what is clipped away or paints nothing does not count', () => {
  const content = `<path d="M0 0H100V100H0z" fill="none"/><clipPath id="c"><rect width="40" height="90"/></clipPath><g clip-path="url(#c)">${BAR}</g>`;
  assert.equal(viewAfter(wrap(content), { crop: true }), [15, 25, 40, 35]);
});

test('width and height keep the scale and their units', () => {
  const { svg } = transformSvg(wrap(BAR, 'width="200mm" height="200mm"'), { crop: true });
  assert.match(svg, 'viewBox="15 25 50 10" width="100mm" height="20mm"');
});

test('percentages keep their meaning', () => {
  const file = (x, rest) =>
    `<linearGradient id="g" gradientUnits="userSpaceOnUse" ${rest}>${GRADIENT_STOPS}</linearGradient><rect x="${x}" y="20" width="40" height="20" fill="url(#g)"/>`;
  keepsPicture(wrap(file('30%', '')), { crop: true }, wrap(file(30, 'x2="100"')).replace('0 0 100 100', '30 20 40 20'));
});

test('images and filter regions count', () => {
  const filter = '<filter id="f"><feOffset/></filter><rect x="10" y="10" width="10" height="10" filter="url(#f)"/>';
  assert.equal(viewAfter(wrap(`${filter}<image x="50" y="50" width="9" height="9"/>`), { crop: true }), [9, 9, 59, 59]);
});

test('a file with text, or with nothing, is not cropped, and a warning says so', () => {
  for (const source of [wrap(`${BAR}<text>Hi</text>`), wrap('')]) {
    const { svg, warnings } = transformSvg(source, { crop: true });
    assert.is(svg, source);
    assert.ok(warnings.some(({ message }) => message.includes('not cropped')));
  }
});

test.run();
