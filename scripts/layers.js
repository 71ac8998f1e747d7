// Fails if a source file imports from a later layer. The linter refuses import circles, those of types too.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { manifest } from './entries.js';

/** For each folder, its parts in order. A part imports only from those before it; what is not listed comes last. */
const LAYERS = {
  '': [
    'geom',
    'parse',
    'recorder',
    'boolean',
    'measure',
    'fit',
    'stroke',
    'index.ts',
    'text',
    'svg',
    'adapters',
    'cli',
  ],
  boolean: [
    'records',
    'read',
    'cull',
    'pair',
    'untangle',
    'round',
    'decide',
    'restore',
    'tidy',
    'polygons',
    'engine.ts',
    'overlay.ts',
    'groups.ts',
    'figures.ts',
    'cascade.ts',
  ],
  svg: [
    'error.ts',
    'limits.ts',
    'memo.ts',
    'report.ts',
    'geometry',
    'xml',
    'style',
    'tree',
    'display-list.ts',
    'lengths.ts',
    'restyle',
    'picture',
    'scene',
    'document.ts',
    'options.ts',
    'ink',
    'rewrite',
  ],
  'svg/style': ['values', 'properties', 'sheets', 'selectors', 'cascade', 'computed'],
};
/** Only these may use Node's modules. */
const NODE_ONLY = /^(?:cli|adapters\/unplugin)\//;

function rankIn(folder, file) {
  const rank = LAYERS[folder].indexOf(posix.relative(folder, file).split('/')[0]);
  return rank < 0 ? Infinity : rank;
}

function faultOf(file, specifier) {
  if (specifier.startsWith('node:')) return NODE_ONLY.test(file) ? undefined : 'which browsers lack';
  const isRoot = /^pathwright(?:\/|$)/.test(specifier);
  if (!isRoot && !specifier.startsWith('.')) {
    const isDependency = Object.keys(manifest.dependencies).some((name) => `${specifier}/`.startsWith(`${name}/`));
    return isDependency && rankIn('', file) <= rankIn('', 'index.ts')
      ? 'but the root entry has no dependencies'
      : undefined;
  }
  const target = isRoot ? 'index.ts' : posix.join(file, '..', specifier).replace(/\.js$/, '.ts');
  const shared = Object.keys(LAYERS).filter((folder) =>
    [file, target].every((path) => !folder || path.startsWith(`${folder}/`)),
  );
  return shared.some((folder) => rankIn(folder, target) > rankIn(folder, file)) ? 'from a later layer' : undefined;
}

for (const name of readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'))) {
  const file = name.replaceAll('\\', '/');
  for (const [, specifier] of readFileSync(`src/${file}`, 'utf8').matchAll(/(?:\bfrom |\bimport\()'([^']+)'[;)]/g)) {
    const fault = faultOf(file, specifier);
    if (!fault) continue;
    console.error(`src/${file} imports ${specifier}, ${fault}: see docs/architecture.md`);
    process.exitCode = 1;
  }
}
