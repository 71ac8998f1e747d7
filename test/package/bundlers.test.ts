import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { basicStroke } from 'pathwright';
import { readSvg } from 'pathwright/svg';
import { loadFont } from 'pathwright/text';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createLogger, createServer, build as viteBuild } from 'vite';
import webpack from 'webpack';
import { near, sides, throws } from '../support/assert.js';
import { launchChromium } from '../support/browser.js';
import { CHECKOUT, linkPackages, scratchProject, writeFiles } from '../support/project.js';
import { builtPlugin, HOSTS, webpackConfig, webpackHost } from './bundler-hosts.js';

const svg = (content) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">\n${content}</svg>`;
const line = (id = 'bar') => svg(`<path id="${id}" d="M2 12H22" fill="none" stroke="red" stroke-width="2"/>`);
const BROKEN = svg('<g>\n</path>');
/** Text that would run, or break the module, if it were pasted into code. */
const TRICKY = `"'\`\${globalThis.ran = 1}\\\u2028*/</script>é😀`;

/** A project whose main.js exports each import under its name. */
function project(imports, files) {
  const exports = Object.entries(imports).map(([name, from]) => `export { default as ${name} } from '${from}';`);
  const folder = scratchProject({ 'main.js': exports.join('\n'), ...files });
  linkPackages(folder, ['pathwright', 'lucide-static']);
  return folder;
}

const bundleText = (folder) => readFileSync(join(folder, 'out/main.mjs'), 'utf8');
const loadBundle = (folder) => import(pathToFileURL(join(folder, 'out/main.mjs')).href);

/** Watchers take a moment to start, so the change is made again until it is seen. */
async function repeatUntil(change, isSeen, label) {
  for (let attempt = 0; attempt < 40; attempt++) {
    change();
    for (let i = 0; i < 30; i++) {
      await sleep(50);
      if (await isSeen()) return;
    }
  }
  assert.unreachable(`never saw ${label}`);
}

for (const host of HOSTS) {
  test(`${host.name}: an import gives markup or geometry, under the plugin's options and its own`, async () => {
    const escaped = TRICKY.replace('<', '&lt;');
    const folder = project(
      {
        outlined: './line.svg?markup',
        bold: './line.svg?outline=false&strokeWidth=4&crop=1&markup',
        scene: './line.svg?strokeWidth=6&geometry',
        packed: './a folder/LINE.SVGZ?geometry',
        regions: './tricky.svg?strokeWidth=6&regions',
        house: 'lucide-static/icons/house.svg?markup',
        tricky: './tricky.svg?markup',
        trickyScene: './tricky.svg?geometry',
      },
      {
        'line.svg': line(),
        'a folder/LINE.SVGZ': gzipSync(Buffer.from(`\ufeff${line()}`, 'utf16le')),
        'tricky.svg': line(escaped.replace('"', '&quot;')).replace('\n', `<title><![CDATA[${TRICKY}]]></title>`),
      },
    );
    assert.equal(await host.build(folder, { outline: true }), { errors: [], warnings: [] });
    const { outlined, bold, scene, packed, regions, house, tricky, trickyScene } = await loadBundle(folder);
    for (const markup of [outlined, house])
      assert.ok(readSvg(markup).shapes.every(({ fill, stroke }) => fill && !stroke));
    assert.is(readSvg(bold).shapes[0].strokeStyle.width, 4);
    near(sides(readSvg(bold).viewBox), [1, 9, 23, 15]);
    assert.equal(
      [14.9, 15.1].map((y) => scene.hitTest(12, y)?.id),
      ['bar', undefined],
    );
    near(sides(packed.bounds()), [2, 11, 22, 13]);
    assert.ok(tricky.includes(TRICKY));
    assert.is(trickyScene.shapes[0].id, TRICKY);
    assert.equal(
      [14.9, 15.1].map((y) => regions.hitTest(12, y)?.id),
      [TRICKY, undefined],
    );
    assert.is(globalThis.ran, undefined);
  });

  test(`${host.name}: fonts, fill and simplify reach the file`, async () => {
    const font = readFileSync(join(CHECKOUT, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));
    const files = {
      'text.svg': svg('<text id="word" y="20" font-size="20" font-family="DejaVu Sans">H</text>'),
      'bumps.svg': svg('<path d="M0 0L5 .01L10 0L15 .01L20 0V20H0Z"/>'),
    };
    const lettered = project({ regions: './text.svg?regions', plain: './bumps.svg?simplify=.1&geometry' }, files);
    assert.equal(await host.build(lettered, { fonts: [loadFont(font)] }), { errors: [], warnings: [] });
    const { regions, plain } = await loadBundle(lettered);
    assert.equal([regions.hitTest(3, 8)?.id, regions.hitTest(7.5, 8)], ['word', undefined]);
    assert.is(plain.shapes[0].path.outlines().length, 4);

    const framed = project({ regions: './bumps.svg?regions' }, files);
    assert.equal((await host.build(framed, { fill: basicStroke({ width: 2 }) })).errors, []);
    const frame = (await loadBundle(framed)).regions;
    assert.equal([frame.hitTest(19.5, 10)?.part, frame.hitTest(10, 10)], ['fill', undefined]);
  });

  test(`${host.name}: geometry needs no XML or CSS parser, and other imports are left to the bundler`, async () => {
    const imports = { scene: './line.svg?geometry', ...(host.name !== 'rollup' && { url: './line.svg' }) };
    const folder = project(imports, { 'line.svg': line() });
    assert.equal(await host.build(folder, undefined, 'cjs'), { errors: [], warnings: [] });
    const { scene, url } = await loadBundle(folder);
    assert.is(scene.hitTest(12, 12).part, 'stroke');
    assert.not.match(bundleText(folder), /CDATA|DOCTYPE|Atrule/i);
    if (imports.url) assert.match(url, /^data:image\/svg|line\.svg$/);
  });

  test(`${host.name}: geometry comes from a folder outside the project too`, async () => {
    const outside = scratchProject({ 'line.svg': line() });
    const folder = project({ scene: `../${basename(outside)}/line.svg?geometry` });
    assert.equal(await host.build(folder), { errors: [], warnings: [] });
    assert.is((await loadBundle(folder)).scene.hitTest(12, 12).id, 'bar');
  });

  test(`${host.name}: warnings and errors reach the bundler, with the file and line`, async () => {
    const folder = project({ a: './a.svg?outline&markup' }, { 'a.svg': svg('<text stroke="red">a</text>') });
    const { errors, warnings } = await host.build(folder);
    assert.equal([errors.length, warnings.length], [0, 1]);
    assert.match(warnings[0], /a\.svg.*<text>.*line 2, column 1/s);

    writeFiles(folder, { 'a.svg': BROKEN });
    assert.match((await host.build(folder)).errors.join(), /a\.svg.*line 3/s);

    const misspelt = project({ a: './a.svg?outlines&markup' }, { 'a.svg': line() });
    assert.match((await host.build(misspelt)).errors.join(), /must be one of outline, .*"outlines"/);
    assert.match((await host.build(project({ a: './missing.svg?markup' }))).errors.join(), 'missing.svg');
  });

  test(`${host.name}: watch mode rebuilds on a change, and recovers from a bad file`, async () => {
    const folder = project({ a: './a.svg?markup' }, { 'a.svg': line('first') });
    let last;
    const stop = await host.watch(folder, (report) => (last = report));
    const holds = (id) => () =>
      last?.errors.length === 0 && existsSync(join(folder, 'out/main.mjs')) && bundleText(folder).includes(id);
    const save = (text) => () => writeFiles(folder, { 'a.svg': text });
    try {
      await repeatUntil(() => {}, holds('first'), 'the first build');
      await repeatUntil(save(line('second')), holds('second'), 'the change');
      await repeatUntil(save(BROKEN), () => last.errors.length > 0, 'the error');
      await repeatUntil(save(line('third')), holds('third'), 'the repair');
    } finally {
      await stop();
    }
  });

  test(`${host.name}: ?image gives the URL of the processed file, one for each set of options`, async () => {
    const folder = project(
      {
        thin: './a.svg?strokeWidth=1&image',
        cut: './b.svgz?silhouette=1mm&resize=30mm&crop&image',
        again: './a.svg?image',
      },
      { 'a.svg': line(), 'b.svgz': gzipSync(line()) },
    );
    assert.equal(await host.build(folder, { outline: true }), { errors: [], warnings: [] });
    const { thin, cut, again } = await loadBundle(folder);
    const fileAt = async (url) =>
      url.startsWith('data:') ? (await fetch(url)).text() : readFileSync(new URL(url, pathToFileURL(`${folder}/out/`)));
    const [a, b, c] = (await Promise.all([thin, cut, again].map(fileAt))).map((source) => readSvg(source));
    near(
      [a, b, c].map((scene) => scene.bounds().height),
      [1, 4.8, 2],
      0.01,
    );
    assert.equal([a.shapes[0].stroke, b.size.width, b.size.unit], [undefined, 30, 'mm']);
    assert.not.match(cut, 'svgz');
  });

  test(`${host.name}: our options in a query work, or the build says what to write`, async () => {
    for (const query of ['outline&url', 'outline', 'outline&markup=false']) {
      const { errors } = await host.build(project({ a: `./a.svg?${query}` }, { 'a.svg': line() }));
      assert.match(errors.join(), '?outline&image', query);
    }
    const files = { 'a.svg': line(), 'b.svg': svg('<image href="a.png" width="9" height="9"/>') };
    const folder = project(
      {
        valued: './a.svg?strokeWidth=4&markup=true',
        colored: './a.svg?glyph&background=#fff&markup',
        off: './b.svg?merge=false&geometry',
      },
      files,
    );
    const { errors, warnings } = await host.build(folder, { merge: false });
    assert.equal([errors, warnings.length], [[], 1]);
    assert.match(warnings[0], /<image>.*line 2/);
    const { valued, colored } = await loadBundle(folder);
    assert.equal([readSvg(valued).bounds().height, readSvg(colored).shapes[0].fill.paint], [4, 'currentColor']);
  });

  test(`${host.name}: bad options are refused before any file is read`, async () => {
    const plugin = await builtPlugin(host.name);
    throws(() => plugin('outline'), TypeError, /options must be an object/);
  });
}

test("webpack: the project's own loader for SVG files is kept off these imports", async () => {
  const files = { 'a.svg': line(), 'loader.cjs': 'module.exports = () => \'export default "component"\';' };
  const folder = project({ markup: './a.svg?markup', component: './a.svg' }, files);
  const module = { rules: [{ test: /\.svg$/, use: join(folder, 'loader.cjs'), enforce: 'post' }] };
  assert.equal((await webpackHost.build(folder, {}, 'esm', { module })).errors, []);
  assert.equal({ ...(await loadBundle(folder)) }, { component: 'component', markup: line() });
});

test("webpack: its cache on disk is used until the plugin's options change", async () => {
  const folder = project({ markup: './a.svg?markup' }, { 'a.svg': line() });
  const plugin = await builtPlugin('webpack');
  /** The result's height, and whether the file was converted anew. */
  const build = async (options) => {
    const cache = { type: 'filesystem', cacheDirectory: join(folder, 'cache') };
    const compiler = webpack({ ...webpackConfig(folder, plugin(options)), cache });
    let isBuilt = false;
    compiler.hooks.compilation.tap('test', ({ hooks }) =>
      hooks.buildModule.tap('test', ({ resource }) => (isBuilt ||= resource.endsWith('?markup'))),
    );
    await promisify(compiler.run.bind(compiler))();
    await promisify(compiler.close.bind(compiler))();
    const { markup } = await import(`data:text/javascript,${encodeURIComponent(bundleText(folder))}`);
    return [readSvg(markup).bounds().height, isBuilt];
  };
  assert.equal(await build({ strokeWidth: 1 }), [1, true]);
  assert.equal(await build({ strokeWidth: 3 }), [3, true]);
  assert.equal(await build({ strokeWidth: 3 }), [3, false]);
  for (const width of [4, 6]) assert.equal(await build({ stroke: basicStroke({ width }) }), [width, true]);
});

test('webpack: a project may have a # in its path, and an image gets the public path, also from a URL', async () => {
  const main =
    "export { default as markup } from './a.svg?markup'; export const url = String(new URL('./a.svg?crop&image', import.meta.url));";
  const folder = join(project({}, { 'C# app/main.js': main, 'C# app/a.svg': line() }), 'C# app');
  const { output } = webpackConfig(folder);
  const overrides = { output: { ...output, publicPath: 'https://cdn.example/' }, module: {} };
  assert.equal(await webpackHost.build(folder, {}, 'esm', overrides), { errors: [], warnings: [] });
  const { markup, url } = await loadBundle(folder);
  assert.is(markup, line());
  assert.match(url, /^https:\/\/cdn\.example\/\w+\.svg$/);
  writeFiles(folder, { 'main.js': "new URL('./a.svg?crop&markup', import.meta.url);" });
  assert.match((await webpackHost.build(folder)).errors.join(), 'write ?crop&image');
});

test('esbuild: an image may stand in CSS, and markup may not', async () => {
  const host = HOSTS.find(({ name }) => name === 'esbuild');
  const folder = project(
    {},
    { 'main.js': "import './a.css';", 'a.css': 'a{mask:url(a.svg?outline&image)}', 'a.svg': line() },
  );
  assert.equal(await host.build(folder), { errors: [], warnings: [] });
  const [name] = /a-\w+\.svg/.exec(readFileSync(join(folder, 'out/main.css'), 'utf8'));
  assert.not.match(readFileSync(join(folder, 'out', name), 'utf8'), 'stroke=');
  writeFiles(folder, { 'a.css': 'a{mask:url(a.svg?markup)}' });
  assert.match((await host.build(folder)).errors.join(), 'write ?image');
});

test('vite: a page that reads SVG files builds with no warning', async () => {
  const files = { 'index.html': '<script type="module" src="main.js"></script>' };
  const root = project({}, { ...files, 'main.js': "import { readSvg } from 'pathwright/svg'; console.log(readSvg);" });
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
  await viteBuild({ root, customLogger, build: { minify: false, write: false, chunkSizeWarningLimit: Infinity } });
  assert.equal(warnings, []);
});

/** Runs `use` with the address of Vite's dev server, which may serve only the project and this package. */
async function withDevServer(root, use) {
  const plugins = [(await builtPlugin('vite'))()];
  const options = { host: '127.0.0.1', port: 0, fs: { allow: [root, CHECKOUT] } };
  const server = await createServer({ root, plugins, logLevel: 'silent', server: options });
  try {
    await server.listen();
    await use(server.resolvedUrls.local[0]);
  } finally {
    await server.close();
  }
}

test('vite: the dev server hit-tests in a page, updates it when the file changes, and shows errors', async () => {
  const script = "import scene from './a.svg?geometry'; import house from 'lucide-static/icons/house.svg?markup';";
  const page = `<script type="module">${script} document.title = house && scene.hitTest(12, 12).id</script>`;
  const root = project({}, { 'a.svg': line('first'), 'index.html': page });
  const save = (text) => () => writeFiles(root, { 'a.svg': text });
  const browser = await launchChromium();
  await withDevServer(root, async (address) => {
    const tab = await browser.newPage();
    await tab.goto(address);
    const shows = (title) => async () => (await tab.title().catch(() => '')) === title;
    const overlay = tab.locator('vite-error-overlay .message-body', { hasText: 'line 3' });
    await repeatUntil(() => {}, shows('first'), 'the first page');
    await repeatUntil(save(line('second')), shows('second'), 'the update');
    await repeatUntil(save(BROKEN), () => overlay.count().catch(() => 0), 'the error');
    await repeatUntil(save(line('third')), shows('third'), 'the repair');
  }).finally(() => browser.close());
});

test('vite: the dev server keeps to server.fs.allow', async () => {
  const files = { 'a.svg': line(), 'b.SVG': line(), 'c.svgz': gzipSync(line()) };
  const [root, outside] = [project({}, files), scratchProject(files)];
  await withDevServer(root, async (address) => {
    const serves = async (folder, name) => {
      const response = await fetch(`${address}@fs${pathToFileURL(join(folder, name)).pathname}?import&markup`);
      return (await response.text()).includes('M2 12H22');
    };
    for (const name of Object.keys(files))
      assert.equal([await serves(root, name), await serves(outside, name)], [true, false], name);
    // As with any module, one that the project imports may be served.
    writeFiles(root, { 'main.js': `import '../${basename(outside)}/c.svgz?markup';` });
    await (await fetch(`${address}main.js`)).text();
    assert.ok(await serves(outside, 'c.svgz'));
  });
});

test.run();
