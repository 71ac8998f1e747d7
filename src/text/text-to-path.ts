import { Matrix, type Path } from 'pathwright';
import { checkNames, checkObject, checkOptions, finite, oneOf, positive, wrongType } from '../geom/check.js';
import { checkFont, checkFonts, describeCharacter } from './check.js';
import type { Font } from './font.js';
import type { Face } from './fonts/face.js';
import { joinGlyphs } from './join.js';
import { FontStack } from './shaping/font-stack.js';
import { shapeLine } from './shaping/line.js';
import type { Lettering } from './shaping/runs.js';

export interface TextOptions {
  /** Of several, each character takes the first that has it. */
  font: Font | readonly Font[];
  /** The height of the em. Default 16. */
  size?: number;
  x?: number;
  /** The baseline of the first line. */
  y?: number;
  /** Which point of each line lies at `x`. Default start, which is the right end under `direction: 'rtl'`. */
  anchor?: 'start' | 'middle' | 'end';
  /** That of the paragraph. Words run their own way in either. Default ltr. */
  direction?: 'ltr' | 'rtl';
  /** From one baseline to the next, as a multiple of `size`. Default: the font's own. */
  lineHeight?: number;
  /** Added after each letter, in the units of `size`. */
  letterSpacing?: number;
  /** OpenType features, such as `{ liga: false, tnum: true }`. */
  features?: Readonly<Record<string, boolean | number>>;
  /** The axes of a variable font, such as `{ wght: 700 }`. */
  variation?: Readonly<Record<string, number>>;
}

const NAMES = 'font size x y anchor direction lineHeight letterSpacing features variation'.split(' ');
/** A variable font's own defaults may be its thinnest. */
const REGULAR = { wght: 400, wdth: 100 };
const FAULTS = {
  missing: 'no glyph',
  color: 'only a color glyph, which is no outline,',
  shaping: 'rules that we cannot follow',
};
const ANCHORS = ['start', 'middle', 'end'] as const;
const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;

/** The outline of text, as closed contours with no overlaps. Throws for a character that is missing or in color. */
export function textToPath(text: string, options: TextOptions): Path {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  checkNames('An option’s name', checkOptions(options), NAMES);
  const { x = 0, y = 0, anchor = 'start', direction = 'ltr' } = options;
  finite('x', x);
  finite('y', y);
  const share = ANCHORS.indexOf(oneOf('anchor', anchor, ANCHORS)) / 2;
  const leftShare = oneOf('direction', direction, ['ltr', 'rtl']) === 'rtl' ? 1 - share : share;
  const lettering = letteringOf(options);
  const { ascent = 0, descent = 0, lineGap = 0 } = lettering.fonts.primary?.instance.metrics ?? {};
  const lineStep = lettering.size * finite('lineHeight', options.lineHeight ?? ascent + descent + lineGap);

  const glyphs: Path[] = [];
  for (const [i, line] of text.replaceAll('\t', ' ').split(LINE_BREAK).entries()) {
    const clusters = shapeLine([{ text: line, lettering }], direction);
    if (!Array.isArray(clusters)) {
      throw new RangeError(`font has ${FAULTS[clusters.reason]} for ${describeCharacter(clusters.text)}`);
    }
    let pen = x - leftShare * clusters.reduce((width, { advance }) => width + advance, 0);
    for (const cluster of clusters) {
      const place = new Matrix(1, 0, 0, 1, pen, y + i * lineStep);
      for (const { outline, matrix } of cluster.glyphs) glyphs.push(outline.transform(place.multiply(matrix)));
      pen += cluster.advance;
    }
  }
  return joinGlyphs(glyphs);
}

function letteringOf({ font, size = 16, letterSpacing = 0, features = {}, variation = {} }: TextOptions): Lettering {
  const fonts = Array.isArray(font) ? checkFonts('font', font) : [checkFont('font', font as Font)];
  const faces = fonts.flatMap((each) => each.faces.slice(0, 1));
  for (const [tag, value] of Object.entries(checkObject('features', features)))
    if (typeof value !== 'boolean') finite(`features.${tag}`, value);
  checkVariation(variation, faces);
  return {
    fonts: new FontStack(
      faces,
      () => [],
      () => ({ variation: { ...REGULAR, ...variation }, fakesBold: false, fakesItalic: false, misfit: '' }),
    ),
    size: positive('size', size),
    features,
    letterSpacing: finite('letterSpacing', letterSpacing),
    wordSpacing: 0,
  };
}

function checkVariation(variation: Readonly<Record<string, number>>, faces: readonly Face[]): void {
  for (const [tag, value] of Object.entries(checkObject('variation', variation))) {
    const tags = [...new Set(faces.flatMap(({ axes }) => Object.keys(axes)))];
    if (tags.length === 0) throw new RangeError(`variation sets ${tag}, but font is not a variable font`);
    finite(`variation.${oneOf('An axis in variation', tag, tags)}`, value);
  }
}
