// Declarations, as in a style attribute or a rule.
import { CSS_WIDE } from '../properties/properties.js';
import { expandShorthand, SHORTHANDS } from '../properties/shorthands.js';
import { identifierOf, isPlain, keywordOf, type Part, partsOf, textOf } from '../values/tokens.js';
import { usesVariables } from '../values/variables.js';

export interface Declaration {
  readonly name: string;
  /** With no comments or needless escapes. */
  readonly value: string;
  readonly important: boolean;
}

const PLAIN = /^\s*([a-z_-][\w-]*)\s*:(.*)$/is;
const USUAL_START = /^[a-z][a-z-]*(?=:)/;
const ALIAS = /^-webkit-(?=(?:clip-path|mask|mask-image|filter|opacity|transform|transform-origin|animation.*)$)/;

/** The text of a style attribute, cut at the semicolons between declarations. */
export function splitDeclarations(text: string): string[] {
  if (isPlain(text)) return text.split(';');
  const ends = attributeParts(text).filter(({ token }) => token === ';');
  return [...ends, undefined].map((end, i) => text.slice(ends[i - 1]?.end ?? 0, end?.start));
}

export function parseDeclaration(text: string): Declaration | undefined {
  const plain = isPlain(text) ? PLAIN.exec(text) : null;
  if (!plain) return declarationOf(attributeParts(text));
  return { name: propertyName(plain[1]), value: plain[2].trim(), important: false };
}

/** The name of the property that a declaration sets. Empty for text that is none. */
export function nameIn(text: string): string {
  return USUAL_START.exec(text)?.[0] ?? parseDeclaration(text)?.name ?? '';
}

export function declarationOf(parts: readonly Part[]): Declaration | undefined {
  const name = identifierOf(parts[0]);
  if (!name || parts[1]?.token !== ':') return undefined;
  const important = keywordOf(parts.at(-1)) === 'important' && parts.at(-2)?.token === '!';
  return { name: propertyName(name), value: textOf(parts.slice(2, important ? -2 : undefined)), important };
}

/** Spells out a shorthand. One that is invalid stays as it is. */
export function longhands(declaration: Declaration): Declaration[] {
  const { name, value } = declaration;
  const shorthand = SHORTHANDS.get(name);
  if (!shorthand) return [declaration];
  const values = expandShorthand(name, value);
  if (values) return [...values].map(([name, value]) => ({ ...declaration, name, value }));
  if (!CSS_WIDE.test(value) && !usesVariables(value)) return [declaration];
  const copies = shorthand.longhands.map((longhand) => ({ ...declaration, name: longhand }));
  // The shorthand stays beside them, to say how the value is shared out once its variables are known.
  return name === 'marker' || (name !== 'all' && CSS_WIDE.test(value)) ? copies : [...copies, declaration];
}

function propertyName(name: string): string {
  return name[0] !== '-' ? name.toLowerCase() : name[1] === '-' ? name : name.toLowerCase().replace(ALIAS, '');
}

/** XML reads a line break in an attribute as a space, so it ends no string. */
function attributeParts(text: string): Part[] {
  return partsOf(text.replaceAll('\n', ' '));
}
