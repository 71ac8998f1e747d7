// Lengths in options. A number is in units of the file, and text such as '2mm' is that long in the file that comes out.

import { type Matrix, Rect } from 'pathwright';
import { checkNames, checkObject, outOfRange, positive } from '../geom/check.js';
import { grow } from './geometry/boxes.js';
import { fitting, roundedOut } from './geometry/framing.js';
import { digitsFor, numberText, sizeOf, toleranceFor } from './geometry/numbers.js';
import type { StyledFile } from './style/cascade/cascade.js';
import { INITIAL_STYLE, Style } from './style/computed/computed.js';
import { absoluteLength } from './style/values/length.js';
import { parseDimension } from './style/values/math.js';
import type { RootViewport } from './tree/root.js';
import { rootViewport } from './tree/root.js';
import type { XmlElement } from './xml/element.js';

export type Length = number | string;

/** Turns real lengths into units of the source's viewBox. */
export class Scale {
  /** Whether the result depends on `unitsPerPixel`. */
  wasUsed = false;
  private readonly file: StyledFile;
  /** The root before any edit. Most plans have no real length, and never measure it. */
  private readonly root: XmlElement;
  private readonly resize: Resize | undefined;
  private readonly guess: number | undefined;
  private measured: RootViewport | undefined = undefined;

  /** `guess` is needed where the picture is resized, since the lengths may decide how far it has to shrink. */
  constructor(file: StyledFile, resize: Resize | undefined, guess?: number) {
    this.file = file;
    this.root = file.root.copy();
    this.resize = resize;
    this.guess = guess;
  }

  /** Units of the source's viewBox to a CSS pixel of the result. */
  get unitsPerPixel(): number {
    const { guess, resize } = this;
    if (guess !== undefined) return guess;
    return resize
      ? this.page / (resize.side * resize.pixels)
      : 1 / Math.sqrt(Math.abs(this.viewport.toPixels.determinant));
  }

  private get viewport(): RootViewport {
    this.measured ??= rootViewport(this.root, new Style(this.root.declared, INITIAL_STYLE));
    return this.measured;
  }

  private get page(): number {
    return sizeOf(this.viewport.lengths.viewport);
  }

  inUnits(length: Length): number {
    if (typeof length === 'number') return length;
    if (length.endsWith('%')) return (Number.parseFloat(length) / 100) * this.page;
    this.wasUsed = true;
    return this.inPixels(length) * this.unitsPerPixel;
  }

  /** For a padding, whose numbers are in the units of the new viewBox. */
  inNewUnits(length: Length, resize: Resize | undefined): number {
    return resize && typeof length === 'string' ? this.inPixels(length) / resize.pixels : this.inUnits(length);
  }

  private inPixels(length: string): number {
    const { root, warnings } = this.file;
    if (!this.viewport.size && !this.resize?.unit)
      warnings.add(root, `states no width or height, so ${length} is measured at 96 units to the inch`);
    return absoluteLength(length) as number;
  }
}

/** A number, or text with an absolute unit. `check` says which values it may have. */
export function checkLength(name: string, length: Length, check: (name: string, value: number) => number): Length {
  if (typeof length !== 'string') return check(name, length);
  const { value = 0, unit } = parseDimension(length) ?? {};
  if (!Number.isFinite(absoluteLength(length))) throw outOfRange(name, 'a number or a length such as 2mm', length);
  check(name, value);
  return unit && value !== 0 ? length : value;
}

/** The page that a picture is scaled into. */
export interface Resize {
  /** Its longer side, in the units of the new viewBox. */
  readonly side: number;
  /** Undefined if it takes the picture's shape. */
  readonly frame: Rect | undefined;
  /** What one of those units is, such as `mm`. Undefined if it was given in bare numbers. */
  readonly unit: string | undefined;
  /** CSS pixels to one of those units. */
  readonly pixels: number;
}

export function resizeOf(resize: Length | { width: Length; height: Length }): Resize {
  const isSide = typeof resize !== 'object';
  if (!isSide)
    checkNames('A name in resize', checkObject('resize', resize, 'a length or { width, height }'), ['width', 'height']);
  const [width, height] = (['width', 'height'] as const).map((name) =>
    isSide ? checkLength('resize', resize, positive) : checkLength(`resize.${name}`, resize[name], positive),
  );
  if (typeof width !== typeof height)
    throw new RangeError(`resize must give both sides a unit or neither, but is ${width} by ${height}`);
  const unit = parseDimension(String(width))?.unit || undefined;
  const pixels = absoluteLength(`1${unit ?? ''}`) as number;
  const [across, down] = [width, height].map((each) =>
    typeof each === 'number' ? each : Number(numberText((absoluteLength(each) as number) / pixels)),
  );
  return {
    side: Math.max(across, down),
    frame: isSide && unit ? undefined : new Rect(0, 0, across, down),
    unit,
    pixels,
  };
}

/** The new viewBox for a picture with this box, and the way into it. */
export function placeOn({ side, frame }: Resize, box: Rect, padding: number): { view: Rect; matrix: Matrix } {
  const sideFor = (length: number): number => 2 * padding + ((side - 2 * padding) * length) / sizeOf(box);
  const view =
    frame ?? roundedOut(new Rect(0, 0, sideFor(box.width), sideFor(box.height)), digitsFor(toleranceFor(side)) + 2);
  return { view, matrix: fitting(box, grow(view, -padding)) };
}
