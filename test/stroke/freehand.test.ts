import { area, freehand, freehandLine, liveFreehand, Matrix, pathLength, removeOverlaps, union, xor } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handwriting } from '../../examples/pictures/parts/handwriting.js';
import { dataOf, gapBetween, noisy, sampled } from '../fit/inputs.js';
import { near, sides, throws } from '../support/assert.js';
import { random } from '../support/corpus.js';
import { crossings, distance, edgesOf } from '../support/referee.js';
import { regionFault } from './styles/oracle.js';

/** The width of an upright line at a height. */
function widthAt(outline, y) {
  const xs = crossings(edgesOf(outline, 0.001), y).map(([x]) => x);
  return Math.max(...xs) - Math.min(...xs);
}
const upright = (count, pressureAt) => sampled(count, (t) => [0.25, 300.5 * t, pressureAt?.(t)]);
const countOf = (path) => [...path].length;

test('the width follows pressure, by the share that thinning says', () => {
  for (const [pressure, thinning, width] of [
    [0.5, 0.5, 10],
    [1, 0.5, 15],
    [0, 0.5, 5],
    [1, -0.8, 2],
    [0.9, 0, 10],
  ])
    near(
      widthAt(
        freehand(
          upright(80, () => pressure),
          { width: 10, thinning },
        ),
        150,
      ),
      width,
      0.01,
    );
  const wedge = freehand(
    upright(80, (t) => t),
    { width: 10, thinning: 1 },
  );
  near(
    [75, 150, 225].map((y) => widthAt(wedge, y)),
    [5, 10, 15],
    0.6,
  );
});

test('with no pressure, a faster line is thinner', () => {
  const [slow, usual, fast] = [300, 63, 12].map((count) => widthAt(freehand(upright(count)), 150));
  assert.ok(slow > 10 && fast < 6);
  near(usual, 8, 0.1);
});

test('a tap is a round dot, however many samples it has, and no samples draw nothing', () => {
  for (const samples of [
    [[5, 7]],
    [
      { x: 5, y: 7 },
      { x: 5, y: 7 },
    ],
    [
      [5, 7, 0],
      [5, 7, 0.5],
      [5, 7, 0],
    ],
  ])
    for (const taper of [0, 30]) near(sides(freehand(samples, { taper }).bounds()), [1, 3, 9, 11], 0.2);
  assert.ok(freehand([]).isEmpty);
});

test('a line shorter than the pen is wide reaches both its ends, and so does a hairline on a small grid', () => {
  near(
    sides(
      freehand([
        [0, 0, 0.5],
        [2, 0, 0.5],
      ]).bounds(),
    ),
    [-4, -4, 6, 4],
    0.01,
  );
  assert.ok(
    freehand(
      [
        [0, 0],
        [2, 0],
        [2, 2],
      ],
      { width: 0.1 },
    ).contains(2, 0),
  );
});

test('a pause changes nothing, and a trembling one leaves no blot', () => {
  const line = upright(60, () => 0.5);
  const paused = (rest) => freehand([...line.slice(0, 30), ...rest, ...line.slice(30)]);
  const still = Array(500).fill(line[29]);
  assert.ok(paused(still).equals(paused([])));
  const trembling = paused(noisy(still, 1).map(([x, y]) => [x, y, 0.5]));
  assert.ok(countOf(trembling) < countOf(paused([])) + 12 && gapBetween(trembling, paused([]), 1) < 1);
});

test('a slant in whole pixels comes out straight and even, even when thin', () => {
  const steps = sampled(400, (t) => [Math.round(37 * t), Math.round(300 * t), 0.5]);
  for (const width of [1, 8]) {
    const edges = edgesOf(freehand(steps, { width }), 0.001);
    for (let y = 20; y < 280; y += 3.1) {
      const [left, right] = crossings(edges, y)
        .map(([x]) => x - (37 * y) / 300)
        .sort((a, b) => a - b);
      near([(left + right) / 2, (right - left) / width], [0, 1], 0.25);
    }
  }
});

test('a reversal and a corner are reached, and rounded as the pen is', () => {
  for (const count of [3, 41, 401]) {
    const there = sampled(count, (t) => [100 - 200 * Math.abs(t - 0.5), 0, 0.5]);
    near(sides(freehand(there).bounds()), [-4, -4, 104, 4], 0.1);
    const corner = freehand(sampled(count, (t) => [Math.min(100, 200 * t), Math.max(0, 200 * t - 100), 0.5]));
    near(distance(edgesOf(corner, 0.01), 104, -4), 4 * Math.SQRT2 - 4, 0.3, `${count}`);
  }
});

test('the rate of a pen does not change the line', () => {
  const [slow, fast] = [300, 1200].map((count) =>
    removeOverlaps(freehand(handwriting({ count, hasPressure: true, scale: 2 }))),
  );
  const [a, b] = [slow, fast].map((path) => edgesOf(path, 0.05));
  const gaps = a.filter((_, i) => i % 16 === 0).map((x, i) => distance(b, x, a[16 * i + 1]));
  assert.ok(gaps.reduce((sum, gap) => sum + gap) / gaps.length < 0.4);
});

test('scribbles have no holes or spikes, and nothing winds backwards', () => {
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 40); seed++) {
    const next = random(seed);
    const [step, wander, thinning] = [0.5 + 8 * next() ** 2, 2.5 * next() ** 2, seed % 2 ? 0.5 : 0];
    let [x, y, heading] = [0, 0, 0];
    const samples = sampled(2 + Math.floor(50 * next()), () => {
      heading += next() < 0.06 ? Math.PI : wander * (next() - 0.3);
      [x, y] = [x + step * next() * Math.cos(heading), y + step * next() * Math.sin(heading)];
      return seed % 3 ? [x, y, next()] : [Math.round(x), Math.round(y)];
    });
    const centre = edgesOf(dataOf(samples.map((sample) => sample.slice(0, 2))), 1, { closeAll: false });
    const beyond = (x, y) => distance(centre, x, y) - 6;
    assert.is(
      regionFault(freehand(samples, { width: 12, thinning, smoothing: 0.1 }), beyond, 2.8 + 3 * thinning),
      null,
      `${seed}`,
    );
  }
});

test('what is drawn holds still as samples are added', () => {
  for (const device of [{ hasPressure: true }, { rounds: true }]) {
    const samples = handwriting({ count: 300, scale: 2, ...device });
    const whole = freehand(samples, { taper: 20 });
    const curves = new Set(whole.outlines().map((curve) => JSON.stringify(curve)));
    for (let count = 20; count < 300; count += 31) {
      const changed = freehand(samples.slice(0, count), { taper: 20 })
        .outlines()
        .filter((curve) => !curves.has(JSON.stringify(curve)));
      assert.ok(changed.length <= 14, `${changed.length} at ${count}`);
      const edges = edgesOf(whole, 0.05);
      const tip = edgesOf(dataOf(samples.slice(count - 12, count).map((sample) => sample.slice(0, 2))), 1);
      for (const { x2, y2 } of changed) assert.ok(distance(tip, x2, y2) < 12 || distance(edges, x2, y2) < 1.2);
    }
  }
});

test('a taper narrows each end to a point over its length', () => {
  const line = upright(5, () => 0.5);
  const tapered = freehand(line, { taper: { end: 100 } });
  near(
    [10, 195, 250, 299].map((y) => widthAt(tapered, y)),
    [8, 8, 6, 0.4],
    0.7,
  );
  near(widthAt(freehand(line, { taper: 1e4 }), 150), 8, 0.7);
});

test('handwriting takes few curves, and scale changes nothing', () => {
  const samples = handwriting({ count: 300, hasPressure: true, scale: 2 });
  assert.ok(countOf(freehand(samples)) < 90);
  const small = samples.map(([x, y, pressure]) => ({ x: x / 1024, y: y / 1024, pressure }));
  assert.is(countOf(freehand(small, { width: 8 / 1024 })), countOf(freehand(samples)));
});

test('bad samples and options are named', () => {
  throws(
    () =>
      freehand([
        [0, 0],
        [1, NaN],
      ]),
    RangeError,
    /samples\[1\]\[1\] must be finite/,
  );
  throws(() => freehand([{ x: 0, y: 0, pressure: NaN }]), RangeError, /samples\[0\].pressure must be finite/);
  throws(() => freehand([[0, 0, 512]]), RangeError, /samples\[0\]\[2\] must be from 0 to 1, but is 512/);
  throws(() => freehand([{ y: 0 }]), TypeError, /samples\[0\].x/);
  throws(() => freehand([0, 0]), TypeError, /samples\[0\]/);
  throws(() => freehand(null), TypeError, /samples/);
  for (const options of [{ width: 0 }, { thinning: 2 }, { smoothing: -1 }, { taper: -1 }, { taper: { both: 1 } }])
    throws(() => freehand([], options), RangeError, new RegExp(Object.keys(options)[0]));
});

const ripple = sampled(101, (t) => [Math.round(100 * t), Math.round(14 * Math.sin(6 * t)), 0.5]);

test('a mouse on a zoomed canvas draws the same line', () => {
  const plain = freehand(ripple, { width: 2 });
  assert.ok(countOf(plain) < 20, `${countOf(plain)}`);
  for (const zoom of [1.25, 0.001, 1000, 1 / 3]) {
    const zoomed = freehand(
      ripple.map(([x, y, pressure]) => [zoom * x + 0.3, zoom * y, pressure]),
      { width: 2 * zoom },
    );
    assert.ok(zoomed.transform(new Matrix().scale(1 / zoom).translate(-0.3, 0)).equals(plain, 1e-6), `${zoom}`);
  }
});

test('a fractional sample does not move the start of a line', () => {
  const start = (samples) => [...freehandLine(samples, { width: 2 })].slice(0, 2);
  assert.equal(start([...ripple, [100.5, -4.5, 0.5]]), start(ripple));
});

test('with no smoothing, clicked corners give their polyline', () => {
  assert.is(
    String(
      freehandLine(
        [
          [0, 0],
          [120, 0],
          [200, 80],
        ],
        { smoothing: 0 },
      ),
    ),
    'M0 0L120 0L200 80',
  );
  const hexagon = sampled(7, (t) => [50 * Math.cos(2 * Math.PI * t), 50 * Math.sin(2 * Math.PI * t)]);
  near(pathLength(freehandLine(hexagon, { smoothing: 0 })), 300, 1e-6);
  assert.equal([String(freehandLine([[3, 4]])), freehandLine([]).isEmpty], ['M3 4L3 4', true]);
});

test('a live line settles into the ink that freehand draws, and its tip stays short', () => {
  for (const [device, options] of [
    [{ count: 400, hasPressure: true }, { taper: 30 }],
    [{ count: 500, rounds: true }, { width: 3 }],
    [{ count: 70 }, { smoothing: 0 }],
  ]) {
    const samples = handwriting({ scale: 3, ...device });
    const pen = liveFreehand(options);
    const updates = samples.map((sample) => pen.add(sample));
    const pieces = union([...updates.map(({ settled }) => settled), updates.at(-1).tip]);
    const whole = freehand(samples, options);
    assert.ok(area(xor(pieces, pen.toPath())) < 0.01 * area(whole));
    const drawn = pen.toPath();
    for (const [a, b] of [
      [whole, drawn],
      [drawn, whole],
    ])
      assert.ok(a.outlines().every(({ x2, y2 }) => b.contains(x2, y2, 1.2)));
    assert.ok(Math.max(...updates.map(({ tip }) => pathLength(tip))) < pathLength(whole) / 3);
  }
});

test.run();
