// CSS colors. Hex digits and names are read here, since icons have little else; all other syntax goes to a library.
import { namedColors } from '@csstools/color-helpers';
import { color as colorData, SyntaxFlag, serializeRGB } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { isTokenNumber, tokenize } from '@csstools/css-tokenizer';
import { MAX_FUNCTION_LENGTH } from '../../limits.js';
import { splitList } from './length.js';
import { functionName, type Part, partsOf, splitAt, textOf } from './tokens.js';

export interface Color {
  /** Red, green and blue in sRGB, from 0 to 255. */
  readonly channels: readonly number[];
  readonly alpha: number;
}

export const BLACK: Color = { channels: [0, 0, 0], alpha: 1 };
export const WHITE: Color = { channels: [255, 255, 255], alpha: 1 };

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
/** The user's system chooses these. They count as they are in a light theme, where the first are white or nearly. */
const LIGHT_SYSTEM =
  /^(?:canvas|window|menu|scrollbar|background|appworkspace|infobackground|(?:in)?activecaption|button(?:highlight|shadow)|threedface|field|buttonface|accentcolortext|highlighttext|selecteditemtext)$/;
const DARK_SYSTEM =
  /^(?:accentcolor|buttonborder|highlight|mark|selecteditem|windowframe|(?:in)?activeborder|threed(?:highlight|(?:dark|light)?shadow)|(?:active|button|canvas|field|gray|link|mark|visited|window|menu|info|(?:inactive)?caption)text)$/;
const DARK_CANVAS = '#121212';
const LIGHT_DARK = /^light-dark\(/;

/** Undefined for what is no color. `current` stands for currentColor. */
export function parseColor(text: string, current: Color = BLACK): Color | undefined {
  if (HEX.test(text)) return hexColor(text);
  const lower = text.toLowerCase();
  if (lower === 'currentcolor') return current;
  if (lower === 'transparent') return { ...BLACK, alpha: 0 };
  if (Object.hasOwn(namedColors, lower)) return { channels: namedColors[lower], alpha: 1 };
  if (lower.includes('(')) return lower.length > MAX_FUNCTION_LENGTH ? undefined : functionColor(lower, current);
  return LIGHT_SYSTEM.test(lower) ? WHITE : DARK_SYSTEM.test(lower) ? BLACK : undefined;
}

export function isColor(text: string): boolean {
  return HEX.test(text) || parseColor(text) !== undefined;
}

/** Whether only the page that shows the file can tell the color. */
export function dependsOnPage(text: string): boolean {
  const lower = text.toLowerCase();
  return /currentcolor|var\(|light-dark\(/.test(lower) || LIGHT_SYSTEM.test(lower) || DARK_SYSTEM.test(lower);
}

/** A value as it is where only a dark scheme is allowed. */
export function inDarkScheme(text: string): string {
  const lower = text.toLowerCase();
  if (LIGHT_SYSTEM.test(lower) || DARK_SYSTEM.test(lower)) return LIGHT_SYSTEM.test(lower) ? DARK_CANVAS : 'white';
  const write = (part: Part): string => {
    if (functionName(part) === 'light-dark') return textOf(splitAt(',', part.parts)[1] ?? [], write);
    return part.closer ? part.token + textOf(part.parts, write) + part.closer : part.token;
  };
  return lower.includes('light-dark(') ? textOf(partsOf(text), write) : text;
}

/** The same for all spellings of one color, and never the same for two colors. */
export function colorKey(text: string): string {
  const color = dependsOnPage(text) ? undefined : parseColor(text);
  return color ? `${hexOf(color)} ${color.alpha}` : text.toLowerCase();
}

/** Without its alpha. */
export function hexOf({ channels }: Color): string {
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

function hexColor(hex: string): Color {
  const bits = hex.length > 5 ? 8 : 4;
  const most = 2 ** bits - 1;
  const hasAlpha = hex.length === 5 || hex.length === 9;
  const digits = Number.parseInt(hex.slice(1), 16);
  const rgb = hasAlpha ? digits >>> bits : digits;
  const channel = (shift: number): number => ((rgb >>> shift) & most) * (255 / most);
  return {
    channels: [channel(2 * bits), channel(bits), channel(0)],
    alpha: hasAlpha ? ((digits & most) * (255 / most)) / 255 : 1,
  };
}

function functionColor(text: string, current: Color): Color | undefined {
  if (LIGHT_DARK.test(text)) {
    const colors = splitList(text.replace(LIGHT_DARK, '').slice(0, -1)).map((each) => parseColor(each, current));
    return colors.length === 2 && colors[1] ? colors[0] : undefined;
  }
  const css = text.replaceAll('currentcolor', `rgb(${current.channels.join(' ')} / ${current.alpha})`);
  const value = parseComponentValue(tokenize({ css }));
  const data = value && colorData(value);
  if (!data || typeof data.alpha !== 'number' || data.syntaxFlags.has(SyntaxFlag.Experimental)) return undefined;
  const channels = serializeRGB(data, false).tokens().filter(isTokenNumber).slice(0, 3);
  return { channels: channels.map((token) => token[4].value), alpha: Math.min(1, Math.max(0, data.alpha || 0)) };
}

/** What an element's own styles put behind it, unless that is clear. */
export function backgroundOf(declared: ReadonlyMap<string, string>): string | undefined {
  const values = ['background-color', 'background-image', 'background'].map((name) => declared.get(name));
  return values.find(
    (value) =>
      value !== undefined && !/^(?:none|initial|unset|inherit)$/i.test(value) && parseColor(value)?.alpha !== 0,
  );
}
