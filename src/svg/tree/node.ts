import type { Matrix, Path, Rect } from 'pathwright';
import type { Style } from '../style/computed/computed.js';
import type { Lengths, Viewport } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import type { ResolvedStrokeStyle } from './features/stroke-style.js';

export type PaintPart = 'fill' | 'stroke';

export interface Clip {
  /** In the units of the node that it clips. */
  region(): Path;
  /** Whether it is laid out by the node's bounding box. */
  readonly usesBox: boolean;
  /** False if it holds something, such as text, whose outline is not known. */
  readonly isKnown: boolean;
}

export interface Mask {
  /** The tree of the mask element. */
  readonly content: TreeNode;
  /** From the content's units to those of the node that it masks. */
  readonly contentTransform: Matrix;
  /** Nothing shows outside this. In the node's units. */
  readonly region: Rect;
  /** What of the content's paint lets the node through. */
  readonly channel: 'alpha' | 'luminance' | 'linear luminance';
  /** Whether it is laid out by the node's bounding box. */
  readonly usesBox: boolean;
  /** Whether its content is shapes in plain colors, so that geometry can stand for it. */
  readonly isFlat: boolean;
}

/** An element at one of the places where it is drawn. */
export interface TreeNode {
  readonly element: XmlElement;
  /** The element's name when it was read. A rewrite may rename the element. */
  readonly tag: string;
  readonly parent: TreeNode | undefined;
  /** A group's content, or a shape's markers. */
  readonly children: readonly TreeNode[];
  /** Images and the like are foreign, and so is text that has not become shapes. */
  readonly kind: 'group' | 'shape' | 'foreign';
  readonly style: Style;
  /** What its own lengths are measured by. */
  readonly lengths: Lengths;
  /** From its units to its parent's. It takes in the viewBox of a viewport, and the x and y of a `use`. */
  readonly transform: Matrix;
  /** From its units to those of its tree's root. */
  readonly matrix: Matrix;
  readonly path: Path;
  readonly strokeStyle: ResolvedStrokeStyle | undefined;
  /** The box of its geometry alone, in its own units: the objectBoundingBox. */
  readonly box: Rect | undefined;
  /** The same with strokes, which ignores dashes. */
  readonly strokeBox: Rect | undefined;
  /** For an inner svg, a symbol or a marker: what percentages inside it refer to. */
  readonly viewport: Viewport | undefined;
  /** What a viewport clips its content to, in its own units. */
  readonly frame: Rect | undefined;
  readonly clip: Clip | undefined;
  readonly mask: Mask | undefined;
  /** Whether it is turned off, with all inside it, as by `display: none`. */
  readonly isOff: boolean;
  /** Whether it has a filter or a mask. */
  readonly hasEffect: boolean;
  /** Whether it cannot be read exactly, and so must stay as it is. There is a warning that says why. */
  readonly isFixed: boolean;
  /** Whether it is part of a clipPath, where only geometry counts. */
  readonly isInClip: boolean;
  /** Whether it is a shape that text has come to. Its element is then not in the file, and its box is the text's. */
  readonly isGlyphs: boolean;
  /** The words of text that has become shapes. */
  readonly label: string | undefined;
  readonly isStroked: boolean;
  readonly hasMarkers: boolean;
  /** Whether the test holds for this node or one inside it. */
  some(test: (node: TreeNode) => boolean): boolean;
  /** Visits this node and then all inside it. */
  each(visit: (node: TreeNode) => void): void;
  /** The nearest node, from this one outward, for which the test holds. */
  closest(test: (node: TreeNode) => boolean): TreeNode | undefined;
}

/** Whether a node's children are written elsewhere: they are what a `use` shows, or a shape's markers. */
export function showsCopies(node: TreeNode): boolean {
  return node.tag === 'use' || node.kind === 'shape';
}

export function isNonScaling({ style }: TreeNode): boolean {
  return style.get('vector-effect') === 'non-scaling-stroke';
}

/** The three things that a shape paints, bottom first. */
export function paintOrderOf(style: Style): (PaintPart | 'markers')[] {
  const value = style.get('paint-order');
  const usual = ['fill', 'stroke', 'markers'] as const;
  if (value === 'normal') return [...usual];
  return [...new Set([...(value.toLowerCase().split(/\s+/) as PaintPart[]), ...usual])];
}

/** A group's content, or those of a shape's markers that are drawn. */
export function shownChildren({ kind, style, children }: TreeNode): readonly TreeNode[] {
  if (kind !== 'shape' || children.length === 0) return children;
  return style.get('visibility') === 'visible' ? children.filter((marker) => !marker.isOff) : [];
}
