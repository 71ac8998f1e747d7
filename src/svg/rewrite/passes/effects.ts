// Redraws the paths of a flattened file with the caller's effects. Strokes stay strokes, and a shaded fill becomes one.
import { compactPathData, type Path, type PathLike, toPath } from 'pathwright';
import { checkDrawn, positive } from '../../../geom/check.js';
import { enclosesArea } from '../../geometry/area.js';
import { digitsFor, numberText, sizeOf } from '../../geometry/numbers.js';
import type { Plan } from '../../options.js';
import { refusingOverflow } from '../../report.js';
import { showsStroke } from '../../restyle/layout.js';
import { Restyler } from '../../restyle/restyler.js';
import { buildTree } from '../../tree/build.js';
import type { TreeNode } from '../../tree/node.js';
import { warn } from '../../tree/tree.js';
import type { Editor } from '../markup/editor.js';
import { clearGeometry, setPathData } from '../markup/properties.js';

type Look = Record<string, string>;

/** One step of the last decimal is at most this share of the pen's width, and of the page. */
const ROUNDING = { pen: 1 / 10, page: 1 / 2000 };

export function applyEffects(editor: Editor, plan: Plan): void {
  const tree = buildTree(editor.file);
  const restyler = new Restyler(tree, { scale: plan.scale });
  const step = ROUNDING.page * sizeOf(tree.viewport.lengths.viewport);
  let isIdle = true;
  tree.root.each((node) => {
    const { element, style } = node;
    const isPainted = node.kind === 'shape' && (showsStroke(node) || (node.fill && restyler.takesFill(node)));
    if (!isPainted || node.isInClip || !node.matrix.isInvertible) return;
    if (node.hasMarkers || node.closest(({ isFixed, tag }) => isFixed || tag === 'use' || tag === 'marker')) {
      warn(tree, node, 'cannot be flattened, so it does not get the effect');
      return;
    }
    refusingOverflow(element, () => {
      const parts = partsOf(node, restyler, plan);
      if (parts.length === 0 || (parts.length === 1 && parts[0].path === node.path)) return;
      isIdle = false;
      const precision = plan.precision ?? digitsFor(Math.min(ROUNDING.pen * (restyler.penOf(node).width ?? 1), step));
      if (style.get('paint-order').startsWith('stroke')) parts.reverse();
      if (parts.length > 1) clearGeometry(editor, element, 'g');
      for (const { path, look } of parts) {
        const target = parts.length > 1 ? element.append(element.create('path')) : element;
        setPathData(editor, target, compactPathData(path, { precision }));
        for (const name in look) editor.set(target, name, look[name]);
      }
    });
  });
  if (isIdle) warn(tree, tree.root, 'has no shape that the effect changes');
  editor.commit();
}

/** The fill and then the stroke, each with what it needs besides the shape's own style. They are one where they agree. */
function partsOf(node: TreeNode, restyler: Restyler, { effect, fillEffect }: Plan): { path: Path; look: Look }[] {
  const shape = { stroked: showsStroke(node) };
  const { line, region } = effect
    ? restyler.redrawn(node, (path, pen) => checkDrawn('effect', effect(path, pen, shape)))
    : { line: node.path, region: node.path };
  const isFilled = !!node.fill && enclosesArea(region);
  const given = restyler.surrounded(node, region);
  const pen = restyler.penOf(node);
  const drawn = isFilled && fillEffect && restyler.takesFill(node) ? fillEffect(given, pen, shape) : given;
  const isSized = typeof drawn === 'object' && drawn !== null && 'path' in drawn;
  const lines = toPath(checkDrawn('fillEffect', isSized ? drawn.path : (drawn as PathLike)));
  const isShaded = lines !== given && !lines.isEmpty;
  if (!isShaded && region === line) return [{ path: line, look: {} }];
  const width = isSized ? positive('The width from fillEffect', drawn.width) : (pen.width ?? 1) / 2;
  const fill = isShaded ? { path: lines, look: shadingLook(node, width) } : { path: region, look: { stroke: 'none' } };
  return [...(isFilled ? [fill] : []), ...(shape.stroked ? [{ path: line, look: { fill: 'none' } }] : [])];
}

function shadingLook({ style }: TreeNode, width: number): Look {
  const wanted: Look = {
    stroke: style.written('fill'),
    'stroke-opacity': style.written('fill-opacity'),
    'stroke-width': numberText(Number(width.toPrecision(3))),
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'stroke-dasharray': 'none',
  };
  return {
    fill: 'none',
    ...Object.fromEntries(Object.entries(wanted).filter(([name, value]) => style.written(name) !== value)),
  };
}
