// CSS lengths, percentages and angles.
import { evaluate, isPlainNumber, parseDimension, replaceDimensions } from './math.js';
import { partsOf } from './tokens.js';

/** The size that percentages refer to. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** What rem and the viewport units refer to. */
export interface RootSizes extends Viewport {
  readonly fontSize: number;
}

export const DEFAULT_FONT_SIZE = 16;

const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);
/** In ems. With no font at hand, these are the fallbacks that CSS gives. */
const FONT_UNITS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5, ic: 1, cap: 0.7, lh: 1.2 }));
/** Outside a page the small, large and dynamic viewports are one, and it stands in for a container too. */
const WINDOW_UNIT = /^(?:[sld]?v|cq)([whib]|min|max)$/;
const DEGREES = new Map(Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));

/** Resolves lengths to user units. A missing or invalid length gives undefined. */
export class Lengths {
  readonly viewport: Viewport;
  readonly fontSize: number;
  readonly root: RootSizes;

  constructor(viewport: Viewport, fontSize: number, root?: RootSizes) {
    this.viewport = viewport;
    this.fontSize = fontSize;
    this.root = root ?? { width: viewport.width, height: viewport.height, fontSize: DEFAULT_FONT_SIZE };
  }

  x(text: string | null | undefined): number | undefined {
    return this.resolve(text, this.viewport.width);
  }

  y(text: string | null | undefined): number | undefined {
    return this.resolve(text, this.viewport.height);
  }

  /** For radii and stroke widths, which lie along neither axis. */
  diagonal(text: string | null | undefined): number | undefined {
    const { width, height } = this.viewport;
    return this.resolve(text, Math.sqrt((width * width + height * height) / 2));
  }

  /** `whole` is what 100% stands for. */
  resolve(text: string | null | undefined, whole: number): number | undefined {
    if (!text) return undefined;
    if (isPlainNumber(text)) return Number(text);
    const length = evaluate(text, (unit) => this.sizeOf(unit, whole));
    return length && (length.unit === '' || length.unit === 'px') && Number.isFinite(length.value)
      ? length.value
      : undefined;
  }

  within(viewport: Viewport): Lengths {
    return new Lengths(viewport, this.fontSize, this.root);
  }

  withFontSize(fontSize: number): Lengths {
    return fontSize === this.fontSize ? this : new Lengths(this.viewport, fontSize, this.root);
  }

  private sizeOf(unit: string, whole: number): number | undefined {
    if (unit === '%') return whole / 100;
    const pixels = PIXELS.get(unit);
    if (pixels) return pixels;
    const { width, height, fontSize } = this.root;
    const ems = FONT_UNITS.get(unit.replace(/^r/, ''));
    if (ems) return ems * (unit[0] === 'r' ? fontSize : this.fontSize);
    const side = WINDOW_UNIT.exec(unit)?.[1];
    if (side === 'min' || side === 'max') return Math[side](width, height) / 100;
    return side ? (side === 'w' || side === 'i' ? width : height) / 100 : undefined;
  }
}

/** A value with its ems in pixels, which is how it is inherited. */
export function withoutEms(text: string, fontSize: number): string {
  if (!/em/i.test(text)) return text;
  return replaceDimensions(partsOf(text), ({ value, unit }) =>
    unit === 'em' ? { value: value * fontSize, unit: 'px' } : undefined,
  );
}

/** Whether a length is measured by a font's glyphs or lines, which only a renderer knows. */
export function needsFontMetrics(text: string): boolean {
  return /\dr?(?:ex|ch|ic|cap|lh)\b/i.test(text);
}

/** Whether a length is a share of the window. */
export function needsWindow(text: string): boolean {
  return /\d(?:[sld]?v|cq)(?:[whib]|min|max)\b/i.test(text);
}

/** In pixels, at 96 to the inch. Undefined unless the unit is absolute, as `mm` is. */
export function absoluteLength(text: string): number | undefined {
  const { value = 0, unit = '%' } = parseDimension(text) ?? {};
  const pixels = PIXELS.get(unit);
  return pixels && value * pixels;
}

/** In degrees. */
export function parseAngle(text: string): number | undefined {
  const { value = Number.NaN, unit = '' } = evaluate(text) ?? {};
  const degrees = value * (DEGREES.get(unit) ?? Number.NaN);
  return Number.isFinite(degrees) ? degrees : undefined;
}

/** Splits at commas and white space, but not inside brackets. */
export function splitList(text: string): string[] {
  if (!text.includes('(')) return text.match(/[^\s,]+/g) ?? [];
  return partsOf(text).flatMap((part) => (part.token === ',' ? [] : String(part)));
}
