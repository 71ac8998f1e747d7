import { basicStroke, type Matrix, type Path, type Rect } from 'pathwright';
import { enclose, transformBox } from '../geometry/boxes.js';
import { compose, IDENTITY } from '../geometry/matrices.js';
import { NO_PATH } from '../geometry/paths.js';
import type { Style } from '../style/computed/computed.js';
import type { Lengths, Viewport } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import type { ResolvedStrokeStyle } from './features/stroke-style.js';
import type { Clip, Mask, TreeNode } from './node.js';

/** A node while it is being built. Nothing outside this folder sees one, so a finished tree is only read. */
export class Draft implements TreeNode {
  readonly element: XmlElement;
  readonly tag: string;
  readonly parent: Draft | undefined;
  readonly style: Style;
  readonly lengths: Lengths;
  readonly isInClip: boolean;
  readonly children: Draft[] = [];
  kind: TreeNode['kind'] = 'group';
  transform: Matrix = IDENTITY;
  path: Path = NO_PATH;
  strokeStyle: ResolvedStrokeStyle | undefined = undefined;
  viewport: Viewport | undefined = undefined;
  frame: Rect | undefined = undefined;
  clip: Clip | undefined = undefined;
  mask: Mask | undefined = undefined;
  isOff = false;
  hasEffect = false;
  isFixed = false;
  isGlyphs = false;
  label: string | undefined = undefined;
  private cachedMatrix: Matrix | undefined = undefined;
  private cachedBox: Rect | undefined | null = null;

  constructor(element: XmlElement, parent: Draft | undefined, style: Style, lengths: Lengths) {
    this.element = element;
    this.tag = element.tag;
    this.parent = parent;
    this.style = style;
    this.lengths = lengths;
    this.isInClip = element.tag === 'clipPath' || !!parent?.isInClip;
  }

  /** Ask only once the tree is complete. */
  get matrix(): Matrix {
    const outer = this.cachedMatrix ? IDENTITY : (this.parent?.matrix ?? IDENTITY);
    this.cachedMatrix ??= compose(outer, this.transform);
    return this.cachedMatrix;
  }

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

  get strokeBox(): Rect | undefined {
    if (this.kind === 'group') return this.boxOfChildren((child) => child.strokeBox);
    if (!this.isStroked || !this.box) return this.box;
    const outline = basicStroke({ ...this.strokeStyle, dash: [] })(this.path);
    return outline.isEmpty ? this.box : enclose([this.box, outline.bounds()]);
  }

  get isStroked(): boolean {
    return !this.isInClip && !!this.strokeStyle?.width && this.style.get('stroke') !== 'none';
  }

  get hasMarkers(): boolean {
    return this.kind === 'shape' && this.children.length > 0;
  }

  some(test: (node: TreeNode) => boolean): boolean {
    return test(this) || this.children.some((child) => child.some(test));
  }

  each(visit: (node: TreeNode) => void): void {
    visit(this);
    for (const child of this.children) child.each(visit);
  }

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
