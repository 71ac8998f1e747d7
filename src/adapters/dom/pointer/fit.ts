// How CSS and SVG fit a picture into a box.
import type { RectLike } from 'pathwright';
import type { Sizing } from '../../../svg/geometry/sizing.js';

export interface Picture {
  readonly viewBox: RectLike | undefined;
  readonly sizing: Sizing;
}

type Size = Pick<RectLike, 'width' | 'height'>;

const ASPECT_RATIO = /^\s*(?:(none)|xM(..)YM(..))(?:\s+(?:meet|(slice)))?\s*$/;
const ALIGNMENTS: Readonly<Record<string, number>> = { in: 0, ax: 1 };

/** From the units of a viewBox to those of the frame that shows it. */
export function viewBoxMatrix(
  viewBox: RectLike,
  preserveAspectRatio: string | null | undefined,
  frame: RectLike,
): DOMMatrix {
  const [, none, alignX, alignY, slice] = ASPECT_RATIO.exec(preserveAspectRatio ?? '') ?? [];
  let scaleX = frame.width / viewBox.width;
  let scaleY = frame.height / viewBox.height;
  if (!none) scaleX = scaleY = (slice ? Math.max : Math.min)(scaleX, scaleY);
  const x = frame.x - viewBox.x * scaleX + (frame.width - viewBox.width * scaleX) * (ALIGNMENTS[alignX] ?? 0.5);
  const y = frame.y - viewBox.y * scaleY + (frame.height - viewBox.height * scaleY) * (ALIGNMENTS[alignY] ?? 0.5);
  return new DOMMatrix([scaleX, 0, 0, scaleY, x, y]);
}

/** Where `object-fit` and `object-position` put an image in its content box. */
export function objectRect({ objectFit, objectPosition }: CSSStyleDeclaration, box: Size, picture: Picture): RectLike {
  if (!ratioOf(picture)) return { ...box, x: 0, y: 0 };
  const sized = (value: string): Size => shownSize(value, box, picture);
  const isOwn = objectFit === 'none' || (objectFit === 'scale-down' && sized('auto').width < sized('contain').width);
  const { width, height } =
    objectFit === 'fill' ? box : sized(isOwn ? 'auto' : objectFit === 'cover' ? objectFit : 'contain');
  const [x, y] = splitAt(' ', objectPosition);
  return { x: offsetOf(x, box.width - width), y: offsetOf(y, box.height - height), width, height };
}

/** `value` is a `background-size`. */
export function shownSize(value: string, area: Size, picture: Picture): Size {
  const { sizing } = picture;
  const ratio = ratioOf(picture);
  const [across, down = 'auto'] = splitAt(' ', value);
  const stated = (text: string, room: number): number | undefined =>
    /\d/.test(text) ? offsetOf(text, room) : undefined;
  let { width, height } = /^auto( auto)?$/.test(value)
    ? sizing
    : { width: stated(across, area.width), height: stated(down, area.height) };
  if (ratio) {
    width ??=
      height === undefined
        ? (value === 'cover' ? Math.max : Math.min)(area.width, area.height * ratio)
        : height * ratio;
    height ??= width / ratio;
  }
  const rest: Partial<Size> = /^co/.test(value) ? area : sizing;
  return { width: width ?? rest.width ?? area.width, height: height ?? rest.height ?? area.height };
}

/** As in Chromium, a viewBox that may be stretched gives no ratio. */
function ratioOf({ sizing: { width, height, preserveAspectRatio = '' }, viewBox }: Picture): number | undefined {
  if (width && height) return width / height;
  return viewBox && !preserveAspectRatio.includes('none') ? viewBox.width / viewBox.height : undefined;
}

/** At each separator that lies outside all brackets and strings. */
export function splitAt(separator: string, text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(/"(?:\\.|[^"\\])*"|[^"]/g) ?? []) {
    depth += +(token === '(') - +(token === ')');
    if (depth === 0 && token === separator) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

/** With its percentages turned to pixels, the browser can work out any `calc()`. */
export function offsetOf(text: string, room: number): number {
  const length = text.replace(/(-?[\d.]+(?:e[+-]?\d+)?)%/g, (_, percent) => `${(percent * room) / 100}px`);
  return new DOMMatrix(`translate(${length})`).e;
}
