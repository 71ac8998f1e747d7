import { Resvg } from '@resvg/resvg-js';
import { sloppyStroke } from 'pathwright';
import { readSvg } from 'pathwright/svg';
import pathwright from 'pathwright/svgo';
import { optimize } from 'svgo';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../support/assert.js';
import { iconFiles, STROKED_ICONS } from '../support/corpus.js';

const svg = (content) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${content}</svg>`;
const LINE = svg('<path d="M2 12H22" fill="none" stroke="red" stroke-width="2"/>');
/** The middle of each unit square of the viewBox. */
const CELLS = Array.from({ length: 24 * 24 }, (_, i) => [(i % 24) + 0.5, Math.floor(i / 24) + 0.5]);
const render = (text) =>
  new Resvg(text, { fitTo: { mode: 'width', value: 96 }, font: { loadSystemFonts: false } }).render().pixels;

test('before the default preset, real icons lose their strokes and keep their look', () => {
  for (const { name, svg } of iconFiles(STROKED_ICONS, 20)) {
    const { data } = optimize(svg, { plugins: [pathwright({ outline: true }), 'preset-default'] });
    assert.ok(
      readSvg(data).shapes.every(({ stroke }) => !stroke),
      name,
    );
    const [before, after] = [svg, data].map(render);
    assert.is(before.filter((value, i) => Math.abs(value - after[i]) > 128).length, 0, name);
  }
});

test('params are used, over the options', () => {
  const plugins = [{ ...pathwright({ strokeWidth: 2, crop: true }), params: { outline: true, strokeWidth: 4 } }];
  const { shapes, viewBox } = readSvg(optimize(LINE, { plugins, floatPrecision: 2 }).data);
  assert.is(shapes[0].stroke, undefined);
  near(sides(viewBox), [2, 10, 22, 14]);
  throws(() => optimize(LINE, { plugins: [{ ...pathwright(), params: { outlin: true } }] }), Error, /outlin/);
});

test('it writes glyphs, silhouettes and separations, and resizes', () => {
  const text = svg('<rect x="2" y="2" width="10" height="10" fill="red"/><path d="M7 2H22V7H7z" fill="white"/>');
  const run = (options) => readSvg(optimize(text, { plugins: [pathwright(options), 'preset-default'] }).data);
  const areas = (options) =>
    run(options).shapes.map(({ path }) => CELLS.filter(([x, y]) => path.contains(x, y)).length);
  near(areas({ glyph: true }), [75]);
  near(areas({ silhouette: true }), [150]);
  near(areas({ separate: true }), [75, 75]);
  const resized = run({ resize: 48 });
  near([...sides(resized.viewBox), ...sides(resized.bounds())], [0, 0, 48, 48, 4, 4, 44, 24]);
});

test('it sees what earlier plugins did', () => {
  const widen = {
    name: 'widen',
    fn: () => ({ element: { enter: (node) => void Object.assign(node.attributes, { 'stroke-width': 6 }) } }),
  };
  const { data } = optimize(LINE, { plugins: [widen, pathwright({ outline: true })] });
  near(sides(readSvg(data).bounds()), [2, 9, 22, 15]);
});

test('what it does not change comes through as SVGO would write it', () => {
  const text = `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY name "A &amp; B">]><!--! licence -->${svg(`
    <title> &name; &lt;c&gt; "d" é😀</title><style><![CDATA[ a > b { fill: red } ]]></style>
    <text data-x="&quot;&amp;&lt;"> a <tspan>b</tspan> <tspan>c</tspan></text><g> <rect width="1" height="1"/> </g>`)}`;
  const plugins = [pathwright({ outline: true, onWarning() {} })];
  assert.is(optimize(text, { plugins }).data, optimize(text, { plugins: [] }).data);
});

test('later plugins can match selectors against its result', () => {
  const text = svg(
    '<style>g > .a { opacity: .5 }</style><g><rect class="a" width="2" height="2"/></g><rect class="a"/>',
  );
  const { data } = optimize(text, { plugins: [pathwright({ crop: true }), 'inlineStyles'] });
  assert.is(data.match(/style="opacity:\s*\.5"/g).length, 1);
});

test('under multipass it runs once', () => {
  const plugins = [pathwright({ stroke: sloppyStroke({ width: 2 }), crop: { padding: 1 } })];
  assert.is(optimize(LINE, { plugins, multipass: true }).data, optimize(LINE, { plugins }).data);
});

test('a warning names the file and the element, and goes to the console by default', () => {
  const text = svg('<text stroke="red">a</text>');
  const warnings = [];
  optimize(text, { path: 'a.svg', plugins: [pathwright({ outline: true, onWarning: (each) => warnings.push(each) })] });
  assert.equal(
    warnings.map(({ file, element }) => [file, element]),
    [['a.svg', 'text']],
  );

  const { warn } = console;
  console.warn = (message) => warnings.push(message);
  try {
    optimize(text, { path: 'a.svg', plugins: [pathwright({ outline: true })] });
  } finally {
    console.warn = warn;
  }
  assert.is(warnings[1], `pathwright: a.svg: ${warnings[0].message}`);
});

test('a file that is no SVG fails with its name', () => {
  throws(() => optimize('<html/>', { path: 'a.svg', plugins: [pathwright()] }), Error, /^pathwright: a\.svg: .*html/);
});

test('bad options are refused as the plugin is made', () => {
  throws(() => pathwright('outline'), TypeError, /options must be an object/);
  throws(() => pathwright({ onWarning: true }), TypeError, /onWarning must be a function/);
  throws(() => pathwright({ strokeWidth: -1 }), RangeError, /strokeWidth/);
});

test.run();
