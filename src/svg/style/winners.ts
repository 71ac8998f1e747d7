import { PathSyntaxError, parseTransform } from 'pathwright';
import { type Declaration, longhands, parseDeclarations } from './declarations.js';
import { isPresentationAttribute, isValidValue } from './properties.js';
import { SHORTHANDS } from './shorthands.js';

export type OnInvalid = (name: string, value: string) => void;

/** The attribute takes bare numbers for lengths and angles, but CSS does not. */
const BARE_NUMBER = /(?:translate|rotate|skew)[xy]?\((?:[^()]*,)?\s*[+-]?(?=[\d.]*[1-9])[\d.]+\s*[,) ]/i;

/** The values that win among an element's attributes, its rules' declarations (weakest first) and its own style. */
export function winningValues(
  attributes: Readonly<Record<string, string>>,
  matched: readonly Declaration[],
  onInvalid?: OnInvalid,
): Map<string, string> {
  const declared = new Map<string, string>();
  for (const name in attributes) {
    if (!isPresentationAttribute(name)) continue;
    const value = attributes[name].trim();
    if (SHORTHANDS.has(name))
      for (const each of longhands({ name, value, important: false })) declared.set(each.name, each.value);
    else if (name === 'transform' ? isTransformList(value) : isValidValue(name, value))
      declared.set(name, value || 'none');
    else if (value) onInvalid?.(name, value);
  }
  const inline = attributes.style;
  const all = inline ? matched.concat(parseDeclarations(inline)) : matched;
  for (const pass of [false, true])
    for (const { name, value, important } of all) {
      if (important !== pass) continue;
      if (isValidValue(name, value) && !(name === 'transform' && BARE_NUMBER.test(value))) declared.set(name, value);
      else if (value) onInvalid?.(name, value);
    }
  return declared;
}

function isTransformList(text: string): boolean {
  try {
    parseTransform(text);
    return true;
  } catch (error) {
    if (error instanceof PathSyntaxError) return false;
    throw error;
  }
}
