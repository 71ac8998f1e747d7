import { CSS_WIDE } from './properties.js';
import { expandShorthand, SHORTHANDS } from './shorthands.js';

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

/** Comments, strings and URLs, inside which a semicolon ends nothing; and semicolons. */
const TOKEN = /\/\*.*?(?:\*\/|$)|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|url\([^)"']*\)?|;/gis;
const IMPORTANT = /!\s*important$/i;

/** The text of a style attribute, cut at the semicolons between declarations. */
export function splitDeclarations(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token !== ';') continue;
    parts.push(text.slice(start, index));
    start = index + 1;
  }
  parts.push(text.slice(start));
  return parts;
}

export function parseDeclaration(source: string): Declaration | undefined {
  const text = source.includes('/*') ? source.replace(TOKEN, (token) => (token[0] === '/' ? ' ' : token)) : source;
  const colon = text.indexOf(':');
  if (colon < 0) return undefined;
  const name = text.slice(0, colon).trim();
  const value = text.slice(colon + 1).trim();
  return {
    name: name.startsWith('--') ? name : name.toLowerCase(),
    value: value.replace(IMPORTANT, '').trim(),
    important: IMPORTANT.test(value),
  };
}

/** Reads a style attribute. */
export function parseDeclarations(text: string): Declaration[] {
  return splitDeclarations(text).flatMap((part) => longhands(parseDeclaration(part)));
}

/** Spells out a shorthand. One that is invalid stays as it is. */
export function longhands(declaration: Declaration | undefined): Declaration[] {
  if (!declaration) return [];
  const shorthand = SHORTHANDS.get(declaration.name);
  if (!shorthand) return [declaration];
  const { name, value } = declaration;
  if (CSS_WIDE.test(value) || value.includes('var('))
    return shorthand.longhands.map((longhand) => ({ ...declaration, name: longhand }));
  const values = expandShorthand(name, value);
  return values ? [...values].map(([name, value]) => ({ ...declaration, name, value })) : [declaration];
}
