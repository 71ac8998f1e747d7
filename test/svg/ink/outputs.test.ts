import { area, intersect, union } from 'pathwright';
import { readSvg, transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { messagesOf, svg } from '../markup.js';
import { GRADIENT_STOPS, keepsPicture, pathsIn, wrap } from '../pictures.js';

const square = (x, attributes = '') => `<rect x="${x}" width="10" height="10" ${attributes}/>`;
const FADING = '<linearGradient id="g"><stop/><stop offset="1" stop-opacity="0"/></linearGradient>';

for (const [kind, body, size, glyph = true, warning = ''] of [
  [
    'white painted over black',
    '<circle cx="12" cy="12" r="10"/><path d="M7 12h10" stroke="#fafafa" stroke-width="2"/>',
    100 * Math.PI - 20,
  ],
  [
    'invisible frames',
    `${square(0, 'fill="transparent"')}${square(0, 'opacity="0"')}<circle cx="12" cy="12" r="4"/>`,
    16 * Math.PI,
  ],
  ['a spent definition', '<defs><path id="p" d="M0 0H10V10H0Z"/></defs><use href="#p" x="20"/>', 100],
  ['labelled shapes', '<g data-a="1"><path d="M2 2h8v8H2z"/></g><g data-a="2"><path d="M8 8h8v8H8z"/></g>', 124],
  ['evenodd', '<path d="M0 0h9v9H0zM3 3h3v3H3z" fill-rule="evenodd" fill="red"/>', 72],
  [
    'a pattern',
    `<pattern id="p" width=".5" height="1"><path d="M1 0v10" stroke="red"/></pattern>${square(0, 'fill="url(#p)"')}`,
    20,
  ],
  ['only white', square(0, 'fill="white"'), 100],
  ['another background', square(0, 'fill="white"') + square(5, 'fill="navy"'), 50, { background: '#000080' }],
  ['no background', square(0) + square(5, 'fill="white"'), 150, { background: 'none' }],
  ['a faint highlight', square(0) + square(5, 'fill="white" opacity=".2"'), 100],
  [
    'opacities that add up',
    square(0, 'opacity=".3"') + square(6, 'opacity=".3"'),
    40,
    true,
    'fainter than the threshold of 0.5',
  ],
  ['a low threshold', square(0, 'opacity=".3"'), 100, { threshold: 0.3 }],
  ['a gradient that fades', FADING + square(0, 'fill="url(#g)"'), 75, { threshold: 0.25 }, 'fainter'],
  ['text', `${square(0)}<text>a</text>`, 100, true, '<text> is not a shape, so it is left out'],
  ['a filter', `<filter id="f"/>${square(0, 'filter="url(#f)"')}`, 100, true, '<rect> has a filter, which is left out'],
  ['nothing', square(200), 0, true, 'shows no ink, so the result of glyph is empty'],
])
  test(`the glyph of ${kind}`, () => {
    const result = transformSvg(wrap(body), { glyph });
    assert.match(result.svg, /^<svg [^>]*><path d="[^"]*" fill="currentColor"\/><\/svg>\n$/);
    near(area(pathsIn(result.svg)[0]), size, 0.15);
    assert.is(result.warnings.length, warning ? 1 : 0);
    assert.match(messagesOf(result), warning);
  });

test('a new file keeps the viewBox, the size and the title, as text', () => {
  const source = svg(
    `<title>R&amp;D <![CDATA[<b>]]></title><desc>x</desc>${square(0)}`,
    'viewBox="-1 0 20 10" width="4cm" height="2cm" class="a"',
  );
  const head =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1 0 20 10" width="4cm" height="2cm"><title>R&amp;D &lt;b></title><path ';
  for (const name of ['glyph', 'silhouette', 'separate'])
    assert.ok(transformSvg(source, { [name]: true }).svg.startsWith(head));
});

test('a silhouette goes round paint of any color, and grows with the viewBox and the size', () => {
  const source = svg(
    square(0, 'fill="white"') + square(5, 'opacity=".1"'),
    'viewBox="0 0 20 10" width="40mm" height="20mm"',
  );
  near(pathsIn(transformSvg(source, { silhouette: true }).svg).map(area), [150]);
  for (const offset of [1, '2mm']) {
    const grown = readSvg(transformSvg(source, { silhouette: { offset } }).svg);
    near(area(grown.shapes[0].path), 150 + 50 + Math.PI, 0.01);
    near([...sides(grown.viewBox), grown.size.width, grown.size.height], [-1, -1, 20, 11, 42, 24], 1e-3);
  }
  assert.match(
    messagesOf(transformSvg(wrap(square(0)), { silhouette: { offset: '2mm' } })),
    'states no width or height',
  );
});

test('separate gives one path for each paint, with no overlaps and no gaps', () => {
  const discs = ['red', 'blue', '#f00', 'url(#g)'].map(
    (fill, i) => `<circle cx="${26 + 16 * i}" cy="50" r="20" fill="${fill}" stroke="black" stroke-width="3"/>`,
  );
  const { svg: result, warnings } = keepsPicture(
    wrap(`<linearGradient id="g">${GRADIENT_STOPS}</linearGradient>${discs.join('')}`),
    { separate: true },
  );
  const paths = pathsIn(result);
  assert.equal([paths.length, warnings], [4, []]);
  for (const [i, a] of paths.entries()) for (const b of paths.slice(i + 1)) near(area(intersect(a, b)), 0, 0.05);
  assert.is(union(paths).subpaths().length, 1);
});

test('a see-through shape cuts nothing, and gets a warning', () => {
  const result = keepsPicture(wrap(square(0) + square(5, 'fill="red" opacity=".5"')), { separate: true });
  near(pathsIn(result.svg).map(area), [100, 100]);
  assert.match(messagesOf(result), '<rect> is see-through');
});

test('bad and contradictory options are refused by name', () => {
  const refuses = (options, message) => throws(() => transformSvg(wrap(''), options), Error, message);
  refuses({ glyph: true, separate: true }, /^glyph and separate contradict/);
  refuses({ glyph: { threshold: 2 } }, /^glyph.threshold must be from 0 to 1/);
  refuses({ glyph: { background: 'whit' } }, /^glyph.background must be a color/);
  refuses({ glyph: { offset: 1 } }, /^A name in glyph/);
  refuses({ silhouette: { offset: '2em' } }, /^silhouette.offset/);
});

test.run();
