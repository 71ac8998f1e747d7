// The geometry methods of SVG elements, as Chromium has them.
import { Matrix, type Path, type PointLike, pathLength, pointAt, strokeContains } from 'pathwright';
import { wrongType } from '../../geom/check.js';
import { strokeStyleOf } from '../../svg/tree/features/stroke-style.js';
import { createCascade } from './cascade.js';
import { Layout, type LayoutOptions, type Placed } from './layout.js';
import { DOMPoint } from './point.js';
import { checkGraphic, checkShape, checkText, svgAncestors } from './tree.js';

/** Fine enough for the length of a circle to pass for 2πr in a test. In user units. */
const ARC_TOLERANCE = 1e-6;

export function geometryMethods(textBox: LayoutOptions['textBox']): Record<string, (...values: never[]) => unknown> {
  const place = (element: Element, method: string, check = checkGraphic): { layout: Layout; placed: Placed } => {
    const layout = new Layout({ declaredOn: createCascade(), tolerance: ARC_TOLERANCE, textBox });
    return { layout, placed: layout.place(check(`The target of ${method}`, element)) };
  };
  const placeShape = (element: Element, method: string): { layout: Layout; placed: Placed; path: Path } => {
    const { layout, placed } = place(element, method, checkShape);
    return { layout, placed, path: layout.path(placed) };
  };

  return {
    getBBox(this: Element): object {
      const { layout, placed } = place(this, 'getBBox');
      const { x, y, width, height } = layout.box(placed);
      return { x, y, width, height };
    },

    getCTM(this: Element): Matrix {
      const { layout, placed } = place(this, 'getCTM');
      const viewport = svgAncestors(this).find(({ localName }) => localName === 'svg');
      return layout.transformThrough(placed, viewport);
    },

    getScreenCTM(this: Element): Matrix {
      const { layout, placed } = place(this, 'getScreenCTM');
      // It is all zeros in jsdom, unless a test has mocked it.
      const { left = 0, top = 0 } = (svgAncestors(this).pop() ?? this).getBoundingClientRect();
      return new Matrix().translate(left, top).multiply(layout.transformThrough(placed));
    },

    getTotalLength(this: Element): number {
      return pathLength(placeShape(this, 'getTotalLength').path);
    },

    getPointAtLength(this: Element, distance: number): DOMPoint {
      const { path } = placeShape(this, 'getPointAtLength');
      if (!Number.isFinite(Number(distance))) throw wrongType('distance', 'a finite number', distance);
      if (path.isEmpty) {
        const Exception = this.ownerDocument.defaultView?.DOMException ?? DOMException;
        throw new Exception("The element's path is empty", 'InvalidStateError');
      }
      return DOMPoint.fromPoint(pointAt(path, Number(distance)));
    },

    isPointInFill(this: Element, point?: Partial<PointLike>): boolean {
      const { path } = placeShape(this, 'isPointInFill');
      const { x, y } = readPoint(point);
      return path.contains(x, y);
    },

    isPointInStroke(this: Element, point?: Partial<PointLike>): boolean {
      const { layout, placed, path } = placeShape(this, 'isPointInStroke');
      const { x, y } = readPoint(point);
      if (!Number.isFinite(x + y)) return false;
      const style = strokeStyleOf(this, placed.style, placed.lengths, path);
      if (placed.style.get('vector-effect') === 'none') return strokeContains(path, x, y, style);
      const toScreen = layout.transformThrough(placed);
      const onScreen = toScreen.transformPoint({ x, y });
      return strokeContains(path.transform(toScreen), onScreen.x, onScreen.y, style);
    },

    getComputedTextLength(this: Element): number {
      const { layout, placed } = place(this, 'getComputedTextLength', checkText);
      return layout.box(placed).width;
    },

    createSVGPoint: (): DOMPoint => new DOMPoint(),
  };
}

function readPoint(point: Partial<PointLike> | null | undefined): PointLike {
  if (point !== undefined && typeof point !== 'object') throw wrongType('point', 'an object with x and y', point);
  return DOMPoint.fromPoint(point ?? {});
}
