// The commands that write SVG files.
import { type Command, Option } from 'commander';
import type { RunOptions, Start } from './execute.js';
import { INPUTS } from './inputs.js';
import { chooseFill, chooseStroke, describeStrokes, fillFlags, strokeFlags } from './stroke-flags.js';
import type { Rewriting, StrokeChoice } from './types.js';
import { assignment, dimensions, path, positive, size, wholeNumber } from './values.js';

interface Flags
  extends RunOptions,
    Pick<Rewriting, 'merge' | 'flatten' | 'strokeWidth' | 'precision' | 'resize' | 'simplify'> {
  strict: boolean;
  crop?: boolean;
  padding?: number;
  background?: string;
  threshold?: number;
  offset?: string;
  tolerance?: number;
}

const MAX_PRECISION = 15;
/** These write a new file, in which nothing is left to merge or flatten. */
const INK_COMMANDS = ['glyph', 'silhouette', 'separate'];

export function addRewriters(program: Command, start: Start): void {
  const rewrite = (words: string[], flags: Flags, own: Rewriting, stroke?: StrokeChoice): Promise<void> => {
    const { merge, flatten, crop, padding, resize, strokeWidth, simplify, precision, strict } = flags;
    const options = {
      merge,
      flatten,
      crop,
      resize,
      strokeWidth,
      simplify,
      precision,
      ...own,
      ...(padding !== undefined && { crop: { padding } }),
    };
    return start({ kind: 'rewrite', options, stroke, strict }, words, flags);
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
    return rewrite(words, flags, {}, { ...chooseStroke(name, options), fill: chooseFill(flags) });
  });
  for (const flag of fillFlags()) stylize.addOption(flag.helpGroup('Fill options:'));
  add('flatten', 'turn shapes into paths, and bake in transforms');
  add('crop', 'fit the viewBox to what is painted');
  add('simplify', 'redraw paths in fewer lines and curves', ({ tolerance }) => ({
    simplify: tolerance,
  })).requiredOption('--tolerance <n>', 'how far a path may move, in units of the viewBox', positive);
  add('glyph', 'write one path of the ink, for a font', ({ background, threshold }) => ({
    glyph: { background, threshold },
  }))
    .option('--background <color>', 'the color that cuts holes, or none; by default, white')
    .option('--threshold <n>', 'the opacity from which paint is ink; by default, 0.5', size);
  add('silhouette', 'write one path round all that is painted', ({ offset }) => ({ silhouette: { offset } })).option(
    '--offset <length>',
    'grow it, in units of the viewBox or by a length such as 2mm',
  );
  add('separate', 'write one path for each paint, with no overlaps');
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
  if (name !== 'stylize') command.option('--stroke-width <n>', 'give every stroke this width first', positive);
  if (keepsMarkup && name !== 'flatten' && name !== 'crop')
    command.option('--flatten', 'also turn shapes into untransformed paths');
  if (name !== 'simplify')
    command.option('--simplify <n>', 'first redraw paths in fewer curves, within this distance', positive);
  if (name !== 'crop') command.option('--crop', 'also fit the viewBox to what is painted');
  return command
    .option('--padding <n>', 'crop with this much room on each side', size)
    .option('--resize <size>', 'scale into a new viewBox, such as 24 or 32x24', dimensions)
    .option('--precision <n>', 'decimals to write; by default, suited to the viewBox', wholeNumber(0, MAX_PRECISION));
}
