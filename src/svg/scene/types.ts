import type { Matrix, Path, StrokeStyle } from 'pathwright';

export interface SvgPaint {
  /** A color as it was written, such as `currentColor`, or `url(#id)` for a gradient or pattern. */
  readonly paint: string;
  /** Its fill-opacity or stroke-opacity, or 0 if the paint itself turns out to be clear. */
  readonly opacity: number;
}

/** One shape as it is drawn. An element that is shown twice, through `use` or as a marker, gives two. */
export interface SvgShape {
  /** The element's name, such as `rect`. */
  readonly element: string;
  /** The element's id. If it is shown through a `use` that has an id, that one, as a browser would report. */
  readonly id: string | undefined;
  /** The ids of the element and of all that it is drawn in, innermost first. */
  readonly ids: readonly string[];
  readonly classes: readonly string[];
  readonly line: number;
  readonly column: number;
  /** In the element's own units, with its fill rule. */
  readonly path: Path;
  /** From the element's units to the document's. */
  readonly transform: Matrix;
  readonly fill: SvgPaint | undefined;
  readonly stroke: SvgPaint | undefined;
  /** Given even where no stroke is painted, since pointer-events can make that one count. */
  readonly strokeStyle: StrokeStyle;
  /** From the units of `strokeStyle` to the document's. It is `transform`, unless the stroke is non-scaling. */
  readonly strokeTransform: Matrix;
  /** Whether paint-order puts the fill over the stroke. */
  readonly fillOnTop: boolean;
  /** The shape shows only where all of these overlap. In the document's units. */
  readonly clips: readonly Path[];
  /** Where each mask of flat paint lets any of it through, in the document's units. Browsers hit a shape outside these too. */
  readonly masks: readonly Path[];
  /** The product of its own opacity and its groups'. */
  readonly opacity: number;
  /** False under `visibility: hidden`. */
  readonly visible: boolean;
  /** The value of pointer-events, in lower case. `none` for the parts of a marker. */
  readonly pointerEvents: string;
}

export interface SvgHit {
  readonly shape: SvgShape;
  readonly id: string | undefined;
  readonly part: 'fill' | 'stroke';
}

export interface HitOptions {
  /** How far from a shape still counts, in the document's units. Default 0. */
  tolerance?: number;
  /**
   * Hits only ink: masks, clear paint and the viewBox count, and pointer-events does not. By default, shapes are hit as
   * in a browser.
   */
  visible?: boolean;
}

export interface RectHitOptions extends HitOptions {
  /** Takes only the shapes that lie wholly in the rectangle, not all that it touches. */
  contained?: boolean;
}
