// The main jobs, on real icons, with results in out/. To choose the icons: npm start -- github rust
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { strokeContains } from 'pathwright';
import handwriting from './pictures/handwriting.js';
import sketchedChart from './pictures/sketched-chart.js';
import { type Icon, loadIcon } from './sheet/icons.js';
import { drawSheet } from './sheet/sheet.js';

const DEFAULT_ICONS: string[] = ['simpleicons', 'activitypub', 'markdown', 'git', 'github', 'svg'];
const SHEET = 'out/icon-sheet.svg';
const GLYPHS = 'out/glyphs';
const SKETCH = 'out/sketched-diagram.svg';
const HANDWRITING = 'out/handwriting.svg';
const CHART = 'out/sketched-chart.svg';
const OUTLINED = 'out/lucide';

const inCheckout = (name: string): string => relative('.', fileURLToPath(new URL(`../${name}`, import.meta.url)));

function chosenIcons(names: string[]): Icon[] {
  try {
    return (names.length > 0 ? names : DEFAULT_ICONS).map(loadIcon);
  } catch (error) {
    console.error((error as Error).message);
    process.exit(2);
  }
}

function printQueries(icons: Icon[]): void {
  const rows = icons.map(({ name, path }) => {
    const { x, y, width, height } = path.bounds();
    const answers = {
      'x, y, width, height': [x, y, width, height].map((value) => Number(value.toFixed(2))).join(', '),
      'fill at 12,12': path.contains(12, 12),
      'fill at 4,12': path.contains(4, 12),
      'stroke at 12,12': strokeContains(path, 12, 12, { width: 2 }),
    };
    return [name, answers];
  });
  console.log('1. Hit testing\nBounds and hit tests of icons from simple-icons, with a stroke 2 wide:');
  console.table(Object.fromEntries(rows));
}

function writeSheet(icons: Icon[]): void {
  mkdirSync('out', { recursive: true });
  writeFileSync(SHEET, drawSheet(icons));
  console.log(`Open ${SHEET} to see their bounds, a grid of hit tests and five strokes.`);
  console.log('`npm run hover` serves icons that light up when the pointer is on their ink.');
}

function pathwright(...words: string[]): void {
  console.log(`$ pathwright ${words.join(' ')}`);
  const { status } = spawnSync(process.execPath, [inCheckout('dist/cli/main.js'), ...words], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function prepareAssets(): void {
  const lucide = inCheckout('node_modules/lucide-static/icons');
  console.log("\n2. Assets in a build\nLucide's strokes become fills, and its arrows glyphs for a font:");
  pathwright('outline', lucide, '--out', OUTLINED, '--merge');
  pathwright('glyph', `${lucide.replaceAll('\\', '/')}/arrow-*.svg`, '--out', GLYPHS, '--resize', '1000');
  for (const folder of [OUTLINED, GLYPHS]) console.log(`Wrote ${readdirSync(folder).length} files to ${folder}.`);
}

function drawStrokes(): void {
  console.log('\n3. Stylized strokes');
  pathwright(
    'stylize',
    'sketch',
    inCheckout('examples/pictures/parts/diagram.svg'),
    '--fill',
    'hatch',
    '--font',
    inCheckout('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    '--out',
    SKETCH,
  );
  writeFileSync(HANDWRITING, handwriting());
  console.log(`Open ${SKETCH} for a sketched diagram, and ${HANDWRITING} for freehand lines.`);
}

function drawChart(): void {
  console.log('\n4. Canvas');
  writeFileSync(CHART, sketchedChart());
  console.log(`Open ${CHART} for a Chart.js chart that was sketched on a canvas with no pixels.`);
}

const icons: Icon[] = chosenIcons(process.argv.slice(2));
printQueries(icons);
writeSheet(icons);
prepareAssets();
drawStrokes();
drawChart();
