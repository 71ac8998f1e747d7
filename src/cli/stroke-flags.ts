// The flags that set the options of the strokes in the catalogue.
import { Option } from 'commander';
import { optionsOf, STROKE_OPTIONS, STROKES, type StrokeOption } from '../stroke/catalogue.js';
import { brushes } from '../stroke/styles/brushes.js';
import { FILLS, type FillChoice, HATCHINGS } from '../stroke/styling.js';
import { UsageError } from './errors.js';
import type { StrokeChoice } from './types.js';
import { number, orLength, positive, sizes, widths } from './values.js';

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function strokeFlags(): Option[] {
  return Object.entries<StrokeOption>(STROKE_OPTIONS).flatMap(([name, { value, summary }]) => {
    const taking = (what: string): Option => new Option(`${flagOf(name)} <${what}>`, summary);
    if (typeof value !== 'string') return taking(name === 'align' ? 'side' : name).choices(value);
    if (value === 'flag')
      return [
        new Option(flagOf(name), summary),
        new Option(flagOf(name).replace('--', '--no-')).hideHelp(name !== 'rotate'),
      ];
    if (value === 'shape')
      return new Option(`${flagOf(name)} <file>`, `${summary}: ${Object.keys(brushes).join(', ')}`);
    if (value === 'lengths') return taking('list').argParser(sizes);
    if (value === 'widths') return taking('n').argParser(widths);
    if (value === 'length') return taking('n').argParser(orLength(number));
    return taking(value === 'degrees' ? value : 'n').argParser(number);
  });
}

export function fillFlags(): Option[] {
  return [
    new Option('--fill <style>', 'restyle fills too, and shapes that have no stroke').choices(FILLS),
    new Option('--fill-width <n>', 'the width of the hatching; by default, suited to the pen').argParser(
      orLength(positive),
    ),
    new Option('--fill-spacing <n>', 'the distance between its lines').argParser(orLength(positive)),
    new Option('--fill-angle <degrees>', 'their slant, anticlockwise; by default, 45').argParser(number),
  ];
}

export function lineFillFlags(): Option[] {
  const fill = new Option('--fill <style>', 'what fills give; by default, their outline');
  return [fill.choices(['outline', 'none', ...HATCHINGS]), ...fillFlags().slice(2)];
}

/** Refuses the options of hatching where there is none. */
export function chooseFill(flags: Record<string, unknown>): FillChoice | undefined {
  const given = Object.entries({ width: flags.fillWidth, spacing: flags.fillSpacing, angle: flags.fillAngle }).filter(
    ([, value]) => value !== undefined,
  );
  if (given.length > 0 && !HATCHINGS.some((name) => name === flags.fill))
    throw new UsageError(`--fill-${given[0][0]} needs --fill hatch or --fill cross-hatch, scribble or dots`);
  return typeof flags.fill === 'string' ? { name: flags.fill, ...Object.fromEntries(given) } : undefined;
}

export function describeStrokes(): string {
  const lines = Array.from(
    STROKES,
    ([name, { summary, own }]) =>
      `  ${name.padEnd(16)}${summary}${own.length > 0 ? `: ${own.map(flagOf).join(', ')}` : ''}`,
  );
  return `Strokes:\n${lines.join('\n')}`;
}

/** Takes a built-in stroke under its name in the library too, and refuses options that it would ignore. */
export function chooseStroke(word: string, options: Record<string, unknown>): StrokeChoice {
  const [name, builtIn] = [...STROKES].find(([key, { maker }]) => word === key || word === maker) ?? [word];
  if (!builtIn) return { name, options };
  const known: string[] = optionsOf(builtIn);
  const foreign = Object.keys(options).find((option) => !known.includes(option));
  if (foreign)
    throw new UsageError(
      `the ${name} stroke has no ${flagOf(foreign)}. Its options: ${known.map(flagOf).join(', ') || 'none'}`,
    );
  return { name, options };
}

/** A stroke that stays one keeps its file's pen, so of that only the width can be changed. */
export function keptAsStroke(choice: StrokeChoice): StrokeChoice {
  const entry = STROKES.get(choice.name);
  if (!entry?.effect) {
    const names = [...STROKES].filter(([, { effect }]) => effect).map(([name]) => name);
    throw new UsageError(`the ${choice.name} stroke has no centre line to keep. These have: ${names.join(', ')}`);
  }
  const isApplied = (option: string): boolean =>
    option === 'width' || (choice.name === 'dashed' && option.startsWith('dash'));
  const foreign = entry.pen.find((option) => option in choice.options && !isApplied(option));
  if (foreign) throw new UsageError(`strokes that are kept have their own pen, and take no ${flagOf(foreign)}`);
  const { width: _width, ...options } = choice.options;
  return { ...choice, options, keepsStrokes: true };
}
