import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Resvg } from '@resvg/resvg-js';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { SAMPLE_FILE } from '../../examples/playground/samples.js';
import { near } from '../support/assert.js';
import { launchChromium, newPage } from '../support/browser.js';
import { STROKED_ICONS } from '../support/corpus.js';
import { scratchProject } from '../support/project.js';
import { crossings, edgesOf, extent, signedArea } from '../support/referee.js';

const test = suite('playground');
const SCREENSHOTS = 'out/screenshots';
const RING = 'M0 0H100V100H0ZM30 30H70V70H30Z';
const env = { ...process.env, TSX_TSCONFIG_PATH: 'examples/tsconfig.json' };
const script = (name) => ['--import', 'tsx', `examples/playground/${name}.ts`];
let browser;
let server;
let url;
let page;
let errors;

async function open(options = {}, address = `${url}#mode=inspect`) {
  await page?.close();
  page = await newPage(browser, { permissions: ['clipboard-read', 'clipboard-write'], ...options });
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(address);
}

const choose = (name) => page.getByRole('radio', { name, exact: true }).check();
const shown = (id = 'result') => page.getAttribute(`#${id}`, 'd');
const boxOf = async (id) => extent(edgesOf(await shown(id), 0.001));
const readout = () => page.locator('#readout dd').allTextContents();
const screenshot = (name) => page.screenshot({ path: join(SCREENSHOTS, `playground-${name}.png`) });
const onScreen = (x, y) =>
  page.$eval('#stage', (stage, at) => new DOMPoint(...at).matrixTransform(stage.getScreenCTM()).toJSON(), [x, y]);

async function pointAt(x, y) {
  const at = await onScreen(x, y);
  await page.mouse.move(at.x, at.y, { steps: 2 });
}

async function copied(what) {
  await page.getByRole('button', { name: `Copy ${what}` }).click();
  await page.getByText(`${what} copied`).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Runs copied code in Node, against the built package, and returns what it prints. */
const run = (input) =>
  execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Returns whether the page stopped the browser from opening the file itself. */
async function drop(name, text) {
  const isPrevented = await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name, { type: 'image/svg+xml' }));
      const init = { dataTransfer, bubbles: true, cancelable: true };
      return ['dragover', 'drop'].every((type) => !document.body.dispatchEvent(new DragEvent(type, init)));
    },
    [name, text],
  );
  await page.locator('#file-note', { hasText: name }).waitFor({ state: 'attached' });
  return isPrevented;
}

/** Whether each of the File tab's pictures could be drawn. */
const previews = () =>
  page.$$eval('.preview img', (images) =>
    Promise.all(
      images.map((image) =>
        image.decode().then(
          () => true,
          () => false,
        ),
      ),
    ),
  );
const drawnLines = () => page.$$eval('#paper path', (paths) => paths.map((path) => path.getAttribute('d')));

/** Moves a real pointer along a level line on the paper. */
async function drawAcross(y, pointerType, forceAt) {
  const session = await page.context().newCDPSession(page);
  const paper = await page.locator('#paper').boundingBox();
  for (let i = 0; i <= 41; i++)
    await session.send('Input.dispatchMouseEvent', {
      type: i === 0 ? 'mousePressed' : i === 41 ? 'mouseReleased' : 'mouseMoved',
      x: paper.x + 50 + 10 * Math.min(i, 40),
      y: paper.y + y,
      button: 'left',
      buttons: i === 41 ? 0 : 1,
      pointerType,
      force: forceAt(i / 41),
    });
}

test.before(async () => {
  mkdirSync(SCREENSHOTS, { recursive: true });
  server = spawn(process.execPath, script('serve'), {
    env: { ...env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  url = /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0];
  browser = await launchChromium();
});
test.before.each(async () => {
  errors = [];
  await open();
});
test.after(async () => {
  await browser?.close();
  server.kill();
});

test('it opens on every style, whose picture leads to its sliders, and the address brings all back', async () => {
  await open({}, url);
  await screenshot('gallery');
  assert.is(await page.locator('#gallery button path').count(), 24);
  await page.getByRole('button', { name: 'rope' }).click();
  await page.selectOption('#shading', 'scribble');
  await page.fill('#data', RING);
  const result = await shown();
  assert.is(run(await copied('code')), result);
  await page.waitForURL(/shading=scribble.*shape=rope.*d=M0/);
  await open({}, page.url());
  assert.equal([await shown(), await page.inputValue('[name=shape]')], [result, 'rope']);
  await open({}, `${url}#mode=x&style=constructor&width=1e9&at=z`);
  assert.equal([await page.isVisible('#gallery'), errors], [true, []]);
});

test('a drawn line goes on to any style, a canvas is styled, and a file is zoomed', async () => {
  await choose('Draw');
  await drawAcross(100, 'mouse', () => 0.5);
  await page.click('#restyle');
  assert.match(await page.inputValue('#data'), /^M50 100.*450 100$/);
  await choose('Canvas');
  const picture = () => page.$eval('#chart', (canvas) => canvas.toDataURL());
  const plain = await picture();
  await page.selectOption('#shading', 'lines');
  await screenshot('canvas');
  assert.is.not(await picture(), plain);
  assert.ok(new Resvg(await copied('SVG'), { font: { loadSystemFonts: false } }).render().pixels.some(Boolean));
  await choose('File');
  const { width } = await page.locator('#after img').boundingBox();
  await page.locator('#zoom').fill('2');
  near((await page.locator('#after img').boundingBox()).width / width, 4, 0.2);
  assert.equal(errors, []);
});

test('pasted path data shows its segments, control points and bounds', async () => {
  await screenshot('inspect');
  await page.fill('#data', 'M0 0Q5 20 10 0h5z');
  assert.equal(await page.locator('#segments b').allTextContents(), ['moveTo', 'quadTo', 'lineTo', 'close']);
  assert.is(await shown('controls'), 'M5 20h0');
  assert.match(await page.textContent('#summary'), '15 × 10 at 0, 0');
  assert.equal(errors, []);
});

test('the pointer gets live hit results, under either fill rule', async () => {
  await page.fill('#data', RING);
  await pointAt(50, 40);
  const [, hit, winding, distance] = await readout();
  assert.equal([hit, winding], ['inside', '2']);
  near(Number(distance), 10, 0.3);
  await page.selectOption('#fill-rule', 'evenodd');
  await pointAt(50, 50);
  assert.is((await readout())[1], 'outside');
});

test('a syntax error shows where it is, and the part before it is drawn', async () => {
  await page.fill('#data', 'M0 0H9\nV9L4 <b>');
  assert.match(await page.textContent('#problem'), 'Line 2, column 6');
  assert.equal([await page.textContent('#problem mark'), await shown()], ['<', 'M0 0L9 0L9 9']);
  assert.is(run(await copied('code')), await shown());
  await page.getByText('Go to the error').click();
  assert.is(await page.evaluate(() => document.activeElement.selectionStart), 12);
  await page.fill('#data', 'M0 0H9');
  assert.not(await page.isVisible('#problem'));
});

test('empty, tiny and huge paths break nothing in any mode', async () => {
  for (const mode of ['Inspect', 'Strokes', 'Booleans']) {
    await choose(mode);
    for (const d of ['', 'M5 5', 'M5 5h0', 'M0 0H1e-7V1e-7', 'M0 0H1e12V1e12']) {
      await page.fill('#data', d);
      await page.press('#stage', 'ArrowLeft');
      assert.not(await page.isVisible('#problem'), `${mode} ${d}`);
    }
  }
  assert.equal(errors, []);
});

test('a tiny, huge or distant path fills the stage, and is hit-tested in its own units', async () => {
  for (const [at, size] of [
    [0, 1e-7],
    [0, 1e10],
    [1e9, 2],
  ]) {
    await page.fill('#data', `M${at} ${at}h${size}v${size}h${-size}z`);
    const [stage, drawn] = [await page.locator('#stage').boundingBox(), await page.locator('#result').boundingBox()];
    near([drawn.width / stage.height, drawn.height / stage.height], [0.88, 0.88], 0.02);
    await page.mouse.move(drawn.x + drawn.width / 4, drawn.y + drawn.height / 2);
    const [point, hit] = await readout();
    assert.is(hit, 'inside');
    near(
      point.split(',').map((value) => (value - at) / size),
      [0.25, 0.5],
      0.01,
    );
  }
});

test('each slider of each stroke changes the result, and the copied code gives that result', async () => {
  await choose('Strokes');
  await screenshot('strokes');
  await page.selectOption('#fill-rule', 'evenodd');
  const styles = await page.locator('#style input').all();
  assert.is(styles.length, 15);
  for (const style of styles) {
    await style.check();
    // The width goes last, since the other defaults follow it and could land on a slider's next value.
    for (const slider of (await page.getByRole('slider').all()).reverse()) {
      const before = await shown();
      const name = await slider.getAttribute('name');
      await slider.press(name === 'miterLimit' ? 'Home' : 'PageUp');
      assert.is.not(await shown(), before, name);
    }
    assert.is(run(await copied('code')), await shown());
  }
  assert.equal(errors, []);
});

test('both shapes can be dragged, and the copied code gives each boolean', async () => {
  await choose('Booleans');
  await screenshot('booleans');
  await page.fill('#data', 'M0 0H100V100H0Z');
  for (const [from, to] of [
    [
      [72, 72],
      [110, 50],
    ],
    [
      [10, 10],
      [20, 10],
    ],
  ]) {
    await pointAt(...from);
    await page.mouse.down();
    await pointAt(...to);
    await page.mouse.up();
  }
  near([await boxOf('shape-a'), await boxOf('shape-b')].flat(), [10, 0, 110, 100, 82, 22, 138, 78], 0.5);
  const half = (Math.PI * 28 ** 2) / 2;
  for (const [name, area] of Object.entries({ union: 1e4 + half, intersect: half, subtract: 1e4 - half, xor: 1e4 })) {
    await choose(name);
    near(signedArea(edgesOf(await shown(), 0.01)), area, 50, name);
    assert.is(run(await copied('code')), await shown());
  }
});

test('the copied SVG is a file that draws the result', async () => {
  await page.fill('#data', RING);
  await page.selectOption('#fill-rule', 'evenodd');
  const { pixels, width } = new Resvg(await copied('SVG'), { font: { loadSystemFonts: false } }).render();
  assert.equal(
    [0, 15, 52].map((at) => pixels[4 * (at * width + at) + 3]),
    [0, 255, 0],
  );
});

test('it works by keyboard alone', async () => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'ArrowDown');
  assert.is((await readout())[1], 'inside');
  await press(...Array(6).fill('Shift+ArrowDown'));
  assert.is((await readout())[1], 'outside');
  await press('Shift+Tab', 'ArrowRight', 'Tab', 'Tab', 'ArrowRight', 'Tab', 'End');
  assert.match(await page.inputValue('#code'), 'taperedStroke({ width: 4.7 })');
  await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'ArrowRight');
  const [left] = await boxOf('shape-b');
  await press('Tab', 'Tab', 'Tab', 'Shift+ArrowLeft');
  near((await boxOf('shape-b'))[0], left - 2.35, 0.01);
});

test('an SVG file can be opened or dropped, and a bad one leaves the path as it was', async () => {
  await page.setInputFiles('#file', join(STROKED_ICONS, 'house.svg'));
  await page.getByText('house.svg: 2 shapes').waitFor();
  await drop('box.svg', '<svg><g transform="translate(5 6)"><rect width="4" height="2"/></g></svg>');
  near(await boxOf(), [5, 6, 9, 8]);
  for (const [name, text] of [
    ['notes.txt', 'Not a drawing'],
    ['empty.svg', '<svg/>'],
  ]) {
    await drop(name, text);
    assert.match(await page.textContent('#file-note'), `Cannot open ${name}`);
    near(await boxOf(), [5, 6, 9, 8]);
  }
});

test('pasted SVG markup is read as a file is', async () => {
  await page.evaluate(() => navigator.clipboard.writeText('<svg><rect x="1" width="4" height="2"/></svg>'));
  await page.press('#data', 'ControlOrMeta+v');
  await page.getByText('Pasted SVG: 1 shape').waitFor();
  near(await boxOf(), [1, 0, 5, 2]);
});

test('a dropped file runs no script and loads nothing, even without the content security policy', async () => {
  await open({ bypassCSP: true });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" onload="top.ran = 1"><script>top.ran = 2</script>
    <style>@import "${url}sheet.css";</style><image href="${url}image.png" onerror="top.ran = 3"/>
    <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="${url}img.png" onerror="top.ran = 4"/></foreignObject>
    <path id="&lt;img src=x onerror='top.ran = 5'>" onpointermove="top.ran = 6" d="M0 0H9V9Z&quot;);top.ran=7;//"/></svg>`;
  assert.ok(await drop('<img src=x onerror="top.ran = 8">.svg', svg));
  await pointAt(7, 2);
  assert.is(await page.inputValue('#data'), 'M0 0L9 0L9 9Z');
  assert.is(run(await copied('code')), 'M0 0L9 0L9 9Z');
  assert.is(await page.locator('body :is(script, style, img, image, foreignObject)').count(), 0);
  await choose('File');
  for (const conversion of await page.locator('#conversion input').all()) {
    await conversion.check();
    assert.equal(await previews(), [true, true]);
    await page.hover('#after img');
  }
  assert.match(await page.inputValue('#command'), ` '<img src=x onerror="top.ran = 8">.svg' --out '`);
  assert.is(await page.locator('body :is(script, style, image, foreignObject, img:not(.preview > *))').count(), 0);
  assert.equal([await page.evaluate(() => window.ran), requests, errors], [undefined, [], []]);
});

test('the Draw tab follows a pen’s pressure and a mouse’s speed, and its code gives the same lines', async () => {
  await choose('Draw');
  await drawAcross(100, 'pen', (t) => (t < 0.5 ? 0.1 : 0.9));
  await drawAcross(200, 'mouse', () => 0.5);
  const widths = (await drawnLines()).flatMap((d) => {
    const turned = edgesOf(d, 0.01).map((_, i, all) => all[i ^ 1]);
    return [120, 380].map((x) => Math.abs(crossings(turned, x).reduce((sum, [y, way]) => sum + way * y, 0)));
  });
  near(widths, [4.8, 11.2, 6.6, 6.6], 0.7);
  await screenshot('draw');
  const before = await drawnLines();
  await page.getByRole('slider', { name: 'taper' }).press('End');
  assert.not.equal(await drawnLines(), before);
  assert.equal(run(await copied('code')).split('\n'), await drawnLines());
  assert.ok(new Resvg(await copied('SVG'), { font: { loadSystemFonts: false } }).render().pixels.some(Boolean));
  await page.click('#undo');
  await page.click('#paper');
  assert.is((await drawnLines()).length, 2);
  await page.click('#clear');
  assert.equal([await drawnLines(), errors], [[], []]);
});

test('the File tab shows each conversion, and its download is what its command writes', async () => {
  const name = "Ann's sample.svg";
  const folder = scratchProject({ [name]: SAMPLE_FILE });
  await choose('Draw');
  await drop(name, SAMPLE_FILE);
  const conversions = await page.locator('#conversion input').all();
  const results = new Set([SAMPLE_FILE]);
  for (const conversion of conversions) {
    await conversion.check();
    const value = await conversion.getAttribute('value');
    assert.equal(await previews(), [true, true], value);
    if (value === 'stylize') await screenshot('file');
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
    const command = (await page.inputValue('#command')).replace(
      'npx pathwright',
      `node "${resolve('dist/cli/main.js')}"`,
    );
    execFileSync('sh', ['-c', command], { cwd: folder, stdio: 'pipe' });
    const written = readFileSync(join(folder, download.suggestedFilename()), 'utf8');
    assert.is(readFileSync(await download.path(), 'utf8'), written, value);
    results.add(written);
  }
  assert.equal([conversions.length, results.size, errors], [11, 12, []]);
});

test('the File tab lists warnings, names a bad option, and keeps its file when another cannot be read', async () => {
  await choose('File');
  await drop('label.svg', '<svg viewBox="0 0 9 9"><path d="M0 0H9" stroke="red"/>\n<text>Hi</text></svg>');
  assert.match(await page.textContent('#warnings'), 'Line 2: <text>');
  await drop('notes.txt', 'Not a drawing');
  assert.match(await page.textContent('#file-name'), 'Cannot open notes.txt');
  assert.equal(await previews(), [true, true]);
  await choose('simplify');
  await page.getByLabel('tolerance').fill('-1');
  await page.keyboard.press('Enter');
  assert.match(await page.textContent('#failure'), 'simplify must be more than 0');
  assert.ok(await page.isDisabled('#download'));
});

test('at phone width nothing overflows, a tap hit-tests, and the drawing stays in sight of its sliders', async () => {
  await open({ viewport: { width: 340, height: 680 }, hasTouch: true, isMobile: true });
  const { x, y } = await onScreen(12, 15);
  await page.touchscreen.tap(x, y);
  assert.is((await readout())[1], 'inside');
  for (const mode of ['Gallery', 'Canvas', 'Inspect', 'Draw', 'File', 'Booleans', 'Strokes']) {
    await choose(mode);
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 340);
  }
  const slider = page.getByRole('slider').last();
  await slider.tap();
  const [stage, control] = [await page.locator('#stage').boundingBox(), await slider.boundingBox()];
  assert.ok(stage.y >= 0 && stage.y + stage.height < control.y && control.y < 680);
  await screenshot('phone');
  await page.fill('#data', 'M0 0H9V9 x');
  const problem = await page.locator('#problem').boundingBox();
  assert.ok(problem.y + problem.height < 681);
});

test('the static build works straight from disk', async () => {
  execFileSync(process.execPath, script('build'), { env });
  await open({}, pathToFileURL('out/playground/index.html').href);
  await page.fill('#data', 'm1 1h2');
  assert.equal([await shown(), errors], ['M1 1L3 1', []]);
});

test.run();
