// The geometry methods of SVG elements, as Chromium has them.
import { Matrix, type Path, type PointLike, pathLength, pointAt, strokeContains } from 'pathwright';
import { wrongType } from '../../geom/check.js';
import { transformBox } from '../../svg/geometry/boxes.js';
import { strokeStyleOf } from '../../svg/tree/features/stroke-style.js';
import { createCascade } from './cascade.js';
import { Layout, type LayoutOptions, type Placed } from './layout.js';
import { DOMPoint } from './point.js';
import type { TextMeasurer, TextMeasures } from './text.js';
import { checkGraphic, checkShape, checkText, exceptionOf, isGraphic, svgAncestors, svgParent } from './tree.js';

/** Fine enough for the length of a circle to pass for 2πr in a test. In user units. */
const ARC_TOLERANCE = 1e-6;

export function geometryMethods(
  textBox: LayoutOptions['textBox'],
  measurer: TextMeasurer,
): Record<string, (...values: never[]) => unknown> {
  const place = (element: Element, method: string, check = checkGraphic): { layout: Layout; placed: Placed } => {
    const layout = new Layout({ declaredOn: createCascade(), tolerance: ARC_TOLERANCE, textBox, measurer });
    return { layout, placed: layout.place(check(`The target of ${method}`, element)) };
  };
  const placeShape = (element: Element, method: string): { layout: Layout; placed: Placed; path: Path } => {
    const { layout, placed } = place(element, method, checkShape);
    return { layout, placed, path: layout.path(placed) };
  };
  const textOf = (element: Element, method: string): Omit<TextMeasures, 'box'> => {
    const { layout, placed } = place(element, method, checkText);
    const measures = layout.measures(placed, measurer);
    if (!textBox) return measures;
    const { count } = measures;
    const { width } = layout.box(placed);
    return {
      count,
      lengthOf: (first, wanted) => (count > 0 ? (width * Math.min(wanted, count - first)) / count : width),
    };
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
      return toScreen(layout, placed);
    },

    getTotalLength(this: Element): number {
      return pathLength(placeShape(this, 'getTotalLength').path);
    },

    getPointAtLength(this: Element, distance: number): DOMPoint {
      const { path } = placeShape(this, 'getPointAtLength');
      if (!Number.isFinite(Number(distance))) throw wrongType('distance', 'a finite number', distance);
      if (path.isEmpty) throw exceptionOf(this, "The element's path is empty", 'InvalidStateError');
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

    getBoundingClientRect(this: Element): object {
      const mocked = pageRectOf(this);
      if (!isGraphic(this) || !this.isConnected || mocked.width > 0 || mocked.height > 0) return mocked;
      const { layout, placed } = place(this, 'getBoundingClientRect');
      const frame = svgParent(this) ? undefined : placed.viewport?.frame;
      const { x, y, width, height } = frame
        ? { ...frame, x: mocked.left ?? 0, y: mocked.top ?? 0 }
        : transformBox(layout.box(placed), toScreen(layout, placed));
      const rect = { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
      return Object.defineProperty({ ...rect }, 'toJSON', { value: (): object => rect });
    },

    checkVisibility(this: Element): boolean {
      const layout = new Layout({ declaredOn: createCascade() });
      for (let at: Placed | undefined = layout.place(this); at; at = at.parent)
        if (at.style.get('display') === 'none') return false;
      return this.isConnected;
    },

    getComputedTextLength(this: Element): number {
      return textOf(this, 'getComputedTextLength').lengthOf(0, Infinity);
    },

    getNumberOfChars(this: Element): number {
      return textOf(this, 'getNumberOfChars').count;
    },

    getSubStringLength(this: Element, first: number, count: number): number {
      const text = textOf(this, 'getSubStringLength');
      // These are unsigned in the DOM, so a negative count runs to the end.
      if (first >>> 0 >= text.count) throw exceptionOf(this, `The text has no character at ${first}`, 'IndexSizeError');
      return text.lengthOf(first >>> 0, count >>> 0);
    },
  };
}

function toScreen(layout: Layout, placed: Placed): Matrix {
  const root = svgAncestors(placed.element).pop() ?? placed.element;
  const { left = 0, top = 0 } =
    Object.hasOwn(root, 'getBoundingClientRect') || root.localName === 'svg'
      ? root.getBoundingClientRect()
      : pageRectOf(root);
  return new Matrix().translate(left, top).multiply(layout.transformThrough(placed));
}

/** What any element answers. It is all zeros in jsdom, unless a test has mocked it. */
function pageRectOf(element: Element): DOMRect {
  const { Element: Base } = element.ownerDocument.defaultView ?? globalThis;
  return Base?.prototype.getBoundingClientRect.call(element) ?? {};
}

function readPoint(point: Partial<PointLike> | null | undefined): PointLike {
  if (point !== undefined && typeof point !== 'object') throw wrongType('point', 'an object with x and y', point);
  return DOMPoint.fromPoint(point ?? {});
}
