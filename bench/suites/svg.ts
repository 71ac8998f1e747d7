// transformSvg on all of Lucide beside SVGO, and on large files. Each of those gets a fresh process, which this file
// also is, so that its peak memory can be read.
import { type TransformOptions, transformSvg } from 'pathwright/svg';
import { iconFiles, STROKED_ICONS } from '../../test/support/corpus.js';
import { type Cost, costOf, measureApart, textOf } from '../apart.js';
import { bestTime, printTable } from '../timing.js';

type Row = Record<string, string | number>;

const MODES: Record<string, TransformOptions> = {
  outline: { outline: true },
  'outline, merge': { outline: true, merge: true },
  flatten: { flatten: true },
};
const PEER = 'SVGO, preset-default';
const COLUMNS = 200;
const icons: string[] = iconFiles(STROKED_ICONS).map(({ svg }: { svg: string }) => svg);

/** Icons in a grid, until the file has this size. */
function sheet(megabytes: number): string {
  const contents = icons.map((svg) => svg.replace(/^.*<svg[^>]*>|<\/svg>\s*$/gs, ''));
  const groups: string[] = [];
  for (let size = 0, i = 0; size < megabytes * 1e6; size += groups[i++].length) {
    const place = `translate(${24 * (i % COLUMNS)} ${24 * Math.floor(i / COLUMNS)})`;
    groups.push(`<g transform="${place}">${contents[i % contents.length]}</g>`);
  }
  const pen = 'fill="none" stroke="black" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
  const view = `0 0 ${24 * COLUMNS} ${24 * Math.ceil(groups.length / COLUMNS)}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${view}" ${pen}>${groups.join('')}</svg>`;
}

function measureSheet(mode: string, megabytes: number): Cost {
  const source = sheet(megabytes);
  return costOf(() => transformSvg(source, MODES[mode]));
}

async function compareOnIcons(): Promise<void> {
  const { optimize } = await import('svgo');
  const tools: Record<string, (svg: string) => string> = { [PEER]: (svg) => optimize(svg).data };
  for (const [mode, options] of Object.entries(MODES)) tools[mode] = (svg) => transformSvg(svg, options).svg;
  const times: Record<string, number> = {};
  const rows = Object.entries(tools).map(([tool, convert]): Row => {
    let bytes = 0;
    times[tool] = bestTime(() => {
      bytes = icons.reduce((sum, svg) => sum + convert(svg).length, 0);
    });
    const speed = times[PEER] / times[tool];
    return {
      tool,
      'ms an icon': times[tool] / icons.length,
      '× SVGO’s speed': speed,
      'bytes an icon': bytes / icons.length,
    };
  });
  printTable(`Transforming ${icons.length} Lucide icons`, rows);
}

if (process.argv.length > 2) console.log(JSON.stringify(measureSheet(process.argv[2], Number(process.argv[3]))));
else {
  await compareOnIcons();
  printTable(
    'Large files',
    Object.keys(MODES).map((mode) => ({
      options: mode,
      '2 MB': textOf(measureApart(mode, 2)),
      '20 MB': textOf(measureApart(mode, 20)),
    })),
  );
}
