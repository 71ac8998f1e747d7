import type { Lengths } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import type { Draft } from './draft.js';
import type { Links } from './links.js';
import type { TreeNode } from './node.js';
import type { RootViewport } from './root.js';
import type { Setting } from './settings.js';

/** What the code of one SVG feature may ask of the build. `scale` is roughly how much larger a thing is drawn. */
export interface Builder extends Links {
  readonly viewport: RootViewport;
  settingOf(element: XmlElement): Setting;
  /** The properties that win the cascade on an element that is drawn inside `parent`. */
  declaredIn(parent: TreeNode, element: XmlElement): ReadonlyMap<string, string>;
  /** The tree of an element where it stands in the file, such as a clip path. */
  definition(element: XmlElement): TreeNode;
  /** Draws an element inside a node. */
  addChild(node: Draft, element: XmlElement, lengths: Lengths, scale: number): Draft;
  /** Draws all that is written inside a node's element. */
  addChildren(node: Draft, lengths: Lengths, scale: number): void;
  /** Gives a node whose content is complete its clip and mask. */
  finish(node: Draft): void;
}
