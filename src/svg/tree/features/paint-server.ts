// Gradients and patterns: where they lie, and what they paint.
import type { Matrix, Rect } from 'pathwright';
import { IDENTITY } from '../../geometry/matrices.js';
import { MAX_DEPTH } from '../../limits.js';
import type { Style } from '../../style/computed/computed.js';
import { parsePosition, readTransform } from '../../style/computed/transform.js';
import { BLACK, type Color, parseColor } from '../../style/values/color.js';
import { Lengths } from '../../style/values/length.js';
import { parseOpacity } from '../../style/values/scalars.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';
import type { Settings } from '../settings.js';
import { isDrawable } from './elements.js';
import { boxTransform, parseViewBox } from './viewport.js';

type Axis = 'x' | 'y' | 'diagonal';

/** Each server's lengths, with their axes and defaults. */
const LENGTHS: Readonly<Record<string, [name: string, axis: Axis, initial?: string][]>> = {
  linearGradient: [
    ['x1', 'x', '0'],
    ['y1', 'y', '0'],
    ['x2', 'x', '100%'],
    ['y2', 'y', '0'],
  ],
  radialGradient: [
    ['cx', 'x', '50%'],
    ['cy', 'y', '50%'],
    ['r', 'diagonal', '50%'],
    ['fx', 'x'],
    ['fy', 'y'],
    ['fr', 'diagonal'],
  ],
  pattern: [
    ['x', 'x', '0'],
    ['y', 'y', '0'],
    ['width', 'x', '0'],
    ['height', 'y', '0'],
  ],
};

export interface Layout {
  /** Its lengths, by the names of their attributes. */
  readonly values: Readonly<Record<string, number>>;
  /** From the units of those to the user space of the shape that it paints. */
  readonly transform: Matrix;
}

/** A color, and its text with variables filled in. */
export interface StatedColor {
  readonly text: string;
  readonly color: Color;
}

/** Its alpha takes in stop-opacity. */
export interface Stop extends StatedColor {
  readonly offset: number;
}

export const SERVERS = /^(?:linearGradient|radialGradient|pattern)$/;

/** A gradient or a pattern, with the templates that it inherits from. */
export class PaintServer {
  readonly element: XmlElement;
  readonly chain: readonly XmlElement[];
  readonly kind: 'pattern' | 'gradient';
  /** Whether it stands where Chromium does not find it. */
  readonly isLost: boolean;
  readonly stops: readonly Stop[];
  /** The element whose children are a pattern's tile. */
  readonly tile: XmlElement | undefined;
  private readonly tree: Settings;
  private readonly transform: Matrix;

  constructor(tree: Settings, element: XmlElement) {
    const chain: XmlElement[] = [];
    this.tree = tree;
    this.element = element;
    this.chain = chain;
    this.kind = element.tag === 'pattern' ? 'pattern' : 'gradient';
    this.isLost = tree.isLost(element);
    const isTemplate = (link: XmlElement): boolean =>
      link.tag.toLowerCase().endsWith(this.kind) && !chain.includes(link) && (this.isLost || !tree.isLost(link));
    let next: XmlElement | undefined = element;
    while (next && isTemplate(next) && chain.push(next) < MAX_DEPTH) next = findById(tree.file, next.href ?? '');
    this.stops = this.readStops();
    this.tile = chain.find(({ elements }) => elements.some(isDrawable));
    this.transform = this.readTransform();
  }

  get isInBoxUnits(): boolean {
    return this.get(`${this.kind}Units`) !== 'userSpaceOnUse';
  }

  get isContentInBoxUnits(): boolean {
    return this.get('patternContentUnits') === 'objectBoundingBox' && this.get('viewBox') === undefined;
  }

  get usesBox(): boolean {
    return this.isInBoxUnits || this.isContentInBoxUnits;
  }

  /** Whether it or one of its stops can change while it is shown. */
  get isDynamic(): boolean {
    return this.chain.some((link) => link.dynamic || link.elements.some(({ dynamic }) => dynamic));
  }

  get(name: string): string | undefined {
    return this.chain.find((link) => link.getAttribute(name) !== null)?.attributes[name];
  }

  /** Whether it can paint a shape with this box. If not, the paint's fallback does. */
  canPaint(box: Rect): boolean {
    if ((this.isInBoxUnits && box.isEmpty) || !this.transform.isInvertible) return false;
    if (this.kind === 'gradient') return true;
    const { width, height } = this.layoutIn(box).values;
    return !!this.tile && width > 0 && height > 0 && !parseViewBox(this.get('viewBox') ?? null)?.isEmpty;
  }

  layoutIn(box: Rect): Layout {
    const { element, chain, isInBoxUnits, transform } = this;
    const inPlace = this.tree.settingOf(element).lengths;
    const lengths = isInBoxUnits ? new Lengths({ width: 1, height: 1 }, inPlace.fontSize) : inPlace;
    const values: Record<string, number> = {};
    for (const [name, axis, initial] of LENGTHS[element.tag]) {
      const source = chain.find((link) => link.tag === element.tag && link.getAttribute(name) !== null);
      const value = lengths[axis](source?.getAttribute(name)) ?? lengths[axis](initial);
      if (value !== undefined) values[name] = value;
    }
    if (!isInBoxUnits) return { values, transform };
    if (this.kind === 'gradient') return { values, transform: boxTransform(box).multiply(transform) };
    const { x, y } = boxTransform(box).transformPoint({ x: values.x, y: values.y });
    return { values: { x, y, width: values.width * box.width, height: values.height * box.height }, transform };
  }

  private readStops(): Stop[] {
    const lists = this.chain.map((link) => link.elements.filter(({ tag }) => tag === 'stop'));
    let offset = 0;
    return (lists.find((list) => list[0]) ?? []).map((stop) => {
      const { style } = this.tree.settingOf(stop);
      const { text, color } = colorIn(style, style.get('stop-color'));
      offset = Math.max(offset, parseOpacity(stop.getAttribute('offset') ?? '') || 0);
      return { offset, text, color: { ...color, alpha: color.alpha * parseOpacity(style.get('stop-opacity')) } };
    });
  }

  /** CSS can give a server its transform, and an origin for that. */
  private readTransform(): Matrix {
    for (const link of this.chain) {
      const isInCss = link.declared.has('transform') && link.getAttribute('transform') === null;
      const text = isInCss ? link.declared.get('transform') : link.getAttribute(`${this.kind}Transform`);
      if (typeof text !== 'string') continue;
      const { style, lengths } = this.tree.settingOf(link);
      const matrix = readTransform(text, lengths) ?? IDENTITY;
      // Chromium reads the attribute on a pattern, but not on a gradient.
      if (this.kind === 'gradient' && link.getAttribute('transform-origin') !== null) return matrix;
      const { x = 0, y = 0 } = parsePosition(style.get('transform-origin'), lengths) ?? {};
      return IDENTITY.translate(x, y).multiply(matrix).translate(-x, -y);
    }
    return IDENTITY;
  }
}

/** A color where a style is in force. Its text stays currentColor unless the file says what that is. */
export function colorIn(style: Style, text: string): StatedColor {
  const stated = /currentcolor/i.test(text) && style.inherits('color') ? style.get('color') : undefined;
  const color = parseColor(text, stated ? parseColor(stated) : undefined) ?? BLACK;
  return { text: stated ? text.replace(/currentcolor/gi, () => stated) : text, color };
}
