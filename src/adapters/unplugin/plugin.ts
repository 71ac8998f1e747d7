// The plugin that all four bundler entries share.

import { type TransformOptions, transformSvg } from 'pathwright/svg';
import type { UnpluginFactory, UnpluginOptions } from 'unplugin';
import type { Compiler } from 'webpack';
import { emitImages } from './esbuild-images.js';
import { imageName, loadRequest } from './load.js';
import { parseRequest, SVG_FILE } from './request.js';
import { viteHooks } from './vite-hooks.js';
import { rebuildOnChange } from './webpack-cache.js';
import { claimRequests } from './webpack-rule.js';

export function svgImports(defaults: TransformOptions = {}): UnpluginFactory<undefined, false> {
  // A bad option is reported once, as the configuration is read.
  transformSvg('<svg/>', defaults);

  return (_, { framework }): UnpluginOptions => ({
    name: 'pathwright',
    // Ahead of Vite's own handling of assets.
    enforce: 'pre',
    load(id: string): Promise<string> | undefined {
      // webpack marks a # that belongs to a file's name.
      const request = parseRequest(id.replaceAll('\0#', '#'));
      // esbuild's images have a loader of their own.
      const isElsewhere = framework === 'esbuild' && request?.form === 'image';
      return request && !isElsewhere ? loadRequest(this, request, defaults) : undefined;
    },
    vite: viteHooks(defaults),
    rollup: {
      // Rollup alone cannot find a file whose name is followed by a query.
      async resolveId(id: string, importer: string | undefined): Promise<string | null> {
        const request = parseRequest(id);
        const found = request && (await this.resolve(request.file, importer, { skipSelf: true }));
        return found && !found.external ? found.id + request.query : null;
      },
      async load(id: string): Promise<string | undefined> {
        const request = parseRequest(id);
        const source = request && (await loadRequest(this, request, defaults));
        if (request?.form !== 'image') return source;
        return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: imageName(request), source })};\n`;
      },
    },
    esbuild: { onLoadFilter: SVG_FILE, loader: 'js', setup: (build): void => emitImages(build, defaults) },
    webpack(compiler: Compiler): void {
      claimRequests(compiler);
      rebuildOnChange(compiler, defaults);
    },
  });
}
