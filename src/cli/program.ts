// The commands, their flags and their help.
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { UsageError } from './errors.js';
import { execute, type RunOptions, type Start } from './execute.js';
import { INPUTS } from './inputs.js';
import { addRewriters } from './rewriters.js';
import type { FontChoice, HitQuery, Streams } from './types.js';
import { isNumber, size, wholeNumber, widthAndHeight } from './values.js';

type Flags = RunOptions & Omit<HitQuery, 'x' | 'y'> & { strict: boolean };

type FontFlags = { font?: string[]; systemFonts?: boolean; embeddedFonts?: boolean };

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;
const MAX_THREADS = 256;

const EXAMPLES: Readonly<Record<string, string[]>> = {
  outline: [
    'icons/ --out dist/icons --merge',
    'icons/ --out dist/thin --stroke-width 1.5',
    '< icon.svg > outlined.svg',
  ],
  stylize: [
    'sketch icons/ --out dist/sketched --seed 7',
    'sketch diagram.svg --fill hatch --out sketched.svg',
    'sketch diagram.svg --pencil --fill scribble --keep-strokes',
    'brush icon.svg --shape rope',
    'stamp diagram.svg --shape icon.svg --width 8 --no-rotate',
    'tapered icon.svg --width 0.5,3,0.5 --out brush.svg',
    'control-points icon.svg --width 0.25',
    './my-stroke.mjs icon.svg --option beads=12',
  ],
  flatten: ['"art/**/*.svg" --in-place', 'icon.svg --out icon.svgz', 'chart.svg --font fonts/ --out paths.svg'],
  crop: ['icon.svg --padding 1 --out cropped.svg'],
  simplify: ['traced.svg --tolerance 0.5 --out small.svg'],
  glyph: ['icons/ --out dist/glyphs --resize 1000', 'badge.svg --background "#fffbe6" --threshold 0.2'],
  silhouette: [
    'logo.svg --offset 2mm --out cut-line.svg',
    'logo.svg --print --offset 2mm --smooth 3mm --no-holes --crop --resize 60mm --out sticker.svg',
  ],
  separate: ['logo.svg --out layers.svg', 'logo.svg --resize 60mm --despeckle 0.5mm --split --out layers/'],
  lines: ['map.svg --resize 200mm --fill hatch --fill-spacing 1mm --out plot.svg'],
  bounds: ['icons/ --json', 'icon.svg'],
  hit: ['icon.svg 12 12 --tolerance 0.5', 'icon.svg -4 8 --all', 'icon.svg 0 0 --rect 12,12 --contained'],
};

/** Runs the command line, and resolves to its exit code. */
export async function run(words: string[], streams: Streams): Promise<number> {
  let code = 0;
  const program = createProgram(streams, async (task, inputs, options) => {
    const fonts = fontChoiceOf(options);
    if (!(await execute({ ...task, fonts }, inputs, options, streams))) code = EXIT_FAILED;
  });
  try {
    await program.parseAsync(words, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    if (!(error instanceof UsageError)) throw error;
    streams.stderr.write(`error: ${error.message}\n`);
    return EXIT_USAGE;
  }
}

function createProgram({ stdout, stderr }: Streams, start: Start): Command {
  const firstExamples = Object.entries(EXAMPLES).map(([name, [first]]) => `${name} ${first}`);
  const program = new Command('pathwright')
    .description('Outlines, restyles, flattens, crops, measures and hit-tests SVG files, and extracts their ink.')
    .version(createRequire(import.meta.url)('../../package.json').version)
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .exitOverride()
    .addHelpText('after', examplesText(firstExamples));
  addRewriters(program, start);
  addQueries(program, start);
  for (const command of program.commands)
    command
      .option('--font <file or folder>', 'turn text into paths with these fonts; may be repeated', collect)
      .option('--system-fonts', 'turn text into paths with the installed fonts, after any from --font')
      .option('--embedded-fonts', 'turn text into paths with no fonts but those that each file holds')
      .option('--json', 'print a JSON array with one record for each file')
      .option('--strict', 'fail on a file that has warnings')
      .option('--threads <n>', 'how many threads to use; by default, as many as gain', wholeNumber(1, MAX_THREADS))
      .addHelpText('after', examplesText(EXAMPLES[command.name()].map((line) => `${command.name()} ${line}`)));
  return program;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function fontChoiceOf({
  font = [],
  systemFonts = false,
  embeddedFonts,
}: RunOptions & FontFlags): FontChoice | undefined {
  return font.length > 0 || systemFonts || embeddedFonts ? { paths: font, system: systemFonts } : undefined;
}

function addQueries(program: Command, start: Start): void {
  program
    .command('bounds')
    .description('print the x, y, width and height of what is painted')
    .argument('[inputs...]', INPUTS)
    .action((words: string[], flags: Flags) => start({ kind: 'bounds', strict: flags.strict }, words, flags));
  program
    .command('hit')
    .description('print the topmost shape at a point')
    .usage('[options] [inputs...] <x> <y>')
    .argument('[inputs...]', `${INPUTS}; then the point, in the units of the viewBox`)
    .option('--tolerance <n>', 'how far from a shape still counts', size)
    .option('--all', 'print every shape there, topmost first')
    .option('--rect <width,height>', 'print every shape that touches this rectangle, from x and y', widthAndHeight)
    .option('--contained', 'with --rect, only the shapes wholly inside it')
    .action((words: string[], flags: Flags) => {
      const { tolerance, all, rect, contained, strict } = flags;
      if (contained && !rect) throw new UsageError('--contained needs --rect');
      const { x, y, inputs } = takePoint(words);
      return start({ kind: 'hit', query: { x, y, tolerance, all, rect, contained }, strict }, inputs, flags);
    });
}

/** The point may also come first, since xargs puts files last. */
function takePoint(words: string[]): { x: number; y: number; inputs: string[] } {
  for (const at of [words.length - 2, 0]) {
    const pair = words.slice(at, at + 2);
    if (pair.length === 2 && pair.every(isNumber))
      return { x: Number(pair[0]), y: Number(pair[1]), inputs: [...words.slice(0, at), ...words.slice(at + 2)] };
  }
  throw new UsageError('hit needs a point as two numbers, as in: pathwright hit icon.svg 12 8.5');
}

function examplesText(lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  pathwright ${line}`).join('\n')}`;
}
