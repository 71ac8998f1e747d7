import { sketchStroke } from 'pathwright';
import { readSvg, transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { messagesOf, svg } from '../markup.js';
import { keepsPicture, wrap } from '../pictures.js';
import { randomFile } from '../random-file.js';

const WIDE = svg(
  '<rect x="20" y="30" width="20" height="10" stroke="red" stroke-width="2"/>',
  'viewBox="10 20 80 40" width="8cm" height="4cm"',
);
const boxAfter = (source, options) => sides(readSvg(transformSvg(source, options).svg).bounds());

test('the picture is scaled into the middle of the new viewBox, with nothing left to transform', () => {
  const result = transformSvg(WIDE, { resize: 160 }).svg;
  assert.match(result, 'viewBox="0 0 160 160" width="160" height="160"><path ');
  assert.match(result, 'stroke-width="4"');
  near(boxAfter(WIDE, { resize: 160 }), [18, 58, 62, 82]);
  near(boxAfter(WIDE, { resize: { width: 100, height: 40 }, glyph: true }), [19, 9, 41, 21]);
});

test('with crop, it is the paint that is fitted, and padding is in the new units', () => {
  for (const options of [{}, { merge: true }, { glyph: true }, { separate: true }])
    near(boxAfter(WIDE, { ...options, crop: { padding: 1 }, resize: 24 }), [1, 6, 23, 18], 1e-3);
  const [left, , right] = boxAfter(WIDE, { stroke: sketchStroke({ width: 3 }), crop: true, resize: 24 });
  near([left, right], [0, 24], 0.01);
});

test('what the old viewBox cut off stays out of sight', () => {
  near(boxAfter(svg('<circle cx="10" cy="5" r="30"/>', 'viewBox="0 0 20 10"'), { resize: 20 }), [0, 5, 20, 15]);
});

test('percentages, gradients and clips keep the picture', () => {
  for (let seed = 1; seed <= 8; seed++) {
    const expected = transformSvg(randomFile(seed), { merge: true }).svg;
    if (readSvg(expected).bounds().isEmpty) continue;
    keepsPicture(randomFile(seed), { resize: 24, merge: true }, expected);
  }
});

test('a file tells its physical size', () => {
  const sizeOf = (attributes) => readSvg(svg('', attributes)).size;
  assert.equal(sizeOf('width="210mm" height="297mm"'), { width: 210, height: 297, unit: 'mm' });
  assert.equal(sizeOf('width="2in" height="2.54cm"'), { width: 2, height: 1, unit: 'in' });
  assert.equal(sizeOf('height="24" viewBox="0 0 20 10"'), { width: 48, height: 24, unit: 'px' });
  assert.is(sizeOf('width="100%" viewBox="0 0 20 10"'), undefined);
});

test('bad sizes are refused, and a file of unknown size gets a warning', () => {
  throws(() => transformSvg(wrap(''), { resize: 0 }), RangeError, /^resize must be more than 0/);
  throws(() => transformSvg(wrap(''), { resize: { width: 9 } }), TypeError, /^resize.height/);
  throws(() => transformSvg(wrap(''), { resize: 8, crop: { padding: 4 } }), RangeError, /crop.padding 4 .* resize/);
  assert.match(messagesOf(transformSvg(svg('<text>a</text>', ''), { resize: 9 })), 'so it is not resized');
});

test.run();
