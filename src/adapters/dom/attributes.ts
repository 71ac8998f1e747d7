import { parseViewBox } from '../../svg/tree/features/viewport.js';
import { createCascade } from './cascade.js';
import { Layout } from './layout.js';
import { SVGTransformList } from './transform-list.js';

const lists = new WeakMap<Element, SVGTransformList>();

export const GRAPHIC_ATTRIBUTES: PropertyDescriptorMap = {
  transform: reflected('transform', (element) => {
    if (!lists.has(element)) lists.set(element, new SVGTransformList(element));
    return (lists.get(element) as SVGTransformList).refresh();
  }),
};

// These are frozen, so that a write fails aloud, where it would otherwise be lost.
export const SVG_ATTRIBUTES: PropertyDescriptorMap = {
  width: reflected('width', (svg) => Object.freeze({ value: sizeOf(svg, 'width') })),
  height: reflected('height', (svg) => Object.freeze({ value: sizeOf(svg, 'height') })),
  viewBox: reflected('viewBox', (svg) => {
    const { x = 0, y = 0, width = 0, height = 0 } = parseViewBox(svg.getAttribute('viewBox')) ?? {};
    return Object.freeze({ x, y, width, height });
  }),
};

function reflected(name: string, read: (element: Element) => object): PropertyDescriptor {
  return {
    get(this: Element): object {
      const current = { get: (): object => read(this) };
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
