import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { Resvg } from '@resvg/resvg-js';
import Chart from 'chart.js/auto';
import { JSDOM } from 'jsdom';
import { area, union } from 'pathwright';
import { recordCanvas, vectorCanvas } from 'pathwright/canvas';
import { installGeometry } from 'pathwright/dom';
import { readSvg, transformSvg, visibleInk } from 'pathwright/svg';
import { loadFont } from 'pathwright/text';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throws } from '../support/assert.js';
import { dejaVu, fontBytes, fontPath } from '../support/fonts.js';

const fonts = [loadFont(fontBytes(dejaVu('Sans')))];
const inkArea = (svg) => area(union(visibleInk(readSvg(svg)).map(({ path }) => path)));
const BARS = { type: 'bar', data: { labels: ['Ash', 'Elm'], datasets: [{ data: [3, 6], backgroundColor: '#f00' }] } };

function colorsAt(svg, ...points) {
  const { pixels, width } = new Resvg(svg).render();
  return points.map(([x, y]) => pixels.toString('hex', 4 * (y * width + x), 4 * (y * width + x + 1)));
}

test('a drawing becomes a file with its ids, in which strokes are strokes and erasers holes', () => {
  const recording = vectorCanvas(40, 40);
  const { context } = recording;
  recording.id = 'plate';
  context.fillRect(0, 0, 20, 20);
  context.clearRect(5, 5, 10, 10);
  recording.id = 7;
  context.scale(2, 2);
  context.moveTo(0, 15);
  context.lineTo(20, 15);
  context.stroke();
  const { svg, warnings } = recording.toSvg();
  const scene = readSvg(svg);
  assert.equal([warnings, scene.warnings], [[], []]);
  assert.equal([scene.hitTest(2, 2).id, scene.hitTest(9, 30).id, scene.hitTest(9, 30).part], ['plate', '7', 'stroke']);
  near(inkArea(transformSvg(svg, { glyph: true }).svg), 400 - 100 + 80, 1e-6);
});

test('users’ text stays text, in labels, fonts and ids', () => {
  const recording = vectorCanvas(40, 40, { fonts });
  const hostile = '"/><script>&amp;]]>';
  recording.id = hostile;
  recording.context.font = `9px '${hostile}', serif`;
  recording.context.fillText(`${hostile}\0\ud800`, 0, 9);
  const { svg, warnings } = recording.toSvg();
  const { document } = new JSDOM(svg, { contentType: 'image/svg+xml' }).window;
  const [text, ...others] = document.documentElement.children;
  assert.equal([text.id, text.textContent, text.children.length, others], [hostile, hostile, 0, []]);
  assert.match(warnings[0].message, 'control character');
});

test('what SVG cannot say, or the recording cannot read, is warned of with its id', () => {
  const real = createCanvas(9, 9).getContext('2d');
  const recording = recordCanvas(real);
  const conic = recording.context.createConicGradient(0, 5, 5);
  conic.addColorStop(0, 'red');
  for (const [id, fillStyle] of Object.entries({ conic, foreign: real.createLinearGradient(0, 0, 1, 1) })) {
    recording.id = id;
    Object.assign(recording.context, { fillStyle }).fillRect(0, 0, 9, 9);
  }
  const { warnings } = recording.toSvg();
  assert.equal(
    warnings.map(({ id }) => id),
    ['conic', 'foreign'],
  );
  assert.match(warnings[0].message, 'no conic gradient');
});

test('images are kept as they were when drawn: pixels, a real canvas, and another vector canvas', () => {
  const recording = vectorCanvas(30, 10);
  const { context } = recording;
  const data = context.createImageData(200, 200);
  data.data.set(data.data.map((_, i) => [255, 0, 0, 255][i % 4]));
  context.putImageData(data, 0, 0, 0, 0, 10, 10);
  data.data.fill(0);
  for (const [i, pen] of [createCanvas(4, 4).getContext('2d'), vectorCanvas(4, 4).context].entries()) {
    Object.assign(pen, { fillStyle: ['#0f0', '#00f'][i] }).fillRect(0, 0, 9, 9);
    context.drawImage(pen.canvas, 10 + 10 * i, 0, 8, 8);
    pen.clearRect(0, 0, 4, 4);
  }
  const { svg, warnings } = recording.toSvg();
  assert.equal(warnings, []);
  assert.equal(colorsAt(svg, [5, 5], [14, 4], [24, 4], [29, 4]), ['ff0000ff', '00ff00ff', '0000ffff', '00000000']);
});

test('a thousand erasers between shapes leave a file that is shallow enough to read', () => {
  const recording = vectorCanvas(1000, 10);
  for (let x = 0; x < 1000; x++) {
    recording.context.fillRect(x, 0, 1, 10);
    recording.context.clearRect(x >> 1, 0, 1, 5);
  }
  near(inkArea(recording.toSvg().svg), 10_000 - 2500, 1e-6);
});

test('measureText agrees with Skia, and says so when it has to estimate', () => {
  GlobalFonts.registerFromPath(fontPath(dejaVu('Sans')), 'DejaVu Sans');
  const [ours, theirs] = [vectorCanvas(9, 9, { fonts }).context, createCanvas(9, 9).getContext('2d')].map((context) => {
    const size = Object.assign(context, { font: '100px "DejaVu Sans"', textAlign: 'center' }).measureText('Wavy AV');
    return [size.width, size.actualBoundingBoxAscent, size.actualBoundingBoxDescent, size.fontBoundingBoxAscent];
  });
  near(ours, theirs, 1);
  const bare = vectorCanvas(9, 9);
  assert.ok(bare.context.measureText('Ash').width > 10);
  assert.match(bare.toSvg().warnings[0].message, 'no fonts were given');
});

test('reading pixels is an error that says why, and so are bad sizes and options', () => {
  const { context } = vectorCanvas(9, 9);
  assert.is(context.canvas.getContext('2d'), context);
  throws(() => context.getImageData(0, 0, 1, 1), Error, /getImageData needs pixels/);
  throws(() => context.canvas.toDataURL(), Error, /toDataURL needs pixels/);
  throws(() => vectorCanvas(-1, 9), RangeError, /width must be 0 or more/);
  throws(() => vectorCanvas(9, 9, { font: fonts }), RangeError, /"font"/);
});

function assertBars(recording) {
  const heights = recording.shapes.filter(({ paint, path }) => paint === '#ff0000' && path.bounds().height > 20);
  near(heights[1].path.bounds().height / heights[0].path.bounds().height, 2, 0.01);
  const { svg, warnings } = recording.toSvg();
  assert.equal([warnings, />Elm</.test(svg)], [[], true]);
}

test('Chart.js draws on it with no glue', () => {
  const recording = vectorCanvas(300, 200, { fonts });
  new Chart(recording.context, structuredClone(BARS));
  assertBars(recording);
});

test('jsdom’s canvases get one, which a new size wipes, until it is uninstalled', () => {
  const { window } = new JSDOM('<canvas width="300" height="200"></canvas>');
  const { getContext } = window.HTMLCanvasElement.prototype;
  const uninstall = installGeometry(window, { canvas: true, fonts });
  const canvas = window.document.querySelector('canvas');
  new Chart(canvas, structuredClone(BARS));
  const recording = recordCanvas(canvas.getContext('2d'));
  assertBars(recording);
  for (const resize of [() => canvas.setAttribute('width', 50), () => Object.assign(canvas, { height: 50 })]) {
    recording.context.scale(2, 2);
    resize();
    Object.assign(recording.context, { fillStyle: 'red' }).fill(new window.Path2D('M0 0H9V9Z'));
    assert.equal(
      recording.shapes.map(({ paint, transform }) => [paint, transform.a]),
      [['#ff0000', 1]],
    );
  }
  assert.equal([recording.context.canvas === canvas, canvas.getContext('webgl')], [true, null]);
  uninstall();
  assert.is(canvas.getContext, getContext);
});

test.run();
