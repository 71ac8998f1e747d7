// What is asked of every node, and depends on its style alone.
import { perStyle, type Style } from '../style/computed/computed.js';
import { MARKER_PROPERTIES } from '../style/properties/shorthands.js';
import { parseOpacity } from '../style/values/scalars.js';

export type PaintPart = 'fill' | 'stroke';

interface Looks {
  readonly isDisplayed: boolean;
  readonly isVisible: boolean;
  readonly opacity: number;
  readonly blends: boolean;
  readonly hasStroke: boolean;
  readonly isNonScaling: boolean;
  /** Whether it links to any marker. */
  readonly isMarked: boolean;
  /** The three things that a shape paints, bottom first, and the same without markers. */
  readonly order: readonly (PaintPart | 'markers')[];
  readonly parts: readonly PaintPart[];
}

const USUAL_ORDER: Looks['order'] = ['fill', 'stroke', 'markers'];
export const PAINT_PARTS: Looks['parts'] = ['fill', 'stroke'];

export const ONLY: Readonly<Record<PaintPart, Looks['parts']>> = { fill: ['fill'], stroke: ['stroke'] };

export const looksOf: (style: Style) => Looks = perStyle((style) => {
  const stated = style.get('paint-order');
  const order =
    stated === 'normal' ? USUAL_ORDER : [...new Set([...(stated.split(/\s+/) as PaintPart[]), ...USUAL_ORDER])];
  return {
    isDisplayed: style.get('display') !== 'none',
    isVisible: style.get('visibility') === 'visible',
    opacity: parseOpacity(style.get('opacity')),
    blends: style.get('mix-blend-mode') !== 'normal',
    hasStroke: style.get('stroke') !== 'none',
    isNonScaling: style.get('vector-effect') === 'non-scaling-stroke',
    isMarked: MARKER_PROPERTIES.some((name) => style.get(name) !== 'none'),
    order,
    parts: order === USUAL_ORDER ? PAINT_PARTS : order.filter((part) => part !== 'markers'),
  };
});
