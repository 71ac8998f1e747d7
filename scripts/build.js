// Builds every entry in package.json's exports, and the command: tsc strips the types, and Rollup joins the modules.
// Subpath entries import the core by name, so all share one copy.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { entries, manifest } from './entries.js';
import { markPure } from './mark-pure.js';

const require = createRequire(import.meta.url);
/** Modules that several entries use, with the one entry that holds each, so that `instanceof` works across them. */
const HOLDERS = new Map([[resolve('build/svg/error.js'), 'pathwright/scene']]);

const PACKAGES = [manifest.name, ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })];
const isExternal = (id) => id.startsWith('node:') || PACKAGES.some((name) => id === name || id.startsWith(`${name}/`));

/** Types are checked by `npm run typecheck`, which would double the time here. */
function compile() {
  for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--noCheck'], { stdio: 'inherit' });
}

function bundle(input, specifier) {
  const externals = {
    name: 'externals',
    resolveId(id, importer) {
      if (!importer) return null;
      const name = id.startsWith('.') ? HOLDERS.get(resolve(importer, '..', id)) : isExternal(id) && id;
      return name && name !== specifier ? { id: name, external: true, moduleSideEffects: false } : null;
    },
  };
  // An entry of types alone has no code.
  const onwarn = (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning);
  return rollup({ input, plugins: [externals, nodeResolve()], onwarn });
}

async function buildEntry({ specifier, module, esm, cjs }) {
  const bundled = await bundle(`build/${module}.js`, specifier);
  await bundled.write({ file: esm.default, format: 'es', plugins: [markPure] });
  await bundled.write({ file: cjs.default, format: 'cjs', interop: 'auto', esModule: false });
  if (specifier !== manifest.name) return;
  const { output } = await bundled.generate({ format: 'umd', name: manifest.name });
  writeFileSync(manifest.unpkg, (await minify(output[0].code)).code);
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
await Promise.all([...entries.map(buildEntry), buildCommand()]);
rmSync('dist/types/cli', { recursive: true });
declareCommonJs();
writeFileSync('build/finished', '');
