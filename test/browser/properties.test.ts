// Of all the properties that CSS's specifications define, one that gets no warning must not change Chromium's picture.
import { createRequire } from 'node:module';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSvg } from '../../src/svg/index.js';
import { PROPERTIES } from '../../src/svg/style/properties/properties.js';
import { SHORTHANDS } from '../../src/svg/style/properties/shorthands.js';
import { loadFont } from '../../src/text/index.js';
import { launchChromium, newPage } from '../support/browser.js';
import { dejaVu, fontBytes } from '../support/fonts.js';

const { properties } = createRequire(import.meta.url)('@webref/css/css.json');
const VALUES = ['7px', '2', '50%', 'red', '3px solid red', '4px 4px red', '30deg', 'blur(2px)', 'none', 'hidden', '0'];
const fonts = [loadFont(fontBytes(dejaVu('Sans')))];

const fileWith = (style) => `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60" font-family="DejaVu Sans">
  <g style="${style}"><rect x="9" y="9" width="20" height="9" stroke="blue" style="${style}"/>
  <svg x="40" width="9" height="9" style="${style}"><circle r="20"/></svg>
  <text x="5" y="40" style="text-decoration:underline;${style}">fig <tspan style="${style}">To  go</tspan></text></g></svg>`;

test('each published property is applied, warned of, or changes nothing', async () => {
  const browser = await launchChromium();
  try {
    const page = await newPage(browser);
    const others = properties.filter(
      ({ name, legacyAliasOf }) => ![name, legacyAliasOf].some((each) => PROPERTIES.has(each) || SHORTHANDS.has(each)),
    );
    const styles = others.flatMap(({ name, syntax = '' }) =>
      [...new Set([...VALUES, ...(syntax.match(/(?<![<\w'-])[a-z][a-z-]+(?![\w(>'-])/g) ?? [])])].map((value) => [
        name,
        value,
      ]),
    );
    const valid = await page.evaluate((styles) => styles.filter((style) => CSS.supports(...style)), styles);
    const quiet = valid
      .map((style) => style.join(':'))
      .filter((style) => readSvg(fileWith(style), { fonts }).warnings.length === 0);
    assert.ok(quiet.length > 500 && valid.length - quiet.length > 100, `${quiet.length} of ${valid.length}`);
    const pictures = await page.evaluate(
      async (files) => {
        const context = new OffscreenCanvas(90, 60).getContext('2d', { willReadFrequently: true });
        const hashes = [];
        for (const file of files) {
          const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(file)}` });
          await image.decode();
          context.reset();
          context.drawImage(image, 0, 0);
          hashes.push(
            context.getImageData(0, 0, 90, 60).data.reduce((hash, value) => (Math.imul(hash, 31) + value) | 0, 0),
          );
        }
        return hashes;
      },
      ['', ...quiet].map(fileWith),
    );
    // Hinting and smoothing belong to a screen, and not to the outlines.
    const changing = quiet.filter((style, i) => pictures[i + 1] !== pictures[0] && !style.startsWith('text-rendering'));
    assert.equal(changing, []);
  } finally {
    await browser.close();
  }
});

test.run();
