// Rectangles that come from attributes, not from paths.
import { Rect } from 'pathwright';
import type { Style } from '../../svg/style/computed/computed.js';
import { Lengths, type RootSizes } from '../../svg/style/values/length.js';
import { geometryText } from '../../svg/tree/features/shape-path.js';
import { parseViewBox } from '../../svg/tree/features/viewport.js';

/** CSS's size for an svg that has none. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** For the topmost element of a tree, whose font size is what rem refers to. Viewport units refer to the window. */
export function pageLengths(top: Element, { fontSize }: Style): Lengths {
  const { innerWidth: width = 0, innerHeight: height = 0 } = top.ownerDocument.defaultView ?? {};
  return new Lengths(DEFAULT_SIZE, fontSize, { width, height, fontSize });
}

/** The size of an outermost svg. Without layout, a size left to the page is that of the viewBox, or CSS's default. */
export function outerFrame(svg: Element, style: Style, root: RootSizes): Rect {
  if (svg.clientWidth > 0 && svg.clientHeight > 0) return new Rect(0, 0, svg.clientWidth, svg.clientHeight);
  const viewBox = parseViewBox(svg.getAttribute('viewBox'));
  const natural = viewBox && !viewBox.isEmpty ? viewBox : DEFAULT_SIZE;
  const lengths = new Lengths(natural, style.fontSize, root);
  const [width, height] = ['width', 'height'].map((name) => {
    const text = geometryText(svg, style, name);
    return text?.includes('%') ? undefined : lengths.x(text);
  });
  // One side gives the other, in the viewBox's proportions.
  const scale =
    natural === viewBox ? (width ?? Number.NaN) / natural.width || (height ?? natural.height) / natural.height : 1;
  return new Rect(0, 0, width ?? natural.width * scale, height ?? natural.height * scale);
}

/** The box that the attributes of an element state, which it keeps even if it draws nothing. */
export function ownFrame(element: Element, style: Style, lengths: Lengths): Rect {
  // A text element may list a position for each glyph.
  const text = (name: string): string | undefined => geometryText(element, style, name) ?? undefined;
  const first = (name: string): string | undefined => text(name)?.trim().split(/[\s,]/)[0];
  const [x = 0, y = 0] = [lengths.x(text('x')) ?? lengths.x(first('x')), lengths.y(text('y')) ?? lengths.y(first('y'))];
  const size = (length: number = 0): number => Math.max(0, length);
  switch (element.localName) {
    case 'rect':
    case 'image':
    case 'foreignObject':
      return new Rect(x, y, size(lengths.x(text('width'))), size(lengths.y(text('height'))));
    case 'circle':
    case 'ellipse': {
      const isEllipse = element.localName === 'ellipse';
      const [rx, ry] = isEllipse ? [size(lengths.x(text('rx'))), size(lengths.y(text('ry')))] : [0, 0];
      return new Rect((lengths.x(text('cx')) ?? 0) - rx, (lengths.y(text('cy')) ?? 0) - ry, 2 * rx, 2 * ry);
    }
    case 'use':
    case 'text':
    case 'tspan':
      return new Rect(x, y, 0, 0);
    default:
      return new Rect(0, 0, 0, 0);
  }
}
