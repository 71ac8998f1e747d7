// CSS that real files use is applied, and the rest is warned of.
import { area } from 'pathwright';
import { readSvg, transformSvg } from 'pathwright/svg';
import { loadFont, textToPath } from 'pathwright/text';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { colorFont, dejaVu, fontBytes } from '../../support/fonts.js';
import { boundsOf, messagesOf, read, svg } from '../markup.js';

const ICON = 'viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2"';
const BOX = '<rect x="2" y="2" width="10" height="10"/>';
const inkOf = (source) => area(readSvg(transformSvg(source, { glyph: true }).svg).shapes[0].path);
const font = (name) => loadFont(fontBytes(name));
const sans = [font(dejaVu('Sans'))];
const written = (attributes, fonts = sans, words = 'Hi', before = '') =>
  readSvg(svg(`${before}<text y="30" font-size="20" ${attributes}>${words}</text>`, 'font-family="DejaVu Sans"'), {
    fonts,
  });
const face = (descriptors, name = dejaVu('Sans')) =>
  `<style>@font-face{font-family:Own;src:url(data:font/ttf;base64,${fontBytes(name).toString('base64')});${descriptors}}</style>`;

test('a paint whose variable has no value is inherited, and a page can still set it', () => {
  const outlined = (root) =>
    transformSvg(svg('<path d="M2 2H12" stroke="var(--accent)"/>', root), { outline: true }).svg;
  assert.match(outlined(ICON), 'fill="var(--accent, currentColor)"');
  assert.match(outlined(''), 'fill="var(--accent, none)"');
  assert.ok(readSvg(outlined('')).bounds().isEmpty);
  near(inkOf(svg(BOX.replace('/', ' fill="var(--bg, var(--paper))"/'), ICON)), 80);
});

test('layers apply, in their order, and in reverse for what is important', () => {
  near(inkOf(svg(`<style>@layer base{rect{fill:none;stroke:#000}}</style>${BOX}`)), 40);
  for (const [css, paint] of Object.entries({
    '@layer a,b;@layer b{*{fill:red}}@layer a{svg rect{fill:blue}}': 'red',
    '*{fill:red}@layer a{svg rect{fill:blue}}': 'red',
    '@layer a{*{fill:red}@layer b{rect{fill:blue}}}@layer a.c{rect{fill:lime}}': 'red',
    '@layer{*{fill:red!important}}@layer{rect{fill:blue!important}}rect{fill:lime!important}': 'red',
    '@layer a{rect{fill:red}}rect{fill:blue;fill:revert-layer}': 'red',
  })) {
    const file = read(`<style>${css}</style>${BOX}`);
    assert.equal([file.shapes[0].fill.paint, file.warnings], [paint, []], css);
  }
});

test('a dark color-scheme chooses the dark colors', () => {
  const paintIn = (scheme) =>
    read(BOX, `style="color-scheme:${scheme};fill:light-dark(#000,#fff)"`).shapes[0].fill.paint;
  assert.equal(['dark', 'only dark', 'light dark'].map(paintIn), ['#fff', '#fff', 'light-dark(#000,#fff)']);
});

test('CSS places a use, and a percent sign in an id survives', () => {
  const source = svg('<style>use{x:100px}</style><defs><rect id="r" width="5" height="5"/></defs><use href="#r"/>');
  near(sides(readSvg(transformSvg(source, { flatten: true }).svg).bounds()), [100, 0, 105, 5]);
  const gradient = '<linearGradient id="50%25"><stop stop-color="red"/></linearGradient>';
  const { svg: text } = transformSvg(svg(gradient + BOX.replace('/', ' fill="none" stroke="url(#50%2525)"/')), {
    outline: true,
  });
  assert.match(text, 'href="#50%2525"');
  near(boundsOf(text), [1.5, 1.5, 12.5, 12.5]);
});

test('what may change the picture is warned of, and what cannot is not', () => {
  for (const style of [
    'outline:1px solid red',
    'content-visibility:hidden',
    'overflow-x:hidden',
    'next-years-glow:2px',
  ])
    assert.match(
      messagesOf(read(`<g style="${style}">${BOX}</g>`)),
      `property "${style.split(':')[0]}", which is not applied`,
    );
  for (const style of ['font-size-adjust:2', 'white-space-collapse:preserve', 'font-synthesis:none'])
    assert.match(messagesOf(written(`style="${style}"`)), 'not applied');
  assert.match(messagesOf(read(`<style>@sparkle{rect{fill:red}}</style>${BOX}`)), '"@sparkle"');
  assert.match(messagesOf(read(BOX, 'style="border:9px solid"')), '"border"');
  const idle =
    '-inkscape-stroke:none;solid-color:#000;enable-background:new;line-height:1.25;text-indent:0;cursor:help;font-size-adjust:2';
  assert.is(
    messagesOf(read(`<g style="${idle}">${BOX}</g><g display="none" style="outline:solid"><text>a</text></g>`)),
    '',
  );
});

test('a face that is not the one asked for, and a descriptor that is not read, are warned of', () => {
  assert.match(
    messagesOf(written('', [font(dejaVu('Sans-Bold'))])),
    '"DejaVu Sans" at weight 400, which was not given',
  );
  assert.match(messagesOf(written('', [font(dejaVu('Sans-Oblique'))])), 'upright');
  assert.match(messagesOf(written('font-family="system-ui, sans-serif"')), '"system-ui"');
  assert.match(messagesOf(written('font-family="Own"', sans, 'Hi', face('size-adjust:200%'))), 'size-adjust');
  assert.is(messagesOf(written('font-weight="500"')), '');
});

test('local() finds a given face, and a damaged font matters only to text that uses it', () => {
  const fonts = [...sans, font(dejaVu('Serif'))];
  const local = written('font-family="Own"', fonts, 'Hi', face('').replace('src:', 'src:local("DejaVu Serif"),'));
  assert.equal(local.bounds(), written('font-family="DejaVu Serif"', fonts).bounds());
  const damaged = '<style>@font-face{font-family:U;src:url(data:font/woff2;base64,)}</style>';
  assert.is(written('', sans, 'Hi', damaged).shapes.length, 1);
  throws(() => written('font-family="U"', sans, 'Hi', damaged), Error, /embedded font "U"/);
});

test('thin faces are told apart by name, and a variable font starts regular', () => {
  const roboto = [100, 200].map((weight) => font(`@fontsource/roboto/files/roboto-latin-${weight}-normal.woff2`));
  const inkAt = (weight, fonts) => area(written(`font-family="Roboto" font-weight="${weight}"`, fonts).shapes[0].path);
  assert.equal(
    [inkAt(100, roboto.toReversed()), inkAt(200, roboto)],
    [inkAt(100, [roboto[0]]), inkAt(200, [roboto[1]])],
  );
  const montserrat = font('@fontsource-variable/montserrat/files/montserrat-latin-wght-normal.woff2');
  assert.ok(
    textToPath('H', { font: montserrat }).equals(textToPath('H', { font: montserrat, variation: { wght: 400 } })),
  );
});

test('an embedded font’s slant axis is set within the range that its rule declares', () => {
  const flex = '@fontsource-variable/recursive/files/recursive-latin-slnt-normal.woff2';
  const leaning = (style) =>
    written(`font-family="Own" font-style="${style}"`, sans, 'H', face('font-style:oblique 0deg 10deg', flex));
  const widthAt = (slnt) => textToPath('H', { font: font(flex), size: 20, variation: { slnt } }).bounds().width;
  near(
    ['normal', 'italic'].map((style) => leaning(style).bounds().width),
    [0, -10].map(widthAt),
    1e-6,
  );
  assert.ok(widthAt(-10) > widthAt(0) + 1);
});

test('a glyph on a path turns about its middle', () => {
  const { x, y, width, height } = written('rotate="-90"', sans, '<textPath path="M10 18V40">T</textPath>').bounds();
  near([x, y, width, height], [3.8, 9.5, 12.4, 14.65], 0.1);
});

test('a blurred shadow is written as a filter, and an emoji that asks for color is not drawn in black', () => {
  const source = svg('<text y="20" style="text-shadow:0 0 4px white">Hi</text>');
  assert.match(transformSvg(source, { fonts: sans }).svg, /<path [^>]*fill="white"[^>]*filter="blur\(2px\)"/);
  assert.match(messagesOf(readSvg(source, { fonts: sans })), 'blur is not read');
  assert.match(messagesOf(written('', [...sans, loadFont(colorFont())], 'A\ufe0f')), 'in color');
});

test.run();
