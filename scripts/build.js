// Builds every entry in package.json's exports, and the command: tsc strips the types, and microbundle or Rollup joins
// the modules. Subpath entries import the core by name, so all share one copy.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import microbundle from 'microbundle';
import { rollup } from 'rollup';
import { entries, manifest } from './entries.js';
import { saxAsModule } from './inline-sax.js';
import { markPure, withPureValues } from './mark-pure.js';
import { noticesOf } from './notices.js';

const require = createRequire(import.meta.url);
/** Modules that several entries use, with the one entry that holds each, so that `instanceof` works across them. */
const HOLDERS = new Map([[resolve('build/svg/error.js'), 'pathwright/scene']]);

/**
 * Modules that get a file of their own, which their entry re-exports. A bundler can leave out a whole file of ours, and
 * with it the libraries that only that file imports.
 */
const PARTS = new Map([
  [resolve('build/adapters/dom/elements.js'), 'dom-elements'],
  [resolve('build/adapters/dom/pointer/index.js'), 'dom-pointer'],
  [resolve('build/adapters/canvas/vector/css.js'), 'canvas-css'],
]);

/** Node before 20.19 cannot require these, so a CommonJS entry that imports one has it built in. */
const ES_ONLY = ['fontkit', 'character-entities'];

/** The entries that need none of the three above, nor a copy of sax, which microbundle has no hooks for. */
const PLAIN = ['pathwright', 'pathwright/paper', 'pathwright/svg-path-parser'];

const PACKAGES = [manifest.name, ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })];
const isExternal = (id) => id.startsWith('node:') || PACKAGES.some((name) => id === name || id.startsWith(`${name}/`));

/** Types are checked by `npm run typecheck`, which would double the time here. */
function compile() {
  for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--noCheck'], { stdio: 'inherit' });
  // tsc has set the syntax level. microbundle's Babel would change what code means: [...set] becomes [set].
  writeFileSync('build/.babelrc', '{ "ignore": ["**"] }\n');
}

async function buildPlainEntry({ specifier, module, esm, cjs }) {
  const outputs = {
    modern: esm.default,
    cjs: cjs.default,
    ...(specifier === manifest.name && { umd: manifest.unpkg }),
  };
  for (const [format, output] of Object.entries(outputs))
    await microbundle({
      cwd: '.',
      entries: [`build/${module}.js`],
      output,
      format,
      target: 'node',
      external: PACKAGES.join(','),
      name: manifest.name,
      compress: format === 'umd',
      strict: true,
      sourcemap: false,
      workers: false,
      generateTypes: false,
      'pkg-main': false,
    });
  writeFileSync(esm.default, withPureValues(readFileSync(esm.default, 'utf8')));
}

/** `isSplit` leaves the parts out, for `buildPart`. `builtIn` lists dependencies to copy in. */
function bundle(input, specifier, { isSplit = false, builtIn = [] } = {}) {
  const externals = {
    name: 'externals',
    resolveId(id, importer) {
      if (!importer || builtIn.includes(id)) return null;
      if (id === 'sax') return { id, moduleSideEffects: false };
      const file = resolve(importer, '..', id);
      if (isSplit && PARTS.has(file)) return { id: `./${PARTS.get(file)}.js`, external: true };
      const name = id.startsWith('.') ? HOLDERS.get(file) : isExternal(id) && id;
      return name && name !== specifier ? { id: name, external: true, moduleSideEffects: false } : null;
    },
    load: (id) => (id === 'sax' ? saxAsModule() : null),
  };
  // An entry of types alone has no code, and the linter has refused any import circle of our own.
  const onwarn = (warning, warn) => ['EMPTY_BUNDLE', 'CIRCULAR_DEPENDENCY'].includes(warning.code) || warn(warning);
  return rollup({ input, plugins: [externals, nodeResolve()], onwarn, makeAbsoluteExternalsRelative: false });
}

async function buildPart([input, name]) {
  await (await bundle(input)).write({ file: `dist/${name}.js`, format: 'es', plugins: [markPure] });
}

async function buildEntry({ specifier, module, esm, cjs }) {
  const input = `build/${module}.js`;
  const bundled = await bundle(input, specifier);
  const isSplit = bundled.watchFiles.some((file) => PARTS.has(file));
  const modular = isSplit ? await bundle(input, specifier, { isSplit }) : bundled;
  const [{ imports }] = (await modular.write({ file: esm.default, format: 'es', plugins: [markPure] })).output;
  const builtIn = ES_ONLY.filter((name) => imports.includes(name));
  const common = builtIn.length > 0 ? await bundle(input, specifier, { builtIn }) : bundled;
  await common.write({ file: cjs.default, format: 'cjs', interop: 'auto', esModule: false, banner: noticesOf });
}

/** The command runs only in Node, as ES modules. */
async function buildCommand() {
  const bundled = await bundle(['build/cli/main.js', 'build/cli/worker.js']);
  await bundled.write({ dir: 'dist/cli', format: 'es', chunkFileNames: '[name].js', minifyInternalExports: false });
  chmodSync(manifest.bin.pathwright, 0o755);
}

/** Each declaration file again as .d.cts. An entry with only a default export is `module.exports` itself there. */
function declareCommonJs() {
  for (const name of readdirSync('dist/types', { recursive: true })) {
    if (!name.endsWith('.d.ts')) continue;
    const file = join('dist/types', name);
    const text = readFileSync(file, 'utf8')
      .replace(/((?:from |import ?\(?)['"]\.[^'"]*)\.js(['"])/g, '$1.cjs$2')
      .replace(/^export default (function (\w+)[\s\S]*)/m, 'declare $1export = $2;\n');
    writeFileSync(file.replace(/ts$/, 'cts'), text);
  }
}

compile();
await Promise.all([
  ...entries.map((entry) => (PLAIN.includes(entry.specifier) ? buildPlainEntry : buildEntry)(entry)),
  ...Array.from(PARTS, buildPart),
  buildCommand(),
]);
rmSync('dist/types/cli', { recursive: true });
declareCommonJs();
writeFileSync('build/finished', '');
