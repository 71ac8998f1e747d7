// Deals with the masks of flat paint, before shapes are converted. Merging turns each into clips, which it then bakes
// in like any other. Short of that a mask stays, but must no longer hang on a bounding box that converting would change.

import type { Path } from 'pathwright';
import { SvgError } from '../../error.js';
import { numberText, pathData, sizeOf, toleranceFor } from '../../geometry/numbers.js';
import { moved, NO_PATH } from '../../geometry/paths.js';
import { MAX_COPIES } from '../../limits.js';
import type { Plan } from '../../options.js';
import { Painter } from '../../picture/painter.js';
import type { Coverage } from '../../picture/picture.js';
import { parseReference } from '../../style/values/scalars.js';
import { isDescription } from '../../tree/features/elements.js';
import { MASK_PROPERTIES, maskProperty } from '../../tree/features/mask.js';
import { type Mask, showsCopies, type TreeNode } from '../../tree/node.js';
import type { WholeTree } from '../../tree/tree.js';
import type { XmlElement } from '../../xml/element.js';
import type { Context } from '../context.js';
import { setTransform } from '../markup/properties.js';

type Inputs = Context<'definitions'>;

/** These clips are baked in next, so they are written this much more finely than paths, to add no error. */
const CLIP_SHARE = 1e-3;
/** What names an element, or decides whether it is drawn at all. */
const KEPT_ON_GROUP = /^(?:data-|aria-|role$|systemLanguage$|requiredExtensions$)/;

/** Whether a `use` shows something with a mask. */
export function copiesMasks({ roots, homes }: WholeTree): boolean {
  const masked = new Set([...homes.values()].filter(({ mask }) => mask).map(({ element }) => element));
  const isMaskedCopy = (node: TreeNode): boolean => masked.has(node.element) && homes.get(node.element) !== node;
  return masked.size > 0 && roots.some((root) => root.some(isMaskedCopy));
}

/** Returns whether it changed the file. */
export function convertMasks(inputs: Inputs): boolean {
  const { tree, plan, definitions } = inputs;
  if (!plan.outline && !plan.flatten) return false;
  const masked = [...tree.homes.values()].filter(
    (node) => node.mask?.isFlat && !node.closest(({ isFixed }) => isFixed),
  );
  if (masked.length === 0) return false;
  const painter = new Painter(tree, { stroke: plan.stroke });
  const links = new Map<Path, string>();
  const link = (path: Path): string => {
    const tolerance = toleranceFor(sizeOf(path.bounds())) * CLIP_SHARE;
    if (!links.has(path)) links.set(path, definitions.addClip(pathData(path, tolerance, 1, undefined), path.fillRule));
    return links.get(path) as string;
  };
  // All geometry is read before any markup changes. Inner nodes are edited first, since outer ones may be copied.
  const edits = masked.map((node) => {
    const mask = node.mask as Mask;
    const coverage =
      plan.merge && !node.closest(({ tag }) => tag === 'mask') ? painter.coverageOf(node, mask) : undefined;
    if (coverage && (coverage.length <= 1 || !node.some(({ element }) => !!element.dynamic)))
      return clipping(inputs, node, coverage, link);
    return mask.usesBox ? () => pin(inputs, node, mask) : undefined;
  });
  checkCopies(tree, masked, painter, plan);
  for (const edit of edits.reverse()) edit?.();
  definitions.commit();
  return edits.some(Boolean);
}

/** Gives the edit that puts clips in place of a node's mask. */
function clipping(
  { editor, definitions }: Inputs,
  node: TreeNode,
  coverage: readonly Coverage[],
  link: (path: Path) => string,
): () => void {
  const { element, style } = node;
  // A mask applies after its content is composited, as opacity does. An element with a clip of its own needs a group for it.
  const hasRoom = style.get('clip-path') === 'none';
  const opacity = hasRoom ? node.opacity : 1;
  const cut = (target: XmlElement, { alpha, path }: Coverage): void => {
    editor.set(target, 'clip-path', link(hasRoom ? path : moved(path, node.transform)));
    if (alpha < 1) editor.set(target, 'opacity', numberText(alpha * opacity));
  };
  return (): void => {
    for (const name of [...MASK_PROPERTIES, 'mask-mode']) editor.set(element, name, undefined);
    definitions.release((node.mask as Mask).content.element);
    const shown = coverage.length > 0 ? coverage : [{ alpha: 1, path: NO_PATH }];
    if (shown.length === 1 && hasRoom) {
      cut(element, shown[0]);
      return;
    }
    const content = sink(element);
    const copies = shown.map((_, i) => (i === 0 ? content : content.deepCopy()));
    for (const [i, copy] of copies.entries()) {
      const parent = hasRoom ? element : element.append(element.create('g'));
      parent.append(copy);
      cut(hasRoom ? copy : parent, shown[i]);
    }
  };
}

/** Makes an element an empty group, which keeps only its id and title, and returns what it was. */
function sink(element: XmlElement): XmlElement {
  const content = element.copy();
  content.adopt(element);
  for (const child of content.elements.filter(isDescription)) {
    content.children.splice(content.children.indexOf(child), 1);
    element.append(child);
  }
  for (const name of Object.keys(content.attributes))
    if (!KEPT_ON_GROUP.test(name)) element.setAttribute(name, undefined);
  for (const name of Object.keys(element.attributes)) content.setAttribute(name, undefined);
  element.declared = new Map();
  element.rename('g');
  return content;
}

/** Points a node at a copy of its mask that is laid out in user space. */
function pin({ editor, definitions }: Inputs, node: TreeNode, { content, region, contentTransform }: Mask): void {
  const { element: original } = content;
  const copy = original.deepCopy();
  copy.setAttribute('maskUnits', 'userSpaceOnUse');
  copy.setAttribute('maskContentUnits', undefined);
  for (const name of ['x', 'y', 'width', 'height'] as const) copy.setAttribute(name, numberText(region[name]));
  if (!contentTransform.isIdentity) {
    const group = copy.create('g');
    group.adopt(copy);
    setTransform(editor, copy.append(group), contentTransform);
  }
  const property = maskProperty(node) as string;
  const link = `url(#${definitions.add(original.getAttribute('id') ?? 'mask', copy, original.parent)})`;
  editor.set(node.element, property, `${link} ${parseReference(node.style.get(property))?.fallback}`.trim());
  definitions.release(original);
}

/** Each region of a mask's coverage copies what lies under it, and so does each use of a mask that is pinned. Masks within masks multiply that. */
function checkCopies(tree: WholeTree, masked: readonly TreeNode[], painter: Painter, plan: Plan): void {
  const sizes = new Map<TreeNode, number>();
  const sizeOfCopy = (node: TreeNode): number => {
    const mask = node.mask?.isFlat ? node.mask : undefined;
    const inner = showsCopies(node)
      ? 1
      : node.children.reduce((sum, child) => sum + (sizes.get(child) ?? sizeOfCopy(child)), 1);
    const size = !mask
      ? inner
      : plan.merge
        ? inner * painter.coverageOf(node, mask).length
        : inner + mask.content.element.descendants().length;
    sizes.set(node, size);
    return size;
  };
  const added = tree.roots.reduce((sum, root) => sum + sizeOfCopy(root), 0) - tree.homes.size;
  if (added > MAX_COPIES)
    throw new SvgError(
      `Converting the masks would copy more than the limit of ${MAX_COPIES} elements`,
      masked[0].element,
    );
}
