// Redraws paths, polylines and polygons in fewer segments. It runs first, so that every other pass has less to do.
import { compactPathData, type Path, simplifyPath } from 'pathwright';
import { stretchOf } from '../../geometry/matrices.js';
import { digitsFor } from '../../geometry/numbers.js';
import { refusingOverflow } from '../../report.js';
import { buildWholeTree } from '../../tree/build.js';
import type { TreeNode } from '../../tree/node.js';
import { warn } from '../../tree/tree.js';
import type { XmlElement } from '../../xml/element.js';
import type { Editor } from '../markup/editor.js';
import { setPathData } from '../markup/properties.js';

/** The share of the tolerance that one step of the last decimal may be. */
const ROUNDING = 1 / 8;
const TRACED = /^(?:path|polyline|polygon)$/;

/** `tolerance` is in the units of the viewBox. */
export function simplifyShapes(editor: Editor, tolerance: number): void {
  const tree = buildWholeTree(editor.file);
  const places = new Map<XmlElement, TreeNode[]>();
  // What a mask or a pattern holds may be shown at any scale.
  for (const root of tree.roots.filter(({ tag }) => tag !== 'mask' && tag !== 'pattern'))
    root.each((node) => {
      if (!TRACED.test(node.tag) || node.isInClip) return;
      if (!places.has(node.element)) places.set(node.element, []);
      places.get(node.element)?.push(node);
    });

  for (const [element, nodes] of places) {
    const [{ path, style }] = nodes;
    const scale = nodes.reduce((most, { matrix }) => Math.max(most, stretchOf(matrix)), 0);
    if (scale === 0 || nodes.some((node) => node.closest(({ isFixed }) => isFixed))) continue;
    const data = refusingOverflow(element, () => simplerData(path, tolerance / scale));
    const old = element.getAttribute(element.tag === 'path' ? 'd' : 'points') ?? '';
    if (data === undefined || (data.length >= old.length && !style.has('d'))) continue;
    if (nodes.some(marksVertices)) warn(tree, nodes[0], 'has markers that would move, so it is not simplified');
    else setPathData(editor, element, data);
  }
  editor.commit();
}

/** Undefined if no segment can be saved. */
function simplerData(path: Path, tolerance: number): string | undefined {
  const simpler = simplifyPath(path, { tolerance: (1 - ROUNDING) * tolerance });
  const isFewer = [...simpler].length < [...path].length;
  return isFewer ? compactPathData(simpler, { precision: digitsFor(ROUNDING * tolerance) }) : undefined;
}

/** A closed subpath may come to start elsewhere, which would move a marker on its end too. */
function marksVertices({ hasMarkers, style, path }: TreeNode): boolean {
  return hasMarkers && (style.get('marker-mid') !== 'none' || [...path].some(({ type }) => type === 'close'));
}
