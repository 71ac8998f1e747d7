import { type LineCap, type LineJoin, type Path, pathLength, type StrokeStyle } from 'pathwright';
import type { Style } from '../../style/computed/computed.js';
import { perStyle } from '../../style/computed/computed.js';
import { type Lengths, splitList } from '../../style/values/length.js';
import type { ElementLike } from '../../xml/element.js';

export type ResolvedStrokeStyle = Required<Omit<StrokeStyle, 'align' | 'tolerance'>>;

const SOLID: readonly number[] = Object.freeze([]);

/** The last that was worked out for a style. */
const lastOf = perStyle((): { lengths?: Lengths; pen?: ResolvedStrokeStyle } => ({}));

/** An element's stroke in user units, whether or not it is painted. Dashes are scaled by `pathLength`. */
export function strokeStyleOf(element: ElementLike, style: Style, lengths: Lengths, path: Path): ResolvedStrokeStyle {
  const stated = Number(element.getAttribute('pathLength') || Number.NaN);
  if (stated >= 0 && style.get('stroke-dasharray') !== 'none') return penOf(style, lengths, pathLength(path) / stated);
  const last = lastOf(style);
  if (!last.pen || last.lengths !== lengths) last.pen = penOf(style, lengths, 1);
  last.lengths = lengths;
  return last.pen;
}

function penOf(style: Style, lengths: Lengths, scale: number): ResolvedStrokeStyle {
  const size = (text: string): number => Math.max(0, lengths.diagonal(text) ?? 0);
  const pattern = style.get('stroke-dasharray');
  const dash = pattern === 'none' ? [] : splitList(pattern).map((item) => size(item) * scale);
  const dashOffset = dash.length ? (lengths.diagonal(style.get('stroke-dashoffset')) ?? 0) * scale : 0;
  const isDashed = dash.some(Boolean) && dash.every(Number.isFinite) && Number.isFinite(dashOffset);
  return Object.freeze({
    width: size(style.get('stroke-width')),
    cap: style.get('stroke-linecap') as LineCap,
    join: style.get('stroke-linejoin') as LineJoin,
    miterLimit: Math.max(1, Number(style.get('stroke-miterlimit'))),
    dash: isDashed ? Object.freeze(dash) : SOLID,
    dashOffset: isDashed ? dashOffset : 0,
  });
}
