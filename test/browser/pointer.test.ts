// hitTestPointer beside what a screenshot shows, under each kind of layout.
import { readSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeRegions } from '../../src/svg/scene/write-regions.js';
import { launchChromium, loadEntries, newPage } from '../support/browser.js';
import { svg } from '../svg/markup.js';
import { compareWithShot, PAGE_SIZE, show } from './pointer-page.js';

/** Each shape's id is its color. The bar and the ring reach past the viewBox, and a mask cuts the ring. */
const ART = `<mask id="m"><rect x="-20" y="-20" width="90" height="90" fill="white"/><rect x="22" y="18" width="5" height="20"/></mask>
  <rect width="40" height="30" fill="transparent"/><path id="red" d="M3 3H20V9H10V26H3ZM-15 12H0V18H-15Z" fill="red"/>
  <circle id="blue" cx="28" cy="20" r="11" fill="none" stroke="blue" stroke-width="5" mask="url(#m)" pointer-events="none"/>`;
const ROOTS = {
  sized: 'viewBox="0 0 40 30" width="80" height="60"',
  unsized: 'viewBox="-2 1 40 30"',
  'wider than its viewBox': 'viewBox="0 0 40 30" width="2in" height="0.5in"',
  'with a height only': 'viewBox="0 0 40 30" height="45"',
  sliced: 'viewBox="0 0 40 30" width="50" height="90" preserveAspectRatio="xMaxYMin slice"',
  aligned: 'viewBox="0 0 40 30" preserveAspectRatio="xMinYMax"',
  stretched: 'viewBox="0 0 40 30" preserveAspectRatio="none"',
  'with no viewBox': 'width="40" height="30"',
  'with only a width': 'width="40"',
  bare: '',
};

const within = (style) => ({ around: `<div style="${style}">$</div>` });
const shadow = (content) => `<div><template shadowrootmode="open">${content}</template>`;
const LAYOUTS = {
  'borders and padding': { style: 'border:solid #ccc;border-width:3px 9px 14px 20px;padding:11px 2% 5px 17.5px' },
  'border-box sizing': { style: 'box-sizing:border-box;border:7px solid #ccc;padding:3px 30px 10px 5px' },
  'a transform': {
    style: 'transform:rotate(25deg) skewX(15deg) scale(.9,1.2);transform-origin:40% 70%;padding-left:9px',
  },
  'separate transforms': { style: 'rotate:-50deg;scale:-1 .6;translate:10px 5%;transform:skewY(10deg)' },
  'nested transforms': { style: 'rotate:70deg', ...within('transform:scale(1.3,.5) rotate(10deg);width:200px') },
  'a strong squeeze': within('scale:1.2 .25'),
  'an inline ancestor': { around: '<span style="rotate:40deg"><b style="display:contents;rotate:9deg">$</b></span>' },
  zoom: { style: 'zoom:.8;border:4px solid #ccc;padding:6px;rotate:10deg', ...within('zoom:1.4') },
  'a scrolled page': { ...within('padding:300px 500px;width:900px;height:900px'), scroll: [470, 320] },
  'a scroller': {
    around: '<div id="scroller" style="overflow:hidden;width:110px;height:80px;margin:30px">$</div>',
    scroll: [35, 30],
  },
  'rounded corners': { style: 'border-radius:50%' },
  'a clip path': within('clip-path:inset(0 110px 0 0)'),
  'a shadow root': { around: `<div style="rotate:20deg">${shadow('<p style="scale:.7 1">$</p>')}</div></div>` },
  'a slot': { around: `${shadow('<p style="rotate:-30deg"><slot></slot></p>')}$</div>` },
  'a modal dialog': {
    around: '<div style="rotate:30deg"><dialog style="padding:0;border:0;outline:0">$</dialog></div>',
  },
  'a foreignObject': {
    around:
      '<svg viewBox="0 0 300 300" width="220" height="220"><foreignObject width="250" height="250" transform="rotate(12)">$</foreignObject></svg>',
  },
  'no pointer events': { style: 'pointer-events:none' },
  'a turn in depth': { style: 'rotate:1 2 0 50deg', ...within('rotate:y 160deg') },
  'vertical, right-to-left text': {
    style: 'padding:1px 9px 20px 3px',
    ...within('writing-mode:vertical-rl;direction:rtl'),
  },
};

let browser;
let page;
test.before(async () => {
  browser = await launchChromium();
  page = await newPage(browser, { viewport: { width: PAGE_SIZE, height: PAGE_SIZE } });
  await loadEntries(page, { dom: 'pathwright/dom', scenes: 'pathwright/scene' });
});
test.after(() => browser?.close());

async function compare(tag, root, layout, markup = svg(ART, root)) {
  const drawing = readSvg(svg(ART, root));
  await page.evaluate(show, { tag, markup, ...layout });
  const shot = (await page.screenshot()).toString('base64');
  const data = JSON.stringify([drawing, writeRegions(drawing)]);
  return page.evaluate(compareWithShot, { shot, data, tolerance: layout.tolerance ?? 9 });
}

async function agrees(...values) {
  const { inked, wrong } = await compare(...values);
  const label = JSON.stringify(values);
  assert.equal(wrong.slice(0, 4), [], label);
  assert.ok(inked > 3, `only ${inked} points are on ink: ${label}`);
}

for (const [name, layout] of Object.entries(LAYOUTS))
  test(`hits match the screen under ${name}`, async () => {
    for (const tag of ['img', 'svg']) await agrees(tag, ROOTS.sized, layout);
  });

for (const [name, root] of Object.entries(ROOTS))
  test(`a file ${name} is hit where it shows, under each object-fit and inline`, async () => {
    for (const fit of ['fill', 'contain', 'cover', 'none', 'scale-down'])
      await agrees('img', root, { style: `width:170px;height:75px;object-fit:${fit}` });
    await agrees('svg', root, { style: 'width:170px;height:75px' });
  });

test('object-position takes keywords, lengths and math', async () => {
  for (const position of ['left bottom', 'right 15px top 20%', '-20px 130%', 'calc(30% + 5px) min(90%, 25px)'])
    for (const fit of ['cover', 'none', 'fill'])
      await agrees('img', ROOTS.sized, {
        style: `width:90px;padding:9px;object-fit:${fit};object-position:${position}`,
      });
  await agrees('img', ROOTS.stretched, { style: 'object-fit:cover;object-position:20px 9px' });
});

test('a CSS background or mask is hit where it shows, at each size, position and repeat', async () => {
  const layers = [
    'no-repeat',
    'center/contain no-repeat',
    'right/cover',
    '9px 30%/70px auto repeat-x',
    '0 0/65px round',
  ];
  for (const root of [ROOTS.sized, ROOTS.unsized])
    for (const layer of [...layers, '0 0/auto 50px space content-box'])
      await agrees('div', root, {
        style: `padding:8px;rotate:5deg;background:$ ${layer}`,
        tolerance: layer.includes('no-') ? 9 : 0,
      });
  const bar = '<rect id="red" x="5" y="5" width="30" height="9"/>';
  await page.evaluate(show, {
    tag: 'div',
    markup: svg(bar, ROOTS.sized),
    style: 'background:red;mask:$ 0 0/100% 100%',
  });
  const drawing = readSvg(svg(bar, ROOTS.sized));
  const [shot, data] = [(await page.screenshot()).toString('base64'), JSON.stringify([drawing, writeRegions(drawing)])];
  const { inked, wrong } = await page.evaluate(compareWithShot, { shot, data, tolerance: 9 });
  assert.equal([inked > 50, wrong], [true, []]);
});

test('an inline svg may overflow, have a viewBox of its own, show a symbol or lie in another', async () => {
  await agrees('svg', ROOTS.sized, { style: 'overflow:visible;width:100px;height:75px;margin-left:50px' });
  await agrees('svg', ROOTS.sized, {}, svg(ART, 'viewBox="10 5 25 25"'));
  await agrees('svg', ROOTS.sized, {}, svg(`<symbol id="s" viewBox="0 0 40 30">${ART}</symbol><use href="#s"/>`, ''));
  const outer = '<svg width="200" height="200"><g transform="rotate(9) translate(40 20)">$</g></svg>';
  const inner = svg(ART.replace('pointer-events="none"', ''), ROOTS.sized);
  await agrees('svg', ROOTS.sized, { around: outer }, inner);
});

test('a tolerance is true to a twentieth of a pixel, along both axes of an uneven scale', async () => {
  const markup = svg('<rect x="40" y="40" width="20" height="20"/>');
  await page.evaluate(show, { tag: 'img', markup, style: 'width:100px;height:100px;margin:50px;scale:4 .1' });
  const reaches = await page.evaluate((data) => {
    const scene = scenes.SvgScene.fromJSON(data);
    const hits = (clientX, clientY) => !!dom.hitTestPointer(scene, icon, { clientX, clientY }, { tolerance: 5 });
    return [4.95, 5.05].map((away) => [
      hits(140 + away, 100),
      hits(100, 101 + away),
      hits(140 + 0.6 * away, 99 - 0.8 * away),
    ]);
  }, readSvg(markup).toJSON());
  assert.equal(reaches, [
    [true, true, true],
    [false, false, false],
  ]);
});

test('what cannot be seen is not hit', async () => {
  const layouts = ['display:none', 'visibility:hidden', 'opacity:0', 'scale:0', 'scale:1 0'].map(within);
  for (const layout of layouts)
    for (const tag of ['img', 'svg'])
      assert.equal(await compare(tag, ROOTS.sized, { ...layout, style: 'pointer-events:none' }), {
        inked: 0,
        wrong: [],
      });
  await page.evaluate(show, { tag: 'img', markup: 'a broken file' });
  const hitOnBroken = (data) => dom.hitTestPointer(scenes.SvgScene.fromJSON(data), icon, { clientX: 40, clientY: 80 });
  assert.is(await page.evaluate(hitOnBroken, readSvg(svg(ART, ROOTS.sized)).toJSON()), undefined);
});

test('a bad argument is named', async () => {
  const messages = await page.evaluate((data) => {
    const [scene, image, event] = [scenes.SvgScene.fromJSON(data), new Image(), { clientX: 1, clientY: 1 }];
    const calls = [['icon.svg'], [scene, document.body], [scene, image, {}], [scene, image, event, { tolerance: -1 }]];
    return calls.map((values) => {
      try {
        return dom.hitTestPointer(...values);
      } catch ({ message }) {
        return message.split(' must be')[0];
      }
    });
  }, readSvg(svg(ART)).toJSON());
  assert.equal(messages, ['scene', 'element', 'event.clientX', 'tolerance']);
});

test.run();
