import type { TransformOptions } from 'pathwright/svg';
import { createWebpackPlugin } from 'unplugin';
import { svgImports } from './plugin.js';

/** A webpack plugin for importing `icon.svg?image`, `?markup`, `?geometry` and `?regions`. The options apply to every import. */
export default function pathwright(options?: TransformOptions): { apply(compiler: object): void } {
  return createWebpackPlugin<undefined, false>(svgImports(options))();
}
