// How CSS and SVG fit a picture into a box.
import type { RectLike } from 'pathwright';
import type { Sizing } from '../../../svg/geometry/sizing.js';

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
export function objectRect(
  { objectFit, objectPosition }: CSSStyleDeclaration,
  box: Pick<RectLike, 'width' | 'height'>,
  natural: Sizing,
  viewBox: RectLike | undefined,
): RectLike {
  const ratio = ratioOf(natural, viewBox);
  if (!ratio) return { ...box, x: 0, y: 0 };
  const fitted =
    objectFit === 'fill' ? box.width : (objectFit === 'cover' ? Math.max : Math.min)(box.width, box.height * ratio);
  const own = natural.width ?? (natural.height ? natural.height * ratio : fitted);
  const width = objectFit === 'none' ? own : objectFit === 'scale-down' ? Math.min(own, fitted) : fitted;
  const height = objectFit === 'fill' ? box.height : width / ratio;
  const [x, y] = splitPosition(objectPosition);
  return { x: offsetOf(x, box.width - width), y: offsetOf(y, box.height - height), width, height };
}

/** As in Chromium, a viewBox that may be stretched gives no ratio. */
function ratioOf(
  { width, height, preserveAspectRatio = '' }: Sizing,
  viewBox: RectLike | undefined,
): number | undefined {
  if (width && height) return width / height;
  return viewBox && !preserveAspectRatio.includes('none') ? viewBox.width / viewBox.height : undefined;
}

/** At the space that lies outside all brackets. */
function splitPosition(text: string): string[] {
  let at = 0;
  for (let depth = 0; at < text.length && (depth > 0 || text[at] !== ' '); at++)
    depth += +(text[at] === '(') - +(text[at] === ')');
  return [text.slice(0, at), text.slice(at)];
}

/** With its percentages turned to pixels, the browser can work out any `calc()`. */
function offsetOf(text: string, room: number): number {
  const length = text.replace(/(-?[\d.]+(?:e[+-]?\d+)?)%/g, (_, percent) => `${(percent * room) / 100}px`);
  return new DOMMatrix(`translate(${length})`).e;
}
