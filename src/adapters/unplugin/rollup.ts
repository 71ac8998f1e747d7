import type { TransformOptions } from 'pathwright/svg';
import { createRollupPlugin } from 'unplugin';
import { svgImports } from './plugin.js';

/** A Rollup plugin for importing `icon.svg?image`, `?markup`, `?geometry` and `?regions`. The options apply to every import. */
export default function pathwright(options?: TransformOptions): { name: string } {
  return createRollupPlugin<undefined, false>(svgImports(options))() as { name: string };
}
