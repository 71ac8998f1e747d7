// Each rule of painting gives one answer, whichever way it is asked. The values are from arithmetic and from Chromium.
import { area } from 'pathwright';
import { readSvg, transformSvg, visibleInk } from 'pathwright/svg';
import { loadFont } from 'pathwright/text';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides } from '../support/assert.js';
import { dejaVu, fontBytes } from '../support/fonts.js';
import { messagesOf, svg } from './markup.js';
import { pathsIn } from './pictures.js';

const DOT = '<rect x="2" y="2" width="4" height="4"/>';
const all = (attributes = '') => `<rect width="40" height="40" ${attributes}/>`;
const CLIP = '<clipPath id="c"><rect width="30" height="30"/></clipPath>';
const MASK = '<mask id="m"><rect width="30" height="30" fill="#fff"/></mask>';
const file = (body, attributes = '') => svg(body, `viewBox="0 0 40 40" ${attributes}`);
const cropped = (body, options = {}) => transformSvg(file(body), { crop: true, ...options });
const viewOf = (result) => sides(readSvg(result.svg).viewBox);
const glyphArea = (body) => area(pathsIn(transformSvg(file(body), { glyph: true }).svg)[0]);

/** Bounds, crop, ink and the merged file all have this box. */
function paints(body, box) {
  const drawing = readSvg(file(body));
  const ink = visibleInk(drawing).map(({ path }) => path.bounds());
  const merged = readSvg(transformSvg(file(body), { merge: true }).svg);
  const answers = [drawing.bounds(), ink.reduce((a, b) => a.union(b)), merged.bounds()].map(sides);
  for (const answer of [...answers, viewOf(cropped(body))]) near(answer, box, 0.01, body);
}

test("a clip or a mask takes the place of a viewport's own clip, but not of a marker's", () => {
  for (const effect of ['clip-path="url(#c)"', 'mask="url(#m)"'])
    paints(`${CLIP}${MASK}<svg width="10" height="10" ${effect}>${all()}</svg>`, [0, 0, 30, 30]);
  paints(`<svg width="10" height="10" clip-path="url(#none)">${all()}</svg>`, [0, 0, 10, 10]);
  const marker = `<marker id="k" markerWidth="10" markerHeight="10" clip-path="inset(2px)">${all()}</marker>`;
  paints(`${marker}<path d="M0 0h1" marker-start="url(#k)"/>`, [2, 2, 10, 10]);
});

test('hits and ink agree beside a stray handle', () => {
  const drawing = readSvg(svg('<path d="M10 50C10.01 50.01 60 50 90 50" fill="none" stroke="red" stroke-width="20"/>'));
  const [{ path }] = visibleInk(drawing);
  assert.equal([drawing.hitTest(5, 55, { visible: true }), path.contains(5, 55)], [undefined, false]);
  near(sides(drawing.bounds()), [10, 40, 90, 60], 0.01);
});

test('paint that paints nothing has no box, and gives way to its fallback', () => {
  for (const server of [
    `<pattern id="p">${DOT}</pattern>`,
    '<pattern id="p" width="1" height="1"/>',
    `<pattern id="p" width="1" height="1" patternTransform="scale(0)">${DOT}</pattern>`,
    '<linearGradient id="p" gradientTransform="scale(0)"><stop/></linearGradient>',
  ]) {
    paints(DOT + server + all('fill="url(#p)"'), [2, 2, 6, 6]);
    paints(server + all('fill="url(#p) red"'), [0, 0, 40, 40]);
  }
  for (const server of [
    '<linearGradient id="p"/>',
    `<pattern id="p" width="1" height="1">${all('fill="#0000"')}</pattern>`,
  ])
    paints(DOT + server + all('fill="url(#p) red"'), [2, 2, 6, 6]);
});

test('the parts of a fill that have no area count for nothing', () => {
  for (const rest of ['V35V10H2Z', 'C9 20 9 30 6 35C9 30 9 20 6 10H2Z', 'H2ZM20 20h9v9h-9zM20 20v9h9v-9z'])
    paints(`<path d="M2 2H10V10H6${rest}"/>`, [2, 2, 10, 10]);
  const spiked = readSvg(file('<path d="M2 2H10V10H6V35V10H2Z"/>'));
  assert.not(spiked.hitTest(6.5, 30, { visible: true, tolerance: 1 }));
});

test('what animation or a condition may show is not dropped in silence', () => {
  const set = (name, to) => `${all()}<set attributeName="${name}" to="${to}"/>`;
  for (const body of [
    `<g display="none">${set('display', 'inline')}</g>`,
    `<g opacity="0">${set('opacity', 1)}</g>`,
    `<g visibility="hidden">${set('visibility', 'visible')}</g>`,
    `<linearGradient id="g"><stop stop-opacity="0"><set attributeName="stop-opacity" to="1"/></stop></linearGradient>${all('fill="url(#g)"')}`,
  ]) {
    assert.equal(viewOf(cropped(DOT + body)), [0, 0, 40, 40], body);
    assert.match(messagesOf(transformSvg(file(DOT + body), { glyph: true })), /animated/);
  }
  const hover = '<style>g{display:none}svg:hover g{display:inline}</style>';
  assert.match(messagesOf(cropped(`${DOT}${hover}<g>${all()}</g>`)), /<g> has styles that depend on "svg:hover g"/);
  assert.match(messagesOf(cropped(DOT + all('systemLanguage="de"'))), /readers of another language/);
  assert.is(messagesOf(transformSvg(file(DOT + all('systemLanguage="de"')), { merge: true })), '');
});

test('crop knows how far the CSS filter functions reach', () => {
  const filtered = (filter, more = '') =>
    viewOf(cropped(`<rect x="10" y="10" width="10" height="10" style="filter:${filter}" ${more}/>`));
  assert.equal(filtered('drop-shadow(2px 2px 0 #888)'), [10, 10, 22, 22]);
  assert.equal(filtered('drop-shadow(red -4px 0 1px)'), [3, 7, 20, 23]);
  assert.equal(filtered('blur(1px) sepia(1) drop-shadow(0 5px)'), [7, 7, 23, 28]);
  assert.equal(filtered('drop-shadow(2px 0)', 'transform="rotate(90) scale(2)"'), [-40, 20, -20, 44]);
});

test('a definition that Chromium does not find is left out, with a warning', () => {
  for (const [definition, link] of [
    [CLIP, 'clip-path="url(#c)"'],
    [MASK, 'mask="url(#m)"'],
  ]) {
    const body = (hidden) => `${hidden}<symbol id="s">${all(link)}</symbol><use href="#s"/>`;
    const lost = body(`<svg style="display:none">${definition}</svg>`);
    paints(lost, [0, 0, 40, 40]);
    assert.match(messagesOf(readSvg(file(lost))), /defined under display: none/);
    paints(body(`<g display="none">${definition}</g>`), [0, 0, 30, 30]);
  }
});

test('a singular transform empties a clip path, and means nothing on a mask', () => {
  paints(`${DOT}${CLIP.replace('id=', 'transform="scale(0)" id=')}${all('clip-path="url(#c)"')}`, [2, 2, 6, 6]);
  paints(`${MASK.replace('id=', 'transform="scale(0)" id=')}${all('mask="url(#m)"')}`, [0, 0, 30, 30]);
});

const gradient = (tag, attributes, ...stops) =>
  `<${tag} id="g" ${attributes}>${stops.map(([offset, color]) => `<stop offset="${offset}" stop-color="${color}"/>`).join('')}</${tag}>${all('fill="url(#g)"')}`;

test('a glyph judges a gradient by its color at each point', () => {
  const halves = [
    [0.5, 'white'],
    [0.5, 'black'],
  ];
  near(glyphArea(gradient('linearGradient', '', ...halves)), 800, 0.1);
  near(glyphArea(gradient('linearGradient', '', [0, 'white'], [1, 'black'])), 1600 * (1 - 24 / 255), 0.1);
  near(glyphArea(gradient('linearGradient', 'x2=".4" spreadMethod="repeat"', ...halves)), 640, 0.1);
  near(
    glyphArea(gradient('linearGradient', 'x2=".4" spreadMethod="reflect"', [0.25, 'white'], [0.25, 'black'])),
    1120,
    0.1,
  );
  near(glyphArea(gradient('radialGradient', '', ...halves)), 1600 - 100 * Math.PI, 0.5);
});

test('a see-through highlight cuts no hole in a glyph', () => {
  const under = (opacity) => glyphArea(`${all()}<rect width="20" height="20" fill="#fff" opacity="${opacity}"/>`);
  assert.equal([under(0.6), under(0.95)], [1600, 1200]);
});

test("the root's background gets a warning where it is left out", () => {
  const source = (color) => file(DOT, `style="background-color:${color}"`);
  assert.match(messagesOf(transformSvg(source('#fc0'), { separate: true })), /has a background, "#fc0"/);
  assert.match(messagesOf(readSvg(source('#fc0'))), /has a background/);
  for (const [color, options] of [
    ['#fc0', { merge: true }],
    ['white', { glyph: true }],
    ['transparent', { separate: true }],
  ])
    assert.is(messagesOf(transformSvg(source(color), options)), '');
});

test('a gradient takes no geometry from a template of the other kind', () => {
  const body = `<radialGradient id="r" y2="1"/>${gradient('linearGradient', 'href="#r"', [0, 'red'], [1, 'blue'])}`;
  assert.match(transformSvg(file(body), { separate: true }).svg, 'y2="0"');
});

const fonts = [loadFont(fontBytes(dejaVu('Sans')))];
const html = (content) =>
  `<div xmlns="http://www.w3.org/1999/xhtml" style="line-height:1.5;text-align:center">${content}</div>`;

test('the text that follows HTML in a switch stands in for it', () => {
  const text = '<text x="5" y="30" font-family="DejaVu Sans" font-size="20">H</text>';
  const label = `<switch><foreignObject width="100%" height="100%" overflow="visible">${html('H')}</foreignObject>${text}</switch>`;
  for (const options of [{}, { glyph: true }]) {
    const result = cropped(label + label, { fonts, ...options });
    near(viewOf(result), viewOf(cropped(text, { fonts })), 0.01);
    assert.match(messagesOf(result), /^<foreignObject> is HTML.*what follows each such in its <switch>$/);
  }
});

test('HTML that is only words is laid out as text', () => {
  const label = (content, width = 40) =>
    readSvg(
      file(
        `<foreignObject width="${width}" height="30" font-family="DejaVu Sans" font-size="10" color="red">${html(content)}</foreignObject>`,
      ),
      { fonts },
    );
  // In DejaVu Sans an H is 0.729 em tall, and the baseline lies 0.346 em below the middle of its line.
  const lines = label('H<br/>H');
  near(sides(lines.bounds()), [17.22, 3.67, 22.78, 25.96], 0.02);
  assert.is(lines.shapes[0].fill.paint, 'red');
  near(sides(label('H H', 10).bounds()), [2.22, 3.67, 7.78, 25.96], 0.02);
  assert.match(messagesOf(label('<table>H</table>')), /is not a shape/);
});

test.run();
