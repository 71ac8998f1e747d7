// The commands that write SVG files.
import { type Command, Option } from 'commander';
import { UsageError } from './errors.js';
import type { RunOptions, Start } from './execute.js';
import { INPUTS } from './inputs.js';
import {
  chooseFill,
  chooseStroke,
  describeStrokes,
  fillFlags,
  keptAsStroke,
  lineFillFlags,
  strokeFlags,
} from './stroke-flags.js';
import type { Rewriting, Task } from './types.js';
import { assignment, dimensions, orLength, path, positive, size, wholeNumber } from './values.js';

interface Flags
  extends RunOptions,
    Pick<Rewriting, 'merge' | 'flatten' | 'strokeWidth' | 'precision' | 'resize' | 'simplify' | 'despeckle'> {
  strict: boolean;
  crop?: boolean;
  padding?: number | string;
  background?: string;
  threshold?: number;
  offset?: string;
  smooth?: number | string;
  holes?: boolean;
  print?: boolean;
  tolerance?: number | string;
}

type Styles = Pick<Task & { kind: 'rewrite' }, 'stroke' | 'hatching'>;

const MAX_PRECISION = 15;
/** These write a new file, in which nothing is left to merge or flatten. */
const INK_COMMANDS = ['glyph', 'silhouette', 'separate', 'lines'];

export function addRewriters(program: Command, start: Start): void {
  const rewrite = (words: string[], flags: Flags, own: Rewriting, styles: Styles = {}): Promise<void> => {
    const { merge, flatten, crop, padding, resize, strokeWidth, simplify, despeckle, precision, strict } = flags;
    const options = {
      merge,
      flatten,
      crop,
      resize,
      strokeWidth,
      simplify,
      despeckle,
      precision,
      ...own,
      ...(padding !== undefined && { crop: { padding } }),
    };
    return start({ kind: 'rewrite', options, ...styles, strict }, words, flags);
  };
  const add = (name: string, description: string, optionsOf = (_: Flags): Rewriting => ({ [name]: true })): Command =>
    withRewritingFlags(program.command(name).description(description)).action((words: string[], flags: Flags) =>
      rewrite(words, flags, optionsOf(flags)),
    );

  add('outline', 'turn strokes into clean fills');
  const stylize = program
    .command('stylize')
    .description('draw strokes and fills in another style')
    .argument('<stroke>', 'one of the strokes below, or the path of your own module');
  withRewritingFlags(stylize).addHelpText('after', `\n${describeStrokes()}`);
  const styling = strokeFlags();
  for (const flag of styling) stylize.addOption(flag.helpGroup('Stroke options:'));
  const custom = new Option('--option <name=value>', 'any other option of your module; may be repeated');
  stylize.addOption(custom.argParser(assignment).helpGroup('Stroke options:')).action((name, words, flags) => {
    const given = styling.map((flag) => flag.attributeName()).filter((key) => key in flags);
    const options = { ...flags.option, ...Object.fromEntries(given.map((key) => [key, flags[key]])) };
    const stroke = { ...chooseStroke(name, options), fill: chooseFill(flags) };
    if (!flags.keepStrokes && !flags.lines) return rewrite(words, flags, {}, { stroke });
    return rewrite(words, flags, { strokeWidth: flags.width, lines: flags.lines }, { stroke: keptAsStroke(stroke) });
  });
  stylize
    .option('--keep-strokes', 'write centre lines that stay strokes, in place of outlines')
    .option('--lines', 'write the lines of those that show, for a plotter');
  for (const flag of fillFlags()) stylize.addOption(flag.helpGroup('Fill options:'));
  add('flatten', 'turn shapes into paths, and bake in transforms');
  add('crop', 'fit the viewBox to what is painted');
  add('simplify', 'redraw paths in fewer lines and curves', ({ tolerance }) => ({
    simplify: tolerance,
  })).requiredOption('--tolerance <n>', 'how far a path may move, in units of the viewBox', orLength(positive));
  add('glyph', 'write one path of the ink, for a font', ({ background, threshold }) => ({
    glyph: { background, threshold },
  }))
    .option('--background <color>', 'the color that cuts holes, or none; by default, white')
    .option('--threshold <n>', 'the opacity from which paint is ink; by default, 0.5', size);
  const split = (): Option => new Option('--split', 'write a file for each layer, named after its id');
  add(
    'silhouette',
    'write one path round all that is painted',
    ({ offset, smooth, holes, background, print, split }) => {
      if (split && !print) throw new UsageError('--split needs --print');
      return { silhouette: { offset, smooth, holes, background, print } };
    },
  )
    .option('--offset <length>', 'grow it, in units of the viewBox or by a length such as 2mm')
    .option('--smooth <length>', 'close gaps and round inner corners, with this radius', orLength(size))
    .option('--no-holes', 'fill its holes')
    .option('--background <color>', 'a color to leave out, as of the page behind a logo')
    .option('--print', 'keep the picture, with the cut line round it')
    .addOption(split());
  add('separate', 'write one path for each paint, with no overlaps').addOption(split());
  const lines = withRewritingFlags(program.command('lines').description('write the lines that show, for a plotter'));
  for (const flag of [split(), ...lineFillFlags()]) lines.addOption(flag);
  lines.action((words, flags) => {
    const fill = chooseFill(flags);
    const isPlain = !fill || fill.name === 'outline' || fill.name === 'none';
    return rewrite(
      words,
      flags,
      { lines: isPlain ? { fill: flags.fill } : true },
      { hatching: isPlain ? undefined : fill },
    );
  });
}

function withRewritingFlags(command: Command): Command {
  const name = command.name();
  const keepsMarkup = !INK_COMMANDS.includes(name);
  command
    .argument('[inputs...]', INPUTS)
    .option('-o, --out <path>', 'the folder to write to, or an .svg or .svgz file; by default, standard output', path)
    .addOption(new Option('-i, --in-place', 'overwrite the inputs').conflicts('out'));
  if (keepsMarkup && name !== 'crop')
    command.option('--merge', 'outline, flatten, and join shapes of one paint into one path');
  if (name !== 'stylize')
    command.option('--stroke-width <n>', 'give every stroke this width first', orLength(positive));
  if (keepsMarkup && name !== 'flatten' && name !== 'crop')
    command.option('--flatten', 'also turn shapes into untransformed paths');
  if (name !== 'simplify')
    command.option('--simplify <n>', 'first redraw paths in fewer curves, within this distance', orLength(positive));
  if (name !== 'crop') command.option('--crop', 'also fit the viewBox to what is painted');
  if (!keepsMarkup)
    command.option('--despeckle <length>', 'remove pieces and holes that are nowhere this wide', orLength(size));
  return command
    .option('--padding <n>', 'crop with this much room on each side', orLength(size))
    .option(
      '--resize <size>',
      'scale into a new viewBox, such as 24 or 32x24, or to a real size such as 50mm',
      dimensions,
    )
    .option('--precision <n>', 'decimals to write; by default, suited to the viewBox', wholeNumber(0, MAX_PRECISION));
}
