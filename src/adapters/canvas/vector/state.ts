// The properties of a context: what each starts as, and which values it takes. It ignores the others.

import type { LineCap, LineJoin } from 'pathwright';
import { operatorNamed } from '../record/operators.js';
import { serverOf } from '../record/paints.js';
import { contextColor, contextFilter, contextFont, contextLength } from './css.js';

export interface DrawingState {
  fillStyle: string | object;
  strokeStyle: string | object;
  globalAlpha: number;
  globalCompositeOperation: string;
  lineWidth: number;
  lineCap: LineCap;
  lineJoin: LineJoin;
  miterLimit: number;
  lineDashOffset: number;
  shadowColor: string;
  shadowBlur: number;
  shadowOffsetX: number;
  shadowOffsetY: number;
  filter: string;
  imageSmoothingEnabled: boolean;
  imageSmoothingQuality: string;
  font: string;
  fontKerning: string;
  fontStretch: string;
  fontVariantCaps: string;
  letterSpacing: string;
  wordSpacing: string;
  direction: string;
  textAlign: string;
  textBaseline: string;
  textRendering: string;
}

type Property = readonly [initial: unknown, read: (value: unknown) => unknown];

/** Programs set the same few colors and fonts again and again, and reading CSS is the slow part. */
const MOST_REMEMBERED = 1024;

/** @internal */
export function contextProperties(): Record<keyof DrawingState, Property> {
  const color = remembering(contextColor);
  const paint: Property = ['#000000', (value) => (serverOf(value) ? value : color(value))];
  const spacing: Property = ['0px', remembering((text) => (contextLength(text, 1) === undefined ? undefined : text))];
  return {
    fillStyle: paint,
    strokeStyle: paint,
    globalAlpha: number(1, (value) => value >= 0 && value <= 1),
    globalCompositeOperation: ['source-over', (value) => operatorNamed(String(value)) && String(value)],
    lineWidth: number(1, (value) => value > 0),
    lineCap: keyword('butt round square'),
    lineJoin: keyword('miter round bevel'),
    miterLimit: number(10, (value) => value > 0),
    lineDashOffset: number(0),
    shadowColor: ['rgba(0, 0, 0, 0)', color],
    shadowBlur: number(0, (value) => value >= 0),
    shadowOffsetX: number(0),
    shadowOffsetY: number(0),
    filter: ['none', remembering(contextFilter)],
    imageSmoothingEnabled: [true, Boolean],
    imageSmoothingQuality: keyword('low medium high'),
    font: ['10px sans-serif', remembering(contextFont)],
    fontKerning: keyword('auto normal none'),
    fontStretch: keyword(
      'normal ultra-condensed extra-condensed condensed semi-condensed semi-expanded expanded extra-expanded ultra-expanded',
    ),
    fontVariantCaps: keyword('normal small-caps all-small-caps petite-caps all-petite-caps unicase titling-caps'),
    letterSpacing: spacing,
    wordSpacing: spacing,
    direction: keyword('ltr rtl inherit'),
    textAlign: keyword('start end left right center'),
    textBaseline: keyword('alphabetic top hanging middle ideographic bottom'),
    textRendering: keyword('auto optimizeSpeed optimizeLegibility geometricPrecision'),
  };
}

function number(initial: number, isInRange: (value: number) => boolean = () => true): Property {
  return [initial, (value) => (Number.isFinite(Number(value)) && isInRange(Number(value)) ? Number(value) : undefined)];
}

/** The first is the initial value. */
function keyword(list: string): Property {
  const keywords = list.split(' ');
  return [keywords[0], (value) => keywords.find((each) => each === String(value))];
}

function remembering(read: (text: string) => string | undefined): Property[1] {
  const known = new Map<string, string | undefined>();
  return (value) => {
    const text = String(value);
    if (known.size >= MOST_REMEMBERED) known.clear();
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text);
  };
}
