// The fonts of one file, and the lettering that each of its styles comes to.
import type { Font } from '../../../../text/font.js';
import type { StyledFace } from '../../../../text/shaping/font-stack.js';
import type { Lettering } from '../../../../text/shaping/runs.js';
import type { EmbeddedFont, Typesetter } from '../../../../text/typesetter.js';
import { quote, type Warnings } from '../../../report.js';
import type { StyledFile } from '../../../style/cascade/cascade.js';
import type { Style } from '../../../style/computed/computed.js';
import { parseFontFamilies, parseFontSettings, parseSlant } from '../../../style/values/fonts.js';
import { parseDimension } from '../../../style/values/math.js';
import type { TreeNode } from '../../node.js';
import { embeddedFontsOf } from './embedded.js';
import { FEATURE_PROPERTIES, featuresOf } from './features.js';

const FONT_PROPERTIES = ['font-family', 'font-weight', 'font-stretch', 'font-style', 'font-variation-settings'];

/** With the font size, these decide which glyphs are drawn, and how far apart. */
export const LETTERING_PROPERTIES: readonly string[] = [
  ...FONT_PROPERTIES,
  ...FEATURE_PROPERTIES,
  'letter-spacing',
  'word-spacing',
];

export interface StyledLettering extends Lettering {
  /** The family that was asked for, if another stands in for it. */
  readonly missing: string | undefined;
}

const typecases = new WeakMap<StyledFile, Typecase>();

/** From now on, each tree of the file has its text as shapes. With no fonts, it changes nothing. */
export function useFonts(file: StyledFile, fonts: readonly Font[]): void {
  if (fonts.length > 0)
    typecases.set(file, new Typecase(fonts, file.warnings, () => embeddedFontsOf(file.rules.fontFaces, file.root)));
}

export function typecaseOf(file: StyledFile): Typecase | undefined {
  return typecases.get(file);
}

export class Typecase {
  private readonly warnings: Pick<Warnings, 'add'>;
  private readonly embedded: () => EmbeddedFont[];
  private readonly fonts: readonly Font[];
  private readonly letterings = new Map<string, StyledLettering>();
  private readonly said = new Set<string>();
  private opened: Typesetter | undefined = undefined;

  constructor(fonts: readonly Font[], warnings: Pick<Warnings, 'add'>, embedded: () => EmbeddedFont[] = () => []) {
    this.warnings = warnings;
    this.embedded = embedded;
    this.fonts = fonts;
  }

  /** A file with no text pays nothing for its fonts. */
  get typesetter(): Typesetter {
    this.opened ??= this.fonts[0].typesetter(this.fonts, this.embedded());
    return this.opened;
  }

  /** The same object for styles that are lettered alike. */
  letteringOf(style: Style): StyledLettering {
    const key = `${style.fontSize}\n${LETTERING_PROPERTIES.map((name) => style.get(name)).join('\n')}`;
    let lettering = this.letterings.get(key);
    if (!lettering) {
      const number = (name: string): number => Number.parseFloat(style.get(name)) || 0;
      const match = this.typesetter.match({
        families: parseFontFamilies(style.get('font-family')).map(({ name }) => name),
        weight: number('font-weight'),
        stretch: number('font-stretch'),
        slant: parseSlant(style.get('font-style')) ?? 0,
        variation: Object.fromEntries(parseFontSettings(style.get('font-variation-settings')) ?? []),
        opticalSize: style.fontSize,
      });
      const spacing = { letterSpacing: number('letter-spacing'), wordSpacing: number('word-spacing') };
      lettering = { ...match, ...spacing, size: style.fontSize, features: featuresOf(style) };
      this.letterings.set(key, lettering);
    }
    return lettering;
  }

  /** A font size in `ex` is measured by the font round the element. */
  withoutExes(declared: ReadonlyMap<string, string>, outer: Style): ReadonlyMap<string, string> {
    const { value = 0, unit } = parseDimension(declared.get('font-size') ?? '') ?? {};
    const xHeight = unit === 'ex' && this.letteringOf(outer).fonts.primary?.instance.metrics.xHeight;
    return xHeight ? new Map(declared).set('font-size', `${value * xHeight}em`) : declared;
  }

  /** Warns if a face is not the one that was asked for. Each difference is named once a file. */
  checkFace(node: TreeNode, { missing }: StyledLettering, face: StyledFace): void {
    const { isFallback, fakesBold, fakesItalic, misfit, unapplied } = face;
    if (missing === undefined && !isFallback && !fakesBold && !fakesItalic && !misfit && unapplied.length === 0) return;
    const family = quote(face.family);
    if (isFallback) this.say(node, `has characters that its fonts lack, so those are drawn in ${family}`);
    else if (missing !== undefined)
      this.say(node, `asks for the font ${quote(missing)}, which was not given, so it is drawn in ${family}`);
    if (misfit) this.say(node, `asks for ${family} ${misfit}, which was not given, so it is drawn in the nearest face`);
    for (const name of unapplied) this.say(node, `is drawn in ${family} without the ${quote(name)} of its @font-face`);
    if (fakesBold) this.say(node, `asks for a bold ${family}, which was not given, so another weight is thickened`);
    if (fakesItalic) this.say(node, `asks for an italic ${family}, which was not given, so the upright is slanted`);
  }

  private say({ element }: TreeNode, message: string): void {
    if (!this.said.has(message)) this.warnings.add(element, message);
    this.said.add(message);
  }
}
