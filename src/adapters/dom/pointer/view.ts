// How an element shows a picture.
import type { RectLike } from 'pathwright';
import { objectRect, type Picture, viewBoxMatrix } from './fit.js';
import type { ContentBox } from './page.js';
import { contentBox } from './page.js';

export interface View {
  /** From the picture's units to those of `clientX` and `clientY`. */
  readonly toClient: DOMMatrix;
  /** Whether a point of the picture is at least `margin` inside the edges that cut it off. All in the picture's units. */
  shows(x: number, y: number, margin: number): boolean;
}

/** Whether it is still loading, or has failed to. Some browsers give no natural width to a file that states none. */
export function isBlank({ naturalWidth, complete }: HTMLImageElement, { sizing }: Picture): boolean {
  return naturalWidth === 0 && (!complete || sizing.width !== undefined);
}

export function imageView(image: HTMLImageElement, picture: Picture): View {
  const box = contentBox(image);
  return frameView(box, objectRect(getComputedStyle(image), box, picture), picture, box.edges('content-box'));
}

/** An image that is drawn in `frame`, and cut off at `clip`. */
export function frameView(box: ContentBox, frame: RectLike, { viewBox, sizing }: Picture, clip: RectLike): View {
  // An image with no viewBox is stretched from its own size.
  const own = { x: 0, y: 0, width: sizing.width ?? frame.width, height: sizing.height ?? frame.height };
  const toBox = viewBoxMatrix(viewBox ?? own, sizing.lacksViewBox ? 'none' : sizing.preserveAspectRatio, frame);
  return viewOf(box.toClient, toBox, [frame, clip]);
}

export function inlineView(svg: SVGSVGElement, { viewBox, sizing }: Picture): View {
  const box = svg.ownerSVGElement ? undefined : contentBox(svg);
  const frame = {
    x: 0,
    y: 0,
    width: box?.width ?? svg.width.animVal.value,
    height: box?.height ?? svg.height.animVal.value,
  };
  // The page may have changed the viewBox, to pan or zoom. With none, it may show the file as a sprite's symbol.
  const stated = svg.viewBox.animVal;
  const toBox = stated?.width
    ? viewBoxMatrix(stated, svg.getAttribute('preserveAspectRatio'), frame)
    : viewBox && !sizing.lacksViewBox && svg.querySelector(':scope>use')
      ? viewBoxMatrix(viewBox, sizing.preserveAspectRatio, frame)
      : new DOMMatrix();
  // One inside another svg is no CSS box.
  const toClient = box?.toClient ?? DOMMatrix.fromMatrix(svg.getScreenCTM() ?? {}).multiply(toBox.inverse());
  return viewOf(toClient, toBox, getComputedStyle(svg).overflow === 'visible' ? [] : [frame]);
}

/** `toBox` only moves and scales, and `clips` are in the units that it leads to. */
function viewOf(boxToClient: DOMMatrix, toBox: DOMMatrix, clips: RectLike[]): View {
  const { a, d, e, f } = toBox;
  const isWithin = (at: number, from: number, size: number, margin: number): boolean =>
    at >= from + margin && at <= from + size - margin;
  return {
    toClient: boxToClient.multiply(toBox),
    shows: (x, y, margin) =>
      clips.every(
        (clip) =>
          isWithin(a * x + e, clip.x, clip.width, a * margin) && isWithin(d * y + f, clip.y, clip.height, d * margin),
      ),
  };
}
