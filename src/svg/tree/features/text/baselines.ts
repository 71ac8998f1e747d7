// How far the baselines and baseline-shift move glyphs. The heights are Chromium's, from a font's ascent and descent.
import type { Metrics } from '../../../../text/fonts/instance.js';
import type { Span } from './content.js';

export const HANGING_SHARE = 0.8;

/** Downward, in user units. `metricsOf` is in ems. */
export function baselineDrop(span: Span, metricsOf: (span: Span) => Metrics): number {
  const { style } = span.node;
  const alignment = style.get('alignment-baseline');
  const baseline = /^(?:auto|baseline)$/.test(alignment) ? dominantBaselineOf(span) : alignment;
  let drop = heightOf(baseline, metricsOf(span)) * style.fontSize;
  for (let at: Span | undefined = span; at; at = at.parent) drop -= shiftOf(at, metricsOf(at));
  return drop;
}

function dominantBaselineOf({ node, parent }: Span): string {
  const stated = node.style.get('dominant-baseline');
  return parent && /^(?:no-change|reset-size)$/.test(stated) ? dominantBaselineOf(parent) : stated;
}

/** Above the alphabetic baseline. */
function heightOf(baseline: string, { ascent, descent, xHeight }: Metrics): number {
  if (baseline.endsWith('before-edge')) return ascent;
  if (baseline.endsWith('after-edge') || baseline === 'ideographic') return -descent;
  if (baseline === 'hanging') return ascent * HANGING_SHARE;
  if (baseline === 'mathematical') return ascent / 2;
  if (baseline === 'central') return (ascent - descent) / 2;
  return baseline === 'middle' ? xHeight / 2 : 0;
}

/** Upward. */
function shiftOf({ node: { style, lengths } }: Span, { ascent, descent }: Metrics): number {
  if (!style.has('baseline-shift')) return 0;
  const value = style.get('baseline-shift').toLowerCase();
  const halfLine = ((ascent + descent) / 2) * style.fontSize;
  return value === 'super' ? halfLine : value === 'sub' ? -halfLine : (lengths.resolve(value, style.fontSize) ?? 0);
}
