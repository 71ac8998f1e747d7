import type { Matrix, Path, Rect } from 'pathwright';
import { basicStroke } from 'pathwright';
import { enclosesArea } from '../geometry/area.js';
import { enclose, transformBox } from '../geometry/boxes.js';
import { compose, IDENTITY } from '../geometry/matrices.js';
import { NO_PATH } from '../geometry/paths.js';
import type { Style } from '../style/computed/computed.js';
import type { Lengths, Viewport } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import type { PaintServer, StatedColor } from './features/paint-server.js';
import type { ResolvedStrokeStyle } from './features/stroke-style.js';
import { looksOf, ONLY, type PaintPart } from './looks.js';

export type { PaintPart };

export interface Paint {
  /** A value for a fill attribute, with currentColor and variables as written. */
  readonly text: string;
  /** What is in force, with variables filled in. Undefined if nothing is, not even for the pointer. */
  readonly value: string | undefined;
  /** At most one of these two is given. */
  readonly color?: StatedColor;
  readonly server?: PaintServer;
  /** The node whose box and units lay out the server, if there is one. It is another under context-fill and context-stroke. */
  readonly owner?: TreeNode;
  /** Its fill-opacity or stroke-opacity. */
  readonly opacity: number;
  /** Whether it is sure to leave no ink, and whether it is sure to hide what lies under it. */
  readonly isClear: boolean;
  readonly isOpaque: boolean;
}

export interface Filter {
  /** From the box of its content to that of its result, in the units that `matrix` leads to. Undefined if not known. */
  readonly extent: ((content: () => Rect | undefined, matrix: Matrix) => Rect | undefined) | undefined;
}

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

type Resolver = { paintOf(node: TreeNode, part: PaintPart): Paint | undefined };

/** An element at one of the places where it is drawn, with each rule of painting decided. */
export interface TreeNode extends Readonly<Omit<Draft, 'parent' | 'children'>> {
  readonly parent: TreeNode | undefined;
  readonly children: readonly TreeNode[];
}

/** A node while it is being built. Nothing outside this folder sees one, so a finished tree is only read. */
export class Draft {
  private readonly tree: Resolver;
  readonly element: XmlElement;
  readonly parent: Draft | undefined;
  readonly style: Style;
  readonly lengths: Lengths;
  /** The element's name when it was read. A rewrite may rename the element. */
  readonly tag: string;
  /** Whether it is part of a clipPath, where only geometry counts. */
  readonly isInClip: boolean;
  /** A group's content, or a shape's markers. */
  readonly children: Draft[] = [];
  /** Images and the like are foreign, and so is text that has not become shapes. */
  kind: 'group' | 'shape' | 'foreign' = 'group';
  /** From its units to its parent's. It takes in the viewBox of a viewport, and the x and y of a `use`. */
  transform: Matrix = IDENTITY;
  path: Path = NO_PATH;
  strokeStyle: ResolvedStrokeStyle | undefined = undefined;
  /** For an inner svg, a symbol or a marker: what percentages inside it refer to. */
  viewport: Viewport | undefined = undefined;
  /** What a viewport clips its content to, if it does, in its own units. */
  frame: Rect | undefined = undefined;
  clip: Clip | undefined = undefined;
  mask: Mask | { readonly isFlat: false } | undefined = undefined;
  filter: Filter | undefined = undefined;
  /** Whether it is turned off, with all inside it, as by `display: none`. */
  isOff = false;
  /** Whether it cannot be read exactly, and so must stay as it is. There is a warning that says why. */
  isFixed = false;
  /** Whether it is a shape that text has come to. Its element is then not in the file, and its box is the text's. */
  isGlyphs = false;
  /** The words of text that has become shapes. */
  label: string | undefined = undefined;
  private cachedFill: Paint | undefined | null = null;
  private cachedStroke: Paint | undefined | null = null;
  private cachedMatrix: Matrix | undefined = undefined;
  private cachedBox: Rect | undefined | null = null;

  /** `lengths` is what its own lengths are measured by. */
  constructor(tree: Resolver, element: XmlElement, parent: Draft | undefined, style: Style, lengths: Lengths) {
    this.tree = tree;
    this.element = element;
    this.parent = parent;
    this.style = style;
    this.lengths = lengths;
    this.tag = element.tag;
    this.isInClip = this.tag === 'clipPath' || !!parent?.isInClip;
  }

  /** From its units to those of its tree's root. Ask for this, and for paints, only once the tree is complete. */
  get matrix(): Matrix {
    this.cachedMatrix ??= compose(this.parent?.matrix ?? IDENTITY, this.transform);
    return this.cachedMatrix;
  }

  /** Undefined for none, and for a shape with no area. */
  get fill(): Paint | undefined {
    if (this.cachedFill === null) {
      const paint = this.kind === 'shape' ? this.tree.paintOf(this, 'fill') : undefined;
      this.cachedFill = paint && enclosesArea(this.path) ? paint : undefined;
    }
    return this.cachedFill;
  }

  get stroke(): Paint | undefined {
    if (this.cachedStroke === null)
      this.cachedStroke = this.isStroked && !this.path.isEmpty ? this.tree.paintOf(this, 'stroke') : undefined;
    return this.cachedStroke;
  }

  /** Those that leave ink, bottom first. */
  get paintedParts(): readonly PaintPart[] {
    const hasFill = this.isVisible && this.fill?.isClear === false;
    const hasStroke = this.isVisible && this.stroke?.isClear === false;
    return hasFill && hasStroke ? looksOf(this.style).parts : hasFill ? ONLY.fill : hasStroke ? ONLY.stroke : [];
  }

  get opacity(): number {
    return looksOf(this.style).opacity;
  }

  get blends(): boolean {
    return looksOf(this.style).blends;
  }

  get isVisible(): boolean {
    return looksOf(this.style).isVisible;
  }

  get hasEffect(): boolean {
    return !!(this.mask || this.filter);
  }

  /** That of its geometry alone, in its own units: the objectBoundingBox. */
  get box(): Rect | undefined {
    if (this.cachedBox === null) {
      if (this.kind === 'group') this.cachedBox = this.boxOfChildren((child) => child.box);
      else this.cachedBox = this.path.isEmpty ? undefined : this.path.bounds();
    }
    return this.cachedBox;
  }

  /** Text has a box that its outlines do not tell. */
  set box(box: Rect | undefined) {
    this.cachedBox = box;
  }

  /** The box with strokes, which ignores dashes. */
  get strokeBox(): Rect | undefined {
    if (this.kind === 'group') return this.boxOfChildren((child) => child.strokeBox);
    if (!this.isStroked || !this.box) return this.box;
    const outline = basicStroke({ ...this.strokeStyle, dash: [] })(this.path);
    return outline.isEmpty ? this.box : enclose([this.box, outline.bounds()]);
  }

  get isStroked(): boolean {
    return !this.isInClip && !!this.strokeStyle?.width && looksOf(this.style).hasStroke;
  }

  get hasMarkers(): boolean {
    return this.kind === 'shape' && this.children.length > 0;
  }

  /** Whether the test holds for this node or one inside it. */
  some(test: (node: TreeNode) => boolean): boolean {
    if (test(this)) return true;
    for (const child of this.children) if (child.some(test)) return true;
    return false;
  }

  /** Visits this node and then all inside it. */
  each(visit: (node: TreeNode) => void): void {
    visit(this);
    for (const child of this.children) child.each(visit);
  }

  /** The nearest node, from this one outward, for which the test holds. */
  closest(test: (node: TreeNode) => boolean): TreeNode | undefined {
    let node: TreeNode | undefined = this;
    while (node && !test(node)) node = node.parent;
    return node;
  }

  private boxOfChildren(boxOf: (child: TreeNode) => Rect | undefined): Rect | undefined {
    return enclose(
      this.children.map((child) => {
        const box = child.isOff ? undefined : boxOf(child);
        return box && transformBox(box, child.transform);
      }),
    );
  }
}

/** Whether a node's children are written elsewhere: they are what a `use` shows, or a shape's markers. */
export function showsCopies(node: TreeNode): boolean {
  return node.tag === 'use' || node.kind === 'shape';
}

export function isAnimated({ element }: TreeNode): boolean {
  return !!element.dynamic?.includes('animated');
}

export function isNonScaling({ style }: TreeNode): boolean {
  return looksOf(style).isNonScaling;
}

/** The three things that a shape paints, bottom first. */
export function paintOrderOf({ style }: TreeNode): readonly (PaintPart | 'markers')[] {
  return looksOf(style).order;
}

/** A group's content, or those of a shape's markers that are drawn. */
export function shownChildren({ kind, isVisible, children }: TreeNode): readonly TreeNode[] {
  if (kind !== 'shape' || children.length === 0) return children;
  return isVisible ? children.filter((marker) => !marker.isOff) : [];
}
