// Properties that stand for several others.
import { FONT_STRETCHES, isSlant, parseFontWeight } from '../values/fonts.js';
import { keywordOf, type Part, partsOf, textOf } from '../values/tokens.js';
import { PROPERTIES } from './properties.js';

interface Shorthand {
  readonly longhands: readonly string[];
  /** The longhands that a value states; the others go back to their initial values. Undefined for an invalid value. */
  read(parts: Part[]): Record<string, string> | undefined;
}

export const MARKER_PROPERTIES: readonly string[] = ['marker-start', 'marker-mid', 'marker-end'];
const FONT_LONGHANDS = [...PROPERTIES.keys()].filter((name) => name.startsWith('font-'));
const VARIANTS = FONT_LONGHANDS.filter((name) => name.startsWith('font-variant-'));
const SYSTEM_FONT = /^(?:caption|icon|menu|message-box|small-caption|status-bar)$/;
const DECORATIONS = ['line', 'style', 'color', 'thickness'].map((name) => `text-decoration-${name}`);

export const SHORTHANDS: ReadonlyMap<string, Shorthand> = new Map<string, Shorthand>([
  [
    'marker',
    {
      longhands: MARKER_PROPERTIES,
      read: (parts) => Object.fromEntries(MARKER_PROPERTIES.map((name) => [name, textOf(parts)])),
    },
  ],
  [
    'all',
    {
      longhands: [...PROPERTIES.keys()].filter((name) => !/^(?:direction|unicode-bidi)$/.test(name)),
      read: () => undefined,
    },
  ],
  ['font', { longhands: FONT_LONGHANDS, read: readFont }],
  ['font-variant', { longhands: VARIANTS, read: (parts) => shareOut(parts, VARIANTS) }],
  ['text-decoration', { longhands: DECORATIONS, read: (parts) => shareOut(parts, DECORATIONS) }],
]);

/** The value of each longhand. Undefined for an invalid value. */
export function expandShorthand(name: string, value: string): Map<string, string> | undefined {
  const { longhands, read } = SHORTHANDS.get(name) as Shorthand;
  const stated = read(partsOf(value));
  if (!stated || !Object.entries(stated).every(([longhand, text]) => accepts(longhand, text))) return undefined;
  return new Map(longhands.map((longhand) => [longhand, stated[longhand] ?? 'initial']));
}

function accepts(name: string, value: string): boolean {
  return !!PROPERTIES.get(name)?.accepts(value);
}

/** Gives each part to the first longhand that takes it. */
function shareOut(parts: readonly Part[], longhands: readonly string[]): Record<string, string> | undefined {
  const stated: Record<string, string> = {};
  for (const part of parts) {
    const name = longhands.find((longhand) => accepts(longhand, String(part)));
    if (!name) return undefined;
    stated[name] = stated[name] ? `${stated[name]} ${part}` : String(part);
  }
  return parts.length > 0 ? stated : undefined;
}

function readFont(parts: Part[]): Record<string, string> | undefined {
  if (parts.length === 1 && SYSTEM_FONT.test(keywordOf(parts[0]))) return { 'font-family': 'system-ui' };
  const stated: Record<string, string> = {};
  let at = 0;
  for (let count = 0; count < 4 && at < parts.length; count++, at++) {
    if (keywordOf(parts[at]) === 'normal') continue;
    const name = longhandBeforeSize(parts[at]);
    if (!name || name in stated) break;
    stated[name] = String(parts[at]);
    if (keywordOf(parts[at]) === 'oblique' && isSlant(parts[at + 1])) stated[name] += ` ${parts[++at]}`;
  }
  const size = String(parts[at++]);
  // Unlike font-size, the shorthand takes no bare number.
  if (Number(size)) return undefined;
  if (parts[at]?.token === '/') at += 2;
  return { ...stated, 'font-size': size, 'font-family': textOf(parts.slice(at)) };
}

function longhandBeforeSize(part: Part): string | undefined {
  const keyword = keywordOf(part);
  if (keyword === 'italic' || keyword === 'oblique') return 'font-style';
  if (keyword === 'small-caps') return 'font-variant-caps';
  if (FONT_STRETCHES.has(keyword)) return 'font-stretch';
  return parseFontWeight(String(part)) ? 'font-weight' : undefined;
}
