// In Vite, an image is written to the cache folder, and is from there on an asset like any other.
import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, posix, resolve } from 'node:path';
import type { TransformOptions } from 'pathwright/svg';
import type { Alias, ModuleNode, Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { literal } from './generate.js';
import { faultAsUrl, type Host, imageName, loadRequest } from './load.js';
import { ASSET_KEY, adviceFor, parseRequest, type Request } from './request.js';

const STYLE_SHEET = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/;
/** Places where Vite takes a file as it is, and asks no plugin. */
const IN_SCRIPT = /new\s+URL\s*\(\s*['"`]([^'"`]*\.svgz?\?[^'"`]*)['"`]\s*,\s*import\.meta\.url/gi;
const IN_PAGE =
  /\s(?:src|srcset|href|xlink:href|poster|data)\s*=\s*['"]?(?!https?:|\/\/)([^'"\s>]*\.svgz?\?[^'"\s>]*)/gi;

export function viteHooks(defaults: TransformOptions): Partial<Plugin> {
  let config: ResolvedConfig;
  let devServer: ViteDevServer | undefined;
  // Vite resolves a style sheet's URLs with no plugin context, so it cannot be told there what to watch.
  const filesInSheets = new Set<string>();

  async function cachedImage(host: Host, request: Request): Promise<string> {
    const svg = await loadRequest(host, request, defaults);
    const hash = createHash('sha256').update(svg).digest('hex').slice(0, 16);
    const file = join(config.cacheDir, 'pathwright', hash, imageName(request));
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, svg, { flag: 'wx' }).catch((error) => error.code === 'EEXIST' || Promise.reject(error));
    const kept = [...new URLSearchParams(request.query).keys()].filter(
      (name) => name !== 'url' && ASSET_KEY.test(name),
    );
    return file.replaceAll('\\', posix.sep) + (kept.length > 0 ? `?${kept.join('&')}` : '');
  }

  async function resolveInSheet(id: string, importer: string | undefined): Promise<string | undefined> {
    const request = parseRequest(id) as Request;
    const file = await config.createResolver({ preferRelative: true, tryIndex: false })(request.file, importer);
    // A worker's imports come this way too.
    if (!STYLE_SHEET.test(importer ?? '')) return file && file + request.query;
    const fault = faultAsUrl(request);
    if (fault) throw new Error(fault);
    const host: Host = {
      addWatchFile: (each) => filesInSheets.add(each),
      warn: ({ loc, message }) => config.logger.warn(`[plugin pathwright] ${loc?.file}: ${message}`),
      error(message): never {
        throw new Error(typeof message === 'string' ? message : `${message.loc?.file}: ${message.message}`);
      },
    };
    const source = file ?? resolve(config.publicDir || config.root, `.${request.file}`);
    return cachedImage(host, { ...request, file: source });
  }

  function refuseUrls(text: string, pattern: RegExp, place: string): void {
    for (const [, url] of text.matchAll(pattern)) {
      const request = parseRequest(url.replaceAll('&amp;', '&'));
      if (request)
        throw new Error(
          `Vite lets no plugin change ${url} in ${place}: write import url from '${request.file}${adviceFor(request, ['image'])}'`,
        );
    }
  }

  return {
    // Workers are built with plugins of their own.
    config: () => ({
      worker: { plugins: (): Plugin[] => [{ name: 'pathwright', enforce: 'pre', ...viteHooks(defaults) }] },
    }),
    configResolved(resolved: ResolvedConfig): void {
      config = resolved;
      // Aliases are all that CSS asks. Those for a page's imports have been read by now, so it leaves them alone.
      const find = Object.assign(/^/, { test: (id: string): boolean => !!parseRequest(id) });
      (resolved.resolve.alias as Alias[]).unshift({ find, replacement: '', customResolver: resolveInSheet });
    },
    configureServer(server: ViteDevServer): void {
      devServer = server;
    },
    async load(id: string, { ssr = false } = {}): Promise<string | undefined> {
      const request = parseRequest(id);
      if (!request) return undefined;
      if (devServer && !ssr && !(await mayServe(devServer, request.file)))
        this.error(`${request.file} is outside of server.fs.allow`);
      if (request.form !== 'image') return loadRequest(this, request, defaults);
      return `export { default } from ${literal(await cachedImage(this, request))};\n`;
    },
    transform(code: string): undefined {
      if (code.includes('import.meta.url')) refuseUrls(code, IN_SCRIPT, 'new URL()');
    },
    transformIndexHtml: { order: 'pre', handler: (html: string): void => refuseUrls(html, IN_PAGE, 'HTML') },
    moduleParsed({ id }): void {
      if (STYLE_SHEET.test(id)) for (const file of filesInSheets) this.addWatchFile(file);
    },
    shouldTransformCachedModule: ({ id }): true | undefined =>
      (filesInSheets.size > 0 && STYLE_SHEET.test(id)) || undefined,
    handleHotUpdate({ file, modules, server }): ModuleNode[] | undefined {
      if (!filesInSheets.has(file)) return undefined;
      return [
        ...modules,
        ...[...server.moduleGraph.idToModuleMap.values()].filter(({ id }) => STYLE_SHEET.test(id ?? '')),
      ];
    },
  };
}

/** Whether `server.fs` lets the dev server send a file to a browser. A plugin that reads files itself must ask. */
async function mayServe(server: ViteDevServer, file: string): Promise<boolean> {
  const vite = await import('vite');
  // The first arrived in Vite 6, which deprecates the second.
  return vite.isFileLoadingAllowed?.(server.config, file) ?? vite.isFileServingAllowed(file, server);
}
