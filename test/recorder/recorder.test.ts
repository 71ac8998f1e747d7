import * as d3 from 'd3-shape';
import { drawPath, Matrix, PathRecorder, parsePath, Rect } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../support/assert.js';
import { booleanFault, edgesOf, signedArea } from '../support/referee.js';

const { PI } = Math;

/** Runs calls given as `[method, ...arguments]`. */
function record(...calls) {
  const recorder = new PathRecorder();
  for (const [method, ...values] of calls) recorder[method](...values);
  return recorder.toPath();
}
const areaOf = (path) => signedArea(edgesOf(path, 1e-5));
const looksLike = (path, d) => assert.ok(path.equals(parsePath(d), 1e-9), `${path}`);

test('a call with a number that is not finite is ignored', () => {
  assert.is(String(record(['moveTo', 0, 0], ['lineTo', NaN, 5], ['lineTo', 8, 6])), 'M0 0L8 6');
  const counts = { moveTo: 2, lineTo: 2, quadraticCurveTo: 4, bezierCurveTo: 6, arc: 5, arcTo: 5, ellipse: 7, rect: 4 };
  for (const [method, count] of Object.entries({
    ...counts,
    roundRect: 5,
    translate: 2,
    scale: 2,
    rotate: 1,
    setTransform: 6,
  }))
    for (let bad = 0; bad < count; bad++)
      for (const value of [NaN, Infinity, -Infinity, undefined]) {
        if (method === 'roundRect' && bad === 4 && value === undefined) continue;
        const values = Array.from({ length: count }, (_, i) => (i === bad ? value : i + 2));
        assert.is(String(record(['moveTo', 0, 0], [method, ...values], ['lineTo', 8, 6])), 'M0 0L8 6', method);
      }
});

test('too few arguments throw as in a browser', () => {
  throws(() => record(['lineTo', { x: 1, y: 2 }]), TypeError, /arguments to lineTo must be 2 or more, but is 1/);
  throws(() => record(['scale', 2]), TypeError, /arguments to scale must be 2 or more, but is 1/);
});

test('numbers given as text are converted, as Canvas converts them', () => {
  for (const call of [
    ['rect', 1, 2, 3, 4],
    ['roundRect', 1, 2, 30, 40, 5],
    ['arc', 1, 2, 3, 4, 5],
    ['arcTo', 10, 0, 10, 10, 5],
  ])
    assert.is(
      String(record(['translate', '1', '1'], ['moveTo', '0', '0'], call.map(String))),
      String(record(['translate', 1, 1], ['moveTo', 0, 0], call)),
    );
});

test('drawing with no subpath starts one at the first point given', () => {
  looksLike(record(['closePath'], ['lineTo', 1, 2], ['lineTo', 3, 4]), 'M1 2L3 4');
  looksLike(record(['quadraticCurveTo', 1, 2, 3, 4]), 'M1 2Q1 2 3 4');
  looksLike(record(['bezierCurveTo', 1, 2, 3, 4, 5, 6]), 'M1 2C1 2 3 4 5 6');
  looksLike(record(['arcTo', 1, 2, 3, 4, 5]), 'M1 2');
});

test('an arc is joined to the current point by a line', () => {
  looksLike(record(['moveTo', 0, 0], ['arc', 5, 0, 2, 0, PI / 2]), 'M0 0H7A2 2 0 0 1 5 2');
  looksLike(record(['arc', 5, 0, 2, 0, PI / 2, true]), 'M7 0A2 2 0 1 0 5 2');
});

test('an arc covers a full turn at most', () => {
  near(areaOf(record(['arc', 0, 0, 1, 1, 100])), PI, 1e-3);
  near(areaOf(record(['arc', 0, 0, 1, 0, 2 * PI, true])), -PI, 1e-3);
  near(areaOf(record(['arc', 0, 0, 1, 0, -2.5 * PI])), 0.75 * PI + 0.5, 1e-3);
  looksLike(record(['arc', 0, 0, 1, 0, 0]), 'M1 0');
});

test('an ellipse turns by its rotation', () => {
  near(sides(record(['ellipse', 0, 0, 4, 1, PI / 2, 0, 2 * PI]).bounds()), [-1, -4, 1, 4]);
});

test('arcTo rounds a corner, and draws a line to it where there is none to round', () => {
  looksLike(record(['moveTo', 0, 0], ['arcTo', 10, 0, 10, 10, 4]), 'M0 0H6A4 4 0 0 1 10 4');
  for (const rest of [
    [20, 0, 4],
    [-5, 0, 4],
    [10, 0, 4],
    [10, 10, 0],
  ])
    looksLike(record(['moveTo', 0, 0], ['arcTo', 10, 0, ...rest]), 'M0 0H10');
  looksLike(record(['rotate', 1], ['moveTo', 0, 0], ['arcTo', 0, 0, 5, 5, 1]), 'M0 0L0 0');
});

test('a negative radius throws as in a browser', () => {
  for (const call of [
    ['arc', 0, 0, -1, 0, 1],
    ['ellipse', 0, 0, 1, -1, 0, 0, 1],
    ['arcTo', 0, 0, 1, 1, -1],
  ])
    assert.throws(
      () => record(call),
      (error) => error.name === 'IndexSizeError' && /radius.* must be 0 or more, but is -1/.test(error.message),
    );
  throws(() => record(['roundRect', 0, 0, 1, 1, [1, { x: -1 }]]), RangeError, /radius must be 0 or more/);
  throws(() => record(['roundRect', 0, 0, 1, 1, []]), RangeError, /number of radii must be from 1 to 4, but is 0/);
});

test('after rect and roundRect, drawing goes on from the given corner', () => {
  looksLike(record(['rect', 1, 1, 2, -3], ['lineTo', 9, 9]), 'M1 1h2v-3h-2zM1 1L9 9');
  assert.match(String(record(['roundRect', 1, 1, 8, 8, 2], ['lineTo', 20, 20])), /ZM1 1L20 20$/);
});

test('roundRect takes one to four radii, scales them to fit, and mirrors for a negative size', () => {
  const cutOff = (radii) => (100 - areaOf(record(['roundRect', 0, 0, 10, 10, radii]))) / (1 - PI / 4);
  near([0, 2, [1, 2], [1, 2, 3], [1, 2, 3, 4], { x: 1, y: 3 }, 50].map(cutOff), [0, 16, 10, 18, 30, 12, 100], 0.11);
  const mirrored = record(['roundRect', 10, 0, -10, 10, [5, 0, 0, 0]]);
  assert.equal([mirrored.contains(9.5, 0.5), mirrored.contains(0.5, 0.5), mirrored.winding(5, 5)], [false, true, -1]);
});

test('points are transformed as they are added, and save and restore nest', () => {
  const calls = [
    ['translate', 10, 0],
    ['save'],
    ['scale', 2, 3],
    ['moveTo', 1, 1],
    ['restore'],
    ['restore'],
    ['lineTo', 1, 1],
  ];
  looksLike(
    record(...calls, ['rotate', PI / 2], ['lineTo', 1, 0], ['resetTransform'], ['lineTo', 0, 0]),
    'M12 3L11 1L10 1L0 0',
  );
});

test('setTransform takes six numbers, a matrix under either naming, or nothing', () => {
  const recorder = new PathRecorder();
  const after = (...values) => {
    recorder.setTransform(...values);
    return recorder.getTransform();
  };
  assert.equal(
    [after(1, 2, 3, 4, 5, 6), after({ m11: 2, f: 3 }), after()],
    [new Matrix(1, 2, 3, 4, 5, 6), new Matrix(2, 0, 0, 1, 0, 3), new Matrix()],
  );
  throws(() => after({ a: 1, m11: 2 }), TypeError, /m11 must be the same as transform.a/);
  throws(() => after(1, 2, 3), TypeError, /arguments to setTransform must be 6 or more, but is 3/);
});

test('an arc stays within the tolerance after it is scaled up', () => {
  const circle = record(['scale', 1000, 1000], ['arc', 0, 0, 1, 0, 2 * PI]);
  for (let angle = 0; angle < 7; angle += 0.01)
    assert.ok(circle.outlineContains(1000 * Math.cos(angle), 1000 * Math.sin(angle), 0.01));
});

test('beginPath forgets the path, and reset the transform too', () => {
  const start = [
    ['translate', 1, 1],
    ['rect', 0, 0, 5, 5],
  ];
  looksLike(record(...start, ['beginPath'], ['lineTo', 0, 0]), 'M1 1');
  looksLike(record(...start, ['reset'], ['lineTo', 0, 0]), 'M0 0');
});

test('a recorder starts from path data, up to any error, or from a copy of a path', () => {
  const first = new PathRecorder('M1 1H5L9');
  const second = new PathRecorder(first);
  second.lineTo(5, 5);
  assert.equal([String(first), String(second)], ['M1 1L5 1', 'M1 1L5 1L5 5']);
});

test('addPath takes any path, itself included, under a transform', () => {
  const recorder = new PathRecorder(new Rect(0, 0, 1, 1));
  recorder.addPath(recorder, { e: 5 });
  recorder.addPath('M0 0H1', { a: NaN });
  looksLike(recorder.toPath(), 'M0 0H1V1H0ZM5 0H6V1H5Z');
  throws(() => recorder.addPath(null), TypeError, /path must be/);
});

test('a call that overflows is ignored, and the recorder stays usable', () => {
  looksLike(record(['moveTo', 0, 0], ['arc', 1e308, 0, 1e308, 2, 1.5], ['lineTo', 1, 1]), 'M0 0L1 1');
});

test('drawPath replays every segment onto a context', () => {
  const d = 'M1 2L3 4Q5 6 7 8C9 10 11 12 13 14Z';
  const recorder = new PathRecorder();
  drawPath(d, recorder);
  assert.is(String(recorder), d);
  throws(() => drawPath(d, {}), TypeError, /context must be a Canvas 2D context/);
});

test("d3-shape's generators draw on a recorder what they write as path data", () => {
  const points = [0, 1, 2, 3, 4, 5].map((i) => [10 * i, 10 + ((i * i * 7) % 23)]);
  const curves = Object.entries(d3).filter(([name]) => name.startsWith('curve'));
  const slice = { innerRadius: 20, outerRadius: 50, startAngle: 0.3, padAngle: 0.1 };
  for (const [generator, datum] of [
    ...curves.map(([, curve]) => [d3.line().curve(curve), points]),
    [d3.area().curve(d3.curveBasis), points],
    [
      d3
        .areaRadial()
        .innerRadius(5)
        .angle((_, i) => i),
      points,
    ],
    [d3.linkHorizontal(), { source: [0, 0], target: [40, 30] }],
    ...[1, 5, 7, -2].map((endAngle) => [d3.arc().cornerRadius(6), { ...slice, endAngle }]),
    ...d3.symbolsFill.map((type) => [d3.symbol(type, 900)]),
  ]) {
    const d = generator(datum);
    const recorder = new PathRecorder();
    generator.context(recorder)(datum);
    assert.is(booleanFault('union', [d], recorder.toPath(), 0.05, { rows: 30 }), null, d);
  }
});

test.run();
