import fc from 'fast-check';
import { compactPathData, PathBuilder, parsePath } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throws } from '../../support/assert.js';
import { filledIcons } from '../../support/corpus.js';
import { edgesOf, signedArea } from '../../support/referee.js';
import { paths } from '../arbitrary-paths.js';

const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
const shortDecimal = fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10);

test('path data is lossless by default, in both forms', () => {
  const readsBack = (path) =>
    [String(path), compactPathData(path)].every((d) => parsePath(d, { fillRule: path.fillRule }).equals(path));
  for (const number of [anyDouble, shortDecimal])
    fc.assert(fc.property(paths(number), readsBack), { seed: 3, numRuns: 400 });
});

test('a precision rounds, and leaves no trailing zeros and no minus zero', () => {
  const path = parsePath('M1.23456 -0.0001L100 -0.0506L1e21 12345678901.5');
  assert.is(path.toString({ precision: 3 }), 'M1.235 0L100 -0.051L1e+21 12345678901.5');
  assert.is(path.toString({ precision: 0 }), 'M1 0L100 0L1e+21 12345678902');
});

test('no coordinate moves by more than half the last digit, in either form', () => {
  const holds = (path, precision) =>
    [path.toString({ precision }), compactPathData(path, { precision })].every((d) =>
      parsePath(d, { fillRule: path.fillRule }).equals(path, 0.5 * 10 ** -precision + 1e-10),
    );
  const numbers = fc.oneof(shortDecimal, fc.double({ min: -1e4, max: 1e4, noNaN: true }));
  fc.assert(fc.property(paths(numbers), fc.integer({ min: 0, max: 20 }), holds), { seed: 4, numRuns: 600 });
});

test('rounding errors do not add up along relative commands', () => {
  const builder = new PathBuilder().moveTo(100, 100);
  for (let i = 1; i <= 1000; i++) builder.lineTo(100 + i * 0.14, 100 + i * 0.26);
  assert.ok(parsePath(compactPathData(builder.toPath(), { precision: 1 })).equals(builder.toPath(), 0.0500001));
});

test('the compact form uses relative commands, shorthands and packed numbers', () => {
  assert.is(compactPathData('M100 100L100.5 100L100.5 99.5L101 99L101.5 99.5Z'), 'M100 100h.5v-.5l.5-.5.5.5z');
  assert.is(
    compactPathData('M0 0C0 8 9 8 9 0C9 -8 20 -8 20 0Q21 2 22 0Q23 -2 24 0'),
    'M0 0c0 8 9 8 9 0s11-8 11 0q1 2 2 0t2 0',
  );
});

test('the compact form of real icons is over a quarter shorter', () => {
  const icons = filledIcons(60).map(({ d }) => parsePath(d));
  const sizeOf = (write) => icons.map(write).join('').length;
  const plain = sizeOf((path) => path.toString({ precision: 3 }));
  assert.ok(sizeOf((path) => compactPathData(path, { precision: 3 })) < 0.75 * plain);
});

test('an almost closed arc is still a disc after rounding', () => {
  const disc = parsePath('M5 0A5 5 0 1 1 4.9996 0Z');
  for (const d of [disc.toString({ precision: 3 }), compactPathData(disc, { precision: 3 })])
    near(Math.abs(signedArea(edgesOf(d, 1e-4))), 25 * Math.PI, 0.05);
});

test('JSON holds the path data and the fill rule', () => {
  assert.is(JSON.stringify(parsePath('M0 0h1', { fillRule: 'evenodd' })), '{"d":"M0 0L1 0","fillRule":"evenodd"}');
});

test('a bad precision is refused', () => {
  for (const precision of [-1, 1.5, 21])
    throws(() => parsePath('').toString({ precision }), RangeError, /precision must be a whole number from 0 to 20/);
  throws(() => compactPathData('', 3), TypeError, /options must be an object, but is 3/);
});

test.run();
