import { createCanvas, Path2D } from '@napi-rs/canvas';
import { basicStroke, hatchFill, nullStroke, sketchStroke } from 'pathwright';
import { recordCanvas, styleCanvas, toPath2D, vectorCanvas } from 'pathwright/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { throws } from '../support/assert.js';

const newContext = () => createCanvas(100, 100).getContext('2d');
const pixels = (context) => context.getImageData(0, 0, 100, 100).data;
const alphaAt = (context, x, y) => context.getImageData(x, y, 1, 1).data[3];

function draw(context) {
  context.rect(0, 0, 80, 100);
  context.clip();
  context.beginPath();
  context.moveTo(10, 10);
  context.scale(2, 1);
  context.arc(25, 50, 15, 0, 4);
  Object.assign(context, { strokeStyle: 'teal', fillStyle: 'gold', lineWidth: 4, lineCap: 'square', globalAlpha: 0.8 });
  context.setLineDash([12, 9]);
  context.strokeRect(5, 70, 40, 20);
  context.stroke();
  context.lineTo(40, 5);
  context.fill();
  return context;
}

test('SVG’s own stroke, as a plugin, paints what the context would, and leaves its state and path alone', () => {
  const styled = draw(styleCanvas(newContext(), { stroke: (path, pen) => basicStroke(pen)(path) }));
  const [ours, theirs] = [styled, draw(newContext())].map(pixels);
  const shade = (data, i) => (data[i] * data[i | 3]) / 255;
  assert.ok(theirs.filter(Boolean).length > 5000);
  assert.ok(ours.filter((_, i) => Math.abs(shade(ours, i) - shade(theirs, i)) > 48).length < 20);
  assert.equal([styled.lineWidth, styled.getTransform().a], [4, 2]);
});

test('fills are styled only if asked, and stay solid where the plugin draws nothing', () => {
  const alphas = [{ stroke: nullStroke }, { fill: hatchFill({ angle: 0, spacing: 21 }) }, { fill: () => '' }].map(
    (style) => {
      const context = styleCanvas(newContext(), style);
      context.fillRect(0, 0, 100, 100);
      return [alphaAt(context, 50, 10), alphaAt(context, 50, 20)];
    },
  );
  assert.equal(alphas, [
    [255, 255],
    [255, 0],
    [255, 255],
  ]);
});

test('a recording of a styled context hits the plain shapes, and with visible their ink', () => {
  const recording = recordCanvas(styleCanvas(newContext(), { fill: hatchFill({ angle: 0, spacing: 21 }) }));
  recording.context.fillRect(0, 0, 100, 100);
  const hits = [
    [10.5, true],
    [20, true],
    [20, false],
  ].map(([y, visible]) => !!recording.hitTest(50, y, { visible }));
  assert.equal(hits, [true, false, true]);
});

test('a Path2D that cannot be read is drawn plain, with one warning', () => {
  const warnings = [];
  const context = styleCanvas(newContext(), { stroke: nullStroke, onWarning: ({ message }) => warnings.push(message) });
  for (const _ of [1, 2]) context.stroke(new Path2D('M0 10.5H40V40H0Z'));
  context.stroke(toPath2D('M50 10H90V40H50Z', Path2D));
  assert.equal([alphaAt(context, 20, 10), alphaAt(context, 20, 20), alphaAt(context, 70, 20)], [255, 0, 255]);
  assert.is(warnings.length, 1);
  assert.match(warnings[0], 'recordPath2D');
});

test('a library that goes back through the canvas gets the styled context, and the canvas is then as it was', async () => {
  const plain = newContext();
  const styled = styleCanvas(plain, { stroke: sketchStroke() });
  assert.is(styled.canvas.getContext('2d'), styled);
  assert.is(plain.canvas.getContext('2d'), plain);
  const drawing = vectorCanvas(9, 9);
  assert.is.not(styleCanvas(drawing.context, {}).canvas.getContext('2d'), drawing.context);
  await styled.canvas;
  assert.is(plain.canvas.getContext('2d'), plain);
});

test('bad plugins and options are named', () => {
  throws(() => styleCanvas(null, {}), TypeError, /context must be a Canvas 2D context/);
  throws(() => styleCanvas(newContext(), { stroke: 'sketch' }), TypeError, /stroke must be a function/);
  throws(() => styleCanvas(newContext(), { strokes: nullStroke }), RangeError, /"strokes"/);
  const context = styleCanvas(newContext(), { stroke: () => undefined });
  throws(() => context.strokeRect(0, 0, 9, 9), TypeError, /The result of stroke must be a path/);
});

test.run();
