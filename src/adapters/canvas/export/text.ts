// Text stays text. Canvas and SVG mean different heights by their baselines, so the context is asked for the real one.

import type { Matrix } from 'pathwright';
import { largestScale } from '../../../geom/curve/arcs.js';
import { matrixText } from '../../../svg/geometry/numbers.js';
import type { FullContext } from '../context.js';
import { readCanvasFont } from '../font.js';
import type { Label } from '../record/mark.js';
import { TEXT_PROPERTIES } from '../record/mark.js';
import type { Piece } from './nesting.js';
import type { Sheet } from './sheet.js';

const ANCHORS: Readonly<Record<string, readonly [ltr?: string, rtl?: string]>> = {
  left: [undefined, 'end'],
  right: ['end', undefined],
  center: ['middle', 'middle'],
  end: ['end', 'end'],
};

export function textPiece(sheet: Sheet, label: Label, transform: Matrix): Piece {
  const { text, x, y, maxWidth, style } = label;
  const { drop, width } = measure(sheet.context, label);
  const squeeze = maxWidth !== undefined && width > maxWidth ? maxWidth / width : 1;
  const matrix = squeeze < 1 ? transform.translate(x).scale(squeeze, 1).translate(-x) : transform;
  const font = readCanvasFont(style.font);
  const isRtl = style.direction === 'rtl';
  const stated = (value: string | undefined): string | undefined =>
    /^(?:normal|0\w*)$/.test(value ?? '') ? undefined : value;
  const caps = stated(style.fontVariantCaps) ?? font.variant;
  const scale = largestScale(matrix);
  return {
    name: 'text',
    shared: sheet.attributes({
      'font-family': font.family.replace(/"([^"'\\]*)"/g, "'$1'"),
      'font-size': font.size.replace(/px$/, ''),
      'font-weight': font.weight,
      'font-style': font.style,
      'font-stretch': stated(style.fontStretch) ?? font.stretch,
      'letter-spacing': stated(style.letterSpacing),
      'word-spacing': stated(style.wordSpacing),
      direction: isRtl ? 'rtl' : undefined,
      'text-anchor': ANCHORS[style.textAlign]?.[Number(isRtl)],
      style:
        [caps && `font-variant-caps:${caps}`, style.fontKerning === 'none' && 'font-kerning:none']
          .filter(Boolean)
          .join(';') || undefined,
    }),
    own: sheet.attributes({
      x: sheet.rounded(x, scale),
      y: sheet.rounded(y + drop, scale),
      transform: matrixText(matrix),
      'xml:space': /^ | {2}| $/.test(text) ? 'preserve' : undefined,
    }),
    content: sheet.text(text),
  };
}

/** `drop` is how far the alphabetic baseline lies below the one that the label names. */
function measure(context: FullContext, { text, maxWidth, style }: Label): { drop: number; width: number } {
  if (style.textBaseline === 'alphabetic' && maxWidth === undefined) return { drop: 0, width: 0 };
  context.save();
  for (const name of TEXT_PROPERTIES) if (style[name] !== undefined) Reflect.set(context, name, style[name]);
  const { width, actualBoundingBoxAscent: ascent } = context.measureText(text);
  context.textBaseline = 'alphabetic';
  const drop = context.measureText(text).actualBoundingBoxAscent - ascent || 0;
  context.restore();
  return { drop, width };
}
