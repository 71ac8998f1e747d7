import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseStyled } from '../../src/svg/style/cascade/cascade.js';
import { INITIAL_STYLE, Style } from '../../src/svg/style/computed/computed.js';
import { parseColor } from '../../src/svg/style/values/color.js';
import { Lengths, splitList } from '../../src/svg/style/values/length.js';
import { parseOpacity } from '../../src/svg/style/values/scalars.js';
import { launchChromium, newPage } from '../support/browser.js';
import { styledFile, VALUES } from '../svg/style/random-styles.js';

const NAMES = Object.keys(VALUES);
const FILES = fc.sample(styledFile, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) });

/** For each file and each path in it, the value of each property. */
async function computedByChromium(files) {
  const browser = await launchChromium();
  try {
    const page = await newPage(browser);
    await page.setContent('<!doctype html>');
    return await page.evaluate(
      ([files, names]) => {
        return files.map((file) => {
          const { documentElement } = new DOMParser().parseFromString(file, 'image/svg+xml');
          document.documentElement.replaceWith(document.importNode(documentElement, true));
          const styles = [...document.querySelectorAll('path')].map((path) => getComputedStyle(path));
          return styles.map((style) => names.map((name) => style.getPropertyValue(name)));
        });
      },
      [files, NAMES],
    );
  } finally {
    await browser.close();
  }
}

function stylesOfPaths(element, outer = INITIAL_STYLE) {
  const style = new Style(element.declared, outer);
  return element.tag === 'path' ? [style] : element.elements.flatMap((child) => stylesOfPaths(child, style));
}

/** Chromium leaves percentages in its values, so they are worked out here for a whole of 100. */
const worksOut = (text) =>
  Function(`const {min, max, hypot} = Math, calc = (x) => x, clamp = (a, b, c) => max(a, min(b, c));
    return [${text.replace(/px|%/g, '')}]`)();

function agrees(name, style, theirs, rootSize) {
  const ours = style.get(name);
  const lengths = new Lengths({ width: 100, height: 100 }, style.fontSize, { width: 1, height: 1, fontSize: rootSize });
  const areNear = (values, least = 0) =>
    values.length === worksOut(theirs).length &&
    worksOut(theirs).every(
      (value, i) => Math.abs(Math.max(least, value) - Math.max(least, values[i])) < 1e-4 * (1 + Math.abs(value)),
    );
  if (theirs === 'none' && ours === 'none') return true;
  // A paint whose variable has no value is left for the page to fill in.
  if (name === 'stroke')
    return ours.includes('var(') || `rgb(${parseColor(ours)?.channels.map(Math.round).join(', ')})` === theirs;
  // Chromium reports small relative sizes as its least legible one.
  if (name === 'font-size') return areNear([style.fontSize], 6);
  if (name === 'stroke-opacity') return areNear([parseOpacity(ours)]);
  if (name === 'stroke-miterlimit') return areNear([Number(ours)]);
  if (name === 'display') return (ours === 'none') === (theirs === 'none');
  if (!/width|dash/.test(name) || theirs === 'none') return ours === theirs;
  return areNear(
    splitList(ours).map((item) => lengths.diagonal(item)),
    name === 'stroke-dashoffset' ? -Infinity : 0,
  );
}

test('computed values of generated styles are those of Chromium', async () => {
  const expected = await computedByChromium(FILES);
  const differences = FILES.flatMap((file, i) => {
    const { root } = parseStyled(file);
    const rootSize = new Style(root.declared, INITIAL_STYLE).fontSize;
    return stylesOfPaths(root).flatMap((style, path) =>
      NAMES.flatMap((name, n) =>
        agrees(name, style, expected[i][path][n], rootSize)
          ? []
          : `${name} of path ${path} is ${style.get(name)}, not ${expected[i][path][n]}, in\n${file}`,
      ),
    );
  });
  const shortest = differences.sort((a, b) => a.length - b.length)[0];
  assert.is(differences.length, 0, shortest);
});

test.run();
