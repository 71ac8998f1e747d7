import { stretchOf } from '../../geometry/matrices.js';
import { numberText } from '../../geometry/numbers.js';
import { buildTree } from '../../tree/build.js';
import type { TreeNode } from '../../tree/node.js';
import { penUnits, penWidthIn } from '../../tree/stroke-regions.js';
import type { Tree } from '../../tree/tree.js';
import { warn } from '../../tree/tree.js';
import type { XmlElement } from '../../xml/element.js';
import type { Editor } from '../markup/editor.js';

/** Sets the width wherever one is declared, so that it is inherited as before. A width of 0 is no stroke, and stays. */
export function setStrokeWidth(editor: Editor, width: number): void {
  const { root } = editor.file;
  const elements = root.descendants();
  if (elements.every(({ declared }) => (declared.get('stroke') ?? 'none') === 'none')) return;
  for (const element of elements) {
    const old = element.declared.get('stroke-width');
    if (old === undefined ? element === root : Number.parseFloat(old) !== 0)
      editor.set(element, 'stroke-width', String(width));
  }
  editor.commit();
}

/** Widths that differ by less than this share are the same. */
const SLACK = 0.01;

/** Gives each stroke the width that comes to `width` in the units of the viewBox. Markers keep their own. */
export function setDrawnStrokeWidth(editor: Editor, width: number): void {
  const tree = buildTree(editor.file);
  const widthFor = (node: TreeNode): number => (width * stretchOf(penUnits(tree, node))) / stretchOf(node.matrix);
  const places = new Map<XmlElement, TreeNode[]>();
  for (const node of strokedNodes(tree)) {
    const { element } = node.closest(({ isGlyphs }) => !isGlyphs) as TreeNode;
    if (!places.get(element)?.push(node)) places.set(element, [node]);
  }
  const set = (element: XmlElement, node: TreeNode): void =>
    editor.set(element, 'stroke-width', numberText(widthFor(node)));
  for (const [element, nodes] of places) {
    if (nodes.every((node) => isClose(widthFor(node), widthFor(nodes[0])))) set(element, nodes[0]);
    // Copies at several scales inherit their widths from where each is used.
    else
      for (const node of nodes)
        for (let at: TreeNode | undefined = node; at; at = at.parent) {
          if (at.parent?.closest(({ tag }) => tag === 'use')) editor.set(at.element, 'stroke-width', 'inherit');
          else {
            set(at.element, node);
            break;
          }
        }
  }
  editor.commit();
  const result = buildTree(editor.file);
  for (const node of strokedNodes(result))
    if (node.strokeStyle && !isClose(penWidthIn(result, node, node.matrix), width))
      warn(
        result,
        node,
        'is scaled unevenly, or in several ways, so its stroke does not have the real width everywhere',
      );
}

function strokedNodes({ root }: Tree): TreeNode[] {
  const nodes: TreeNode[] = [];
  root.each((node) => {
    const isStroked = node.kind !== 'group' && node.style.get('stroke') !== 'none' && node.strokeStyle?.width !== 0;
    if (isStroked && node.matrix.isInvertible && !node.closest(({ tag }) => tag === 'marker')) nodes.push(node);
  });
  return nodes;
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= SLACK * b;
}
