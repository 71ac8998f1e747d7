// Gradients and patterns cannot be read back, so what goes into them is noted. Colors are read only for their alpha.

import type { MatrixInit, MatrixLike, PointLike } from 'pathwright';
import { Matrix } from 'pathwright';
import { isFiniteMatrix } from '../../../geom/check.js';
import { readMatrix } from '../../../recorder/canvas-arguments.js';
import { listenTo } from '../stand-in.js';
import type { Picture } from './pictures.js';

export interface Gradient {
  readonly kind: 'linear' | 'radial' | 'conic';
  /** The arguments that it was made with. */
  readonly numbers: readonly number[];
  /** In the order in which they were added. */
  readonly stops: readonly { readonly offset: number; readonly color: string }[];
}

export interface Pattern {
  readonly kind: 'pattern';
  readonly picture: Picture;
  readonly repetition: string;
  readonly matrix: MatrixLike;
}

/** As it is at one moment. Each change makes a new one, so that what has been painted stays as it was. */
export type PaintServer = Gradient | Pattern;

const HEX = /^#(?:([\da-f]{3})([\da-f])|([\da-f]{6})([\da-f]{2}))$/i;
const COMMAS = /^(rgb|hsl)a?\(([^,()]+,[^,()]+,[^,()]+),\s*([\d.e+-]+)(%?)\s*\)$/i;
const SLASH = /^([\w-]+)\(([^/]+?)\s*\/\s*([\d.e+-]+)(%?)\s*\)$/i;

const servers = new WeakMap<object, PaintServer>();

/** Undefined for a color, and for a gradient or pattern that was not made through a recording. */
export function serverOf(paint: unknown): PaintServer | undefined {
  return typeof paint === 'string' ? undefined : servers.get(paint as object);
}

export function noteGradient(gradient: object, kind: Gradient['kind'], values: readonly unknown[]): void {
  let known: Gradient = { kind, numbers: values.map(Number), stops: [] };
  servers.set(gradient, known);
  listenTo(gradient, 'addColorStop', ([offset, color]): void => {
    known = { ...known, stops: [...known.stops, { offset: Number(offset), color: String(color) }] };
    servers.set(gradient, known);
  });
}

export function notePattern(pattern: object, picture: Picture, repetition: unknown): void {
  const known: Pattern = { kind: 'pattern', picture, repetition: String(repetition || 'repeat'), matrix: new Matrix() };
  servers.set(pattern, known);
  listenTo(pattern, 'setTransform', ([init]): void => {
    const matrix = readMatrix(init as MatrixInit);
    if (isFiniteMatrix(matrix)) servers.set(pattern, { ...known, matrix });
  });
}

/** Parts a color that a context has accepted from its alpha. That needs no CSS parser. */
export function splitAlpha(paint: string): { color: string; alpha: number } {
  const text = paint.trim();
  if (/^transparent$/i.test(text)) return { color: '#000', alpha: 0 };
  const [, short, digit, long, digits = digit + digit] = HEX.exec(text) ?? [];
  if (short ?? long) return { color: `#${short ?? long}`, alpha: Number.parseInt(digits, 16) / 255 };
  const [, name, channels, alpha, percent] = COMMAS.exec(text) ?? SLASH.exec(text) ?? [];
  if (!name) return { color: text, alpha: 1 };
  return { color: `${name}(${channels})`, alpha: Math.min(1, Math.max(0, Number(alpha) / (percent ? 100 : 1))) };
}

/** A gradient of no length paints nothing, where SVG's would paint its last color. */
export function isBlank({ kind, numbers: n, stops }: Gradient): boolean {
  const half = kind === 'linear' ? 2 : 3;
  return stops.length === 0 || (kind !== 'conic' && n.slice(0, half).every((value, i) => value === n[i + half]));
}

/** The gradient's opacity at a point in its own units. */
export function alphaAt(gradient: Gradient, point: PointLike): number {
  const offset = isBlank(gradient) ? Number.NaN : offsetAt(gradient, point);
  if (Number.isNaN(offset)) return 0;
  const stops = [...gradient.stops].sort((a, b) => a.offset - b.offset);
  const next = stops.findIndex((stop) => stop.offset > offset);
  const [from, to] = next < 0 ? [stops.length - 1, stops.length - 1] : [Math.max(0, next - 1), next];
  const [start, end] = [from, to].map((i) => splitAlpha(stops[i].color).alpha);
  const share = from === to ? 0 : (offset - stops[from].offset) / (stops[to].offset - stops[from].offset);
  return start + (end - start) * share;
}

/** NaN outside the cone of a radial gradient. */
function offsetAt({ kind, numbers }: Gradient, { x, y }: PointLike): number {
  if (kind === 'conic') {
    const turns = (Math.atan2(y - numbers[2], x - numbers[1]) - numbers[0]) / (2 * Math.PI);
    return turns - Math.floor(turns);
  }
  const [x0, y0, r0, x1, y1, r1] = kind === 'radial' ? numbers : [numbers[0], numbers[1], 0, numbers[2], numbers[3], 0];
  const [dx, dy, dr] = [x1 - x0, y1 - y0, r1 - r0];
  const a = dx * dx + dy * dy - dr * dr;
  const b = (x - x0) * dx + (y - y0) * dy + r0 * dr;
  if (kind === 'linear') return b / a;
  // The last circle through the point that has a radius.
  const c = (x - x0) ** 2 + (y - y0) ** 2 - r0 * r0;
  const root = Math.sqrt(b * b - a * c);
  const offsets = (a === 0 ? [c / (2 * b)] : [(b + root) / a, (b - root) / a]).filter((t) => r0 + t * dr >= 0);
  return offsets.length > 0 ? Math.max(...offsets) : Number.NaN;
}
