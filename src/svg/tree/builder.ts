import type { StyledFile } from '../style/cascade/cascade.js';
import type { Lengths } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import type { Links } from './links.js';
import type { Draft, Paint, PaintPart, TreeNode } from './node.js';
import type { Tree } from './tree.js';

/** What the code of one SVG feature may ask of the build. `scale` is roughly how much larger a thing is drawn. */
export interface Builder extends Links, Tree {
  readonly file: StyledFile;
  paintOf(node: TreeNode, part: PaintPart): Paint | undefined;
  /** Warns of what the picture lacks. A rewrite keeps such things, and so says nothing. */
  omit(node: TreeNode, message: string): void;
  /** Draws an element inside a node. */
  addChild(node: Draft, element: XmlElement, lengths: Lengths, scale: number): Draft;
  /** Draws all that is written inside a node's element. */
  addChildren(node: Draft, lengths: Lengths, scale: number): void;
  /** Gives a node whose content is complete its clip, mask and filter. */
  finish(node: Draft): void;
}
