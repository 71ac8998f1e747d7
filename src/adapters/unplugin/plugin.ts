// The plugin that all four bundler entries share.
import { readFile } from 'node:fs/promises';
import { SvgError, type TransformOptions, transformSvg } from 'pathwright/svg';
import type { UnpluginBuildContext, UnpluginContext, UnpluginMessage, UnpluginOptions } from 'unplugin';
import type { ViteDevServer } from 'vite';
import type { Compiler } from 'webpack';
import { generateModule } from './generate.js';
import { optionsOf, parseRequest, type Request, SVG_FILE } from './request.js';
import { mayServe } from './vite-access.js';
import { rebuildOnChange } from './webpack-cache.js';
import { claimRequests } from './webpack-rule.js';

type Host = Pick<UnpluginBuildContext, 'addWatchFile'> & UnpluginContext;

export function svgImports(defaults: TransformOptions = {}): () => UnpluginOptions {
  // A bad option is reported once, as the configuration is read.
  transformSvg('<svg/>', defaults);
  let devServer: ViteDevServer | undefined;

  return (): UnpluginOptions => ({
    name: 'pathwright',
    // Ahead of Vite's own handling of assets.
    enforce: 'pre',
    load(id: string): Promise<string> | undefined {
      const request = parseRequest(id);
      return request && loadModule(this, request, defaults);
    },
    vite: {
      configureServer(server: ViteDevServer): void {
        devServer = server;
      },
      async load(id: string, { ssr = false } = {}): Promise<string | undefined> {
        const request = parseRequest(id);
        if (request && devServer && !ssr && !(await mayServe(devServer, request.file)))
          this.error(`${request.file} is outside of server.fs.allow`);
        return request && loadModule(this, request, defaults);
      },
    },
    rollup: {
      // Rollup alone cannot find a file whose name is followed by a query.
      async resolveId(id: string, importer: string | undefined): Promise<string | null> {
        const request = parseRequest(id);
        const found = request && (await this.resolve(request.file, importer, { skipSelf: true }));
        return found && !found.external ? found.id + request.query : null;
      },
    },
    esbuild: { onLoadFilter: SVG_FILE, loader: 'js' },
    webpack(compiler: Compiler): void {
      claimRequests(compiler);
      rebuildOnChange(compiler, defaults);
    },
  });
}

async function loadModule(host: Host, request: Request, defaults: TransformOptions): Promise<string> {
  const { file, query } = request;
  host.addWatchFile(file);
  try {
    const { code, warnings } = generateModule(await readFile(file), request, optionsOf(request, defaults));
    for (const warning of warnings) host.warn(located(file, warning.message, warning));
    return code;
  } catch (error) {
    host.error(
      error instanceof SvgError ? located(file, error.reason, error) : `${file}${query}: ${(error as Error).message}`,
    );
    // Only Rollup and Vite throw here. Without a module, esbuild drops the error and stops watching the file.
    return 'export default undefined;\n';
  }
}

/** The position is in the text too, since webpack shows no other. Bundlers count columns from 0. */
function located(file: string, reason: string, { line, column }: { line: number; column: number }): UnpluginMessage {
  return { message: `${reason} (line ${line}, column ${column})`, loc: { file, line, column: column - 1 } };
}
