import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launchChromium, loadEntries, newPage } from '../support/browser.js';
import { random } from '../support/corpus.js';

let browser;
let page;

test.before(async () => {
  browser = await launchChromium();
  page = await newPage(browser);
  await loadEntries(page, { canvas: 'pathwright/canvas' });
});

test.after(() => browser.close());

/** Runs in the page: draws a random scene with one color for each shape, then compares hits with pixels. */
function compareWithPixels(numbers) {
  const SIZE = 160;
  const next = (scale = 1) => numbers.pop() * scale;
  const pick = (...list) => list[Math.floor(next(list.length))];
  const element = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  const recording = canvas.recordCanvas(element.getContext('2d'));
  const { context } = recording;
  const box = () => [next(120), next(120), 10 + next(70), 10 + next(70)];
  const trace = (target) =>
    pick(
      () => target.roundRect(...box(), next(20)),
      () => target.ellipse(next(SIZE), next(SIZE), 25 + next(20), 25 + next(20), next(3), 0, 2 + next(5)),
      () => [0, 1, 2, 3, 4].map(() => target.lineTo(next(SIZE), next(SIZE))),
    )();
  const target = () => {
    const native = pick(undefined, new Path2D(), canvas.toPath2D(`M${next(90)} 9l50 9v60z`));
    if (!native) context.beginPath();
    if (!native || next() < 0.7) trace(native ?? context);
    return native ? [native] : [];
  };
  for (let id = 1; id <= 14; id++) {
    recording.id = id;
    context.fillStyle = context.strokeStyle = `rgb(${id * 16} ${(id * id * 37) % 256} 0)`;
    Object.assign(context, { lineWidth: 4 + next(6), lineCap: pick('butt', 'round', 'square') });
    context.lineJoin = pick('miter', 'round', 'bevel');
    context.save();
    context.transform(0.7 + next(0.6), next(0.4), -next(0.4), 0.7 + next(0.6), next(20), -next(20));
    if (next() < 0.25) context.clip(...target());
    pick(
      () => context.fill(...target(), pick('nonzero', 'evenodd')),
      () => context.stroke(...target()),
      () => context.fillRect(...box()),
      () => context.strokeRect(...box()),
      () => context.clearRect(...box()),
    )();
    context.restore();
  }
  const colors = new Uint32Array(context.getImageData(0, 0, SIZE, SIZE).data.buffer);
  const result = { painted: 0, wrong: [] };
  for (let y = 2; y < SIZE - 2; y += 5)
    for (let x = 2; x < SIZE - 2; x += 5) {
      const color = colors[y * SIZE + x];
      const isFlat = [-1, 0, 1].every((dy) => [-1, 0, 1].every((dx) => colors[(y + dy) * SIZE + x + dx] === color));
      if (!isFlat) continue;
      const id = (color & 255) / 16;
      if (id) result.painted++;
      if ((recording.hitTest(x + 0.5, y + 0.5)?.id ?? 0) !== id) result.wrong.push([x, y]);
    }
  return result;
}

test('hitTest names the shape whose color Chromium painted, away from edges', async () => {
  let painted = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const result = await page.evaluate(compareWithPixels, Array.from({ length: 1000 }, random(seed)));
    assert.equal(result.wrong, [], `seed ${seed}`);
    painted += result.painted;
  }
  assert.ok(painted > 10000, `only ${painted} painted points`);
});

test('setting the width wipes the recording, even to the same value', async () => {
  const counts = await page.evaluate(async () => {
    const element = document.createElement('canvas');
    const recording = canvas.recordCanvas(element.getContext('2d'));
    const counts = [];
    for (const waits of [false, true]) {
      recording.context.fillRect(0, 0, 9, 9);
      element.width += 0;
      if (waits) await new Promise((resolve) => setTimeout(resolve));
      recording.context.fillRect(0, 0, 9, 9);
      counts.push(recording.shapes.length);
    }
    return counts;
  });
  assert.equal(counts, [1, 1]);
});

test('a native Path2D is hit as it was when drawn, within a tolerance, and the context is left as it was', async () => {
  const answers = await page.evaluate(() => {
    const recording = canvas.recordCanvas(new OffscreenCanvas(100, 100).getContext('2d'));
    const native = new Path2D('M0 0H10V10H0Z');
    recording.context.scale(2, 2);
    recording.context.fill(native);
    native.rect(30, 30, 9, 9);
    const hits = [
      [19, 0],
      [21, 0],
      [21, 2],
      [23, 2],
    ].map(([x, tolerance]) => !!recording.hitTest(x, 10, { tolerance }));
    return [hits, !!recording.hitTest(65, 65), recording.context.lineWidth, recording.context.getTransform().a];
  });
  assert.equal(answers, [[true, false, true, false], false, 1, 2]);
});

test("the context's own errors reach the caller, and it is still a context", async () => {
  const answers = await page.evaluate(() => {
    const { context } = canvas.recordCanvas(document.createElement('canvas').getContext('2d'));
    try {
      context.arc(0, 0, -1, 0, 1);
    } catch (error) {
      return [error instanceof DOMException, context instanceof CanvasRenderingContext2D];
    }
  });
  assert.equal(answers, [true, true]);
});

test.run();
