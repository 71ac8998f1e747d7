import { hatchFill, nullStroke, sketchStroke, union, waveStroke } from 'pathwright';
import { transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throws } from '../../support/assert.js';
import { distance, edgesOf, signedArea, winding } from '../../support/referee.js';
import { messagesOf, svg } from '../markup.js';
import { GRADIENT_STOPS, pathsIn, render } from '../pictures.js';

const BOX = '<rect x="10" y="20" width="80" height="60" fill="gold" stroke="navy"/>';
const ICON = '<path d="M10 10H90V90H10ZM40 40H60V60H40Z" fill-rule="evenodd" fill="red"/>';
const sketch = (seed) => (path, style) => sketchStroke({ ...style, seed })(path);
const hatch = hatchFill({ width: 1, spacing: 4, cap: 'butt' });
const restyled = (body, options, attributes) => transformSvg(svg(body, attributes), options).svg;
const areaOf = (path) => signedArea(edgesOf(path, 0.01));
const piecesOf = (paths) =>
  union(paths)
    .subpaths()
    .filter((part) => areaOf(part) > 0).length;
/** The share of the picture that is not white. */
function inkOf(markup) {
  const { pixels } = render(markup.replace(/>/, '><rect width="100" height="100" fill="#fff"/>'), 100);
  return pixels.reduce((sum, value, i) => (i % 4 === 2 ? sum + 1 - value / 255 : sum), 0) / 1e4;
}

test('a fill is drawn in its own paint and by its own rule, and the border stays', () => {
  const result = restyled(BOX, { fill: hatch });
  const [lines, border] = pathsIn(result);
  near([areaOf(lines), areaOf(border)], [1200, 280], 10);
  assert.match(result, /fill="gold".*fill="navy"/s);
  near(inkOf(restyled(ICON, { fill: hatch })), 0.15, 0.005);
});

test('a solid fill lies under its line all the way round, however the stroke is given', () => {
  const strokes = [
    sketchStroke({ amplitude: 5, wavelength: 70 }),
    sketchStroke({ amplitude: 4, wavelength: 20 }),
    sketch(3),
    waveStroke({ wavelength: 20 }),
  ];
  for (const stroke of strokes) {
    const [fill, line] = pathsIn(restyled(BOX, { stroke })).map((path) => edgesOf(path, 0.02));
    for (let i = 0; i < fill.length; i += 12) assert.ok(winding(line, fill[i], fill[i + 1]));
  }
});

test('a shape with no stroke stays, unless there is a fill', () => {
  assert.match(restyled(`${BOX}<circle r="5"/>`, { stroke: sketch(1) }), '<circle r="5"/>');
  const [wobbled] = pathsIn(restyled(ICON, { stroke: sketch(1), fill: nullStroke }));
  const [edges, source] = [wobbled, pathsIn(ICON)[0]].map((path) => edgesOf(path, 0.05));
  const stray = Math.max(...edges.map((x, i) => (i % 4 ? 0 : distance(source, x, edges[i + 1]))));
  assert.ok(stray > 0.5 && stray < 4 && !winding(edges, 50, 50));
});

test('the fill is told whether a shape is stroked, and gets a pen that suits it in its own units', () => {
  const told = [];
  const fill = (path, { width }, { stroked }) => told.push([width, stroked]) && path;
  restyled('<rect width="48" height="9"/>', { fill });
  const kept = restyled(
    '<circle r="9" stroke="red" stroke-width="3"/><rect width="4" height="4" transform="scale(2)"/>',
    { fill },
  );
  assert.equal(told, [
    [2, false],
    [3, true],
    [1.5, false],
  ]);
  assert.match(kept, '<rect width="4"');
});

test('a background, a mask and a clip are not hatched, but a shape that fills the picture alone is', () => {
  const paper = '<rect width="100" height="100" fill="white"/>';
  const defs = `<mask id="m">${paper}</mask><clipPath id="c"><circle r="200"/></clipPath>`;
  const result = restyled(`${defs}${paper}<g mask="url(#m)" clip-path="url(#c)">${ICON}</g>`, { fill: hatch });
  assert.is(result.split(paper).length, 3);
  near(inkOf(result), 0.15, 0.005);
  const graphviz = restyled(paper.replace('/>', ' stroke="transparent"/>') + BOX, { stroke: sketch(1), fill: hatch });
  assert.match(graphviz, '<rect width="100" height="100"');
  near(areaOf(pathsIn(restyled(paper, { fill: hatch }))[0]), 2500, 20);
});

test('fills are restyled through use, gradients, merging, resizing and the ink outputs', () => {
  const gradient = `<linearGradient id="g">${GRADIENT_STOPS.replace('navy', 'red')}</linearGradient>`;
  const used = `<defs>${gradient}${ICON.replace(' fill="red"', ' id="i"')}</defs><use href="#i" fill="url(#g)"/>`;
  for (const options of [
    {},
    { merge: true },
    { resize: 100 },
    { glyph: true },
    { silhouette: true },
    { separate: true },
  ])
    near(inkOf(restyled(used, { ...options, fill: hatch })), 0.15, 0.005, JSON.stringify(options));
});

test('a style that draws nothing leaves the plain paint, with a warning', () => {
  for (const stroke of [hatchFill(), () => 'M0 0H9', () => ''])
    for (const options of [{}, { glyph: true }]) {
      const result = transformSvg(svg('<path d="M2 20H38" stroke="red"/>'), { ...options, stroke });
      near(areaOf(pathsIn(result.svg)[0]), 36);
      assert.match(messagesOf(result), '<path> gets nothing from the new stroke');
    }
  const kept = transformSvg(svg('<path d="M2 20H38" stroke="red"/>'), { stroke: nullStroke });
  assert.equal([areaOf(pathsIn(kept.svg)[0]), kept.warnings], [36, []]);
  const speck = transformSvg(svg('<rect width=".5" height=".5"/>'), { fill: hatch });
  assert.match(speck.svg, '<rect');
  assert.match(messagesOf(speck), '<rect> gets nothing from the new fill');
});

test('lines that meet stay joined at every seed: in one path, or as shapes with other pens and transforms', () => {
  const shapes = `<g stroke="red" fill="none"><path d="M0 0H200"/><path d="M0 0H20" transform="translate(70) rotate(90) scale(2)" stroke-width=".3"/>
    <circle cx="70" cy="50" r="10" stroke-width="1.5"/><path d="M150 0v-30" vector-effect="non-scaling-stroke"/></g>`;
  for (let seed = 0; seed < 12; seed++) {
    assert.is(piecesOf([sketchStroke({ width: 1, seed })('M0 0H200M70 0V40')]), 1);
    assert.is(
      piecesOf(pathsIn(restyled(shapes, { stroke: sketch(seed), flatten: true }, 'viewBox="0 -40 200 110"'))),
      1,
    );
  }
});

test('a bad fill is named', () => {
  throws(() => restyled(BOX, { fill: 'hatch' }), TypeError, /fill must be a stroke/);
  throws(() => restyled(BOX, { fill: () => hatchFill }), TypeError, /The result of fill/);
});

test.run();
