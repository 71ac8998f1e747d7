// Writes text as paths, before any other pass, so that those find only ordinary shapes.
import { stretchOf } from '../../geometry/matrices.js';
import type { Plan } from '../../options.js';
import { refusingOverflow } from '../../report.js';
import { buildWholeTree } from '../../tree/build.js';
import { showsCopies, type TreeNode } from '../../tree/node.js';
import type { WholeTree } from '../../tree/tree.js';
import type { XmlElement } from '../../xml/element.js';
import { Definitions } from '../markup/definitions.js';
import type { Editor } from '../markup/editor.js';
import { GlyphWriter } from '../markup/glyphs.js';

export function convertText(editor: Editor, plan: Plan): void {
  const elements = editor.file.root.descendants();
  if (!elements.some(({ tag }) => tag === 'text')) return;
  const tree = buildWholeTree(editor.file);
  const definitions = new Definitions(editor);
  const writer = new GlyphWriter({ tree, plan, editor, definitions });
  const clips = elements.filter(({ tag }) => tag === 'clipPath').map((element) => tree.definition(element));
  const texts = textsByElement([...tree.roots, ...clips]);

  // A `use` can hand its text another font. Each place then needs an element of its own.
  const twins = new Twins(tree, definitions);
  const signatureOf = (node: TreeNode): string => (canConvert(node) ? writer.signatureOf(node) : '');
  for (const nodes of texts)
    if (nodes.length > 1 && new Set(nodes.map(signatureOf)).size > 1) for (const node of nodes) twins.detach(node);

  const written = new Set<XmlElement>();
  for (const node of texts.flat()) {
    const element = twins.elementOf(node);
    if (written.has(element) || !canConvert(node)) continue;
    written.add(element);
    refusingOverflow(element, () => writer.write(node, (part) => twins.elementOf(part)));
  }
  definitions.commit();
}

/** The nodes of each text element, the most enlarged first. A marker is alike wherever it is drawn. */
function textsByElement(roots: readonly TreeNode[]): TreeNode[][] {
  const texts = new Map<XmlElement, TreeNode[]>();
  const visit = (node: TreeNode): void => {
    if (node.tag === 'text') {
      if (!texts.get(node.element)?.push(node)) texts.set(node.element, [node]);
    } else if (node.kind === 'group') node.children.forEach(visit);
  };
  roots.forEach(visit);
  return [...texts.values()].map((nodes) => nodes.sort((a, b) => stretchOf(b.matrix) - stretchOf(a.matrix)));
}

/** What is animated, or styled by its state, may change its font or its place. There has been a warning. */
function canConvert(node: TreeNode): boolean {
  const isLoose = ({ isFixed, isGlyphs }: TreeNode): boolean => isFixed && !isGlyphs;
  return !node.some(isLoose) && !node.closest(({ element }) => element.dynamic !== undefined);
}

/** Private copies of what a `use` shows. */
class Twins {
  private readonly tree: WholeTree;
  private readonly definitions: Definitions;
  /** For the top node of each copy, the twin of each element in it. */
  private readonly copies = new Map<TreeNode | undefined, Map<XmlElement, XmlElement>>();
  private container: XmlElement | undefined = undefined;

  constructor(tree: WholeTree, definitions: Definitions) {
    this.tree = tree;
    this.definitions = definitions;
  }

  elementOf(node: TreeNode): XmlElement {
    return (this.copies.size > 0 && this.copies.get(topOf(node))?.get(node.element)) || node.element;
  }

  /** Sees to it that no other node shares this one's element. */
  detach(node: TreeNode): void {
    const top = topOf(node);
    if (!top?.parent || this.copies.has(top)) return;
    this.detach(top.parent);
    const { root } = this.tree.file;
    const all = top.element.deepCopy().descendants();
    const twins = new Map(top.element.descendants().map((original, i) => [original, all[i]]));
    this.copies.set(top, twins);
    this.takeStyles(top, twins);
    this.container ??= root.append(root.create('defs'));
    const id = this.definitions.add(`${top.element.getAttribute('id')}-${this.copies.size}`, all[0], this.container);
    const use = this.elementOf(top.parent);
    use.setAttribute(use.hrefName ?? 'href', `#${id}`);
  }

  /** Selectors match otherwise inside a `use` than where its content is written. */
  private takeStyles(node: TreeNode, twins: ReadonlyMap<XmlElement, XmlElement>): void {
    const twin = twins.get(node.element);
    if (twin && node.parent) twin.declared = this.tree.declaredIn(node.parent, node.element);
    if (!showsCopies(node)) for (const child of node.children) this.takeStyles(child, twins);
  }
}

/** The node that the nearest `use` shows. */
function topOf(node: TreeNode): TreeNode | undefined {
  return node.closest(({ parent }) => parent?.tag === 'use');
}
