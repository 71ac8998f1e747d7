import { type Matrix, Rect } from 'pathwright';
import type { Style } from '../style/computed.js';
import { Lengths } from '../style/length.js';
import type { XmlElement } from '../xml/element.js';
import { geometryText } from './features/shape-path.js';
import { parseViewBox, viewBoxTransform } from './features/viewport.js';

/** The size that browsers give a picture that states none. */
const DEFAULT_SIZE = { width: 300, height: 150 };

export interface RootViewport {
  /** The viewBox, or else the width and height. */
  readonly viewBox: Rect | undefined;
  readonly lengths: Lengths;
  /** From user units to pixels, when the picture is shown at its own size. */
  readonly toPixels: Matrix;
  /** Whether it states that size. */
  readonly hasSize: boolean;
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
  const frame = new Rect(0, 0, width, height);
  return {
    viewBox: stated ?? (statedWidth !== undefined && statedHeight !== undefined ? frame : undefined),
    lengths: new Lengths(shape ?? frame, style.fontSize, { width, height, fontSize: style.fontSize }),
    toPixels: viewBoxTransform(frame.isEmpty ? undefined : shape, root.getAttribute('preserveAspectRatio'), frame),
    hasSize: statedWidth !== undefined || statedHeight !== undefined,
  };
}
