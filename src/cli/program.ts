// The commands, their flags and their help.
import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import { UsageError } from './errors.js';
import { execute, type RunOptions } from './execute.js';
import { chooseStroke, describeStrokes, strokeFlags } from './stroke-flags.js';
import type { HitQuery, Rewriting, Streams, StrokeChoice, Task } from './types.js';
import { assignment, isNumber, path, positive, size, wholeNumber, widthAndHeight } from './values.js';

type Flags = RunOptions & Rewriting & Omit<HitQuery, 'x' | 'y'> & { strict: boolean };
type Start = (task: Task, words: string[], options: RunOptions) => Promise<void>;

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;
const MAX_THREADS = 256;
const MAX_PRECISION = 15;
const INPUTS = 'SVG files, folders or quoted globs; - or none for standard input';

const EXAMPLES: Readonly<Record<string, string[]>> = {
  outline: [
    'icons/ --out dist/icons --merge',
    'icons/ --out dist/thin --stroke-width 1.5',
    '< icon.svg > outlined.svg',
  ],
  stylize: [
    'sketch icons/ --out dist/sketched --seed 7',
    'tapered icon.svg --width 0.5,3,0.5 --out brush.svg',
    'control-points icon.svg --width 0.25',
    './my-stroke.mjs icon.svg --option beads=12',
  ],
  flatten: ['"art/**/*.svg" --in-place', 'icon.svg --out icon.svgz'],
  crop: ['icon.svg --padding 1 --out cropped.svg'],
  bounds: ['icons/ --json', 'icon.svg'],
  hit: ['icon.svg 12 12 --tolerance 0.5', 'icon.svg -4 8 --all', 'icon.svg 0 0 --rect 12,12 --contained'],
};

/** Runs the command line, and resolves to its exit code. */
export async function run(words: string[], streams: Streams): Promise<number> {
  let code = 0;
  const program = createProgram(streams, async (task, inputs, options) => {
    if (!(await execute(task, inputs, options, streams))) code = EXIT_FAILED;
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
    .description('Outlines, restyles, flattens, crops, measures and hit-tests SVG files.')
    .version(createRequire(import.meta.url)('../../package.json').version)
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .exitOverride()
    .addHelpText('after', examplesText(firstExamples));
  addRewriters(program, start);
  addQueries(program, start);
  for (const command of program.commands)
    command
      .option('--json', 'print a JSON array with one record for each file')
      .option('--strict', 'fail on a file that has warnings')
      .option('--threads <n>', 'how many threads to use; by default, as many as gain', wholeNumber(1, MAX_THREADS))
      .addHelpText('after', examplesText(EXAMPLES[command.name()].map((line) => `${command.name()} ${line}`)));
  return program;
}

function addRewriters(program: Command, start: Start): void {
  const rewrite = (words: string[], flags: Flags, stroke?: StrokeChoice): Promise<void> => {
    const { outline, merge, flatten, crop, padding, strokeWidth, precision, strict } = flags;
    const options = { outline, merge, flatten, crop, padding, strokeWidth, precision };
    return start({ kind: 'rewrite', options, stroke, strict }, words, flags);
  };
  const add = (name: 'outline' | 'flatten' | 'crop', description: string): Command =>
    withRewritingFlags(program.command(name).description(description)).action((words: string[], flags: Flags) =>
      rewrite(words, { ...flags, [name]: true }),
    );

  add('outline', 'turn strokes into clean fills');
  const stylize = program
    .command('stylize')
    .description('draw strokes in another style, as fills')
    .argument('<stroke>', 'one of the strokes below, or the path of your own module');
  withRewritingFlags(stylize).addHelpText('after', `\n${describeStrokes()}`);
  const styling = strokeFlags();
  for (const flag of styling) stylize.addOption(flag.helpGroup('Stroke options:'));
  const custom = new Option('--option <name=value>', 'any other option of your module; may be repeated');
  stylize.addOption(custom.argParser(assignment).helpGroup('Stroke options:')).action((name, words, flags) => {
    const given = styling.map((flag) => flag.attributeName()).filter((key) => key in flags);
    const options = { ...flags.option, ...Object.fromEntries(given.map((key) => [key, flags[key]])) };
    return rewrite(words, flags, chooseStroke(name, options));
  });
  add('flatten', 'turn shapes into paths, and bake in transforms');
  add('crop', 'fit the viewBox to what is painted');
}

function withRewritingFlags(command: Command): Command {
  const name = command.name();
  command
    .argument('[inputs...]', INPUTS)
    .option('-o, --out <path>', 'the folder to write to, or an .svg or .svgz file; by default, standard output', path)
    .addOption(new Option('-i, --in-place', 'overwrite the inputs').conflicts('out'));
  if (name !== 'crop') command.option('--merge', 'outline, flatten, and join shapes of one paint into one path');
  if (name !== 'stylize') command.option('--stroke-width <n>', 'give every stroke this width first', positive);
  if (name !== 'flatten' && name !== 'crop') command.option('--flatten', 'also turn shapes into untransformed paths');
  if (name !== 'crop') command.option('--crop', 'also fit the viewBox to what is painted');
  return command
    .option('--padding <n>', 'crop with this much room on each side', size)
    .option('--precision <n>', 'decimals to write; by default, suited to the viewBox', wholeNumber(0, MAX_PRECISION));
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
