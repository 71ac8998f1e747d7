// Each bundler behind one interface. `build(folder, options)` bundles main.js to out/main.mjs and gives
// `{ errors, warnings }` as text; `watch(folder, onBuild)` does so on every change, and gives a function that stops it.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import * as rollup from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import { entries } from '../../scripts/entries.js';

const require = createRequire(import.meta.url);

/** The built plugin, not its source. */
export async function builtPlugin(name, format = 'esm') {
  const file = `../../${entries.find(({ specifier }) => specifier === `pathwright/${name}`)[format].default}`;
  return format === 'esm' ? (await import(file)).default : require(file);
}

const rollupText = ({ message, loc }) => `${loc?.file ?? ''} ${message}`;

/** Rollup and Vite report alike. */
function rollupLike(name, configure, build, watch) {
  return {
    name,
    async build(folder, options, format) {
      const warnings = [];
      const onwarn = (warning) => warning.plugin && warnings.push(rollupText(warning));
      const config = configure(folder, (await builtPlugin(name, format))(options), onwarn);
      const errors = await build(config).then(
        () => [],
        (error) => [rollupText(error)],
      );
      return { errors, warnings };
    },
    async watch(folder, onBuild) {
      const watcher = await watch(configure(folder, (await builtPlugin(name))(), () => {}));
      watcher.on('event', ({ code, error }) => {
        if (code === 'BUNDLE_END' || code === 'ERROR') onBuild({ errors: error ? [rollupText(error)] : [] });
      });
      return () => watcher.close();
    },
  };
}

const rollupHost = rollupLike(
  'rollup',
  (folder, plugin, onwarn) => ({
    input: join(folder, 'main.js'),
    output: { file: join(folder, 'out/main.mjs') },
    plugins: [plugin, nodeResolve()],
    onwarn,
  }),
  async (config) => (await rollup.rollup(config)).write(config.output),
  rollup.watch,
);

const viteHost = rollupLike(
  'vite',
  (root, plugin, onwarn) => ({
    root,
    logLevel: 'silent',
    plugins: [plugin],
    build: {
      outDir: 'out',
      lib: { entry: 'main.js', formats: ['es'], fileName: () => 'main.mjs' },
      rollupOptions: { onwarn },
    },
  }),
  vite.build,
  (config) => vite.build({ ...config, build: { ...config.build, watch: {} } }),
);

export const webpackConfig = (context, plugin) => ({
  context,
  mode: 'production',
  entry: './main.js',
  output: {
    path: join(context, 'out'),
    filename: 'main.mjs',
    module: true,
    library: { type: 'module' },
    publicPath: '',
  },
  experiments: { outputModule: true },
  optimization: { minimize: false },
  performance: false,
  module: { rules: [{ test: /\.svg$/, type: 'asset/resource', generator: { filename: '[name][ext]' } }] },
  plugins: [plugin],
});

function webpackReport(error, stats) {
  if (error) return { errors: [error.message], warnings: [] };
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  const text = ({ moduleName, message }) => `${moduleName} ${message}`;
  return { errors: errors.map(text), warnings: warnings.map(text) };
}

export const webpackHost = {
  name: 'webpack',
  async build(folder, options, format, overrides = {}) {
    const config = { ...webpackConfig(folder, (await builtPlugin('webpack', format))(options)), ...overrides };
    return new Promise((resolve) => webpack(config, (...outcome) => resolve(webpackReport(...outcome))));
  },
  async watch(folder, onBuild) {
    const compiler = webpack(webpackConfig(folder, (await builtPlugin('webpack'))()));
    const watching = compiler.watch({}, (...outcome) => onBuild(webpackReport(...outcome)));
    return () => new Promise((resolve) => watching.close(resolve));
  },
};

const esbuildConfig = (absWorkingDir, ...plugins) => ({
  absWorkingDir,
  entryPoints: ['main.js'],
  outfile: 'out/main.mjs',
  bundle: true,
  format: 'esm',
  logLevel: 'silent',
  loader: { '.svg': 'dataurl' },
  tsconfigRaw: {},
  plugins,
});

function esbuildReport({ errors, warnings }) {
  const text = ({ location, text }) => `${location?.file ?? ''} ${text}`;
  return { errors: errors.map(text), warnings: warnings.map(text) };
}

const esbuildHost = {
  name: 'esbuild',
  async build(folder, options, format) {
    const plugin = (await builtPlugin('esbuild', format))(options);
    return esbuild.build(esbuildConfig(folder, plugin)).then(esbuildReport, esbuildReport);
  },
  async watch(folder, onBuild) {
    const reporter = { name: 'reporter', setup: ({ onEnd }) => onEnd((result) => void onBuild(esbuildReport(result))) };
    const context = await esbuild.context(esbuildConfig(folder, (await builtPlugin('esbuild'))(), reporter));
    await context.watch();
    return () => context.dispose();
  },
};

export const HOSTS = [rollupHost, viteHost, webpackHost, esbuildHost];
