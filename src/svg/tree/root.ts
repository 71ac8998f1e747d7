import { type Matrix, Rect } from 'pathwright';
import type { Sizing } from '../geometry/sizing.js';
import type { Style } from '../style/computed/computed.js';
import { Lengths } from '../style/values/length.js';
import { parseDimension } from '../style/values/math.js';
import type { XmlElement } from '../xml/element.js';
import { geometryText } from './features/shape-path.js';
import { parseViewBox, viewBoxTransform } from './features/viewport.js';

/** The size that browsers give a picture that states none. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** The width and height at which a file asks to be shown. */
export interface SvgSize {
  readonly width: number;
  readonly height: number;
  /** As in CSS, such as `mm`. It is `px` where the file gives bare numbers. */
  readonly unit: string;
}

export interface RootViewport {
  /** The viewBox, or else the width and height. */
  readonly viewBox: Rect | undefined;
  readonly lengths: Lengths;
  /** From user units to pixels, when the picture is shown at its own size. */
  readonly toPixels: Matrix;
  /** That size, if it states a width or a height that is no percentage. */
  readonly size: SvgSize | undefined;
  readonly sizing: Sizing;
}

export function rootViewport(root: XmlElement, style: Style): RootViewport {
  const absolute = new Lengths({ width: Number.NaN, height: Number.NaN }, style.fontSize);
  const [statedWidth, statedHeight] = ['width', 'height'].map((name) => {
    const size = absolute.x(geometryText(root, style, name));
    return size !== undefined && size >= 0 ? size : undefined;
  });
  const stated = parseViewBox(root.getAttribute('viewBox'));
  const shape = stated && !stated.isEmpty ? stated : undefined;
  const scale = shape && (statedWidth ? statedWidth / shape.width : statedHeight ? statedHeight / shape.height : 1);
  const width = statedWidth ?? (shape && scale ? shape.width * scale : DEFAULT_SIZE.width);
  const height = statedHeight ?? (shape && scale ? shape.height * scale : DEFAULT_SIZE.height);
  const preserveAspectRatio = root.getAttribute('preserveAspectRatio') ?? undefined;
  const frame = new Rect(0, 0, width, height);
  const sizeText =
    statedWidth === undefined
      ? statedHeight !== undefined && geometryText(root, style, 'height')
      : geometryText(root, style, 'width');
  const unit = parseDimension(sizeText || '')?.unit || 'px';
  const inUnit = (pixels: number): number =>
    unit === 'px' && Number.isInteger(pixels)
      ? pixels
      : Number((pixels / (absolute.x(`1${unit}`) ?? 1)).toPrecision(12));
  return {
    viewBox: stated ?? (statedWidth !== undefined && statedHeight !== undefined ? frame : undefined),
    lengths: new Lengths(shape ?? frame, style.fontSize, { width, height, fontSize: style.fontSize }),
    toPixels: viewBoxTransform(frame.isEmpty ? undefined : shape, preserveAspectRatio ?? null, frame),
    size: sizeText ? Object.freeze({ width: inUnit(width), height: inUnit(height), unit }) : undefined,
    sizing: { width: statedWidth, height: statedHeight, preserveAspectRatio, lacksViewBox: stated ? undefined : true },
  };
}
