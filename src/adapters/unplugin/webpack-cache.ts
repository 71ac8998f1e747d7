import { createHash, randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import type { TransformOptions } from 'pathwright/svg';
import type { Compiler } from 'webpack';
import { parseRequest } from './request.js';

/** webpack's cache on disk knows nothing of a plugin's options, so each module notes those that it was built with. */
export function rebuildOnChange(compiler: Compiler, options: TransformOptions): void {
  const key = keyOf(options);
  compiler.hooks.compilation.tap('pathwright', (compilation) => {
    const { loader, needBuild } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    loader.tap('pathwright', (_, { resource, buildInfo }) => {
      if (buildInfo && parseRequest(resource)) buildInfo.pathwright = key;
    });
    needBuild.tapAsync('pathwright', ({ resource, buildInfo }, _, done) =>
      parseRequest(resource) && buildInfo?.pathwright !== key ? done(null, true) : done(),
    );
  });
}

/** What a function closes over cannot be seen, so options that hold one match no earlier run. */
function keyOf(options: TransformOptions): string {
  const { version } = createRequire(import.meta.url)('pathwright/package.json');
  const text = JSON.stringify([version, options], (_, value) => (typeof value === 'function' ? randomUUID() : value));
  return createHash('sha256').update(text).digest('hex');
}
