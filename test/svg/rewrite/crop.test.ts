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

const BLUR =
  '<filter id="f" filterUnits="userSpaceOnUse" x="-40" y="-40" width="104" height="104"><feGaussianBlur/></filter>';
const WINDOW = '<rect x="8" y="8" width="8" height="8" fill="white"/>';

test('they count only where clips, masks and viewports let them show', () => {
  const definitions = `${BLUR}<clipPath id="c">${WINDOW}</clipPath><mask id="m" maskUnits="userSpaceOnUse">${WINDOW}</mask>`;
  for (const tag of ['circle r="90" filter="url(#f)"', 'image width="50" height="50"'])
    for (const content of [
      `<g clip-path="url(#c)"><${tag}/></g>`,
      `<${tag} clip-path="url(#c)"/>`,
      `<g mask="url(#m)"><${tag}/></g>`,
      `<svg x="8" y="8" width="8" height="8"><${tag}/></svg>`,
      `${WINDOW}<${tag} opacity="0"/>`,
    ])
      assert.equal(viewAfter(wrap(definitions + content), { crop: true }), [8, 8, 16, 16], content);
});

test('a shape does not count outside the region of its filter', () => {
  assert.equal(viewAfter(wrap(`${BLUR}<circle r="90" filter="url(#f)"/>`), { crop: true }), [-40, -40, 64, 64]);
});

test('percentages on markers and in variables keep their meaning', () => {
  const marked = (size) => `<marker id="k" markerUnits="userSpaceOnUse" ${size}><path d="M0 0h9v9H0z"/></marker>
    <path d="M8 8h2" marker-end="url(#k)"/>`;
  for (const [content, expected] of [
    [marked('markerWidth="6%" markerHeight="6%"'), [10, 8, 16, 14]],
    [marked('refX="5%"'), [5, 8, 8, 11]],
    ['<rect style="--w:20%;width:var(--w)" height="5"/>', [0, 0, 20, 5]],
  ])
    assert.equal(sides(readSvg(transformSvg(wrap(content), { crop: true }).svg).bounds()), expected);
});

test('a clip on the root keeps its place', () => {
  const source = wrap(
    `<clipPath id="c"><rect width="80" height="200"/></clipPath>${BAR}`,
    'width="200" height="200" clip-path="url(#c)"',
  );
  const { viewBox, shapes } = readSvg(transformSvg(source, { crop: true }).svg);
  assert.equal([sides(viewBox), shapes[0].clips[0].bounds().maxX], [[15, 25, 40, 35], 40]);
});

test('a foreignObject that stands in the way gets a warning that says so', () => {
  for (const style of ['', 'overflow:visible']) {
    const { svg, warnings } = transformSvg(wrap(`${BAR}<foreignObject width="100%" height="100%" style="${style}"/>`), {
      crop: true,
    });
    assert.equal(sides(readSvg(svg).viewBox), [0, 0, 100, 100]);
    assert.ok(warnings.some(({ message }) => /^<foreignObject>.*not cropped/.test(message)));
  }
});

test('a file with text, or with nothing, is not cropped, and a warning says so', () => {
  for (const source of [wrap(`${BAR}<text>Hi</text>`), wrap('')]) {
    const { svg, warnings } = transformSvg(source, { crop: true });
    assert.is(svg, source);
    assert.ok(warnings.some(({ message }) => message.includes('not cropped')));
  }
});

test.run();
