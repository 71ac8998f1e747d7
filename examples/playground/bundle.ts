import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** A classic script rather than a module, so that the built page also opens straight from disk. */
export const BUNDLE = {
  entryPoints: ['index.html', 'main.ts', 'style.css'].map(beside),
  outdir: beside('../../out/playground'),
  loader: { '.html': 'copy' },
  format: 'iife',
  bundle: true,
  minify: true,
  // The repository's own paths would lead the built entries back to the source, for a second copy of the library.
  tsconfigRaw: {},
  logLevel: 'warning',
} satisfies BuildOptions;
