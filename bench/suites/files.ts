// Whole files beside usvg, the reader inside resvg. Each case runs once, cold, in a process of its own.
import { readFileSync } from 'node:fs';
import { dejaVu, fontPath } from '../../test/support/fonts.js';
import { type Cost, costOf, measureApart, textOf } from '../apart.js';
import { FILE_WORKLOADS } from '../file-workloads.js';
import { printTable } from '../timing.js';

const FONT: string = fontPath(dejaVu('Sans'));

/** `read` gives the styled shapes, and `flatten` writes them as plain paths. */
type Tasks = Record<string, (file: string) => unknown>;

const CONTENDERS: Record<string, (hasText: boolean) => Promise<Tasks>> = {
  async pathwright(hasText) {
    const { readSvg, transformSvg } = await import('pathwright/svg');
    const fonts = hasText ? [(await import('pathwright/text')).loadFont(readFileSync(FONT))] : undefined;
    return {
      read: (file) => readSvg(file, { fonts }).shapes.map(({ path }) => path.isEmpty),
      flatten: (file) => transformSvg(file, { flatten: true, fonts }),
    };
  },
  async usvg(hasText) {
    const { Resvg } = await import('@resvg/resvg-js');
    const options = { font: { loadSystemFonts: false, fontFiles: hasText ? [FONT] : [] } };
    return { read: (file) => new Resvg(file, options), flatten: (file) => new Resvg(file, options).toString() };
  },
};

async function measure(name: string, task: string, contender: string, scale: number): Promise<Cost> {
  const files = FILE_WORKLOADS[name](scale);
  const work = (await CONTENDERS[contender](files[0].includes('<text')))[task];
  return costOf(() => {
    for (const file of files) work(file);
  });
}

function rowOf(name: string, task: string): Record<string, string | number> {
  const [ours, peer, larger] = [
    measureApart(name, task, 'pathwright', 1),
    measureApart(name, task, 'usvg', 1),
    measureApart(name, task, 'pathwright', 10),
  ];
  return {
    case: `${name}, ${task}`,
    pathwright: textOf(ours),
    usvg: textOf(peer),
    '× its speed': ours && peer ? peer.ms / ours.ms : '',
    'pathwright, ten times the input': textOf(larger),
  };
}

const [name, task, contender, scale] = process.argv.slice(2);
if (name) console.log(JSON.stringify(await measure(name, task, contender, Number(scale))));
else
  printTable(
    'Reading and flattening files',
    Object.keys(FILE_WORKLOADS).flatMap((workload) => [rowOf(workload, 'read'), rowOf(workload, 'flatten')]),
  );
