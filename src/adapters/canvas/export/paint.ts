// A mark's paint and pen, as attributes.

import { Matrix, Rect, toPath } from 'pathwright';
import { round } from '../../../geom/stream/decimal-text.js';
import { matrixText, numberText } from '../../../svg/geometry/numbers.js';
import type { Mark } from '../record/mark.js';
import type { Gradient, Pattern } from '../record/paints.js';
import { isBlank, splitAlpha } from '../record/paints.js';
import type { LineStyle } from '../types.js';
import type { Images } from './images.js';
import type { Attributes } from './sheet.js';
import { element, reference, type Sheet } from './sheet.js';

/** Undefined if it paints nothing. `tint` takes the place of every color, and leaves their opacities. */
export function paintAttributes(sheet: Sheet, mark: Mark, images: Images, tint?: string): Attributes | undefined {
  const paint = paintOf(sheet, mark, images, tint);
  const opacity = paint && round(paint.alpha * mark.opacity, 1000);
  if (!paint || !opacity) return undefined;
  const share = opacity < 1 ? opacity : undefined;
  if (mark.part === 'stroke') return { fill: 'none', stroke: paint.color, 'stroke-opacity': share };
  return { fill: paint.color === '#000' ? undefined : paint.color, 'fill-opacity': share };
}

/** `scale` is what the geometry has been scaled by, and the pen must be too. */
export function penAttributes(
  { width, cap, join, miterLimit, dash, dashOffset }: LineStyle,
  scale: number,
): Attributes {
  const isDashed = dash.some(Boolean);
  return {
    'stroke-width': width * scale === 1 ? undefined : width * scale,
    'stroke-linecap': cap === 'butt' ? undefined : cap,
    'stroke-linejoin': join === 'miter' ? undefined : join,
    'stroke-miterlimit': join === 'miter' && miterLimit !== 4 ? miterLimit : undefined,
    'stroke-dasharray': isDashed ? dash.map((length) => numberText(length * scale)).join(' ') : undefined,
    'stroke-dashoffset': (isDashed && dashOffset * scale) || undefined,
  };
}

/** In the spelling that most programs read. */
export function colorOf(paint: string, tint?: string): { color: string; alpha: number } {
  const { color, alpha } = splitAlpha(paint);
  const channels = /^rgb\((\d+), ?(\d+), ?(\d+)\)$/.exec(color)?.slice(1);
  const hex = channels?.map((channel) => Math.min(255, +channel).toString(16).padStart(2, '0'));
  return { color: tint ?? (hex ? `#${hex.join('')}` : color).replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3'), alpha };
}

function paintOf(
  sheet: Sheet,
  mark: Mark,
  images: Images,
  tint?: string,
): { color: string; alpha: number } | undefined {
  const { paint, server } = mark;
  if (typeof paint === 'string') return colorOf(paint, tint);
  if (!server) {
    sheet.warn(
      'A gradient or pattern was not made on the recording’s context, so it cannot be read and is written as grey',
    );
    return { color: tint ?? '#888', alpha: 1 };
  }
  if (server.kind !== 'pattern' && isBlank(server)) return undefined;
  if (server.kind === 'conic') {
    sheet.warn('SVG has no conic gradient, so one is written as its first color');
    return colorOf(server.stops[0].color, tint);
  }
  const id =
    server.kind === 'pattern' ? definePattern(sheet, mark, server, images) : defineGradient(sheet, server, tint);
  return id === undefined ? undefined : { color: reference(id), alpha: 1 };
}

function defineGradient(sheet: Sheet, { kind, numbers: n, stops }: Gradient, tint?: string): string {
  // SVG's circles grow from the first to the last.
  const isReversed = kind === 'radial' && n[2] > n[5];
  const sorted = [...stops].sort((a, b) => a.offset - b.offset);
  const content = (isReversed ? sorted.reverse() : sorted).map(({ offset, color: paint }) => {
    const { color, alpha } = colorOf(paint, tint);
    const stop = {
      offset: isReversed ? 1 - offset : offset,
      'stop-color': color,
      'stop-opacity': alpha < 1 ? alpha : undefined,
    };
    return element('stop', sheet.attributes(stop));
  });
  const [fx, fy, fr, cx, cy, r] = isReversed ? [...n.slice(3, 6), ...n] : n;
  const geometry =
    kind === 'linear' ? { x1: n[0], y1: n[1], x2: n[2], y2: n[3] } : { cx, cy, r, fx, fy, fr: fr || undefined };
  return sheet.define(`${kind}Gradient`, { gradientUnits: 'userSpaceOnUse', ...geometry }, content.join(''));
}

function definePattern(sheet: Sheet, mark: Mark, pattern: Pattern, images: Images): string | undefined {
  const { picture, repetition } = pattern;
  const tile = new Rect(0, 0, picture.width, picture.height);
  const matrix = Matrix.from(pattern.matrix);
  const drawn = matrix.isInvertible ? images.define(picture, tile) : undefined;
  if (!drawn) return undefined;
  // SVG always repeats, so the next copy is put off the canvas.
  const { width, height } = sheet.context.canvas;
  const view = toPath(new Rect(0, 0, width, height)).transform(mark.transform.multiply(matrix).inverse());
  const all = view.bounds().union(tile).roundOut();
  const attributes = {
    patternUnits: 'userSpaceOnUse',
    width: (/^repeat(?:-x)?$/.test(repetition) ? tile : all).width,
    height: (/^repeat(?:-y)?$/.test(repetition) ? tile : all).height,
    patternTransform: matrixText(matrix),
  };
  return sheet.define('pattern', attributes, `<use href="#${drawn.id}"/>`);
}
