import { createCanvas, Path2D } from '@napi-rs/canvas';
import { parsePath, Rect } from 'pathwright';
import { recordCanvas, recordPath2D, toPath2D, vectorCanvas } from 'pathwright/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../support/assert.js';

const RING = 'M10 10H90V90H10ZM40 40H60V60H40Z';

function start() {
  const canvas = createCanvas(100, 100);
  const recording = recordCanvas(canvas.getContext('2d'));
  const idAt = (x, y, options) => recording.hitTest(x, y, options)?.id;
  return { canvas, recording, context: recording.context, idAt };
}

const pixels = (context) => Buffer.from(context.getImageData(0, 0, 100, 100).data);

test('the wrapped context draws the same pixels as the real one', () => {
  const contexts = [createCanvas(100, 100).getContext('2d'), start().context];
  for (const context of contexts) {
    context.fillStyle = 'teal';
    context.rotate(0.2);
    context.roundRect(20, 5, 60, 40, 8);
    context.fill();
    context.lineWidth = 5;
    context.stroke();
  }
  assert.ok(pixels(contexts[0]).some(Boolean));
  assert.ok(pixels(contexts[0]).equals(pixels(contexts[1])));
  assert.is(contexts[1].lineWidth, 5);
});

test('each fill and stroke is recorded with its path, transform and style', () => {
  const { recording, context } = start();
  context.translate(10, 20);
  context.rect(0, 0, 8, 4);
  Object.assign(context, { fillStyle: '#ff0000', strokeStyle: '#0000ff', lineWidth: 3, lineCap: 'round' });
  context.setLineDash([2, 1]);
  recording.id = 'box';
  context.fill('evenodd');
  context.stroke();
  const [fill, stroke] = recording.shapes;
  assert.equal(
    [fill.id, fill.part, fill.paint, fill.opacity, fill.strokeStyle],
    ['box', 'fill', '#ff0000', 1, undefined],
  );
  assert.equal(fill.path.toJSON(), { d: 'M0 0L8 0L8 4L0 4Z', fillRule: 'evenodd' });
  assert.is(String(fill.transform), 'matrix(1 0 0 1 10 20)');
  assert.equal([stroke.part, stroke.paint], ['stroke', '#0000ff']);
  assert.equal(stroke.strokeStyle, {
    width: 3,
    cap: 'round',
    join: 'miter',
    miterLimit: 10,
    dash: [2, 1],
    dashOffset: 0,
  });
});

test('hitTest gives the topmost shape, and hitTestAll all of them from the top down', () => {
  const { recording, context, idAt } = start();
  for (const id of [0, 1, 2]) {
    recording.id = id;
    context.fillRect(10 * id, 0, 25, 10);
  }
  assert.equal([idAt(5, 5), idAt(15, 5), idAt(22, 5), idAt(50, 5), idAt(NaN, 5)], [0, 1, 2, undefined, undefined]);
  assert.equal(
    recording.hitTestAll(22, 5).map(({ id }) => id),
    [2, 1, 0],
  );
});

test('the pen is shaped by the transform at the time of the stroke, and a tolerance is in pixels', () => {
  const { recording, context } = start();
  context.moveTo(10, 50);
  context.lineTo(90, 50);
  context.scale(1, 8);
  context.stroke();
  assert.ok(recording.hitTest(50, 53.9));
  assert.not(recording.hitTest(50, 54.1));
  assert.ok(recording.hitTest(50, 55.9, { tolerance: 2 }));
  assert.not(recording.hitTest(50, 56.1, { tolerance: 2 }));
});

test('clips limit what is hit until they are restored', () => {
  const { recording, context, idAt } = start();
  context.save();
  context.rect(0, 0, 50, 100);
  context.clip();
  recording.id = 'clipped';
  context.fillRect(0, 0, 100, 10);
  context.restore();
  recording.id = 'free';
  context.fillRect(0, 20, 100, 10);
  assert.equal([idAt(25, 5), idAt(75, 5), idAt(75, 25)], ['clipped', undefined, 'free']);
});

test('clearing part of the canvas hides what lay there, and clearing all of it forgets the shapes', () => {
  const { recording, context } = start();
  context.fillRect(0, 0, 100, 100);
  context.clearRect(0, 0, 50, 50);
  assert.not(recording.hitTest(25, 25));
  assert.ok(recording.hitTest(75, 25));
  context.scale(3, 3);
  context.clearRect(0, 0, 100 / 3, 100 / 3);
  assert.equal(recording.shapes, []);
});

test('reset, a new size and clear() each forget the shapes', () => {
  const wipes = [({ context }) => context.reset(), ({ canvas }) => (canvas.width = 50), (s) => s.recording.clear()];
  for (const wipe of wipes) {
    const scene = start();
    scene.context.fillRect(0, 0, 9, 9);
    wipe(scene);
    scene.context.fillRect(20, 20, 9, 9);
    assert.is(scene.recording.shapes.length, 1);
  }
});

test('calls that paint nothing record nothing', () => {
  const { recording, context } = start();
  context.fill();
  context.fillRect(NaN, 0, 5, 5);
  assert.equal(recording.shapes, []);
});

test('toPath2D draws the path, and the recording knows its geometry until it is changed', () => {
  const { recording, context } = start();
  const native = toPath2D(RING, Path2D);
  assert.instance(native, Path2D);
  context.fill(native, 'evenodd');
  assert.equal(
    [20, 50].map((x) => context.getImageData(x, 50, 1, 1).data[3]),
    [255, 0],
  );
  assert.ok(recording.shapes[0].path.equals(parsePath(RING, { fillRule: 'evenodd' })));
  native.rect(92, 92, 6, 6);
  context.fill(native);
  assert.is(recording.shapes[1].path, undefined);
  assert.is(recording.hitTest(95, 95), recording.shapes[1]);
  near(toPath2D(new Rect(1, 2, 3, 4), Path2D).computeTightBounds(), sides(new Rect(1, 2, 3, 4)));
});

test('a wrong kind of object gets a TypeError that says what was expected', () => {
  for (const wrong of [null, createCanvas(1, 1), new Path2D()])
    throws(() => recordCanvas(wrong), TypeError, /context must be a Canvas 2D context/);
  throws(() => toPath2D(RING), TypeError, /Path2D must be the Path2D class/);
  throws(() => start().recording.hitTest(0, 0, { tolerance: -1 }), RangeError, /tolerance must be 0 or more/);
});

test('a path that never leaves one point paints nothing, whatever its caps', () => {
  const { recording, context } = start();
  Object.assign(context, { lineWidth: 20, lineCap: 'round', lineJoin: 'round' });
  const steps = [['lineTo', 50, 25], ['closePath'], ['quadraticCurveTo', 50, 25, 50, 25], ['arc', 50, 25, 0, 0, 3]];
  for (const [method, ...values] of steps) {
    context.beginPath();
    context.moveTo(50, 25);
    context[method](...values);
    context.stroke();
  }
  context.strokeRect(50, 25, 0, 0);
  context.stroke(toPath2D('M50 25h0', Path2D));
  assert.equal([recording.hitTest(50, 25), recording.shapes], [undefined, []]);
  context.strokeRect(50, 25, 0, 1);
  assert.ok(recording.hitTest(55, 25));
});

test('a method that is replaced later is the one that runs, and is recorded once', () => {
  const { recording, context } = start();
  const prototype = Object.getPrototypeOf(context);
  const { fillRect } = prototype;
  const wrapper = context.fillRect;
  wrapper(0, 0, 1, 1);
  let calls = 0;
  try {
    prototype.fillRect = (...rect) => {
      calls++;
      wrapper(...rect);
    };
    context.fillRect(0, 0, 2, 2);
    prototype.fillRect = wrapper;
    const other = createCanvas(9, 9).getContext('2d');
    other.fillRect(5, 5, 1, 1);
    assert.equal([other.getImageData(5, 5, 1, 1).data[3], context.getImageData(5, 5, 1, 1).data[3]], [255, 0]);
    context.fillRect(0, 0, 3, 3);
  } finally {
    prototype.fillRect = fillRect;
  }
  assert.equal([calls, recording.shapes.map(({ path }) => path.bounds().width)], [1, [1, 2, 3]]);
});

test('styles and transforms that are set on the original count', () => {
  const { canvas, recording, context } = start();
  Object.assign(canvas.getContext('2d'), { fillStyle: '#ff0000' }).translate(50, 0);
  context.beginPath();
  context.rect(0, 0, 9, 9);
  context.fill();
  assert.equal([recording.hitTest(5, 5), recording.hitTest(55, 5).paint], [undefined, '#ff0000']);
});

test('with visible, clear paint, erased paint and paint off the canvas are not hit', () => {
  const { recording, context, idAt } = start();
  const paint = (id, style, ...rect) => {
    recording.id = id;
    Object.assign(context, style).fillRect(...rect);
  };
  paint('ink', {}, -20, 0, 80, 10);
  paint('clear', { fillStyle: 'rgba(0, 0, 0, 0)' }, 0, 0, 100, 100);
  paint('eraser', { fillStyle: 'red', globalCompositeOperation: 'destination-out' }, 20, 0, 10, 10);
  paint('faint eraser', { globalAlpha: 0.5 }, 40, 0, 10, 10);
  const hits = (options) => [-5, 5, 25, 45, 80].map((x) => idAt(x, 5, options));
  assert.equal(hits(), ['ink', 'clear', 'eraser', 'faint eraser', 'clear']);
  assert.equal(hits({ visible: true }), [undefined, 'ink', undefined, 'ink', undefined]);
  throws(() => idAt(0, 0, { visible: 1 }), TypeError, /visible must be true or false/);
});

test('a line that is stroked at each step, with no beginPath, is hit stage by stage and written once', () => {
  const recording = vectorCanvas(3000, 100);
  const { context } = recording;
  Object.assign(context, { lineWidth: 0.5, lineCap: 'round', lineJoin: 'round' });
  for (let x = 0; x <= 2000; x++) {
    context.lineTo(x, 50 + (x % 2));
    context.stroke();
  }
  assert.equal([recording.hitTestAll(1990, 50).length, recording.hitTest(1000, 51)], [11, undefined]);
  assert.is([...recording.shapes[9].path].length, 11);
  assert.ok(recording.toSvg().svg.length < 10_000);
});

test('recordPath2D makes new Path2Ds readable until it is undone, and supplies a class where there is none', () => {
  const { recording, context } = start();
  const scope = { Path2D };
  const undo = recordPath2D(scope);
  const path = new scope.Path2D(new scope.Path2D('M0 0H4'));
  path.lineTo(4, 4);
  path.addPath(toPath2D('M0 0V1', scope.Path2D), { a: 1, b: 0, c: 0, d: 1, e: 9, f: 0 });
  context.stroke(path);
  path.addPath(new Path2D('M0 0H9'));
  context.stroke(path);
  assert.equal(
    recording.shapes.map((shape) => shape.path?.toString()),
    ['M0 0L4 0L4 4M9 0L9 1', undefined],
  );
  assert.ok(path instanceof Path2D && new Path2D() instanceof scope.Path2D);
  undo();
  assert.is(scope.Path2D, Path2D);

  const bare = {};
  const remove = recordPath2D(bare);
  assert.is(String(new bare.Path2D('M1 1h1')), 'M1 1L2 1');
  remove();
  assert.not('Path2D' in bare);
});

test.run();
