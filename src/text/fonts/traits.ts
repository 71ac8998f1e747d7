// What a face says of itself, in the terms that CSS matches fonts by.
import { hasColors } from './colors.js';
import type { Tables } from './file.js';

/** Both ends count. */
export type Range = readonly [least: number, most: number];

export interface Traits {
  readonly family: string;
  /** Other names of its family. */
  readonly aliases: readonly string[];
  /** The names of this face alone, which design tools write in place of a family. */
  readonly ownNames: readonly string[];
  /** Higher in a later release of the same face. */
  readonly revision: number;
  readonly weight: Range;
  /** In percent of the normal width. */
  readonly stretch: Range;
  /** In degrees clockwise. An italic has `ITALIC_SLANT`. */
  readonly slant: Range;
  readonly generic: 'serif' | 'sans-serif' | 'monospace' | 'cursive' | 'fantasy' | undefined;
  readonly hasColors: boolean;
  readonly hasLatin: boolean;
  /** The code points that it may be used for. Undefined for all that it has. */
  readonly unicodeRange?: readonly Range[];
  /** For a face that a style sheet describes: what else that says of it. */
  readonly unapplied?: readonly string[];
}

/** What CSS takes italic for. From here on, an upright face is slanted. */
export const ITALIC_SLANT = 14;

/** By the OS/2 table's width class. */
const STRETCHES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
/** Web fonts often have no name but one such as "Noto Sans SemiBold". */
const STYLE_WORDS =
  /(?: (?:(?:Extra|Ultra|Semi|Demi) ?)?(?:Thin|Light|Regular|Medium|Bold|Black|Heavy|Italic|\d+pt))+$/i;
const LATIN_Z = 0x7a;
/** PANOSE's first digit. */
const [TEXT, HANDWRITTEN, DECORATIVE] = [2, 3, 4];

export function traitsOf(face: Tables): Traits {
  const { 'OS/2': os2, head, variationAxes: axes } = face;
  const names = (...keys: string[]): string[] =>
    keys.map((key) => face.getName(key)).filter((name): name is string => typeof name === 'string');
  const [preferred] = names('preferredFamily');
  const stated = names('fontFamily');
  const family = preferred ?? stated[0]?.replace(STYLE_WORDS, '') ?? '';
  const translations = ['preferredFamily', 'fontFamily']
    .flatMap((key) => Object.values(face.name?.records[key] ?? {}))
    .filter((name) => typeof name === 'string');
  const range = (tag: string, fixed: number): Range => [axes[tag]?.min ?? fixed, axes[tag]?.max ?? fixed];
  const isSlanted = os2?.fsSelection.italic || os2?.fsSelection.oblique || head.macStyle.italic;
  return {
    family,
    // Fontsource's style sheets call a variable family so.
    aliases: axes.wght ? [...stated, ...translations, `${family} Variable`] : [...stated, ...translations],
    ownNames: names('postscriptName', 'fullName'),
    revision: head.revision,
    weight: range('wght', weightOf(face, names('postscriptName', 'fullName').join())),
    stretch: range('wdth', STRETCHES[os2?.usWidthClass ?? 0] ?? 100),
    slant: isSlanted ? [ITALIC_SLANT, ITALIC_SLANT] : [0, axes.ital ? ITALIC_SLANT : Math.max(0, -range('slnt', 0)[0])],
    generic: genericOf(face, family),
    hasColors: hasColors(face),
    hasLatin: face.hasGlyphForCodePoint(LATIN_Z),
  };
}

/** Windows once thickened any face under 250, so the thinnest claim about that much, and only their names tell. */
function weightOf(face: Tables, names: string): number {
  const stated = face['OS/2']?.usWeightClass || (face.head.macStyle.bold ? 700 : 400);
  if (stated < 250 || stated >= 300) return stated;
  return /(?:Extra|Ultra) ?Light/i.test(names) ? 200 : /Thin|Hairline/i.test(names) ? 100 : stated;
}

function genericOf(face: Tables, family: string): Traits['generic'] {
  const [kind, serifs] = face['OS/2']?.panose ?? [];
  if (face.post?.isFixedPitch || /\b(?:Mono|Code)\b/i.test(family)) return 'monospace';
  if (/\bSans\b/i.test(family)) return 'sans-serif';
  if (/\b(?:Serif|Slab|Roman)\b/i.test(family)) return 'serif';
  if (kind === HANDWRITTEN) return 'cursive';
  if (kind === DECORATIVE) return 'fantasy';
  // Serif styles from 11 on are kinds of sans.
  return kind === TEXT && serifs > 1 ? (serifs >= 11 ? 'sans-serif' : 'serif') : undefined;
}
