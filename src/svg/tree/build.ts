// Turns the elements of a file into the tree of what is drawn. Each SVG feature has its file in features/.

import type { Matrix, Rect } from 'pathwright';
import { NO_BOX } from '../geometry/boxes.js';
import { IDENTITY, stretchOf } from '../geometry/matrices.js';
import { moved } from '../geometry/paths.js';
import { quote } from '../report.js';
import type { StyledFile } from '../style/cascade/cascade.js';
import { elementTransform, hasTransform } from '../style/computed/transform.js';
import type { Lengths } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import { findById } from '../xml/file.js';
import type { Builder } from './builder.js';
import { clipOf } from './features/clips.js';
import { fillUse, fillViewport, settleFrame } from './features/containers.js';
import { checkEffects } from './features/effects.js';
import { canClip, FOREIGN, isDrawable, passesConditions, TEMPLATES } from './features/elements.js';
import { filterOf } from './features/filter.js';
import { fillForeign, readableChoice } from './features/foreign.js';
import { maskOf } from './features/mask.js';
import { paintOf } from './features/paint.js';
import { PaintServer, SERVERS } from './features/paint-server.js';
import { fillShape } from './features/shape.js';
import { SHAPES } from './features/shape-path.js';
import { fillText } from './features/text/text.js';
import { typecaseOf } from './features/text/typecase.js';
import { nestedViewport, parseViewBox } from './features/viewport.js';
import { Links } from './links.js';
import { looksOf } from './looks.js';
import type { Paint, PaintPart } from './node.js';
import { Draft, showsCopies, type TreeNode } from './node.js';
import { type Setting, settingIn } from './settings.js';
import { Shadows } from './shadows.js';
import { ShapePaths } from './shape-paths.js';
import type { Tree, WholeTree } from './tree.js';

/** A transform on these means nothing, or is read with their other attributes. */
const UNPLACED = ['mask', 'pattern'];

export function buildTree(file: StyledFile): Tree {
  return new TreeBuilder(file, false);
}

export function buildWholeTree(file: StyledFile): WholeTree {
  const tree = new TreeBuilder(file, true);
  tree.addRoot(tree.root);
  tree.addDefinitionsIn(file.root);
  return tree;
}

class TreeBuilder extends Links implements Builder, WholeTree {
  private readonly withHidden: boolean;
  readonly root: Draft;
  readonly roots: TreeNode[] = [];
  readonly homes = new Map<XmlElement, TreeNode>();
  readonly paths = new ShapePaths();
  private readonly definitions = new Map<XmlElement, TreeNode>();
  private readonly servers = new Map<XmlElement, PaintServer>();
  private readonly shadows = new Shadows(this.file);

  constructor(file: StyledFile, withHidden: boolean) {
    super(file);
    this.withHidden = withHidden;
    const { style, lengths } = this.settingOf(file.root);
    this.root = new Draft(this, file.root, undefined, style, lengths);
    this.root.isOff = !!this.viewport.viewBox?.isEmpty;
    if (style.get('transform') !== 'none')
      this.warn(this.root, 'has a transform, which moves it on a page and is not read');
    this.entering(file.root, () => {
      this.addChildren(this.root, this.root.lengths, 1);
      this.finish(this.root);
    });
  }

  paintOf(node: TreeNode, part: PaintPart): Paint | undefined {
    return paintOf(this, node, part);
  }

  omit(node: TreeNode, message: string): void {
    if (!this.withHidden) this.warn(node, message);
  }

  serverAt(url: string): PaintServer | undefined {
    const element = findById(this.file, url);
    if (!element || !SERVERS.test(element.tag)) return undefined;
    if (!this.servers.has(element)) this.servers.set(element, new PaintServer(this, element));
    return this.servers.get(element);
  }

  declaredIn(parent: TreeNode, element: XmlElement): ReadonlyMap<string, string> {
    return this.shadows.declared(element, parent);
  }

  definition(element: XmlElement): TreeNode {
    let node = this.definitions.get(element);
    if (!node) {
      node = this.build(element, undefined, this.settingOf(element), 1);
      this.definitions.set(element, node);
    }
    return node;
  }

  addChild(node: Draft, element: XmlElement, lengths: Lengths, scale: number): Draft {
    const stated = this.declaredIn(node, element);
    const declared = (element.tag === 'text' && typecaseOf(this.file)?.withoutExes(stated, node.style)) || stated;
    const child = this.build(element, node, settingIn(declared, node.style, lengths), scale);
    node.children.push(child);
    return child;
  }

  addChildren(node: Draft, lengths: Lengths, scale: number): void {
    const choice = node.tag === 'switch' ? readableChoice(node.element) : undefined;
    for (const element of node.element.children) {
      if (typeof element === 'string' || !isDrawable(element)) continue;
      // Illustrator keeps its own data in a foreignObject that needs an extension which no browser has.
      if (element.tag === 'foreignObject' && !passesConditions(element)) continue;
      if (node.isInClip && element.tag !== 'use' && !canClip(element)) continue;
      const child = this.addChild(node, element, lengths, scale);
      if (choice) child.isOff ||= element !== choice;
    }
  }

  addRoot(root: TreeNode): void {
    const visit = (node: TreeNode): void => {
      this.homes.set(node.element, node);
      if (!showsCopies(node)) for (const child of node.children) visit(child);
    };
    this.roots.push(root);
    visit(root);
  }

  addDefinitionsIn(parent: XmlElement): void {
    for (const element of parent.children) {
      if (typeof element === 'string' || !element.isSvg) continue;
      const { tag } = element;
      // What a gradient inherits must be known before the viewports around it are rewritten.
      if (SERVERS.test(tag)) this.settingOf(element);
      const isLoose = isDrawable(element) && parent.tag !== 'clipPath' && parent.tag !== 'switch';
      if ((isLoose || TEMPLATES.test(tag) || tag === 'mask') && !this.homes.has(element))
        this.addRoot(this.definition(element));
      this.addDefinitionsIn(element);
    }
  }

  private build(element: XmlElement, parent: Draft | undefined, { style, lengths }: Setting, scale: number): Draft {
    const node = new Draft(this, element, parent, style, lengths);
    // Whether a clip path counts is for what links to it to ask.
    node.isOff = node.tag !== 'clipPath' && (!looksOf(style).isDisplayed || !passesConditions(element));
    if (element.getAttribute('systemLanguage') !== null && !passesConditions(element))
      this.omit(node, 'is shown only to readers of another language, so it is left out');
    if (node.isOff && !this.withHidden && !element.dynamic) return node;
    this.entering(element, () => {
      const placed = UNPLACED.includes(node.tag) ? IDENTITY : this.transformOf(node);
      node.transform = placed;
      this.fill(node, scale);
      if (style.has('transform-box')) this.placeByBox(node, placed);
      node.isOff ||= !node.transform.isInvertible;
      this.finish(node);
    });
    return node;
  }

  private transformOf(node: Draft): Matrix {
    if (!hasTransform(node.style)) return IDENTITY;
    const unread = (text: string): void => this.fix(node, `has a transform that is not understood: ${quote(text)}`);
    return elementTransform(node.style, node.lengths, () => NO_BOX, unread);
  }

  /** Only once a node has its content is the box known that its transform is laid out by. */
  private placeByBox(node: Draft, placed: Matrix): void {
    const boxOf = (kind: 'fill' | 'stroke'): Rect => (kind === 'fill' ? node.box : node.strokeBox) ?? NO_BOX;
    const final = elementTransform(node.style, node.lengths, boxOf);
    node.transform = placed.isInvertible ? final.multiply(placed.inverse()).multiply(node.transform) : final;
  }

  private fill(node: Draft, outerScale: number): void {
    const { element, lengths, parent } = node;
    const { tag } = element;
    const scale = outerScale * stretchOf(node.transform);
    if (SHAPES.has(tag)) fillShape(this, node, scale);
    else if (tag === 'text') fillText(this, node);
    else if (FOREIGN.has(tag)) fillForeign(this, node);
    else if (tag === 'use') fillUse(this, node, scale);
    else if (tag === 'svg' || tag === 'symbol') {
      const use = parent?.element.tag === 'use' ? parent.element : undefined;
      fillViewport(this, node, nestedViewport(element, lengths, use), outerScale);
    } else {
      const viewport = parseViewBox(tag === 'marker' ? element.getAttribute('viewBox') : null);
      this.addChildren(node, viewport ? lengths.within(viewport) : lengths, scale);
    }
  }

  finish(node: Draft): void {
    // The root is a CSS box, whose clip and filter are measured in pixels.
    const units = node === this.root ? this.viewport.toPixels.inverse() : IDENTITY;
    const clip = clipOf(this, node);
    node.clip = clip && !units.isIdentity ? { ...clip, region: () => moved(clip.region(), units) } : clip;
    node.mask = maskOf(this, node);
    node.filter = filterOf(this, node, units);
    settleFrame(this, node);
    checkEffects(this, node);
  }
}
