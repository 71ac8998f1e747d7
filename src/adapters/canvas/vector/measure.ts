// measureText, from the text layer.

import { Matrix, Rect } from 'pathwright';
import { transformBox } from '../../../svg/geometry/boxes.js';
import { HANGING_SHARE } from '../../../svg/tree/features/text/baselines.js';
import { describeCharacter } from '../../../text/check.js';
import type { Font } from '../../../text/font.js';
import { genericNamed } from '../../../text/fonts/families.js';
import type { Metrics } from '../../../text/fonts/instance.js';
import type { Cluster } from '../../../text/shaping/line.js';
import type { Gap, Lettering } from '../../../text/shaping/runs.js';
import type { Typesetter } from '../../../text/typesetter.js';
import type { CanvasFont } from '../font.js';
import { readCanvasFont } from '../font.js';
import { contextLength, fontRequestOf } from './css.js';
import type { DrawingState } from './state.js';

export interface TextSize {
  readonly width: number;
  readonly actualBoundingBoxLeft: number;
  readonly actualBoundingBoxRight: number;
  readonly actualBoundingBoxAscent: number;
  readonly actualBoundingBoxDescent: number;
  readonly fontBoundingBoxAscent: number;
  readonly fontBoundingBoxDescent: number;
  readonly alphabeticBaseline: number;
  readonly hangingBaseline: number;
  readonly ideographicBaseline: number;
}

type Heights = Pick<Metrics, 'ascent' | 'descent' | 'emAscent'>;

/** About those of Arial, in ems, for text that no font measures. */
const ESTIMATE = { ascent: 0.905, descent: 0.212, emAscent: 0.776, advance: 0.55, capHeight: 0.716 };

/** @internal */
export class TextMeasurer {
  readonly warnings = new Set<string>();
  private readonly typesetter: Typesetter | undefined;

  constructor(fonts: readonly Font[]) {
    this.typesetter = fonts[0]?.typesetter(fonts, []);
  }

  measure(text: string, state: DrawingState): TextSize {
    const font = readCanvasFont(state.font);
    const size = Number.parseFloat(font.size);
    const isRtl = state.direction === 'rtl';
    const lettering = this.letteringOf(font, size, state);
    const { width, ink } = lettering ? this.lineOf(text, lettering, isRtl) : this.estimate(text, size);
    const heights = lettering?.fonts.primary?.instance.metrics ?? ESTIMATE;
    const heightOf = (baseline: string): number => size * baselineHeight(baseline, heights);
    const raised = heightOf(state.textBaseline);
    const shares: Record<string, number> = { left: 0, center: 0.5, right: 1, start: +isRtl, end: +!isRtl };
    const anchor = width * shares[state.textAlign];
    return {
      width,
      actualBoundingBoxLeft: anchor - ink.x,
      actualBoundingBoxRight: ink.maxX - anchor,
      actualBoundingBoxAscent: 0 - ink.y - raised,
      actualBoundingBoxDescent: ink.maxY + raised,
      fontBoundingBoxAscent: size * heights.ascent - raised,
      fontBoundingBoxDescent: size * heights.descent + raised,
      alphabeticBaseline: 0 - raised,
      hangingBaseline: heightOf('hanging') - raised,
      ideographicBaseline: heightOf('ideographic') - raised,
    };
  }

  private letteringOf(font: CanvasFont, size: number, state: DrawingState): Lettering | undefined {
    const request = fontRequestOf(font, font.stretch ?? state.fontStretch);
    const { fonts, missing } = this.typesetter?.match(request) ?? {};
    if (!fonts?.primary) return undefined;
    if (missing && !request.families.some(genericNamed))
      this.warnings.add(
        `Text in ${JSON.stringify(missing)} is measured with ${JSON.stringify(fonts.primary.family)}, for want of that font`,
      );
    const isSmallCaps = font.variant !== undefined || /(?:small|petite)-caps/.test(state.fontVariantCaps);
    const features = { ...(state.fontKerning === 'none' && { kern: false }), ...(isSmallCaps && { smcp: true }) };
    const [letterSpacing, wordSpacing] = [state.letterSpacing, state.wordSpacing].map(
      (each) => contextLength(each, size) ?? 0,
    );
    return { fonts, size, features, letterSpacing, wordSpacing };
  }

  private lineOf(text: string, lettering: Lettering, isRtl: boolean): { width: number; ink: Rect } {
    const shape = (line: string): Cluster[] | Gap =>
      (this.typesetter as Typesetter).shape([{ text: line, lettering }], isRtl ? 'rtl' : 'ltr');
    let line = text;
    let clusters = shape(line);
    while (!Array.isArray(clusters)) {
      this.warnings.add(
        `The fonts have no outline for ${describeCharacter(clusters.text)}, so it is measured as one em wide`,
      );
      const spaced = line.replaceAll(clusters.text, '\u2003');
      if (spaced === line) return this.estimate(text, lettering.size);
      line = spaced;
      clusters = shape(line);
    }
    let width = 0;
    let ink: Rect | undefined;
    for (const { glyphs, advance } of clusters) {
      for (const { outline, matrix } of glyphs) {
        const box = transformBox(outline.bounds(), new Matrix(1, 0, 0, 1, width, 0).multiply(matrix));
        ink = ink?.union(box) ?? Rect.from(box);
      }
      width += advance;
    }
    return { width, ink: ink ?? new Rect(0, 0, 0, 0) };
  }

  private estimate(text: string, size: number): { width: number; ink: Rect } {
    this.warnings.add('Text is measured by estimate, since no fonts were given for it');
    const [width, height] = [size * ESTIMATE.advance * [...text].length, size * ESTIMATE.capHeight];
    return { width, ink: new Rect(0, -height, width, height) };
  }
}

/** Above the alphabetic baseline, in ems. */
function baselineHeight(baseline: string, { ascent, descent, emAscent }: Heights): number {
  const heights: Record<string, number> = {
    top: emAscent,
    middle: emAscent - 0.5,
    bottom: emAscent - 1,
    hanging: HANGING_SHARE * ascent,
    ideographic: -descent,
  };
  return heights[baseline] ?? 0;
}
