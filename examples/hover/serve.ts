import { fileURLToPath } from 'node:url';
import pathwright from 'pathwright/esbuild';
import { serve } from '../serve.js';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

await serve('example', {
  entryPoints: ['index.html', 'main.js'].map(beside),
  outdir: beside('../../out/hover'),
  loader: { '.html': 'copy', '.svg': 'dataurl' },
  plugins: [pathwright()],
  bundle: true,
  logLevel: 'warning',
});
