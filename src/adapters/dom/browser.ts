// In a browser its own style engine is asked, since only that knows media queries, animations and foreign sheets.
import { Matrix, type Path, pathLength, pointAt } from 'pathwright';
import { Style } from '../../svg/style/computed/computed.js';
import { SHAPES, shapePath } from '../../svg/tree/features/shape-path.js';
import { Layout } from './layout.js';

/** Browsers print computed values to six digits. This is that error, as a share of the coordinates. */
const PRINTING_ERROR = 2e-5;
/** The middle of a half circle moves by the square root of an error in its radius. */
const ARC_PRINTING_ERROR = Math.sqrt(PRINTING_ERROR);
const SAMPLES = 16;

export function hasStyleEngine(element: Element): boolean {
  return element.isConnected && 'pathLength' in element && !!element.ownerDocument.defaultView;
}

export function renderedPath(element: Element, tolerance: number | undefined): Path {
  const layout = new Layout({ declaredOn: (each) => computedValues(each, ['font-size', 'fill-rule']), tolerance });
  const placed = layout.place(element);
  const written = layout.path(placed);
  const geometry = computedValues(element, SHAPES.get(element.localName) ?? []);
  if (geometry.size === 0) return written;
  const styled = shapePath(element, new Style(geometry, placed.style), placed.lengths, { tolerance });
  // Attributes have all their digits, so they are used unless CSS has changed the shape.
  const error = /a/i.test(geometry.get('d')?.slice('path'.length) ?? '') ? ARC_PRINTING_ERROR : PRINTING_ERROR;
  return areAlike(written, styled, error) ? written : styled;
}

/** From the element's units to the root's. Undefined if the browser has not placed them. */
export function renderedTransform(element: Element, root: Element): Matrix | undefined {
  const [inner, outer] = [element, root].map((each) => (each as SVGGraphicsElement).getScreenCTM());
  if (!inner || !outer || root.getClientRects().length === 0) return undefined;
  const toScreen = Matrix.from(outer);
  return toScreen.isInvertible ? toScreen.inverse().multiply(inner) : undefined;
}

function computedValues(element: Element, names: readonly string[]): Map<string, string> {
  const style = (element.ownerDocument.defaultView as Window).getComputedStyle(element);
  return new Map(names.map((name) => [name, style.getPropertyValue(name)] as const).filter(([, value]) => value));
}

function areAlike(a: Path, b: Path, error: number): boolean {
  if (a.isEmpty || b.isEmpty) return a.isEmpty === b.isEmpty;
  const { x, y, width, height } = a.bounds();
  const tolerance = error * (width + height) + PRINTING_ERROR * (Math.abs(x) + Math.abs(y));
  if (error === PRINTING_ERROR) return a.equals(b, tolerance);
  // Arcs that differ by a hair may be cut into different cubics, so points along them are compared.
  return Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES).every((share) => {
    const [p, q] = [a, b].map((path) => pointAt(path, share * pathLength(path)));
    return Math.hypot(p.x - q.x, p.y - q.y) <= tolerance;
  });
}
