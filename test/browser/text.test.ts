// Converted text must look as the text itself does in Chromium, with the same fonts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { transformSvg } from '../../src/svg/index.js';
import { loadFont, textToPath } from '../../src/text/index.js';
import { launchChromium, loadEntries, newPage } from '../support/browser.js';
import { ARABIC, dejaVu, fontBytes, HEBREW, INTER, noto } from '../support/fonts.js';
import { countDifferences } from '../svg/pictures.js';
import { TEXT_CASES } from './text-cases.js';

const SIZE = 400;
/** Chromium smooths glyphs otherwise than paths, by up to this much in a channel. */
const SLACK = 40;
/** And it snaps baselines and decorations to whole pixels, which leaves a few beyond that. */
const STRAY_PIXELS = 8;

const FACES = [
  ...[300, 400, 700].map((weight) => ['Noto Sans', noto(`latin-${weight}-normal`), { weight }]),
  ['Noto Sans', noto('latin-400-italic'), { style: 'italic' }],
  ['Noto Sans', noto('cyrillic-400-normal'), { unicodeRange: 'U+400-4FF' }],
  ['Noto Sans Arabic', ARABIC],
  ['Noto Sans Hebrew', HEBREW],
  ['Inter', INTER, { weight: '100 900' }],
  ['DejaVu Sans', dejaVu('Sans')],
  ['DejaVu Sans', dejaVu('SansCondensed'), { stretch: 'semi-condensed' }],
  ['DejaVu Serif', dejaVu('Serif')],
];
const fonts = FACES.map(([, name]) => loadFont(fontBytes(name)));
const wrap = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${SIZE}" height="${SIZE}" font-family="Noto Sans" font-size="40" text-rendering="geometricPrecision">${content}</svg>`;

let browser: Awaited<ReturnType<typeof launchChromium>>;
let page: Awaited<ReturnType<typeof newPage>>;

test.before(async () => {
  browser = await launchChromium();
  page = await newPage(browser, { viewport: { width: SIZE, height: SIZE } });
  for (const [family, name, descriptors] of FACES)
    await page.evaluate(
      async ([family, data, descriptors]) => {
        document.fonts.add(await new FontFace(family, `url(data:;base64,${data})`, descriptors).load());
        document.body.style.margin = '0';
      },
      [family, fontBytes(name).toString('base64'), descriptors],
    );
});
test.after(() => browser.close());

async function pictureOf(svg) {
  await page.evaluate((svg) => {
    document.body.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  }, svg);
  // On a clear background, glyphs are smoothed in gray.
  const png = await page.screenshot({ omitBackground: true });
  const context = createCanvas(SIZE, SIZE).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, SIZE, SIZE);
  context.drawImage(await loadImage(png), 0, 0);
  return { png, pixels: context.getImageData(0, 0, SIZE, SIZE).data, width: SIZE, height: SIZE };
}

function assertAlike(name, expected, actual) {
  assert.ok(
    expected.pixels.some((value) => value < 200),
    'the picture is blank',
  );
  const count = countDifferences(expected, actual, SLACK);
  if (count <= STRAY_PIXELS) return;
  mkdirSync('out/text', { recursive: true });
  for (const [side, { png }] of Object.entries({ expected, actual }))
    writeFileSync(`out/text/${name} ${side}.png`, png);
  assert.unreachable(`${count} pixels differ: see out/text/${name}*`);
}

for (const [name, content] of Object.entries(TEXT_CASES))
  test(name, async () => {
    const expected = await pictureOf(wrap(content));
    for (const mode of ['fonts', 'merge', 'separate']) {
      const { svg } = transformSvg(wrap(content), { [mode]: true, fonts });
      assert.not.match(svg, /<(?:text|tspan)/);
      assertAlike(`${name} ${mode}`, expected, await pictureOf(svg));
    }
  });

test('textToPath draws what a text element does', async () => {
  const words = 'AVA office שלום';
  const path = textToPath(words, { font: [fonts[1], fonts[6]], size: 40, x: 200, y: 90, anchor: 'middle' });
  const text = `<text x="200" y="90" text-anchor="middle" font-family="Noto Sans, Noto Sans Hebrew">${words}</text>`;
  assertAlike('textToPath', await pictureOf(wrap(text)), await pictureOf(wrap(`<path d="${path}"/>`)));
});

test('pathwright/text gives the same paths in a browser as in Node', async () => {
  await loadEntries(page, { lettering: 'pathwright/text' });
  for (const name of [noto(), noto('latin-400-normal', 'woff'), dejaVu('Serif'), INTER]) {
    const data = await page.evaluate(async (data) => {
      const font = lettering.loadFont(await (await fetch(`data:;base64,${data}`)).arrayBuffer());
      return lettering.textToPath('Office &', { font }).toString({ precision: 4 });
    }, fontBytes(name).toString('base64'));
    assert.is(data, textToPath('Office &', { font: loadFont(fontBytes(name)) }).toString({ precision: 4 }));
  }
});

test.run();
