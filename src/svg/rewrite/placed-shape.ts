import { isEven, stretchOf, thinningOf } from '../geometry/matrices.js';
import { sizeOf } from '../geometry/numbers.js';
import { checkSpan } from '../geometry/span.js';
import { colorKey } from '../style/values/color.js';
import { layoutMatrix } from '../tree/features/paint.js';
import type { ResolvedStrokeStyle } from '../tree/features/stroke-style.js';
import type { Paint } from '../tree/node.js';
import { isNonScaling, type PaintPart, type TreeNode } from '../tree/node.js';
import { penWidthIn } from '../tree/stroke-regions.js';
import type { Tree } from '../tree/tree.js';
import type { XmlElement } from '../xml/element.js';
import type { Context } from './context.js';
import { type Place, toleranceAt } from './place.js';

/** A shape at its place, with all that decides how it is written. */
export class PlacedShape {
  readonly node: TreeNode;
  readonly element: XmlElement;
  readonly place: Place;
  readonly pen: ResolvedStrokeStyle;
  /** Undefined for a part that paints nothing. */
  readonly paints: Readonly<Record<PaintPart, Paint | undefined>>;
  /** Whether its stroke becomes a fill. Under uneven scale it must, since no pen can draw the same. */
  readonly isOutlined: boolean;
  /** Whether some `use` goes on showing it. */
  readonly isShared: boolean;
  private readonly tree: Tree;
  private cachedTolerance: number | undefined = undefined;

  constructor({ tree, plan, copies }: Context<'copies'>, node: TreeNode, at: Place) {
    this.tree = tree;
    this.node = node;
    this.element = copies.elementOf(node);
    const sharing = copies.shared.get(this.element);
    const place = sharing ? { ...at, scale: Math.max(at.scale, sharing.scale) } : at;
    const stroke = unlessNone(node.stroke);
    this.place = place;
    this.pen = node.strokeStyle as ResolvedStrokeStyle;
    this.paints = { fill: unlessNone(node.fill), stroke };
    this.isOutlined = plan.outline || (!!stroke && !isNonScaling(node) && !isEven(place.matrix));
    this.isShared = !!sharing;

    if (this.isOutlined && (stroke || plan.merge || place.clips.length > 0 || node.path.fillRule === 'evenodd')) {
      const coarse = toleranceAt(tree, node, place, 0);
      checkSpan(node.path, coarse / stretchOf(place.matrix), stroke && !isNonScaling(node) ? this.pen.width : 0);
      for (const clip of place.clips) checkSpan(clip, coarse);
    }
  }

  /** In the units that are written. A shape whose path data stays as it is never needs it. */
  get tolerance(): number {
    this.cachedTolerance ??= toleranceAt(this.tree, this.node, this.place, this.detail() || 0);
    return this.cachedTolerance;
  }

  private detail(): number {
    const { tree, node, place } = this;
    return this.paints.stroke && this.isOutlined
      ? penWidthIn(tree, node, place.matrix)
      : sizeOf(node.path.bounds()) * thinningOf(place.matrix);
  }
}

function unlessNone(paint: Paint | undefined): Paint | undefined {
  return paint?.text === 'none' ? undefined : paint;
}

/** The same for any two parts that are painted alike. */
export function lookOf({ node, place, paints }: PlacedShape, part: PaintPart): string {
  const paint = paints[part] as Paint;
  const { text, value, server, owner, opacity } = paint;
  const color = /currentcolor/i.test(value ?? '') ? node.style.written('color') : '';
  const layout = server && `${layoutMatrix(paint, node, place.matrix)} ${server.usesBox && JSON.stringify(owner?.box)}`;
  const name = server || text.includes('var(') ? `${text} ${value}` : colorKey(text);
  return `${name} ${color} ${layout} ${opacity}`;
}
