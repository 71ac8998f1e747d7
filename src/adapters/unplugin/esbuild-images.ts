import { dirname, join } from 'node:path';
import type { PartialMessage, PluginBuild } from 'esbuild';
import type { TransformOptions } from 'pathwright/svg';
import { faultAsUrl, type Host, imageName, loadRequest } from './load.js';
import { parseRequest, type Request } from './request.js';

const NAMESPACE = 'pathwright-image';

/** Gives each `?image` to esbuild's own loader for files, which names it and knows the public path. */
export function emitImages(build: PluginBuild, defaults: TransformOptions): void {
  const { outdir, outfile } = build.initialOptions;
  build.onResolve({ filter: /\.[Ss][Vv][Gg][Zz]?\?/ }, async ({ path: id, kind, importer, resolveDir }) => {
    const request = parseRequest(id);
    if (!request || /^(?:https?:)?\/\//.test(id)) return undefined;
    const text = faultAsUrl(request);
    if (text) return kind === 'url-token' ? { errors: [{ text }] } : undefined;
    const { path: file, errors, external } = await build.resolve(request.file, { kind, importer, resolveDir });
    if (errors.length > 0 || external) return external ? { path: id, external } : { errors };
    // The suffix tells the variants of one file apart.
    const suffix = request.query.replaceAll('#', '%23') + id.slice(request.file.length + request.query.length);
    return {
      path: join(dirname(file), imageName(request)),
      suffix,
      namespace: NAMESPACE,
      pluginData: { ...request, file },
    };
  });
  build.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ pluginData }) => {
    const [errors, warnings, watchFiles]: [PartialMessage[], PartialMessage[], string[]] = [[], [], []];
    const messageOf = (message: Parameters<Host['error']>[0]): PartialMessage =>
      typeof message === 'string' ? { text: message } : { text: message.message, location: message.loc };
    const host: Host = {
      addWatchFile: (file) => watchFiles.push(file),
      warn: (message) => warnings.push(messageOf(message)),
      error: (message) => errors.push(messageOf(message)),
    };
    const contents = await loadRequest(host, pluginData as Request, defaults);
    return { contents, loader: outdir || outfile ? 'file' : 'dataurl', errors, warnings, watchFiles };
  });
}
