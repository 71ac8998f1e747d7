// transformSvg keeps the picture that Chromium draws, also where resvg draws another.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSvg, transformSvg, visibleInk } from '../../src/svg/index.js';
import { launchChromium, newPage } from '../support/browser.js';
import { inkTests, samplePoints } from '../svg/agreement.js';
import { renderInChromium } from '../svg/chromium.js';
import { messagesOf } from '../svg/markup.js';
import { countDifferences, GRADIENT_STOPS, wrap } from '../svg/pictures.js';
import { randomFile } from '../svg/random-file.js';

const SIZE = 300;
/** Of 90,000 pixels, this many may differ, at sharp tips. */
const STRAY_PIXELS = 12;
let browser;
let page;

test.before(async () => {
  browser = await launchChromium();
  page = await newPage(browser);
});
test.after(() => browser?.close());

async function keepsPicture(source, modes = [{ outline: true }, { flatten: true }, { merge: true }]) {
  const before = await renderInChromium(page, source, SIZE);
  for (const options of modes) {
    const { svg } = transformSvg(source, options);
    const count = countDifferences(before, await renderInChromium(page, svg, SIZE));
    assert.ok(count <= STRAY_PIXELS, `${count} pixels differ after ${JSON.stringify(options)}:\n${source}\n${svg}`);
  }
}

test('random files look the same', async () => {
  for (let seed = 1; seed <= 30; seed++) await keepsPicture(randomFile(seed));
});

test('random files with masks look the same', async () => {
  for (let seed = 1; seed <= 15; seed++) await keepsPicture(randomFile(seed, { masks: true }));
});

test('the ink of random files looks as they do', async () => {
  for (let seed = 1; seed <= 15; seed++)
    await keepsPicture(randomFile(seed, { masks: true, patterns: true }), [{ separate: true }]);
});

test("the ink of random files is where Chromium's pixels are", async () => {
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 20); seed++) {
    const source = randomFile(seed, { masks: true });
    if (/not read|Renderers/.test(messagesOf(readSvg(source)))) continue;
    const { pixels } = await renderInChromium(page, source, SIZE, 'transparent');
    const { hits } = inkTests(source);
    const pixel = 100 / SIZE;
    for (const point of samplePoints(seed, 300)) {
      const [column, row] = point.map((value) => Math.floor(value / pixel));
      const [x, y] = [(column + 0.5) * pixel, (row + 0.5) * pixel];
      const isPainted = pixels[4 * (row * SIZE + column) + 3] > 0;
      // Layers of faint paint can round to nothing.
      const isClear = () =>
        !visibleInk(readSvg(source)).some(
          ({ path, opacity }) =>
            opacity > 0.02 && path.containsRect({ x: x - pixel, y: y - pixel, width: 2 * pixel, height: 2 * pixel }),
        );
      assert.ok(isPainted ? hits(x, y, 1.5 * pixel) : !hits(x, y, 0) || isClear(), `seed ${seed} at ${x}, ${y}`);
    }
  }
});

const ARROW = '<marker id="m" orient="auto" overflow="visible"><path d="M0 0h6" stroke="blue" opacity=".5"/></marker>';
const GOLD = '<rect width="100" height="100" fill="gold"/>';
const BLENDED = '<g style="mix-blend-mode:multiply"><circle cx="40" cy="40" r="30" fill="cyan"/></g>';
const marked = (d, attributes = '') =>
  `${ARROW}<path d="${d}" fill="none" stroke="red" stroke-width="3" style="marker:url(#m)" ${attributes}/>`;
const painted = '<rect x="20" y="20" width="50" height="50" stroke="url(#s)" stroke-width="15" transform="rotate(5)"/>';

for (const [kind, content] of Object.entries({
  'markers on arcs': marked('M20 20A30 30 0 1 1 30 70a9 9 0 01-9-9.5.5.5 0 000-20'),
  'markers on closed subpaths': marked('M20 20L80 25L50 80ZL20 70M70 70h20v20ZZ'),
  'markers on a non-scaling stroke': marked(
    'M5 9L20 50L5 80',
    'vector-effect="non-scaling-stroke" transform="scale(3 1)"',
  ),
  'context paints': `<linearGradient id="s">${GRADIENT_STOPS}</linearGradient><defs><circle id="c" cx="50" cy="40" r="25" fill="context-stroke" stroke="context-fill"/></defs><use href="#c" fill="red" stroke="url(#s)" stroke-width="5"/>`,
  'selectors, which stop at a use':
    '<style>g>rect{stroke:red}</style><g><rect id="a" x="9" y="9" width="30" height="30" stroke-width="6"/></g><use href="#a" x="45" stroke="blue"/>',
  'a gradient transformed by CSS': `<linearGradient id="s" style="transform:rotate(40deg);transform-origin:.5px .5px">${GRADIENT_STOPS}</linearGradient>${painted}`,
  'a pattern with a transform-origin': `<pattern id="s" width=".25" height=".25" patternTransform="rotate(20)" transform-origin="center"><circle cx="5" cy="5" r="4"/></pattern>${painted}`,
  'a transform about the fill box':
    '<rect x="30" y="30" width="40" height="20" stroke="red" stroke-width="6" style="transform-box:fill-box;transform-origin:center;rotate:30deg"/>',
  'a CSS shape as a clip':
    '<rect x="20" y="20" width="60" height="60" stroke="red" stroke-width="12" clip-path="circle(45%)"/>',
  'dashes with pathLength':
    '<circle cx="50" cy="50" r="40" fill="none" stroke="red" stroke-width="6" pathLength="100" stroke-dasharray="25 5 0 5" stroke-linecap="round" transform="scale(.9)"/>',
  variables:
    '<style>:root{--a:red;--w:5px}rect{stroke:var(--a);stroke-width:var(--w)}</style><rect x="9" y="9" width="30" height="30" transform="scale(1.5)"/>',
  'a blend that a clip isolates': `<clipPath id="c"><rect width="60" height="60"/></clipPath>${GOLD}<g clip-path="url(#c)">${BLENDED}</g>`,
  'a blend that a mask isolates': `<mask id="m"><rect width="60" height="60" fill="#fff"/></mask>${GOLD}<g mask="url(#m)">${BLENDED}</g>`,
  'a blend that a viewport does not isolate': `${GOLD}<svg width="60" height="60">${BLENDED}</svg>`,
  'a clip path that is not displayed': `<svg display="none"><clipPath id="c"><rect width="9" height="9"/></clipPath></svg><g clip-path="url(#c)">${GOLD}</g>`,
  'viewports of no size': '<svg width="0"><rect width="50" height="50"/></svg><circle r="30"/>',
}))
  test(`the picture stays the same with ${kind}`, () =>
    keepsPicture(wrap(content, `width="${SIZE}" height="${SIZE}"`)));

test.run();
