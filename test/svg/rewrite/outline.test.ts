import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { area, nullStroke, sketchStroke } from '../../../src/index.js';
import { readSvg, transformSvg } from '../../../src/svg/index.js';
import { near, sides, throws } from '../../support/assert.js';
import { iconFiles, STROKED_ICONS } from '../../support/corpus.js';
import { GRADIENT_STOPS, keepsPicture, pathsIn, wrap } from '../pictures.js';

const OUTLINE = { outline: true };
const strokesIn = (svg) => readSvg(svg).shapes.filter(({ stroke }) => stroke).length;
const stroked = (d, attributes = '') =>
  wrap(`<path d="${d}" fill="none" stroke="red" stroke-width="2" ${attributes}/>`);

test('Lucide icons look the same outlined, and merged into one path, with no stroke left', () => {
  for (const { name, svg } of iconFiles(STROKED_ICONS, 40)) {
    const [outlined, merged] = [OUTLINE, { outline: true, merge: true }].map((options) => keepsPicture(svg, options));
    assert.equal([...outlined.warnings, ...merged.warnings], [], name);
    assert.not.match(outlined.svg + merged.svg, /\sstroke[-\w]*=/, name);
    assert.is(pathsIn(merged.svg).length, 1, name);
  }
});

for (const [kind, source, expectedArea, bounds] of [
  ['an entity in an attribute', wrap('<path d="M0 0h4&#10;v4z"/>'), 8],
  ['a miter tip', stroked('M0 0L4 3L0 6'), 20, [-0.6, -0.8, 5.667, 6.8]],
  ['evenodd with crossings', wrap('<path d="M0 0H6V6H0ZM3 3H9V9H3Z" fill-rule="evenodd"/>'), 54],
  ['the dot of an i', stroked('M5 2v0M5 5v4', 'stroke-linecap="round"'), 8 + 2 * Math.PI],
  ['uneven scale', stroked('M0 0H4V4', 'transform="scale(3,1)"'), 48, [0, -1, 15, 4]],
  ['a pen wider than the circle', wrap('<circle r="10" fill="none" stroke="red" stroke-width="40"/>'), 900 * Math.PI],
  ['an almost closed arc', wrap('<path d="M5 0A5 5 0 1 1 4.9996 0Z"/>'), 25 * Math.PI],
])
  test(`${kind} has the right area, outlined and flattened`, () => {
    const paths = pathsIn(transformSvg(source, { outline: true, flatten: true, precision: 3 }).svg);
    assert.is(paths.length, 1);
    for (const rule of ['nonzero', 'evenodd']) near(area(paths[0].withFillRule(rule)) / expectedArea, 1, 1e-3);
    if (bounds) near(sides(paths[0].bounds()), bounds, 1e-3);
  });

const MARKER = (content) =>
  `<marker id="m" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="4" markerHeight="4" orient="auto">${content}</marker>`;
const PEN = 'stroke="red" stroke-width="8"';

for (const [kind, content] of Object.entries({
  'a see-through stroke over its fill': `<circle cx="50" cy="50" r="30" fill="blue" ${PEN} stroke-opacity=".5"/>`,
  'opacity on fill and stroke together': `<circle cx="50" cy="50" r="30" fill="blue" ${PEN} opacity=".5"/>`,
  'fill-opacity, which is not the stroke’s': `<g fill-opacity=".2"><path d="M10 10L90 90" ${PEN}/></g>`,
  'paint-order': `<circle cx="50" cy="50" r="30" fill="blue" ${PEN} paint-order="stroke"/>`,
  'dashes with an offset': `<rect x="20" y="20" width="60" height="50" rx="9" ${PEN} stroke-dasharray="9 4 2" stroke-dashoffset="-5"/>`,
  'an inherited evenodd': `<g fill-rule="evenodd"><path d="M50 5L80 95L5 35H95L20 95z" ${PEN}/></g>`,
  'a bounding-box gradient': `<linearGradient id="g">${GRADIENT_STOPS}</linearGradient><rect x="30" y="30" width="40" height="30" fill="url(#g)" stroke="url(#g)" stroke-width="30" transform="rotate(9)"/>`,
  'a gradient made from a template': `<linearGradient id="t" spreadMethod="reflect">${GRADIENT_STOPS}</linearGradient><radialGradient id="g" href="#t" r=".3" fx=".4" gradientTransform="skewX(9)"/><path d="M20 20L80 40L30 70" fill="none" stroke="url(#g)" stroke-width="20"/>`,
  'a bounding-box pattern': `<pattern id="p" width=".5" height=".5" patternContentUnits="objectBoundingBox"><rect width=".25" height=".5"/></pattern><rect x="20" y="30" width="60" height="40" fill="none" stroke="url(#p)" stroke-width="20"/>`,
  'a bounding-box clip': `<clipPath id="c" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".6"/></clipPath><rect x="20" y="20" width="60" height="60" ${PEN} clip-path="url(#c)"/>`,
  'one shape used with two pens': `<defs><path id="p" d="M10 10H60"/></defs><use href="#p" ${PEN}/><use href="#p" y="30" stroke="blue" stroke-width="3"/>`,
  'a shape that is both drawn and a clip': `<rect id="r" x="10" y="10" width="50" height="50" ${PEN}/><clipPath id="c"><use href="#r"/></clipPath><circle cx="60" cy="60" r="30" fill="blue" clip-path="url(#c)"/>`,
  'a use of a shape inside a clip path': `<clipPath id="c"><rect id="r" x="10" y="10" width="50" height="50"/></clipPath><use href="#r" ${PEN}/>`,
  'a symbol that cuts its content': `<symbol id="s" viewBox="0 0 40 40"><circle cx="20" cy="20" r="20" ${PEN}/></symbol><use href="#s" x="10" y="10" width="70" height="50"/>`,
  'percentages in a nested svg': `<svg x="10" width="80" height="50" viewBox="0 0 40 40"><circle cx="50%" cy="50%" r="30%" stroke="red" stroke-width="10%"/></svg>`,
  markers: `${MARKER('<path d="M0 0L12 5L0 10z" fill="blue" stroke="green"/>')}<path d="M15 20L80 30C90 60 60 90 30 70" fill="none" stroke="red" stroke-width="4" marker-start="url(#m)" marker-mid="url(#m)" marker-end="url(#m)"/>`,
  'a marker where the path turns back': `${MARKER('<path d="M0 0L10 5L0 10z"/>')}<path d="M50 90V30V90" stroke="red" stroke-width="6" marker-mid="url(#m)"/>`,
  'Illustrator’s classes':
    '<style>.st0{fill:none;stroke:#231F20;stroke-width:6}.st1{fill:#F00;stroke:#00F;stroke-width:4}</style><line class="st0" x1="10" y1="10" x2="90" y2="20"/><circle class="st1" cx="50" cy="60" r="20"/>',
  'selectors that the new elements match': `<style>path{fill:green}rect{stroke:blue;stroke-width:9}</style><rect x="20" y="20" width="50" height="50" transform="skewX(9)"/>`,
  'a straight curve with stray handles':
    '<path d="M20 80C20.1 80 80 20 80.1 20M60 90Q60.05 90 90 60" fill="none" stroke="red" stroke-width="12"/>',
  'a transform of no size': `<g transform="scale(0)"><rect width="50" height="50" ${PEN}/></g><circle r="30"/>`,
}))
  test(`the picture stays the same with ${kind}`, () => {
    for (const options of [OUTLINE, { merge: true }]) {
      const { svg, warnings } = keepsPicture(wrap(content), options);
      assert.equal([strokesIn(svg), warnings], [0, []]);
      assert.not.match(svg, /evenodd|marker-\w+="url/);
    }
    const { svg } = keepsPicture(wrap(content), { flatten: true });
    for (const { element, transform } of readSvg(svg).shapes)
      assert.ok(element === 'path' && transform.isIdentity, svg);
  });

test('all that is not a stroke stays as it was written', () => {
  const around = (shape) =>
    `<?xml version="1.0"?>\n<!-- © Someone, MIT -->\n<svg xmlns='http://www.w3.org/2000/svg'  viewBox="0 0 9 9" role="img">\n` +
    `  <title>A &amp; B</title>\n  <circle r = '2.0' class="dot"/>\n  ${shape}\n</svg>\n`;
  const source = around(
    '<path id="a" class="b" d="M1 5H8" stroke="currentColor" stroke-width="2"><title>Bar</title></path>',
  );
  const expected = around('<path id="a" class="b" d="M1 4h7v2H1z" fill="currentColor"><title>Bar</title></path>');
  assert.is(transformSvg(source, OUTLINE).svg, expected);
  assert.is(transformSvg(source).svg, source);
  assert.is(transformSvg(expected, OUTLINE).svg, expected);
});

test('a shape with a fill and a stroke becomes a group that keeps its id and title', () => {
  const source = wrap('<rect id="a" width="4" height="4" fill="blue" stroke="red"><title>Box</title></rect>');
  assert.match(
    transformSvg(source, OUTLINE).svg,
    /<g id="a" fill="blue"><title>Box<\/title><rect [^>]*><path [^>]*><\/g>/,
  );
});

test('a use goes on sharing a shape that has one outline everywhere', () => {
  const source = wrap(`<path id="p" d="M10 10H60" ${PEN}/><use href="#p" y="30"/>`);
  assert.match(keepsPicture(source, OUTLINE).svg, '<use href="#p" y="30"/>');
});

test('a file with prefixes and no XLink namespace gets a gradient that works', () => {
  const source = `<s:svg xmlns:s="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><s:linearGradient id="g">${GRADIENT_STOPS.replaceAll('<', '<s:')}</s:linearGradient><s:circle cx="50" cy="50" r="20" stroke="url(#g)" stroke-width="30"/></s:svg>`;
  keepsPicture(source, OUTLINE);
});

test('a non-scaling stroke is outlined as it looks at the file’s own size', () => {
  const source = wrap(
    '<path d="M0 10H10" stroke="red" stroke-width="4" vector-effect="non-scaling-stroke" transform="scale(3 5)"/>',
    'width="200" height="200"',
  );
  near(sides(readSvg(transformSvg(source, OUTLINE).svg).bounds()), [0, 49, 30, 51], 1e-3);
});

test('strokeWidth gives several weights, from attributes, styles and sheets', () => {
  const file = (width) =>
    wrap(
      `<style>.a{stroke-width:${width}}</style><g stroke="red" stroke-width="${width}"><path d="M10 10H90"/><path class="a" d="M10 40H90"/><path style="stroke-width:${width}" d="M10 70H90"/><path stroke-width="0" d="M10 90H90"/></g>`,
    );
  for (const strokeWidth of [1, 12])
    for (const options of [{}, OUTLINE, { merge: true }])
      keepsPicture(file(5), { ...options, strokeWidth }, file(strokeWidth));
});

test('a stroke plugin gets each stroked path with its pen, and its result is filled with the stroke’s paint', () => {
  const pens = [];
  const stroke = (path, { width, cap }) => pens.push([String(path), width, cap]) && nullStroke(path);
  keepsPicture(
    stroked('M10 10H90V90Z', 'stroke-linecap="round"'),
    { stroke },
    wrap('<path d="M10 10H90V90Z" fill="red"/>'),
  );
  assert.equal(pens, [['M10 10L90 10L90 90Z', 2, 'round']]);
});

test('a seeded plugin gives the same file each time', () => {
  const sketch = () => transformSvg(stroked('M10 10H90V90'), { stroke: sketchStroke({ width: 2 }) }).svg;
  assert.is(sketch(), sketch());
  assert.is(strokesIn(sketch()), 0);
});

test('precision sets the digits, and by default they suit the viewBox', () => {
  const digits = (size, options) => {
    const source = `<svg viewBox="0 0 ${size} ${size}"><circle r="${size / 3}" fill="none" stroke="red" stroke-width="${size / 7}"/></svg>`;
    const [, d] = / d="([^"]*)"/.exec(transformSvg(source, { outline: true, ...options }).svg);
    return Math.max(0, ...(d.match(/\.\d+/g) ?? []).map((decimals) => decimals.length - 1));
  };
  assert.equal(
    [0.01, 1, 24, 1000, 1e5].map((size) => digits(size)),
    [6, 4, 3, 1, 0],
  );
  assert.equal(
    [0, 1, 5].map((precision) => digits(24, { precision })),
    [0, 1, 5],
  );
  assert.match(transformSvg(wrap('<path d="M1.26 0H8.04V3z"/>'), { precision: 1 }).svg, 'd="M1.3 0H8v3z"');
});

test('a path that is outlined in parts loses none of them', () => {
  const d = Array.from({ length: 13_000 }, (_, i) => `M${4 * (i % 100)} ${4 * Math.floor(i / 100)}h3`).join('');
  const [path] = pathsIn(transformSvg(stroked(d), OUTLINE).svg);
  assert.is(path.subpaths().length, 13_000);
  near(area(path), 6 * 13_000, 1e-3);
});

test('a bad option is named', () => {
  const run = (options) => () => transformSvg(stroked('M0 0H9'), options);
  throws(run({ outlines: true }), RangeError, /outlines/);
  throws(run({ merge: 'yes' }), TypeError, /merge/);
  throws(run({ strokeWidth: -1 }), RangeError, /strokeWidth/);
  throws(run({ precision: 1.5 }), RangeError, /precision/);
  throws(run({ crop: { padding: Number.NaN } }), RangeError, /padding/);
  throws(run({ stroke: 'sketch' }), TypeError, /stroke/);
  throws(run({ stroke: () => 5 }), TypeError, /result of stroke/);
});

test('a far point bends nothing near, and one past the limit is refused', () => {
  const line = (far) => wrap(`<path d="M10 90L30 50L50 80L70 40L71 ${far}" fill="none" stroke="red"/>`);
  for (const far of [-1e7, -1e10]) {
    const [outline] = pathsIn(transformSvg(line(far), { outline: true }).svg);
    const hits = [
      [20.4, 70.2],
      [20.5, 70.3],
      [70.45, 0],
      [70.55, 0],
    ].map(([x, y]) => outline.contains(x, y));
    assert.equal(hits, [true, false, true, false]);
  }
  for (const source of [line(-1e20), wrap('<circle r="9" stroke="red" stroke-width="1e200"/>')])
    for (const options of [{ outline: true }, { glyph: true }])
      assert.throws(() => transformSvg(source, options), /units across, and the limit/);
});

test('close square dashes on a curve are outlined as the ring that they make', () => {
  const ring = (pen) => wrap(`<circle cx="50" cy="50" r="40" fill="none" stroke="red" stroke-width="8" ${pen}/>`);
  keepsPicture(ring('stroke-linecap="square" stroke-dasharray="0.2"'), { outline: true });
});

test.run();
