// Finds what must stay as it is. It edits nothing.

import type { Plan } from '../../options.js';
import { isFlatContent } from '../../tree/features/mask.js';
import { showsCopies, type TreeNode } from '../../tree/node.js';
import { type WholeTree, warn } from '../../tree/tree.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';

type Test = (node: TreeNode) => boolean;

export class Survey {
  private readonly tree: WholeTree;
  /** The elements that link to a shape for its geometry alone: a `use` in a clip path, textPath and mpath. */
  readonly tracers: readonly XmlElement[];
  /** Whether a node stays as it is, with all inside it. Text that could be converted has been by now. */
  readonly stays: Test = (node) => node.isFixed || node.tag === 'text' || this.staying.has(node);
  /** Whether a node has to keep its own units. */
  readonly isRigid: Test = (node) => this.stays(node) || node.hasEffect || node.clip?.isKnown === false;
  // Each of these asks about a node and all inside it.
  readonly holdsChange: Test;
  readonly holdsStaying: Test = anywhere(this.stays);
  readonly holdsRigid: Test = anywhere(this.isRigid);
  readonly holdsBakeable: Test = anywhere((node) => node.kind === 'shape' && !this.isRigid(node));
  readonly holdsDynamic: Test = anywhere((node) => node.element.dynamic !== undefined);
  /** Whether something inside a node has a blend mode. */
  readonly holdsBlend: Test = (node) => node.children.some(this.blends);
  private readonly blends: Test = anywhere((node) => node.blends);
  private readonly staying = new Set<TreeNode>();
  /** The elements whose styles are inherited by something that stays. */
  private readonly keepers = new Set<XmlElement>();

  constructor(tree: WholeTree, { outline, flatten, fill }: Plan) {
    this.tree = tree;
    this.tracers = tree.file.root.descendants().filter(isTracer);
    this.holdsChange = anywhere(
      (node) => flatten || (!!fill && node.kind === 'shape') || (outline && changesInOutline(node)),
    );
    this.keepMasks();
    for (const root of tree.roots) this.keepAnimatedCopies(root);
    this.keepTraced();
    for (const root of tree.roots) this.spread(root);
  }

  get convertsAll(): boolean {
    return this.keepers.size === 0;
  }

  /** Whether something that stays inherits a node's styles. */
  keepsStyles(node: TreeNode): boolean {
    return node.parent?.kind === 'shape' ? this.holdsStaying(node) : this.keepers.has(node.element);
  }

  /** Whether a node's transform can move into what it holds. */
  canBake(node: TreeNode): boolean {
    // A wrapper would break the selectors of a dynamic element, and take the place of a choice in a switch.
    if (this.isRigid(node) || this.holdsDynamic(node)) return false;
    // A clip isolates a blend, and a viewport does not, so neither can stand for the other.
    if (this.holdsBlend(node) && (node.frame || (node.clip && this.holdsRigid(node)))) return false;
    // As a group it would bring the definitions in it to life.
    if (node.viewport && node.tag !== 'marker' && node.style.get('display') === 'none') return false;
    if (node.tag === 'switch') return !this.holdsRigid(node);
    return node.tag === 'marker' || !node.viewport || !this.holdsRigid(node);
  }

  homeOfLink(link: XmlElement): TreeNode | undefined {
    const target = findById(this.tree.file, link.href ?? '');
    return target && this.tree.homes.get(target);
  }

  /** The content of a flat mask is converted like any drawing. Any other mask stays. */
  private keepMasks(): void {
    const masks = this.tree.roots.filter(({ tag }) => tag === 'mask');
    for (const root of masks) if (!isFlatContent(root)) this.staying.add(root);
    for (const root of masks.length > 0 ? this.tree.roots : [])
      root.each(({ mask }) => mask && 'content' in mask && !mask.isFlat && this.staying.add(mask.content));
  }

  /** An animation that names its target would not reach a copy, so what shows an animated element stays. */
  private keepAnimatedCopies(root: TreeNode): void {
    root.each((node) => {
      if (!showsCopies(node) || this.stays(node) || !node.children.some(this.holdsDynamic)) return;
      this.staying.add(node);
      warn(this.tree, node, 'shows something whose looks can change, so it is not converted');
    });
  }

  /** A traced shape that is drawn nowhere else can simply stay. So does a traced `use`, whose clip is not read. */
  private keepTraced(): void {
    for (const tracer of this.tracers) {
      const home = this.homeOfLink(tracer);
      if (!home) continue;
      if (home.kind === 'shape' ? !home.parent : home.tag === 'use' && tracer.tag === 'use') this.staying.add(home);
    }
  }

  /** All that is inside a node that stays does too, and so does the original of each copy there. */
  private spread(root: TreeNode): void {
    const { tree, stays, staying } = this;
    const pending: TreeNode[] = [];
    const done = new Set<TreeNode>();
    root.each((node) => stays(node) && pending.push(node));
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (done.has(node)) continue;
      done.add(node);
      const home = tree.homes.get(node.element);
      if (
        home &&
        home !== node &&
        !stays(home) &&
        node.parent?.closest((outer) => stays(outer) && showsCopies(outer))
      ) {
        if (home.kind === 'shape' && home.closest((outer) => outer === tree.root))
          warn(tree, home, 'is also shown by something that is not converted, so it is not converted either');
        staying.add(home);
        pending.push(home);
      }
      staying.add(node);
      for (const child of node.children) pending.push(child);
      this.keepStylesAround(node);
    }
  }

  private keepStylesAround(node: TreeNode): void {
    let outermost = node;
    for (let at: TreeNode | undefined = node; at; at = at.parent) {
      this.keepers.add(at.element);
      outermost = at;
    }
    for (let at = outermost.element.parent; at; at = at.parent) this.keepers.add(at);
  }
}

function isTracer({ tag, parent }: XmlElement): boolean {
  return tag === 'textPath' || tag === 'mpath' || (tag === 'use' && parent?.tag === 'clipPath');
}

function changesInOutline({ kind, style, hasMarkers }: TreeNode): boolean {
  return kind === 'shape' && (hasMarkers || style.get('stroke') !== 'none' || style.get('fill-rule') === 'evenodd');
}

/** Asks a test of a node and all inside it. Answers are kept, so that asking at each level stays linear. */
function anywhere(test: Test): Test {
  const answers = new Map<TreeNode, boolean>();
  const holds = (node: TreeNode): boolean => {
    const { children } = node;
    if (children.length === 0) return test(node);
    // Each point of a plot is such a pair, which costs less to ask again than to keep.
    if (children.length === 1 && children[0].children.length === 0) return test(node) || test(children[0]);
    const answer = answers.get(node) ?? (test(node) || children.some(holds));
    answers.set(node, answer);
    return answer;
  };
  return holds;
}
