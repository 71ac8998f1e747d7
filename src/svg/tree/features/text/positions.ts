// The lists x, y, dx, dy and rotate, dealt out to the characters.
import { splitList } from '../../../style/values/length.js';
import type { Content, Span } from './content.js';

/** Each is indexed by UTF-16 unit, and has holes where nothing is stated. */
export type Positions = Readonly<Record<'x' | 'y' | 'dx' | 'dy' | 'rotate', (number | undefined)[]>>;

const EX = /([\d.]+)ex\b/g;

/** `xHeightOf` is in ems. */
export function positionsOf({ text, spans }: Content, xHeightOf: (span: Span) => number): Positions {
  const positions: Positions = { x: [], y: [], dx: [], dy: [], rotate: [] };
  for (const span of spans) {
    const { node, start, end } = span;
    if (node.tag === 'textPath' && start < end) positions.x[start] ??= 0;
    if (node.tag !== 'text' && node.tag !== 'tspan') continue;
    for (const name of ['x', 'y', 'dx', 'dy', 'rotate'] as const) {
      const stated = node.element.getAttribute(name);
      if (stated === null) continue;
      const values = listOf(
        span,
        name,
        stated.replace(EX, (_, count) => `${count * xHeightOf(span)}em`),
      );
      // The last angle goes on to the end of the element.
      const count = name === 'rotate' && values.length > 0 ? Infinity : values.length;
      for (let at = start, i = 0; at < end && i < count; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1)
        positions[name][at] = values[Math.min(i++, values.length - 1)];
    }
  }
  return positions;
}

/** A list with a fault counts for nothing. */
function listOf({ node: { lengths } }: Span, name: string, text: string): number[] {
  const values = splitList(text).map((item) =>
    name === 'rotate' ? Number(item) : name.endsWith('x') ? lengths.x(item) : lengths.y(item),
  );
  return values.every(Number.isFinite) ? (values as number[]) : [];
}
