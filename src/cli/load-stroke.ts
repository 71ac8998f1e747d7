import { pathToFileURL } from 'node:url';
import type { Stroke, StrokeStyle } from 'pathwright';
import * as library from 'pathwright';
import { STROKES } from '../stroke/catalogue.js';
import { causeOf, UsageError } from './errors.js';
import { SVG_EXTENSION, statsOf } from './files.js';
import type { StrokeChoice } from './types.js';

export type StrokeMaker = (style: StrokeStyle) => Stroke;

/** Where a file says no more than this, a stroke's own defaults suit it better. */
const SVG_DEFAULTS: Readonly<Record<string, unknown>> = { cap: 'butt', join: 'miter', miterLimit: 4 };

/** Gives the stroke for a shape's own style, over which the chosen options win. Throws if it cannot be made. */
export async function loadStroke({ name, options }: StrokeChoice): Promise<StrokeMaker> {
  const builtIn = STROKES.get(name);
  const exported = builtIn ? Reflect.get(library, builtIn.maker) : await importStroke(name);
  if (isStroke(exported)) {
    if (Object.keys(options).length > 0)
      throw new UsageError(`${name} exports a finished stroke, which has no options`);
    return (): Stroke => exported;
  }
  const make: StrokeMaker = (style) => {
    const own = Object.entries(style).filter(([key, value]) => value !== SVG_DEFAULTS[key]);
    return (exported as StrokeMaker)({ ...Object.fromEntries(own), ...options });
  };
  try {
    if (typeof make({ width: 1 }) !== 'function') throw new Error('it returns neither a path nor a stroke');
  } catch (error) {
    throw new UsageError(`cannot make the stroke ${name}: ${causeOf(error)}`);
  }
  return make;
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
