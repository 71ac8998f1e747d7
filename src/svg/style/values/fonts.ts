// The values of the font properties.
import { parseAngle } from './length.js';
import { parseDimension } from './math.js';
import { parseNumber } from './scalars.js';
import { identifierOf, keywordOf, type Part, partsOf, splitAt, stringOf } from './tokens.js';

export interface FontFamily {
  readonly name: string;
  /** Whether it is a keyword such as `serif`, which is then in lower case. In quotes it would be a name. */
  readonly isGeneric: boolean;
}

const GENERIC = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math)$/;
const ITALIC_SLANT = 14;
const RESERVED = /^(?:inherit|initial|unset|revert|revert-layer|default)$/;

/** Percentages of the normal width. */
export const FONT_STRETCHES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    'ultra-condensed': 50,
    'extra-condensed': 62.5,
    condensed: 75,
    'semi-condensed': 87.5,
    normal: 100,
    'semi-expanded': 112.5,
    expanded: 125,
    'extra-expanded': 150,
    'ultra-expanded': 200,
  }),
);

/** Empty for an invalid list, and for the initial value, which leaves the font to the viewer. */
export function parseFontFamilies(text: string): FontFamily[] {
  const families = splitAt(',', partsOf(text)).map(familyOf);
  return families.every((family) => family !== undefined) ? families : [];
}

function familyOf(parts: readonly Part[]): FontFamily | undefined {
  const quoted = stringOf(parts[0]);
  if (quoted !== undefined) return parts.length === 1 ? { name: quoted, isGeneric: false } : undefined;
  const first = keywordOf(parts[0]);
  if (GENERIC.test(first)) return parts.length === 1 ? { name: first, isGeneric: true } : undefined;
  const words = parts.map(identifierOf);
  if (!first || words.includes(undefined) || (parts.length === 1 && RESERVED.test(first))) return undefined;
  return { name: words.join(' '), isGeneric: false };
}

/** From 1 to 1000. `bolder` and `lighter` step from the inherited weight. */
export function parseFontWeight(text: string, inherited: number = 400): number | undefined {
  const keyword = text.toLowerCase();
  if (keyword === 'normal') return 400;
  if (keyword === 'bold') return 700;
  if (keyword === 'bolder') return inherited < 350 ? 400 : inherited < 550 ? 700 : Math.max(900, inherited);
  if (keyword === 'lighter') return inherited < 550 ? Math.min(100, inherited) : inherited < 750 ? 400 : 700;
  const value = parseNumber(text) ?? Number.NaN;
  const weight = text.includes('(') ? Math.min(1000, Math.max(1, value)) : value;
  return weight >= 1 && weight <= 1000 ? weight : undefined;
}

/** As a percentage of the normal width. */
export function parseFontStretch(text: string): number | undefined {
  const { value = -1, unit } = parseDimension(text) ?? {};
  return unit === '%' && value >= 0 ? value : FONT_STRETCHES.get(text.toLowerCase());
}

export function isFontStyle(text: string): boolean {
  const [first, angle, extra] = partsOf(text);
  if (!angle) return /^(?:normal|italic|oblique)$/.test(keywordOf(first));
  return !extra && keywordOf(first) === 'oblique' && isSlant(angle);
}

/** In degrees, from a value of font-style. */
export function parseSlant(text: string): number | undefined {
  if (!isFontStyle(text)) return undefined;
  const [first, angle] = partsOf(text);
  return angle ? parseAngle(String(angle)) : keywordOf(first) === 'normal' ? 0 : ITALIC_SLANT;
}

export function isSlant(part: Part | undefined): boolean {
  return !!parseDimension(String(part))?.unit && Math.abs(parseAngle(String(part)) ?? Infinity) <= 90;
}

/** The value of each tag in font-feature-settings or font-variation-settings. Undefined for an invalid list. */
export function parseFontSettings(text: string): Map<string, number> | undefined {
  const settings = new Map<string, number>();
  if (text.toLowerCase() === 'normal') return settings;
  for (const [first, setting, extra] of splitAt(',', partsOf(text))) {
    const tag = stringOf(first) ?? '';
    const keyword = setting ? keywordOf(setting) : 'on';
    const value = keyword === 'on' ? 1 : keyword === 'off' ? 0 : Number(String(setting));
    if (extra || !/^[ -~]{4}$/.test(tag) || !Number.isFinite(value)) return undefined;
    settings.set(tag, value);
  }
  return settings;
}
