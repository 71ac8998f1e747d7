// Icons go through `glyph` and real font tools, and Chromium then draws each glyph as it does the icon.
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { transformSvg } from 'pathwright/svg';
import svg2ttf from 'svg2ttf';
import { SVGIcons2SVGFontStream } from 'svgicons2svgfont';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launchChromium, newPage } from '../support/browser.js';
import { iconFiles, STROKED_ICONS } from '../support/corpus.js';
import { renderInChromium } from '../svg/chromium.js';
import { svg } from '../svg/markup.js';
import { countDifferences } from '../svg/pictures.js';

const SIZE = 200;
const FIRST = 0xe000;
const ICONS = {
  ...Object.fromEntries(iconFiles(STROKED_ICONS, 8).map(({ name, svg }) => [name, svg])),
  evenodd: svg('<path fill-rule="evenodd" d="M50 5L77 90L5 37H95L23 90Z"/>'),
  masked:
    svg(`<mask id="m"><g stroke-width="8" stroke-linecap="round"><circle cx="50" cy="50" r="40" fill="#fff" stroke="#fff"/>
    <path d="M30 50h40M50 30v40" stroke="#000"/></g></mask><path d="M0 0h100v100H0z" mask="url(#m)"/>`),
  'knocked-out': svg(
    '<rect width="100" height="100" fill="none"/><rect x="9" y="9" width="80" height="80" rx="20"/><path d="M30 50l15 15l25-30" fill="none" stroke="white" stroke-width="9"/>',
  ),
};

async function fontOf(icons) {
  const font = new SVGIcons2SVGFontStream({ fontName: 'icons', fontHeight: 1000 });
  for (const [i, [name, icon]] of Object.entries(icons).entries()) {
    const { svg: glyph, warnings } = transformSvg(icon, { glyph: true, resize: 1000 });
    assert.equal(warnings, []);
    font.write(
      Object.assign(Readable.from([glyph]), { metadata: { name, unicode: [String.fromCodePoint(FIRST + i)] } }),
    );
  }
  return Buffer.from(svg2ttf(await text(font.end())).buffer);
}

test('stroked, evenodd, masked and knocked-out icons look the same in a font', async () => {
  const face = `<style>@font-face{font-family:icons;src:url(data:font/ttf;base64,${(await fontOf(ICONS)).toString('base64')})}</style>`;
  const browser = await launchChromium();
  try {
    const page = await newPage(browser);
    for (const [i, [name, icon]] of Object.entries(ICONS).entries()) {
      const letter = svg(
        `${face}<text y="100" font-size="100" font-family="icons" text-rendering="geometricPrecision">&#${FIRST + i};</text>`,
      );
      const [wanted, drawn] = [await renderInChromium(page, icon, SIZE), await renderInChromium(page, letter, SIZE)];
      assert.ok(wanted.pixels.includes(0));
      assert.is(countDifferences(wanted, drawn), 0, name);
    }
  } finally {
    await browser.close();
  }
});

test.run();
