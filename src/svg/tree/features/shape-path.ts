// The path that each basic shape stands for, starting and running as SVG 2 says, which dashes depend on.
import {
  type FillRule,
  type ParseOptions,
  type Path,
  PathBuilder,
  type PathSyntaxError,
  parsePath,
  parsePoints,
} from 'pathwright';
import type { Style } from '../../style/computed/computed.js';
import { pathDataOf } from '../../style/properties/grammars.js';
import type { Lengths } from '../../style/values/length.js';
import type { ElementLike } from '../../xml/element.js';

/** Each shape element, with the attributes that give its geometry. */
export const SHAPES: ReadonlyMap<string, readonly string[]> = new Map([
  ['path', ['d']],
  ['rect', ['x', 'y', 'width', 'height', 'rx', 'ry']],
  ['circle', ['cx', 'cy', 'r']],
  ['ellipse', ['cx', 'cy', 'rx', 'ry']],
  ['line', ['x1', 'y1', 'x2', 'y2']],
  ['polyline', ['points']],
  ['polygon', ['points']],
]);

type Options = Pick<ParseOptions, 'tolerance' | 'onError'>;

/** A geometry attribute, or the CSS property that overrides it. */
export function geometryText(element: ElementLike, style: Style, name: string): string | null {
  if (style.has(name)) return name === 'd' ? (pathDataOf(style.get(name)) ?? '') : style.get(name);
  const text = element.getAttribute(name);
  return name !== 'd' && name !== 'points' && text?.includes('var(') ? (style.fill(text) ?? null) : text;
}

/** Empty for a shape that is not rendered. Bad data gives what Chromium draws of it. */
export function shapePath(element: ElementLike, style: Style, lengths: Lengths, options: Options = {}): Path {
  const { tolerance, onError = (): void => {} } = options;
  const fillRule = style.get('fill-rule') as FillRule;
  const text = (name: string): string | null => geometryText(element, style, name);
  const x = (name: string): number => lengths.x(text(name)) ?? 0;
  const y = (name: string): number => lengths.y(text(name)) ?? 0;
  const parse = (d: string): Path => parsePath(d, { fillRule, tolerance, onError, keepsDots: true });

  switch (element.localName) {
    case 'path': {
      const d = text('d') ?? '';
      return parse(d === 'none' ? '' : d);
    }
    case 'rect':
      return parse(
        rectData(x('x'), y('y'), x('width'), y('height'), radii(lengths.x(text('rx')), lengths.y(text('ry')))),
      );
    case 'circle': {
      const r = lengths.diagonal(text('r')) ?? 0;
      return parse(ellipseData(x('cx'), y('cy'), [r, r]));
    }
    case 'ellipse':
      return parse(ellipseData(x('cx'), y('cy'), radii(lengths.x(text('rx')), lengths.y(text('ry')))));
    case 'line':
      return polyline([x('x1'), y('y1'), x('x2'), y('y2')], false, fillRule);
    default:
      return polyline(pointsOf(text('points') ?? '', onError), element.localName === 'polygon', fillRule);
  }
}

/** Chromium forgives a last point that lacks its y, but draws nothing of a list with any other fault. */
function pointsOf(text: string, onError: (error: PathSyntaxError) => void): number[] {
  let isSpoiled = false;
  const coords = parsePoints(text, {
    onError: (error) => {
      isSpoiled = error.offset < text.length;
      onError(error);
    },
  });
  return isSpoiled ? [] : coords;
}

/** A missing or negative radius takes the other's value. */
function radii(rx: number = -1, ry: number = -1): [rx: number, ry: number] {
  return [Math.max(0, rx < 0 ? ry : rx), Math.max(0, ry < 0 ? rx : ry)];
}

export function ellipseData(x: number, y: number, [rx, ry]: [number, number]): string {
  if (!(rx > 0 && ry > 0)) return '';
  const arc = `A${rx} ${ry} 0 0 1 `;
  return `M${x + rx} ${y}${arc}${x} ${y + ry}${arc}${x - rx} ${y}${arc}${x} ${y - ry}${arc}${x + rx} ${y}Z`;
}

export function rectData(x: number, y: number, width: number, height: number, corner: [number, number]): string {
  if (!(width > 0 && height > 0)) return '';
  const [right, bottom] = [x + width, y + height];
  const [rx, ry] = [Math.min(corner[0], width / 2), Math.min(corner[1], height / 2)];
  if (rx === 0 || ry === 0) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
  const arc = `A${rx} ${ry} 0 0 1 `;
  // Corners that meet have no side between them, not even one as long as a rounding error.
  const across = (to: number): string => (2 * rx < width ? `H${to}` : '');
  const along = (to: number): string => (2 * ry < height ? `V${to}` : '');
  const rightHalf = `${across(right - rx)}${arc}${right} ${y + ry}${along(bottom - ry)}${arc}${right - rx} ${bottom}`;
  return `M${x + rx} ${y}${rightHalf}${across(x + rx)}${arc}${x} ${bottom - ry}${along(y + ry)}${arc}${x + rx} ${y}Z`;
}

export function polyline(coords: number[], closed: boolean, fillRule: FillRule): Path {
  const builder = new PathBuilder();
  if (coords.length > 0) builder.moveTo(coords[0], coords[1]);
  for (let i = 2; i < coords.length; i += 2) builder.lineTo(coords[i], coords[i + 1]);
  return (closed ? builder.close() : builder).toPath({ fillRule });
}
