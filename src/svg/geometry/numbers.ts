// How finely geometry is worked out and written.
import { compactPathData, type Matrix, type Path, type RectLike } from 'pathwright';

/** Rounding moves a point by at most half this share of the picture: a twentieth of a pixel at 1,000 pixels. */
const PICTURE_SHARE = 1e-4;
/** Nor by more than half this share of the shape or of its pen, which keeps hairlines in a large drawing. */
const DETAIL_SHARE = 1e-2;
const MOST_DIGITS = 20;
/** For lengths and matrices. Renderers keep them in single precision, which has about as many. */
const SIGNIFICANT_DIGITS = 8;

export function sizeOf({ width, height }: RectLike | Omit<RectLike, 'x' | 'y'>): number {
  return Math.max(width, height);
}

/** The error that does not show in a picture of this size, on a detail of this size. */
export function toleranceFor(picture: number, detail: number = 0): number {
  return Math.min(picture * PICTURE_SHARE || Infinity, detail * DETAIL_SHARE || Infinity, Number.MAX_VALUE);
}

export function digitsFor(tolerance: number): number {
  // A tolerance that is a power of ten must not gain a digit from the rounding of its logarithm.
  return Math.min(MOST_DIGITS, Math.max(0, Math.ceil(-Math.log10(tolerance) - 1e-9)));
}

/** A path that is drawn `scale` times larger gets more digits than were asked for, so that it is as exact. A region is a boolean's result. */
export function pathData(
  path: Path,
  tolerance: number,
  scale: number,
  precision: number | undefined,
  isRegion: boolean = false,
): string {
  const extra = Math.max(0, Math.round(Math.log10(scale)));
  const digits = precision === undefined ? digitsFor(tolerance) : Math.min(MOST_DIGITS, precision + extra);
  return compactPathData(path, { precision: digits, isRegion });
}

export function numberText(value: number): string {
  const text = String(value);
  return text.length <= SIGNIFICANT_DIGITS ? text : String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

/** With commas, so that it is valid both as an attribute and in CSS. Undefined for the identity. */
export function matrixText({ a, b, c, d, e, f, isIdentity }: Matrix): string | undefined {
  return isIdentity ? undefined : `matrix(${[a, b, c, d, e, f].map(numberText)})`;
}
