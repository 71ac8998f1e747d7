// A Vite app as its user would run it: in the dev server, built, and rendered on a server.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, createServer, preview } from 'vite';
import { launchChromium } from '../support/browser.js';
import { CHECKOUT, linkPackages, run, scratchProject, writeFiles } from '../support/project.js';
import { samplesOf } from '../support/samples.js';
import { builtPlugin } from './bundler-hosts.js';

const ring = (color) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
  <circle id="ring" cx="30" cy="70" r="15" fill="none" stroke="${color}" stroke-width="10"/></svg>`;

const APP = {
  'icons/ring.svg': ring('red'),
  'index.html': '<body style="margin:0"><img width="200"><i></i><script type="module" src="/main.js"></script>',
  'style.css': '@import "./parts/icon.css";',
  'parts/icon.css':
    'i{display:block;width:200px;height:200px;background:url(../icons/ring.svg?crop&outline&image) 0/100% 100%}',
  'worker.js': "import ring from './icons/ring.svg?regions'; postMessage(ring.hitTest(15, 70).id);",
  'main.js': `import './style.css';
    import { hitTestPointer } from 'pathwright/dom';
    import url from './icons/ring.svg?crop&outline&image';
    import regions from './icons/ring.svg?crop&outline&regions';
    const globbed = import.meta.glob('./icons/*.svg', { query: { strokeWidth: 2, markup: true }, eager: true });
    document.images[0].src = url;
    for (const each of document.querySelectorAll('img, i'))
      each.onpointermove = (event) => each.classList.toggle('lit', !!hitTestPointer(regions, each, event));
    new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => {
      document.title = [data, /stroke-width="2"/.test(Object.values(globbed)[0].default)];
    };`,
};

async function configOf(files) {
  const root = scratchProject(files);
  linkPackages(root, ['pathwright']);
  const place = { host: '127.0.0.1', port: 0 };
  const server = { ...place, fs: { allow: [root, CHECKOUT] } };
  const plugins = [(await builtPlugin('vite'))()];
  return { root, base: '/app/', logLevel: 'silent', plugins, server, preview: place, build: { assetsInlineLimit: 0 } };
}

/** The files that the image and the background show. */
const shownFiles = (page) =>
  page.evaluate(() => {
    const background = /url\("(.*)"\)/.exec(getComputedStyle(document.querySelector('i')).backgroundImage)[1];
    return Promise.all([document.images[0].src, background].map(async (url) => (await fetch(url)).text()));
  });

async function tryApp(address, andThen) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(address);
    await page.waitForFunction(() => document.title === 'ring,true' && document.images[0].naturalHeight);
    for (const file of await shownFiles(page)) assert.match(file, /viewBox="10 50 40 40".*fill="red"/s);
    for (const name of ['img', 'i']) {
      const lit = [];
      for (const [x, y] of [
        [100, 100],
        [25, 100],
        [5, 5],
      ]) {
        await page.hover(name, { position: { x, y } });
        lit.push(await page.locator(`${name}.lit`).count());
      }
      assert.equal(lit, [0, 1, 0], name);
    }
    await andThen(page);
  } finally {
    await browser.close();
  }
}

test('in the dev server a processed image lights up under the pointer, and follows its file', async () => {
  const config = await configOf(APP);
  const server = await (await createServer(config)).listen();
  await tryApp(server.resolvedUrls.local[0], async (page) => {
    const isBlue = async () => (await shownFiles(page).catch(() => [''])).every((file) => file.includes('blue'));
    for (let attempt = 0; attempt < 40 && !(await isBlue()); attempt++) {
      writeFiles(config.root, { 'icons/ring.svg': ring('blue') });
      await page.waitForTimeout(500);
    }
    assert.ok(await isBlue());
  }).finally(() => server.close());
});

test('so it does when built, under a hashed name that server rendering gives too', async () => {
  const config = await configOf({
    ...APP,
    'server.js': "export { default } from './icons/ring.svg?crop&outline&image';",
  });
  await build(config);
  await build({
    ...config,
    build: {
      ...config.build,
      ssr: 'server.js',
      outDir: 'ssr',
      rollupOptions: { output: { entryFileNames: '[name].mjs' } },
    },
  });
  const { default: url } = await import(pathToFileURL(join(config.root, 'ssr/server.mjs')).href);
  assert.match(url, /^\/app\/assets\/ring-[\w-]+\.svg$/);
  assert.match(readFileSync(join(config.root, url.replace('/app', 'dist')), 'utf8'), 'fill="red"');
  const server = await preview(config);
  await tryApp(server.resolvedUrls.local[0], async (page) =>
    assert.is(await page.getAttribute('img', 'src'), url),
  ).finally(() => server.close());
});

test('the manual’s recipe for components outlines their strokes', async () => {
  const { code } = samplesOf(readFileSync(join(CHECKOUT, 'docs/build-steps.md'), 'utf8')).find(({ code }) =>
    code.startsWith('// icons.config.js'),
  );
  for (const source of ['./icons/ring.svg?react', '~icons/own/ring']) {
    const main = `export { default } from '${source}';`;
    const root = scratchProject({ 'icons/ring.svg': ring('red'), 'icons.config.js': code, 'main.js': main });
    linkPackages(root, ['pathwright', 'vite', 'vite-plugin-svgr', 'unplugin-icons', '@svgr/plugin-jsx']);
    const options = {
      configFile: 'icons.config.js',
      build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'out' }, rollupOptions: { external: /^react/ } },
    };
    writeFiles(root, {
      'build.mjs': `import { build } from 'vite'; await build(${inspect(options, { depth: null })});`,
    });
    run(root, process.execPath, 'build.mjs');
    const built = readFileSync(join(root, 'dist/out.js'), 'utf8');
    assert.match(built, /fill(: |=)"red"/);
    assert.not.match(built, /stroke/);
  }
});

test('where Vite asks no plugin, or only a URL will do, the build says what to write', async () => {
  const mistakes = {
    'parts/icon.css': ['i{mask:url(../icons/ring.svg?crop&markup)}', 'write ?crop&image'],
    'index.html': ['<img src="./icons/ring.svg?crop&amp;image">', "import url from './icons/ring.svg?crop&image'"],
    'worker.js': ["new URL('./icons/ring.svg?outline', import.meta.url)", 'ring.svg?outline&image'],
  };
  for (const [file, [text, advice]] of Object.entries(mistakes)) {
    const error = await build(await configOf({ ...APP, [file]: text })).catch((error) => error);
    assert.match(String(error.message), advice);
  }
});

test.run();
