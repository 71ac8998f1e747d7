// What an import such as './icon.svg?strokeWidth=1.5&outline&markup' asks for.
import type { TransformOptions } from 'pathwright/svg';
import { outOfRange } from '../../geom/check.js';

/** Older versions of esbuild ignore a pattern's flags. */
export const SVG_FILE = /\.[Ss][Vv][Gg][Zz]?$/;
export const SVG_QUERY = /[?&](markup|geometry|regions)=?(?:&|$)/;

export interface Request {
  readonly file: string;
  /** With its question mark. */
  readonly query: string;
  readonly form: 'markup' | 'geometry' | 'regions';
}

/** Vite adds these to a query for its own use. */
const HOST_KEYS = ['import', 't', 'v'];

type Reader = (name: string, text: string) => unknown;

const FLAG = /^(?:true|false|)$/;
const READERS = new Map<string, Reader>([
  ['outline', readFlag],
  ['merge', readFlag],
  ['flatten', readFlag],
  ['crop', flagOr((name, text) => ({ padding: readNumber(name, text) }))],
  ['strokeWidth', readNumber],
  ['precision', readNumber],
  ['simplify', readNumber],
  ['resize', readSize],
  ['glyph', readFlag],
  ['silhouette', flagOr((_, offset) => ({ offset }))],
  ['separate', readFlag],
]);
/** The settings of an option, each with that option and its reader. */
const SETTINGS = new Map<string, [option: string, read: Reader]>([
  ['background', ['glyph', (_, text) => (/^(?:[\da-f]{3}){1,2}$/i.test(text) ? `#${text}` : text)]],
  ['threshold', ['glyph', readNumber]],
  ['offset', ['silhouette', (_, text) => text]],
]);
const OUTPUTS = ['glyph', 'silhouette', 'separate'];

/** Undefined for an import that is not ours. */
export function parseRequest(id: string): Request | undefined {
  const at = id.lastIndexOf('?');
  if (at < 0) return undefined;
  const [file, query] = [id.slice(0, at), id.slice(at)];
  const form = SVG_QUERY.exec(query)?.[1] as Request['form'] | undefined;
  return form && SVG_FILE.test(file) ? { file, query, form } : undefined;
}

/** The plugin's options, with the query's in their place. */
export function optionsOf({ query, form }: Request, defaults: TransformOptions): TransformOptions {
  const entries = [...new URLSearchParams(query)].filter(([name]) => name !== form && !HOST_KEYS.includes(name));
  const own: Record<string, unknown> = {};
  for (const [name, text] of entries.filter(([name]) => !SETTINGS.has(name))) {
    const read = READERS.get(name);
    if (!read)
      throw outOfRange('An option in the query', `one of ${[...READERS.keys(), ...SETTINGS.keys()].join(', ')}`, name);
    own[name] = read(name, text);
  }
  // An import that asks for one output does not get the plugin's too.
  const inherited = Object.entries(defaults).filter(
    ([name]) => !OUTPUTS.includes(name) || !OUTPUTS.some((other) => own[other]),
  );
  const options = { ...Object.fromEntries(inherited), ...own };
  for (const [name, text] of entries) {
    const [option, read] = SETTINGS.get(name) ?? [];
    if (!option || !read) continue;
    if (!options[option]) throw new RangeError(`${name} in the query needs ${option}`);
    options[option] = { ...(options[option] as object), [name]: read(name, text) };
  }
  return options;
}

function flagOr(read: Reader): Reader {
  return (name, text) => (FLAG.test(text) ? readFlag : read)(name, text);
}

function readSize(name: string, text: string): TransformOptions['resize'] {
  const [width, height, ...rest] = text.split('x').map((part) => readNumber(name, part));
  if (rest.length > 0) throw outOfRange(name, 'a size such as 24 or 32x24', text);
  return height === undefined ? width : { width, height };
}

function readFlag(name: string, text: string): boolean {
  if (!FLAG.test(text)) throw outOfRange(name, 'true, false or given no value', text);
  return text !== 'false';
}

function readNumber(name: string, text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) throw outOfRange(name, 'a number', text);
  return Number(text);
}
