// The errors that a browser's context throws.

import type { FillRule } from 'pathwright';
import { outOfRange, wrongType } from '../../../geom/check.js';
import { allFinite, checkCount } from '../../../recorder/canvas-arguments.js';
import { isPath2D } from '../current-path.js';
import type { PathCall } from '../figure.js';
import { callsOf } from '../path-2d.js';
import { contextColor } from './css.js';

export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** The same error, under the name that browsers give it. */
export function domError(name: string, error: Error): Error {
  return Object.assign(error, { name });
}

export function noPixels(method: string): Error {
  return domError(
    'NotSupportedError',
    new Error(`${method} needs pixels, and a vector canvas has none: render its toSvg()`),
  );
}

export function ruleOf(rule: unknown = 'nonzero'): FillRule {
  if (rule !== 'nonzero' && rule !== 'evenodd') throw wrongType('fillRule', 'nonzero or evenodd', rule);
  return rule;
}

export function checkPath2D(path: unknown): readonly PathCall[] {
  const calls = isPath2D(path) ? callsOf(path) : undefined;
  if (!calls) throw wrongType('path', 'a Path2D that was made after recordPath2D(globalThis), or a Path', path);
  return calls;
}

export function checkFillArguments(values: readonly unknown[]): void {
  const hasPath = values.length > 1 || isPath2D(values[0]);
  if (hasPath) checkPath2D(values[0]);
  ruleOf(values[Number(hasPath)]);
}

export function checkImage(image: unknown): void {
  if (
    !isPath2D(image) ||
    !('width' in image || 'displayWidth' in image) ||
    ArrayBuffer.isView(Reflect.get(image, 'data'))
  )
    throw wrongType('image', 'an image or a canvas', image);
}

export function checkPixels(pixels: Pixels): Pixels {
  if (pixels?.data?.length !== 4 * pixels?.width * pixels?.height) throw wrongType('imageData', 'an ImageData', pixels);
  return pixels;
}

/** The recording notes its stops. */
export function gradientFrom(
  method: string,
  values: readonly number[],
  count: number,
): { addColorStop(offset: number, color: string): void } {
  checkCount(method, values.length, count);
  if (!allFinite(...values.slice(0, count)))
    throw new TypeError(`The arguments of ${method} must be finite, but are ${values}`);
  return {
    addColorStop(...stop): void {
      checkCount('addColorStop', stop.length, 2);
      const [offset, color] = stop;
      if (!allFinite(offset)) throw wrongType('offset', 'a finite number', offset);
      if (offset < 0 || offset > 1) throw domError('IndexSizeError', outOfRange('offset', 'from 0 to 1', offset));
      if (!contextColor(String(color))) throw domError('SyntaxError', outOfRange('color', 'a CSS color', color));
    },
  };
}
