// What kind of element this is, and where it lies.
import { wrongType } from '../../geom/check.js';
import { SHAPES } from '../../svg/tree/features/shape-path.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const CONTAINERS: ReadonlySet<string> = new Set(['svg', 'g', 'a', 'switch', 'symbol', 'defs']);
export const TEXTS: ReadonlySet<string> = new Set(['text', 'tspan', 'textPath']);
export const FRAMES: ReadonlySet<string> = new Set(['image', 'foreignObject']);

export function isSvg(node: unknown): node is Element {
  return (node as Element | undefined)?.namespaceURI === SVG_NAMESPACE;
}

/** Whether it is one of those that have getBBox in a browser. */
export function isGraphic(node: unknown): node is Element {
  if (!isSvg(node)) return false;
  return node.localName === 'use' || [SHAPES, CONTAINERS, TEXTS, FRAMES].some((names) => names.has(node.localName));
}

export function checkShape(name: string, element: unknown): Element {
  if (isSvg(element) && SHAPES.has(element.localName)) return element;
  throw wrongElement(name, `an SVG shape element (${[...SHAPES.keys()].join(', ')})`, element);
}

export function checkGraphic(name: string, element: unknown): Element {
  if (isGraphic(element)) return element;
  throw wrongElement(name, 'an SVG graphics element, such as a shape or a group', element);
}

export function checkText(name: string, element: unknown): Element {
  if (isSvg(element) && TEXTS.has(element.localName)) return element;
  throw wrongElement(name, `an SVG text element (${[...TEXTS].join(', ')})`, element);
}

/** The parent within the same drawing. The outermost svg has none, even inside a foreignObject. */
export function svgParent(element: Element): Element | undefined {
  const parent = element.parentElement;
  return isSvg(parent) && parent.localName !== 'foreignObject' ? parent : undefined;
}

/** The element's ancestors in its drawing, nearest first. */
export function svgAncestors(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let parent = svgParent(element); parent; parent = svgParent(parent)) ancestors.push(parent);
  return ancestors;
}

/** The element that a `use` shows, if it is in the same tree. */
export function referencedBy(use: Element): Element | undefined {
  const link = (use.getAttribute('href') ?? use.getAttribute('xlink:href') ?? '').trim();
  const href = link || (use.getAttributeNS('http://www.w3.org/1999/xlink', 'href') ?? '');
  if (!href.startsWith('#')) return undefined;
  const id = href.slice(1);
  const root = use.getRootNode() as Document | Element;
  const found =
    'getElementById' in root
      ? root.getElementById(id)
      : Array.from(root.querySelectorAll('[id]')).find((candidate) => candidate.id === id);
  return isGraphic(found) ? found : undefined;
}

function wrongElement(name: string, expected: string, value: unknown): TypeError {
  const tag = (value as Element | undefined)?.localName;
  if (typeof tag !== 'string') return wrongType(name, expected, value);
  return new TypeError(
    `${name} must be ${expected}, but is <${tag}>${isSvg(value) ? '' : ' outside the SVG namespace'}`,
  );
}

export function inheritsFrom(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The children that a container draws. A switch draws only its first. */
export function drawnChildren(container: Element): Element[] {
  const children: Element[] = [];
  for (let child = container.firstElementChild; child; child = child.nextElementSibling) {
    if (!/^(?:defs|symbol)$/.test(child.localName) && isGraphic(child)) children.push(child);
  }
  return container.localName === 'switch' ? children.slice(0, 1) : children;
}

export function exceptionOf(element: Element, message: string, name: string): DOMException {
  return new (element.ownerDocument.defaultView?.DOMException ?? DOMException)(message, name);
}
