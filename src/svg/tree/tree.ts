import { quote } from '../report.js';
import type { StyledFile } from '../style/cascade/cascade.js';
import { backgroundOf } from '../style/values/color.js';
import type { XmlElement } from '../xml/element.js';
import type { PaintServer } from './features/paint-server.js';
import type { TreeNode } from './node.js';
import type { RootViewport } from './root.js';
import type { Setting } from './settings.js';
import type { ShapePaths } from './shape-paths.js';

/** What a file draws, and where. */
export interface Tree {
  readonly file: StyledFile;
  readonly viewport: RootViewport;
  readonly root: TreeNode;
  readonly paths: ShapePaths;
  /** The style and lengths that an element has where it stands in the file, as opposed to where it is used. */
  settingOf(element: XmlElement): Setting;
  /** The tree of an element where it stands in the file, such as a pattern. */
  definition(element: XmlElement): TreeNode;
  /** The gradient or pattern at a URL. */
  serverAt(url: string): PaintServer | undefined;
  /** The properties that win the cascade on an element that is drawn inside `parent`. */
  declaredIn(parent: TreeNode, element: XmlElement): ReadonlyMap<string, string>;
}

/** A tree with all that a page could yet show: what is turned off, and definitions that nothing uses. */
export interface WholeTree extends Tree {
  /** The picture, and then each definition that holds shapes. */
  readonly roots: readonly TreeNode[];
  /** The node of each element where it is written, as opposed to where it is used. */
  readonly homes: ReadonlyMap<XmlElement, TreeNode>;
}

export function warn({ file }: Pick<Tree, 'file'>, { element }: TreeNode, message: string): void {
  file.warnings.add(element, message);
}

/** The root's background fills whatever box a page gives it, so it is no part of the ink. */
export function warnOfBackground(tree: Tree, isExpected?: (background: string) => boolean): void {
  const background = backgroundOf(tree.root.element.declared);
  if (background && !isExpected?.(background))
    warn(tree, tree.root, `has a background, ${quote(background)}, which is no shape and is left out`);
}
