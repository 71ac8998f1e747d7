import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CHECKOUT } from '../support/project.js';

/** The packages that an entry loads before it has run. */
function packagesOf(entry) {
  const options = { bundle: true, write: false, metafile: true, platform: 'node', format: 'esm', packages: 'external' };
  const { inputs } = buildSync({ ...options, absWorkingDir: CHECKOUT, entryPoints: [entry] }).metafile;
  const reached = new Set([entry]);
  for (const file of reached)
    for (const { path, kind } of inputs[file]?.imports ?? []) if (kind !== 'dynamic-import') reached.add(path);
  return [...reached].filter((name) => /^(?:fontkit|bidi-js)/.test(name)).sort();
}

test('only pathwright/text loads the font libraries', () => {
  assert.equal(packagesOf('src/text/index.ts'), ['bidi-js', 'fontkit']);
  for (const entry of ['svg/index', 'cli/main', 'cli/perform', 'adapters/unplugin/vite', 'adapters/svgo/index'])
    assert.equal(packagesOf(`src/${entry}.ts`), [], entry);
});

test.run();
