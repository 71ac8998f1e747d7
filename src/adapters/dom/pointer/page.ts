// Where an element lies on the page.
import type { PointLike, RectLike } from 'pathwright';

/** The element and all that it is laid out in, through slots and shadow roots. */
function lineage(element: Element): Element[] {
  const line: Element[] = [];
  for (let each: Element | undefined = element; each; ) {
    line.push(each);
    // The top layer, of dialogs and popovers, escapes its ancestors' transforms and opacity.
    if (each.matches(':is(:modal,:popover-open)')) break;
    each = each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot | null)?.host;
  }
  return line;
}

export interface ContentBox {
  readonly width: number;
  readonly height: number;
  /** From the box's own pixels to those of `clientX` and `clientY`. */
  readonly toClient: DOMMatrix;
  /** The box that a CSS keyword such as `padding-box` names, in the same pixels. */
  edges(keyword: string): RectLike;
}

/**
 * Styles give the way that the box is turned and skewed, but not all that moves or scales it: scrolling and zoom, for
 * two. So the result is then fitted to the box that the browser reports.
 */
export function contentBox(element: Element): ContentBox {
  const style = getComputedStyle(element);
  const pixels = (name: string): number => Number.parseFloat(style.getPropertyValue(name));
  const insets = (keyword: string): number[] =>
    ['left', 'right', 'top', 'bottom'].map((side) =>
      keyword === 'content-box'
        ? 0
        : pixels(`padding-${side}`) + (keyword === 'padding-box' ? 0 : pixels(`border-${side}-width`)),
    );
  const [left, right, top, bottom] = insets('border-box');
  const isOuter = style.boxSizing === 'border-box';
  // A run of text has no width among its styles.
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const outerWidth = pixels('width') + (isOuter ? 0 : left + right) || offsetWidth;
  const outerHeight = pixels('height') + (isOuter ? 0 : top + bottom) || offsetHeight;
  const { a, b, c, d } = turnOf(element);
  const { x, y, width, height } = element.getBoundingClientRect();
  const scaleX = width / (Math.abs(a) * outerWidth + Math.abs(c) * outerHeight);
  const scaleY = height / (Math.abs(b) * outerWidth + Math.abs(d) * outerHeight);
  const fromCentre = new DOMMatrix([a * scaleX, b * scaleY, c * scaleX, d * scaleY, x + width / 2, y + height / 2]);
  const size = { width: outerWidth - left - right, height: outerHeight - top - bottom };
  return {
    ...size,
    edges(keyword: string): RectLike {
      const [before, after, above, below] = insets(keyword);
      return { x: -before, y: -above, width: size.width + before + after, height: size.height + above + below };
    },
    toClient: fromCentre.translate(left - outerWidth / 2, top - outerHeight / 2),
  };
}

/** The transforms of the element and its ancestors, each flattened into the page. Only `a` to `d` mean anything. */
function turnOf(element: Element): DOMMatrix {
  const turn = new DOMMatrix();
  for (const each of lineage(element)) {
    if (each.localName === 'foreignObject')
      return turn.preMultiplySelf((each as SVGGraphicsElement).getScreenCTM() ?? undefined);
    const style = getComputedStyle(each);
    // A transform does nothing to a run of text, or to an element with no box.
    if (each !== element && /^(?:inline|contents)$/.test(style.display)) continue;
    const { a, b, c, d } = new DOMMatrix(transformText(style));
    turn.preMultiplySelf({ a, b, c, d });
  }
  return turn;
}

function transformText({ rotate, scale, transform }: CSSStyleDeclaration): string {
  const [turning, scaling, listed] = [rotate, scale, transform].map((text) => (text === 'none' ? '' : (text ?? '')));
  // An angle may follow the name of an axis, or three numbers.
  const [, axis = '', angle] = /^(?:([xyz]) )?(.*)/.exec(turning) as string[];
  const rotation = angle && `rotate${angle.includes(' ') ? '3d' : axis}(${angle.split(' ')})`;
  return `${rotation}${scaling && `scale(${scaling.split(' ', 2)})`}${listed}`;
}

/**
 * Whether the page lets the element show at a point: the browser knows of scrollers, rounded corners and clip paths.
 * It will not tell for an element that takes no pointer events, or for what overflows its box. Whatever covers the
 * element does not count.
 */
export function showsAt(element: Element, { x, y }: PointLike): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const isInBox = x > left && x < right && y > top && y < bottom;
  if (!isInBox || getComputedStyle(element).pointerEvents === 'none') return true;
  return (element.getRootNode() as Document | ShadowRoot)
    .elementsFromPoint(x, y)
    .some((each) => element.contains(each));
}

export function isHidden(element: Element): boolean {
  return (
    getComputedStyle(element).visibility !== 'visible' ||
    lineage(element).some((each) => getComputedStyle(each).opacity === '0')
  );
}

/** A quick test, since a page may ask about each of its icons on each move. */
export function isOutOfReach(element: Element, { x, y }: PointLike, reach: number): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return Math.max(left - x, x - right, top - y, y - bottom) > reach && getComputedStyle(element).overflow !== 'visible';
}
