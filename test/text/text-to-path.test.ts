import { create } from 'fontkit';
import { area, contourGroups, intersections } from 'pathwright';
import { loadFont, textToPath } from 'pathwright/text';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../support/assert.js';
import {
  ARABIC,
  collectionOf,
  colorFont,
  dejaVu,
  fileOf,
  fontBytes,
  HEBREW,
  INTER,
  noto,
  tablesOf,
} from '../support/fonts.js';

const load = (name, options = undefined) => loadFont(fontBytes(name), options);
const font = load(noto());
/** In the font's own units, of which its em has 1,000. */
const boxOf = (text, options = {}) => sides(textToPath(text, { font, size: 1000, ...options }).bounds());
const source = create(fontBytes(noto()));
const advanceOf = (text) => source.layout(text).advanceWidth;

test('a glyph stands on the baseline, at its size', () => {
  const { minX, minY, maxX, maxY } = source.glyphForCodePoint(66).bbox;
  near(boxOf('B'), [minX, -maxY, maxX, -minY]);
  near(boxOf('B', { size: 100, x: 5, y: 80 }), [5 + minX / 10, 80 - maxY / 10, 5 + maxX / 10, 80]);
  assert.ok(textToPath(' \n', { font }).isEmpty);
});

test('TTF, WOFF and WOFF2 files, and buffers of any kind, are read', () => {
  const expected = textToPath('Bag', { font });
  const padded = new Uint8Array([0, ...fontBytes(noto())]);
  const others = [
    load(noto('latin-400-normal', 'woff')),
    loadFont(padded.subarray(1)),
    loadFont(padded.buffer.slice(1)),
  ];
  padded.fill(0);
  for (const other of others) assert.ok(textToPath('Bag', { font: other }).equals(expected));
  assert.is(load(dejaVu('Serif')).family, 'DejaVu Serif');
  assert.is(load(noto('latin-600-italic')).family, 'Noto Sans');
});

test('a collection gives its first face, or the one that is named', () => {
  const bytes = collectionOf([dejaVu('SansMono'), dejaVu('Serif')]);
  const draw = (font) => String(textToPath('g', { font }));
  assert.is(draw(loadFont(bytes)), draw(load(dejaVu('SansMono'))));
  for (const face of [1, 'DejaVuSerif']) assert.is(draw(loadFont(bytes, { face })), draw(load(dejaVu('Serif'))));
  throws(() => loadFont(bytes, { face: 2 }), RangeError, /one of 0 \(DejaVuSansMono\), 1 \(DejaVuSerif\), but is 2/);
});

test('letters are kerned, tied and spaced', () => {
  const right = (text, options = {}) => boxOf(text, options)[2];
  near(right('AV', { features: { kern: false } }), advanceOf('A') + right('V'));
  assert.ok(right('AV') < right('AV', { features: { kern: false } }) - 20);
  near(right('HHH', { letterSpacing: 50 }), right('HHH') + 100);
  assert.not.ok(textToPath('fi', { font }).equals(textToPath('fi', { font, features: { liga: false } })));
  assert.ok(textToPath('e\u0301', { font }).equals(textToPath('é', { font })));
});

test('each line is anchored, a line’s height below the last', () => {
  near(boxOf('Hi', { anchor: 'middle' })[0], boxOf('Hi')[0] - advanceOf('Hi') / 2);
  near(boxOf('Hi', { direction: 'rtl' }), boxOf('Hi', { anchor: 'end' }));
  near(boxOf('H\r\n\nHHH', { anchor: 'end' }).slice(2), [boxOf('H')[2] - advanceOf('H'), 2 * (1069 + 293)]);
  near(boxOf('H\nH', { lineHeight: 2 })[3], 2000);
});

test('each character takes the first font that has it, and runs its own way', () => {
  const both = [font, load(HEBREW)];
  const areas = (text) =>
    contourGroups(textToPath(text, { font: both, size: 100 }))
      .map(({ outer }) => outer)
      .sort((a, b) => a.bounds().x - b.bounds().x)
      .map((contour) => area(contour));
  near(areas('lאב'), [...areas('l'), ...areas('ב'), ...areas('א')], 1e-6);
});

test('contours are closed, and neither a variable font’s nor joined letters’ cross', () => {
  const inter = load(INTER);
  const paths = [100, 400, 900].map((wght) => textToPath('A4&ßÇ', { font: inter, variation: { wght } }));
  assert.ok(area(paths[0]) < area(paths[1]) && area(paths[1]) < area(paths[2]));
  const joined = textToPath('سلم', { font: load(ARABIC) });
  assert.is(contourGroups(joined).length, 1);
  for (const path of [...paths, joined]) {
    const contours = path.subpaths();
    for (const [i, contour] of contours.entries()) {
      assert.is([...contour].at(-1).type, 'close');
      for (const other of contours.slice(i + 1)) assert.equal(intersections(contour, other), []);
    }
  }
  assert.is(textToPath('A', { font: inter }).subpaths().length, 2);
});

test('a glyph that is missing or in color is refused', () => {
  throws(() => textToPath('a☃', { font }), RangeError, /no glyph for "☃" \(U\+2603\)/);
  const colored = loadFont(colorFont());
  throws(() => textToPath('A', { font: colored }), RangeError, /color glyph.*"A"/);
  assert.ok(textToPath('B', { font: colored }).equals(textToPath('B', { font: load(dejaVu('SansMono')) })));
});

test('a damaged font is refused by name', () => {
  const whole = fontBytes(dejaVu('Serif'));
  const { cmap, ...rest } = tablesOf(whole);
  const cut = [dejaVu('Serif'), noto(), noto('latin-400-normal', 'woff')].map(fontBytes);
  for (const bytes of [...cut.map((each) => each.subarray(0, each.length / 2)), whole.subarray(0, 9), fileOf(rest)])
    throws(() => loadFont(bytes, { name: 'a.ttf' }), Error, /^a\.ttf is damaged: /);
  for (const bytes of [new Uint8Array(0), Buffer.from('<!doctype html>')])
    throws(() => loadFont(bytes), Error, /^The font is not a TTF/);
  const late = loadFont(fileOf({ ...rest, cmap, GPOS: Buffer.alloc(40, 255) }), { name: 'b.ttf' });
  throws(() => textToPath('a', { font: late }), Error, /^b\.ttf is damaged: its GPOS table/);
});

test('bad arguments are named', () => {
  throws(() => loadFont('a.ttf'), TypeError, /^bytes must be/);
  throws(() => textToPath(1, { font }), TypeError, /^text must be/);
  for (const [options, message] of [
    [{ font: fontBytes(noto()) }, /^font must be a font from loadFont/],
    [{ size: 0 }, /^size must be more than 0/],
    [{ x: Number.NaN }, /^x must be finite/],
    [{ anchor: 'center' }, /^anchor must be one of/],
    [{ fontSize: 3 }, /name must be one of/],
    [{ variation: { wght: 700 } }, /not a variable font/],
    [{ font: load(INTER), variation: { weight: 700 } }, /one of opsz, wght/],
  ])
    throws(() => textToPath('a', { font, ...options }), Error, message);
});

test.run();
