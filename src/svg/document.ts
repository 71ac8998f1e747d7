import { SvgScene } from 'pathwright/scene';
import type { SvgWarning } from './report.js';
import { listShapes } from './scene/list-shapes.js';
import type { SvgSize } from './tree/root.js';
import type { Tree } from './tree/tree.js';
import { warnOfBackground } from './tree/tree.js';

/** A hidden property. A WeakMap would keep each dead tree alive until a full collection, which slows reading by a sixth. */
const TREE: unique symbol = Symbol('tree');

/** A file that has been read: its scene, and what could not be taken into it. */
export class SvgDocument extends SvgScene {
  /** The root's width and height. Undefined if it states neither, or only percentages. */
  readonly size: SvgSize | undefined;
  readonly warnings: readonly SvgWarning[];

  private constructor(tree: Tree) {
    super(tree.viewport.viewBox, listShapes(tree), tree.viewport.sizing);
    Object.defineProperty(this, TREE, { value: tree });
    this.size = tree.viewport.size;
    warnOfBackground(tree);
    this.warnings = Object.freeze(tree.file.warnings.list());
    Object.freeze(this);
  }

  /** @internal */
  static fromTree(tree: Tree): SvgDocument {
    return new SvgDocument(tree);
  }
}

/** The tree that a scene was read from. One that was stored as JSON has none. */
export function treeOf(scene: SvgScene): Tree | undefined {
  return (scene as { [TREE]?: Tree } | undefined)?.[TREE];
}
