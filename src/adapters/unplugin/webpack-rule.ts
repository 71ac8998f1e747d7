import type { Compiler, RuleSetRule } from 'webpack';
import { faultAsUrl } from './load.js';
import { formOf, isOurQuery, parseRequest, SVG_FILE } from './request.js';

/**
 * unplugin has just put its loader first among the rules, where it cannot see queries and would make every file
 * JavaScript. This narrows the rule to our imports, and keeps the project's own rules for SVG files off them.
 */
export function claimRequests(compiler: Compiler): void {
  const { rules } = compiler.options.module;
  const { type, use } = rules.shift() as RuleSetRule & { use: [{ loader: string }] };
  // The last rule that matches decides a module's type.
  for (const condition of ['resourceQuery', 'resourceFragment']) {
    // webpack takes all from a color's # on for a fragment.
    const asks =
      (test: (query: string) => boolean) =>
      (text: string): boolean =>
        test(text.replace(/^#/, '?'));
    rules.push(
      { test: SVG_FILE, [condition]: asks(isOurQuery), type, use: condition === 'resourceQuery' ? use : [] },
      { test: SVG_FILE, [condition]: asks((query) => formOf(query) === 'image'), type: 'asset/resource' },
    );
  }
  compiler.hooks.normalModuleFactory.tap('pathwright', (factory) =>
    factory.hooks.afterResolve.tap('pathwright', ({ createData, dependencyType }) => {
      const request = parseRequest(createData.resource ?? '');
      if (!request) return;
      const fault = dependencyType === 'url' && faultAsUrl(request);
      if (fault) throw new Error(fault);
      createData.loaders = createData.loaders?.filter(({ loader }) => loader.startsWith(use[0].loader));
      if (request.form !== 'image') return;
      const stated =
        (createData.generatorOptions as { filename?: unknown })?.filename ??
        compiler.options.output.assetModuleFilename;
      createData.generatorOptions = { ...createData.generatorOptions, filename: imageTemplate(stated) };
      createData.generator = factory.getGenerator('asset/resource', createData.generatorOptions);
    }),
  );
}

/** One file may give several images, so its name alone will not do. None is compressed, or has a use for the query. */
function imageTemplate(template: unknown): unknown {
  if (typeof template !== 'string') return template;
  return template
    .replace('[query]', '')
    .replace('[base]', '[name][ext]')
    .replace('[ext]', /hash\b/.test(template) ? '.svg' : '.[contenthash:8].svg');
}
