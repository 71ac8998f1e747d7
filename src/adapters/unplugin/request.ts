// What an import such as './icon.svg?strokeWidth=1.5&outline&markup' asks for.
import type { TransformOptions } from 'pathwright/svg';
import { outOfRange } from '../../geom/check.js';
import { sidesOf } from '../sides.js';

/** Older versions of esbuild ignore a pattern's flags. */
export const SVG_FILE = /\.[Ss][Vv][Gg][Zz]?$/;
const FORMS = ['markup', 'geometry', 'regions', 'image'] as const;

export interface Request {
  readonly file: string;
  /** With its question mark. */
  readonly query: string;
  /** Undefined if it has our options, but does not say what to make of the file. */
  readonly form: (typeof FORMS)[number] | undefined;
}

/** Vite adds the first few to a query for its own use, and reads the others for an asset. */
const HOST_KEY = /^(?:import|t|v|used|lang\.\w+)$/;
export const ASSET_KEY = /^(?:url|inline|no-inline)$/;
/** A # after an equals sign starts a color. Any other starts the fragment of a URL, which is not ours. */
const ID = /^(.*)(\?(?:[^?#]|(?<==)#)*)(?:#[^?]*)?$/s;

type Reader = (name: string, text: string) => unknown;

const FLAG = /^(?:true|false|)$/;
const READERS = new Map<string, Reader>([
  ['outline', readFlag],
  ['merge', readFlag],
  ['flatten', readFlag],
  ['crop', flagOr((name, text) => ({ padding: readLength(name, text) }))],
  ['strokeWidth', readLength],
  ['precision', readNumber],
  ['simplify', readLength],
  ['resize', readSize],
  ['glyph', readFlag],
  ['silhouette', flagOr((_, offset) => ({ offset }))],
  ['separate', readFlag],
  ['lines', flagOr((_, fill) => ({ fill }))],
  ['despeckle', readLength],
]);
/** The settings of options, each with those options and its reader. */
const SETTINGS = new Map<string, [options: string[], read: Reader]>([
  ['background', [['glyph', 'silhouette'], (_, text) => (/^(?:[\da-f]{3}){1,2}$/i.test(text) ? `#${text}` : text)]],
  ['threshold', [['glyph'], readNumber]],
  ['offset', [['silhouette'], (_, text) => text]],
  ['smooth', [['silhouette'], readLength]],
  ['holes', [['silhouette'], readFlag]],
  ['print', [['silhouette'], readFlag]],
]);
const OUTPUTS = ['glyph', 'silhouette', 'separate', 'lines'];

/** Undefined for an import that is not ours. */
export function parseRequest(id: string): Request | undefined {
  const [, file = '', query] = (id.includes('?') && ID.exec(id)) || [];
  return SVG_FILE.test(file) && isOurQuery(query) ? { file, query, form: formOf(query) } : undefined;
}

export function isOurQuery(query: string): boolean {
  return !!formOf(query) || [...new URLSearchParams(query).keys()].some((name) => READERS.has(name));
}

export function formOf(query: string): Request['form'] {
  const isAsked = ([name, text]: [string, string]): boolean =>
    FORMS.some((form) => form === name) && /^(?:true|)$/.test(text);
  return [...new URLSearchParams(query)].find(isAsked)?.[0] as Request['form'];
}

/** What to write in place of a request that cannot be met as it is. */
export function adviceFor({ query }: Request, forms: readonly string[] = FORMS): string {
  const own = query
    .slice(1)
    .split('&')
    .filter((entry) => READERS.has(entry.split('=')[0]) || SETTINGS.has(entry.split('=')[0]));
  return forms.map((form) => `?${[...own, form].join('&')}`).join(' or ');
}

/** The plugin's options, with the query's in their place. */
export function optionsOf(request: Request, defaults: TransformOptions): TransformOptions {
  const { query, form } = request;
  // A browser has cut the rest off as a fragment.
  if (!form && /[?&]background=(?:&|$)/.test(query))
    throw new RangeError('write a color in a query without its #, as in background=fff');
  if (!form)
    throw new RangeError(
      `the query has options of pathwright, but does not say what to make: write ${adviceFor(request)}`,
    );
  const isHosts = (name: string): boolean => HOST_KEY.test(name) || (form === 'image' && ASSET_KEY.test(name));
  const entries = [...new URLSearchParams(query)].filter(([name]) => name !== form && !isHosts(name));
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
    const [owners, read] = SETTINGS.get(name) ?? [];
    if (!owners || !read) continue;
    const option = owners.find((owner) => options[owner]);
    if (!option) throw new RangeError(`${name} in the query needs ${owners.join(' or ')}`);
    options[option] = { ...(options[option] as object), [name]: read(name, text) };
  }
  return options;
}

function flagOr(read: Reader): Reader {
  return (name, text) => (FLAG.test(text) ? readFlag : read)(name, text);
}

function readSize(name: string, text: string): TransformOptions['resize'] {
  const [width, height, ...rest] = sidesOf(text).map((part) => readLength(name, part));
  if (rest.length > 0) throw outOfRange(name, 'a size such as 24, 32x24 or 50mm', text);
  return height === undefined ? width : { width, height };
}

function readFlag(name: string, text: string): boolean {
  if (!FLAG.test(text)) throw outOfRange(name, 'true, false or given no value', text);
  return text !== 'false';
}

/** A unit is checked with the options. */
function readLength(name: string, text: string): number | string {
  return /\d[a-z]+$/i.test(text) ? text : readNumber(name, text);
}

function readNumber(name: string, text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) throw outOfRange(name, 'a number', text);
  return Number(text);
}
