import type { TransformOptions } from 'pathwright/svg';
import { createEsbuildPlugin } from 'unplugin';
import { svgImports } from './plugin.js';

/** An esbuild plugin for importing `icon.svg?image`, `?markup`, `?geometry` and `?regions`. The options apply to every import. */
export default function pathwright(options?: TransformOptions): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return createEsbuildPlugin<undefined, false>(svgImports(options))();
}
