// hitTest beside Chromium's elementFromPoint.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { geoNaturalEarth1, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launchChromium, newPage } from '../support/browser.js';
import { iconFiles, STROKED_ICONS } from '../support/corpus.js';
import { CHECKOUT } from '../support/project.js';
import { svg } from '../svg/markup.js';
import { compareHits, PAGE_SIZE } from './svg-hits.js';

let browser;
let page;
const inModules = (name) => readFileSync(join(CHECKOUT, 'node_modules', name), 'utf8');

test.before(async () => {
  browser = await launchChromium();
  page = await newPage(browser, { viewport: { width: PAGE_SIZE + 50, height: PAGE_SIZE + 50 } });
});
test.after(() => browser?.close());

async function agrees(source, name, count = 1500) {
  const { hits, wrong } = await compareHits(page, source, count);
  assert.equal(wrong, [], name);
  assert.ok(hits > count / 50, `${name}: only ${hits} points are on a shape`);
}

test('Lucide icons of several shapes are hit alike', async () => {
  const icons = iconFiles(STROKED_ICONS, 150).filter((icon) => icon.svg.split('/>').length > 3);
  assert.ok(icons.length > 50);
  for (const icon of icons) await agrees(icon.svg, icon.name, 200);
});

test('a logo of overlapping shapes is hit alike', () =>
  agrees(inModules('playwright-core/lib/vite/recorder/playwright-logo.svg'), 'logo'));

test("a map of the world's countries is hit alike", () => {
  const atlas = JSON.parse(inModules('world-atlas/countries-110m.json'));
  const countries = feature(atlas, atlas.objects.countries).features.map(geoPath(geoNaturalEarth1()));
  const body = countries.map((d) => `<path d="${d}"/>`).join('');
  return agrees(svg(body, 'viewBox="0 0 960 500" stroke="white" stroke-width="3"'), 'map');
});

const EVENTS = ['auto', 'none', 'all', 'fill', 'stroke', 'painted', 'visible', 'visibleFill', 'visibleStroke'];
const PAINTS = ['', 'fill="none"', 'stroke="none"', 'visibility="hidden"', 'opacity="0"', 'display="none"'];

const SCENES = {
  'every pointer-events value under every paint': `<g stroke="red" stroke-width="3">${[...EVENTS, 'bounding-box']
    .flatMap((events, x) =>
      PAINTS.map(
        (paint, y) => `<circle cx="${5 + 10 * x}" cy="${8 + 16 * y}" r="3.4" pointer-events="${events}" ${paint}/>`,
      ),
    )
    .join('')}</g>`,
  'caps, joins and dashes': `<g fill="none" stroke="red" stroke-width="7">
    <path d="M8 30L20 10L32 30" stroke-linecap="square"/><path d="M40 30L50 8L60 30" stroke-linejoin="bevel"/>
    <path d="M70 30L78 8L86 30M94 10z" stroke-linejoin="round" stroke-linecap="round"/>
    <polyline points="5 45 60 45 60 60 95 60" stroke-dasharray="9 4 2" stroke-dashoffset="-3"/>
    <rect x="10" y="62" width="40" height="30" pathLength="14" stroke-dasharray="1"/></g>`,
  'transforms and non-scaling strokes': `<g stroke="red" stroke-width="3" transform="skewX(15)">
    <ellipse cx="5" cy="30" rx="4" ry="20" fill="none" transform="scale(4 1)"/>
    <path d="M12 10h6v30z" stroke-width="20" transform="scale(4 1)" vector-effect="non-scaling-stroke"/>
    <rect x="20" y="60" width="40" height="20" rx="6" style="transform:rotate(30deg);transform-origin:center;transform-box:fill-box"/></g>`,
  'uses, symbols and inner viewports': `<defs><path id="arrow" d="M0 0L20 10L0 20z"/></defs>
    <symbol id="s" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMid slice"><circle cx="5" cy="5" r="6"/></symbol>
    <use href="#arrow" x="5" y="5"/><use href="#arrow" transform="rotate(40 20 40)" stroke="red" stroke-width="5"/>
    <use href="#s" x="55" y="10" width="40" height="20"/>
    <svg y="50" width="50%" height="40" viewBox="0 0 4 4"><circle r="4"/><rect x="3" width="9" height="1"/></svg>`,
  'clips and fill rules': `<clipPath id="a"><circle cx="40" cy="40" r="35"/><rect x="60" y="60" width="35" height="35"/></clipPath>
    <clipPath id="b" clipPathUnits="objectBoundingBox"><path d="M0 0H1V1H0ZM.3 .3H.7V.7H.3Z" clip-rule="evenodd"/></clipPath>
    <g clip-path="url(#a)"><rect width="90" height="90" clip-path="url(#b)"/>
    <polygon points="50 0 80 95 2 35 98 35 20 95" fill-rule="evenodd"/></g>`,
  'paint that is turned off or cannot be laid out, and dots': `<linearGradient id="on"><stop/></linearGradient>
    <linearGradient id="off" display="none"><stop/></linearGradient><g display="none"><pattern id="in-g"/></g>
    <defs display="none"><linearGradient id="in-defs"/></defs><symbol display="none"><linearGradient id="in-symbol"/></symbol>
    ${['url(#off)', 'url(#off) red', 'url(#in-g)', 'url(#in-defs)', 'url(#in-symbol)']
      .map((fill, i) => `<rect x="${20 * i}" width="18" height="30" fill="${fill}"/>`)
      .join('')}
    <path d="M10 45H90" stroke="url(#on)" stroke-width="14"/>
    <path d="M25 80A9 9 0 0 1 25 80M70 80a0 0 0 0 0 0 0" stroke="red" stroke-width="24" stroke-linecap="round"/>`,
  'style sheets and markers': `<style>.line{fill:none;stroke:red;stroke-width:6} g>.line+.line{stroke-width:14} #off{pointer-events:none}</style>
    <marker id="m" overflow="visible"><circle r="2"/></marker>
    <g><path class="line" d="M10 20Q50 0 80 20" marker-end="url(#m)"/><path class="line" d="M10 60C30 30 60 90 90 60"/></g>
    <circle id="off" cx="50" cy="50" r="30"/>`,
};

for (const [name, body] of Object.entries(SCENES)) test(`${name} are hit alike`, () => agrees(svg(body), name));

test.run();
