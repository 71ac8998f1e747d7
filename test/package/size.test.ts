import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { transform } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { entries } from '../../scripts/entries.js';
import { BUNDLERS, bundle, gzippedSize, HIT_TEST } from '../support/bundles.js';
import { CHECKOUT, linkPackages, scratchProject } from '../support/project.js';
import { HOSTS } from './bundler-hosts.js';

const BUDGET = 13_000;
const POINTER_BUDGET = 16_500;
const ENGINE = /^function (overlay|snapRound)\(/m;
const using = (names) => `export { ${names} } from 'pathwright';`;

for (const bundler of Object.keys(BUNDLERS)) {
  test(`with ${bundler}, parsing and hit testing take at most 13 kB gzipped, and work`, async () => {
    const code = await bundle(bundler, HIT_TEST);
    assert.ok(gzippedSize(code) <= BUDGET, `the bundle is ${gzippedSize(code)} bytes gzipped`);
    const { hit } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const disc = 'M0 5a5 5 0 1 1 10 0a5 5 0 1 1-10 0';
    assert.equal([hit(disc, 1.5, 1.5), hit(disc, 1.4, 1.4)], [true, false]);
  });

  test(`with ${bundler}, the boolean engine stays out of bundles that only hit-test`, async () => {
    const hitTesting = using('parsePath, PathRecorder, strokeContains, Ellipse, RoundRect, Arc, Polygon');
    assert.not.match(await bundle(bundler, hitTesting, { minified: false }), ENGINE);
    assert.match(await bundle(bundler, using('union'), { minified: false }), ENGINE);
  });
}

const POINTER = `import icon from 'lucide-static/icons/house.svg?regions';
import { hitTestPointer } from 'pathwright/dom';
export { icon, hitTestPointer };`;

for (const host of HOSTS)
  test(`with ${host.name}, an icon's regions and hitTestPointer take at most 16.5 kB gzipped`, async () => {
    const folder = scratchProject({ 'main.js': POINTER });
    linkPackages(folder, ['pathwright', 'lucide-static']);
    assert.equal(await host.build(folder), { errors: [], warnings: [] });
    const built = readFileSync(join(folder, 'out/main.mjs'), 'utf8');
    const { code } = await transform(built, { minify: true, format: 'esm' });
    assert.ok(gzippedSize(code) <= POINTER_BUDGET, `the bundle is ${gzippedSize(code)} bytes gzipped`);
    const { icon } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    assert.equal([icon.hitTest(3, 15)?.part, icon.hitTest(6, 15)], ['stroke', undefined]);
  });

test('a logged Path shows its own names', async () => {
  const { parsePath } = await import(pathToFileURL(join(CHECKOUT, entries[0].esm.default)).href);
  assert.match(inspect(parsePath('M1 2L3 4'), { depth: 3 }), /geometry: .*stream: .*verbs: .*coords: /s);
});

test('no other entry reaches for the insides of a Path', () => {
  for (const { esm } of entries.slice(1))
    assert.not.match(
      readFileSync(join(CHECKOUT, esm.default), 'utf8'),
      /\.(geometry\.|fromStream\b|verbs\b)/,
      esm.default,
    );
});

for (const bundler of Object.keys(BUNDLERS))
  test(`with ${bundler}, hit testing a canvas brings no file tools, CSS parser or fonts`, async () => {
    const including = (name) => bundle(bundler, `export { ${name} } from 'pathwright/canvas';`, { minified: false });
    assert.not.match(await including('recordCanvas'), /rebeccapurple|tokenize|css-tree|fontkit|SvgError/);
    assert.match(await including('vectorCanvas'), /rebeccapurple/);
  });

test('readSvg takes at most 168 kB gzipped, with one table of HTML’s entities', async () => {
  const code = await bundle('esbuild', "export { readSvg } from 'pathwright/svg';");
  assert.ok(gzippedSize(code) <= 168_000, `the bundle is ${gzippedSize(code)} bytes gzipped`);
  assert.is(code.match(/\bthetasym\b/g).length, 1);
});

test.run();
