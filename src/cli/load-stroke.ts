import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Stroke } from 'pathwright';
import * as library from 'pathwright';
import { readSvg, transformSvg } from 'pathwright/svg';
import { STROKES, strokeOf } from '../stroke/catalogue.js';
import type { LineStyling } from '../stroke/styling.js';
import { lineStylingOf, type Styling, stylingOf, withLengths } from '../stroke/styling.js';
import { causeOf, UsageError } from './errors.js';
import { SVG_EXTENSION, statsOf } from './files.js';
import type { StrokeChoice } from './types.js';

type StrokeMaker = (options: object) => Stroke;

/** Gives the options of `transformSvg` that draw with a choice. Throws if the stroke cannot be made. */
export async function loadStyling({
  name,
  options: given,
  fill,
  keepsStrokes,
}: StrokeChoice): Promise<Styling | LineStyling> {
  const entry = STROKES.get(name);
  const options = entry && typeof given.shape === 'string' ? { ...given, shape: shapeOf(given.shape) } : given;
  const exported = entry ? (style: object): Stroke => strokeOf(library, entry, style) : await importStroke(name);
  const isFinished = !entry && isStroke(exported);
  if (isFinished && Object.keys(options).length > 0)
    throw new UsageError(`${name} exports a finished stroke, which has no options`);
  const make = isFinished ? (): Stroke => exported as Stroke : (exported as StrokeMaker);
  try {
    if (typeof make({ width: 1, ...withLengths(options, Number.parseFloat) }) !== 'function')
      throw new Error('it returns neither a path nor a stroke');
  } catch (error) {
    throw new UsageError(`cannot make the stroke ${name}: ${causeOf(error)}`);
  }
  return (keepsStrokes ? lineStylingOf : stylingOf)(library, { make, entry, options, fill });
}

/** A brush's name as it is, or the path data of a file's ink. */
function shapeOf(name: string): string {
  const names = Object.keys(library.brushes);
  if (names.includes(name)) return name;
  if (!statsOf(name)?.isFile())
    throw new UsageError(`--shape ${name} is neither a file nor one of the brushes: ${names.join(', ')}`);
  try {
    const { svg, warnings } = transformSvg(readFileSync(name), { glyph: true });
    if (warnings.length > 0) throw new Error(warnings[0].message);
    return String(readSvg(svg).shapes[0].path);
  } catch (error) {
    throw new UsageError(`cannot use ${name} as the shape: ${causeOf(error)}`);
  }
}

async function importStroke(name: string): Promise<unknown> {
  if (SVG_EXTENSION.test(name) || !statsOf(name)?.isFile())
    throw new UsageError(`${name} is neither a module nor one of the strokes: ${[...STROKES.keys()].join(', ')}`);
  const module = await import(pathToFileURL(name).href).catch((error: unknown) => {
    throw new UsageError(`cannot load ${name}: ${causeOf(error)}`);
  });
  // An ES module that was compiled to CommonJS has its default export one level down.
  const named = Object.values(module).filter((value) => typeof value === 'function');
  const exported = module.default?.default ?? module.default ?? (named.length === 1 ? named[0] : undefined);
  if (typeof exported === 'function') return exported;
  throw new UsageError(`the default export of ${name} must be a stroke, or a function from options to a stroke`);
}

/** Both a stroke and its maker are functions of one argument, so only what they return tells them apart. */
function isStroke(candidate: unknown): candidate is Stroke {
  try {
    const result = (candidate as (path: unknown) => unknown)(library.parsePath('M0 0H10V10Z'));
    return typeof result === 'string' || Symbol.iterator in (result as object);
  } catch {
    return false;
  }
}
