import type { Metrics } from '../../../../text/fonts/instance.js';
import type { Typesetter } from '../../../../text/typesetter.js';
import { baselineDrop } from './baselines.js';
import type { Span } from './content.js';
import type { StyledLettering, Typecase } from './typecase.js';

/** With no font at all there are no glyphs either. */
const NO_METRICS: Metrics = { ascent: 0, descent: 0, lineGap: 0, emAscent: 0, xHeight: 0, underlineThickness: 0 };

/** What the fonts come to for each span of one text. */
export class Fonts {
  readonly typesetter: Typesetter;
  private readonly letterings: ReadonlyMap<Span, StyledLettering>;
  private readonly drops: ReadonlyMap<Span, number>;

  constructor(typecase: Typecase, spans: readonly Span[]) {
    this.typesetter = typecase.typesetter;
    this.letterings = new Map(spans.map((span) => [span, typecase.letteringOf(span.node.style)]));
    this.drops = new Map(spans.map((span) => [span, baselineDrop(span, (each) => this.metricsOf(each))]));
  }

  letteringOf(span: Span): StyledLettering {
    return this.letterings.get(span) as StyledLettering;
  }

  /** In ems. */
  metricsOf(span: Span): Metrics {
    return this.letteringOf(span).fonts.primary?.instance.metrics ?? NO_METRICS;
  }

  /** How far below its stated position the span's alphabetic baseline lies. */
  dropOf(span: Span): number {
    return this.drops.get(span) as number;
  }
}
