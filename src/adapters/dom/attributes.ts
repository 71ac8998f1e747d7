// The `baseVal` properties that chart code reads: d3's transitions, zoom and brush fail without them.
import { type Matrix, PathSyntaxError, parseTransform } from 'pathwright';
import { parseViewBox } from '../../svg/tree/features/viewport.js';
import { createCascade } from './cascade.js';
import { Layout } from './layout.js';

/** SVGTransform's SVG_TRANSFORM_MATRIX. */
const MATRIX_TYPE = 1;

export const GRAPHIC_ATTRIBUTES: PropertyDescriptorMap = {
  transform: reflected('transform', (element) => ({
    consolidate(): { type: number; matrix: Matrix } | null {
      const text = element.getAttribute('transform')?.trim();
      try {
        return text && text !== 'none' ? { type: MATRIX_TYPE, matrix: parseTransform(text) } : null;
      } catch (error) {
        if (error instanceof PathSyntaxError) return null;
        throw error;
      }
    },
  })),
};

export const SVG_ATTRIBUTES: PropertyDescriptorMap = {
  width: reflected('width', (svg) => ({ value: sizeOf(svg, 'width') })),
  height: reflected('height', (svg) => ({ value: sizeOf(svg, 'height') })),
  viewBox: reflected('viewBox', (svg) => {
    const { x = 0, y = 0, width = 0, height = 0 } = parseViewBox(svg.getAttribute('viewBox')) ?? {};
    return { x, y, width, height };
  }),
};

function reflected(name: string, read: (element: Element) => object): PropertyDescriptor {
  return {
    get(this: Element): object {
      // Frozen, so that a write fails aloud, where it would otherwise be lost.
      const current = { get: (): object => Object.freeze(read(this)) };
      return Object.defineProperties({}, { baseVal: current, animVal: current });
    },
    // A test may still assign a mock of its own.
    set(this: Element, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
  };
}

function sizeOf(svg: Element, side: 'width' | 'height'): number {
  return new Layout({ declaredOn: createCascade() }).place(svg).viewport?.frame[side] ?? 0;
}
