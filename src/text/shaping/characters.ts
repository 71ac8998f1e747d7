// What Unicode says of characters, as far as laying out a line needs it.

/** Joiners, direction marks and the like, which need no glyph. */
export const IGNORABLE = /^\p{Default_Ignorable_Code_Point}+$/u;

/** In ems. A font that lacks one of these spaces lends its plain one, which keeps its own width where none is given. */
export const SPACE_WIDTHS: ReadonlyMap<string, number | undefined> = new Map(
  Object.entries({
    '\u00a0': undefined,
    '\u2000': 1 / 2,
    '\u2001': 1,
    '\u2002': 1 / 2,
    '\u2003': 1,
    '\u2004': 1 / 3,
    '\u2005': 1 / 4,
    '\u2006': 1 / 6,
    '\u2007': 0.55,
    '\u2008': undefined,
    '\u2009': 1 / 5,
    '\u200a': 1 / 16,
    '\u202f': 1 / 8,
    '\u205f': 4 / 18,
    '\u3000': 1,
  }),
);

/** Scripts whose letters join, and so are never spaced apart. */
export const CURSIVE = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Mongolian}\p{sc=Nko}\p{sc=Mandaic}]/u;

/** The Arabic letters that join the one before them, and those among them that do not join the next. */
const JOINS_BACK = /^(?!\u0621)(?=\p{L})[\p{sc=Arabic}\u0640]/u;
const ENDS_JOIN =
  /^[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5\u06ee\u06ef]/u;

export function areJoined(before: string, after: string): boolean {
  return JOINS_BACK.test(after) && JOINS_BACK.test(before) && !ENDS_JOIN.test(before);
}

/** fontkit does not reorder Myanmar's letters. */
export const UNSHAPED = /\p{sc=Myanmar}/u;
/** Browsers set two full-width signs in a row closer together, in a font that has half-width forms. */
export const TRIMMED_PAIR =
  /^(?:[、。，．：；・〉》」』】〕）］｝　][〈《「『【〔（［｛]|[〈《「『【〔（［｛]{2}|[、。，．〉》」』】〕）］｝][、。，．：；・〉》」』】〕）］｝　])$/u;

/** Latin letters, digits and punctuation: each is a grapheme, and none runs from right to left. */
const PLAIN = /^[ -\u02ff\u2010-\u2027\u2212]*$/;
/** Those that fonts have rules of their own for. All others count as one more. */
const SCRIPTS = `Latin Greek Cyrillic Armenian Georgian Hebrew Arabic Syriac Thaana Nko Devanagari Bengali Gurmukhi
  Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer Mongolian Ethiopic Hangul Han`;
const SHARED = /^[\p{sc=Common}\p{sc=Inherited}]/u;

let scripts: RegExp[] | undefined;
let segmenter: Intl.Segmenter | undefined;

export function isPlain(text: string): boolean {
  return PLAIN.test(text);
}

/** Each character with its marks. */
export function graphemesOf(text: string): string[] {
  if (isPlain(text)) return text.split('');
  segmenter ??= new Intl.Segmenter('en');
  // The segmenter takes time with the square of a text's length, and a space before a letter always ends a grapheme.
  return text
    .split(/(?<=[ 。，])(?=\p{L})/u)
    .flatMap((word) => Array.from(segmenter?.segment(word) ?? [], ({ segment }) => segment));
}

/** A number that is the same for graphemes of one script. Undefined for those that all scripts share. */
export function scriptOf(grapheme: string): number | undefined {
  if (SHARED.test(grapheme)) return undefined;
  scripts ??= SCRIPTS.split(/\s+/).map((name) => new RegExp(`^\\p{sc=${name}}`, 'u'));
  return scripts.findIndex((script) => script.test(grapheme));
}
