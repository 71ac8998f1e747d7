// How the HTML standard reads the arguments of fillText, drawImage and putImageData. Undefined is for a call that paints nothing.

import { Rect } from 'pathwright';
import type { FullContext } from '../context.js';
import type { Label, Placement, TextStyle } from './mark.js';
import { TEXT_PROPERTIES } from './mark.js';
import type { Album } from './pictures.js';

export function labelOf(context: FullContext, [text, ...numbers]: readonly unknown[]): Label | undefined {
  const [x, y] = numbers.map(Number);
  const maxWidth = numbers[2] === undefined ? undefined : Number(numbers[2]);
  if (!Number.isFinite(x + y + (maxWidth ?? 0)) || (maxWidth ?? 1) <= 0 || !String(text).trim()) return undefined;
  const style = Object.fromEntries(TEXT_PROPERTIES.map((name) => [name, context[name]])) as TextStyle;
  return { text: spacedPlainly(String(text)), x, y, maxWidth, style };
}

/** Canvas sets text on one line. */
export function spacedPlainly(text: string): string {
  return text.replace(/[\t\n\v\f\r]/g, ' ');
}

export function placementOf(
  album: Album,
  source: object,
  numbers: number[],
  isSmooth: boolean = true,
): Placement | undefined {
  const part = numbers.length >= 8 ? numbers.splice(0, 4) : undefined;
  const picture = album.pictureOf(source, part && Math.abs(part[2] * part[3]));
  const from = rectOf(part ?? [0, 0, picture.width, picture.height]);
  const to = rectOf([...numbers, picture.width, picture.height]);
  return from && to && { picture, from, to, isSmooth };
}

export function placementOfData(album: Album, data: ImageData, numbers: number[]): Placement | undefined {
  const [dx, dy, ...dirty] = numbers.map(Math.trunc);
  const whole = new Rect(0, 0, data.width, data.height);
  const from = dirty.length >= 4 ? rectOf(dirty)?.intersection(whole) : whole;
  const to = from && rectOf([from.x + dx, from.y + dy, from.width, from.height]);
  return from && to && { picture: album.pictureOfData(data), from, to, isSmooth: false };
}

/** A negative size does not mirror an image. */
function rectOf([x, y, width, height]: readonly number[]): Rect | undefined {
  if (!Number.isFinite(x + y + width + height) || width === 0 || height === 0) return undefined;
  return new Rect(Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height));
}
