import { pathLength } from 'pathwright';
import { readSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { scratchProject } from '../support/project.js';
import { svg } from '../svg/markup.js';
import { fails, filesIn, succeeds, textOf } from './command.js';

const FLAG = svg('<path d="M0 0h50v100H0z" fill="red"/><path d="M50 0h50v100H50z" fill="blue"/>');

test('--split writes a file for each layer, at the real size', () => {
  const cwd = scratchProject({ 'flag.svg': FLAG });
  succeeds(cwd, 'separate flag.svg --resize 60mm --despeckle 0.5mm --split --out made');
  succeeds(cwd, 'silhouette flag.svg --resize 60mm --offset 2mm --no-holes --print --split --out made');
  const names = filesIn(cwd, 'made');
  assert.equal(names, ['flag-cut.svg', 'flag-layer-0000ff.svg', 'flag-layer-ff0000.svg', 'flag-print.svg']);
  for (const name of names)
    assert.equal(readSvg(textOf(cwd, 'made', name)).size, { width: 60, height: 60, unit: 'mm' });
  fails(cwd, 'silhouette flag.svg --split --out made', 2, /--split needs --print/);
  fails(cwd, 'separate flag.svg --resize 60furlongs', 2, /resize/);
});

test('lines hatches at a real spacing', () => {
  const plot = succeeds(scratchProject(), 'lines --resize 50mm --fill hatch --fill-spacing 1mm', { input: FLAG });
  const length = readSvg(plot).shapes.reduce((sum, { path }) => sum + pathLength(path), 0);
  near(length, 50 * 50, 30);
});

test.run();
