// Text in files. How it looks is compared with Chromium in test/browser/text.test.ts.
import { area } from 'pathwright';
import { readSvg, transformSvg } from 'pathwright/svg';
import { embeddedFonts, loadFont, textToPath } from 'pathwright/text';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { collectionOf, colorFont, dejaVu, fontBytes, noto } from '../../support/fonts.js';
import { messagesOf, svg } from '../markup.js';
import { pathsIn } from '../pictures.js';

const load = (name, options = undefined) => loadFont(fontBytes(name), options);
const WEIGHTS = Object.fromEntries([300, 500, 600].map((weight) => [weight, load(noto(`latin-${weight}-normal`))]));
const [font, serif, mono] = [noto(), dejaVu('Serif'), dejaVu('SansMono')].map((name) => load(name));
const fonts = [font];
const file = (body) => svg(body, 'viewBox="0 0 100 100" font-family="Noto Sans" font-size="40"');
const HI = '<text id="t" x="10" y="50">H<tspan class="s">I</tspan></text>';
const hi = textToPath('HI', { font, size: 40, x: 10, y: 50 });

/** Asserts which font draws a "g" with these attributes, and gives the warnings. */
function drawnIn(expected, attributes, fonts, before = '') {
  const drawing = readSvg(svg(`${before}<text font-size="16" ${attributes}>g</text>`), { fonts });
  assert.ok(drawing.shapes[0].path.equals(textToPath('g', { font: expected }), 1e-9), attributes);
  return messagesOf(drawing);
}

test('text has bounds, and is hit on its ink under its own id', () => {
  const drawing = readSvg(file(HI), { fonts });
  near(sides(drawing.bounds()), sides(hi.bounds()));
  const { id, shape } = drawing.hitTest(46.5, 35);
  assert.equal([id, shape.ids, shape.element, shape.classes], ['t', ['t'], 'tspan', ['s']]);
  assert.is(drawing.hitTest(15, 25).shape.element, 'text');
  assert.is(drawing.hitTest(25, 25), undefined);
  assert.equal(drawing.warnings, []);
});

test('every output takes text in', () => {
  for (const mode of ['fonts', 'outline', 'flatten', 'merge', 'crop', 'glyph', 'silhouette', 'separate']) {
    const result = transformSvg(file(HI), { [mode]: true, fonts });
    near(area(pathsIn(result.svg).join('')), area(hi), 1, mode);
    assert.equal(result.warnings, []);
  }
  const cropped = readSvg(transformSvg(file(HI), { crop: true, fonts }).svg);
  near(sides(cropped.viewBox), sides(hi.bounds()), 0.02);
  const stroked = file('<text y="50" fill="none" stroke="red" stroke-width="2">l</text>');
  const { width, height } = textToPath('l', { font, size: 40 }).bounds();
  near(area(pathsIn(transformSvg(stroked, { outline: true, fonts }).svg)[0]), 4 * (width + height), 0.2);
});

test('converted text keeps its id, title, links and words', () => {
  const convert = (body) => transformSvg(file(body), { fonts }).svg.replace(/ d="[^"]*"/g, '');
  assert.is(
    convert('<text id="a" x="1" font-size="9" fill="red"><title>T</title>"R&amp;D" &lt;b></text>'),
    file('<path id="a" fill="red" role="img" aria-label="&quot;R&amp;D&quot; &lt;b>"><title>T</title></path>'),
  );
  assert.is(
    convert('<text><tspan x="0" y="9">one</tspan><a href="#b"><tspan x="0" y="19">two</tspan></a></text>'),
    file('<g role="group" aria-label="one two"><path></path><a href="#b"><path></path></a></g>'),
  );
});

test('the right side of a path is the left of its reverse', () => {
  const along = (attributes) =>
    readSvg(file(`<text><textPath ${attributes}>ab</textPath></text>`), { fonts }).shapes[0];
  assert.ok(along('path="M0 0L90 50" side="right"').path.equals(along('path="M90 50L0 0"').path, 1e-9));
});

test('weights are matched as in CSS', () => {
  for (const [wanted, expected] of [
    [100, 300],
    [350, 300],
    [400, 500],
    [550, 600],
    [900, 600],
  ])
    assert.match(
      drawnIn(WEIGHTS[expected], `font-family="noto sans" font-weight="${wanted}"`, Object.values(WEIGHTS)),
      Math.abs(wanted - expected) > 100 ? /nearest face/ : /^$/,
    );
});

test('the subsets of a family work together, in any order', () => {
  const subsets = [load(noto('cyrillic-400-normal')), load(noto('vietnamese-400-normal')), font];
  const drawing = readSvg(file('<text>AV Ж</text>'), { fonts: subsets });
  assert.ok(drawing.shapes[0].path.equals(textToPath('AV Ж', { font: [font, subsets[0]], size: 40 }), 1e-9));
  assert.equal(drawing.warnings, []);
});

test('families are found by name, by kind, by alias and in collections', () => {
  const all = [mono, font, serif];
  for (const [expected, family] of [
    [serif, 'serif'],
    [font, 'sans-serif'],
    [font, 'Sans'],
    [mono, 'monospace'],
    [mono, "Nope, 'DejaVu Sans Mono', serif"],
    [font, 'NotoSans-Regular'],
  ])
    assert.is(drawnIn(expected, `font-family="${family}"`, all), '');
  assert.is(drawnIn(serif, '', all), '');
  assert.is(drawnIn(font, 'font-family="Brand"', [serif, load(noto(), { family: 'Brand' })]), '');
  assert.is(drawnIn(serif, '', [loadFont(collectionOf([dejaVu('SansMono'), dejaVu('Serif')]))]), '');
});

test('each substitution gets one warning', () => {
  assert.match(drawnIn(serif, 'font-family="Times,serif"', [font, serif]), /"Times".*drawn in "DejaVu Serif"$/);
  assert.match(drawnIn(font, 'font-family="Arial"', [serif, font]), /"Arial".*drawn in "Noto Sans"$/);
  assert.match(drawnIn(font, 'font-family="monospace"', fonts), /"monospace".*drawn in "Noto Sans"$/);
  for (const [text, message] of [
    ['<text>∑</text>', /those are drawn in "DejaVu Serif"/],
    ['<text font-weight="bold">a</text>', /a bold "Noto Sans"/],
    ['<text font-style="italic">a</text>', /an italic "Noto Sans"/],
    ['<text font-family="Nope">a</text>', /"Nope"/],
  ]) {
    const { warnings } = transformSvg(file(text.repeat(3)), { fonts: [font, serif], merge: true });
    assert.is(warnings.length, 1);
    assert.match(warnings[0].message, message);
  }
});

test('text that cannot be converted stays, with the reason, and the rest is converted', () => {
  for (const [text, message] of [
    ['<text>a<tspan>字</tspan></text>', /"字" \(U\+5B57\), which none of the fonts has/],
    ['<text font-family="monospace">A</text>', /"A" \(U\+0041\), whose glyph is in color/],
    ['<text writing-mode="tb">a</text>', /written vertically/],
    ['<text font-size="2ex">a</text>', /font size that depends on another font/],
    ['<text stroke="red">a<animate attributeName="x"/></text>', /is animated/],
  ]) {
    const result = transformSvg(file(text + HI), { fonts: [font, loadFont(colorFont())], merge: true });
    assert.match(result.svg, `${text}<g id="t"`);
    assert.is(result.warnings.length, 1);
    assert.match(messagesOf(result), message);
  }
});

test('with no fonts, text stays, and one warning says how to convert it', () => {
  for (const options of [{}, { fonts: [] }]) {
    const result = transformSvg(file(HI.repeat(3)), { ...options, merge: true });
    assert.is(result.svg, file(HI.repeat(3)));
    assert.match(messagesOf(result), /^<text id="t"> is not a shape.* 2 other texts .*--font or --system-fonts$/);
  }
  assert.is(readSvg(file(HI)).shapes.length, 0);
});

test('fonts in data URLs are used once conversion is on, and no other URL is', () => {
  const rule = (url, more = '') =>
    `<style>@font-face{font-family:"Noto Sans";src:url(a.ttf),url(${url});${more}}</style>`;
  const url = `data:font/woff2;base64,${fontBytes(noto('latin-600-normal')).toString('base64')}`;
  for (const given of [fonts, embeddedFonts])
    assert.is(drawnIn(WEIGHTS[600], 'font-family="Noto Sans"', given, rule(url)), '');
  assert.is(drawnIn(font, 'font-family="Noto Sans"', fonts, rule('b.ttf')), '');
  assert.match(drawnIn(font, 'font-family="Noto Sans"', fonts, rule(url, 'unicode-range:U+41')), 'lack');
  assert.is(readSvg(file(rule(url) + HI)).shapes.length, 0);
  assert.match(messagesOf(readSvg(file(HI), { fonts: embeddedFonts })), 'none of the fonts has');
  for (const broken of [url.slice(0, 503), 'data:;base64,*'])
    throws(() => readSvg(file(rule(broken) + HI), { fonts }), Error, /embedded font "Noto Sans" is damaged/);
});

test('too much text is refused', () => {
  throws(() => readSvg(file(`<text>${'a'.repeat(1_000_001)}</text>`), { fonts }), Error, /limit of 1000000 characters/);
});

test('fonts are checked, and readSvg can still be handed to map', () => {
  for (const run of [readSvg, transformSvg]) {
    throws(() => run(file(''), { fonts: font }), TypeError, /^fonts must be an array/);
    throws(() => run(file(''), { fonts: ['a.ttf'] }), TypeError, /^fonts\[0\] must be a font from loadFont/);
  }
  assert.is([file(''), file('')].map(readSvg).length, 2);
  assert.is.not(JSON.stringify(font), JSON.stringify(load(noto('greek-400-normal'))));
});

test.run();
