// Edits the markup of a file in passes. Each is told only what it uses, and none changes the tree.

import type { Plan } from '../options.js';
import { refusingOverflow } from '../report.js';
import { Restyler } from '../restyle/restyler.js';
import type { StyledFile } from '../style/cascade/cascade.js';
import { buildWholeTree } from '../tree/build.js';
import { Definitions } from './markup/definitions.js';
import { Editor } from './markup/editor.js';
import { Removals } from './markup/removals.js';
import { bakeGroups } from './passes/bake.js';
import { crop } from './passes/crop.js';
import { expandCopies } from './passes/expand.js';
import { convertMasks, copiesMasks } from './passes/masks.js';
import { Merger } from './passes/merge.js';
import { scaleInto } from './passes/resize.js';
import { roundPaths } from './passes/round.js';
import type { Piece } from './passes/split.js';
import { splitShapes } from './passes/split.js';
import { Survey } from './passes/survey.js';
import { writePiece } from './passes/write.js';

/** Gives what the picture was scaled by, if it was resized. */
export function rewrite(file: StyledFile, plan: Plan): number | undefined {
  const editor = new Editor(file);
  const { resize, padding, precision } = plan;
  if (!resize) {
    if (plan.outline || plan.flatten || precision !== undefined) rewriteShapes(editor, plan);
    if (padding !== undefined) crop(editor, padding, precision);
    return undefined;
  }
  // A plugin's stroke and a non-scaling one are drawn for the old size, and cropping has to measure them.
  const isDrawnFirst =
    plan.stroke ||
    plan.fill ||
    (plan.outline && file.root.descendants().some(({ declared }) => declared.has('vector-effect')));
  if (isDrawnFirst) rewriteShapes(editor, { ...plan, merge: false, flatten: false, precision: undefined });
  const zoom = scaleInto(editor, resize, padding);
  rewriteShapes(editor, { ...plan, stroke: undefined, fill: undefined });
  return zoom;
}

function rewriteShapes(editor: Editor, plan: Plan): void {
  let tree = buildWholeTree(editor.file);
  const definitions = new Definitions(editor);
  const removals = new Removals(editor);
  // A mask is converted on its element, and may lie otherwise in each copy of that.
  if ((plan.outline || plan.flatten) && copiesMasks(tree)) {
    expandCopies({ tree, plan, editor, definitions, survey: new Survey(tree, plan) }, false);
    definitions.commit();
    tree = buildWholeTree(editor.file);
  }
  if (convertMasks({ tree, plan, editor, definitions })) tree = buildWholeTree(editor.file);

  const survey = new Survey(tree, plan);
  const copies = expandCopies({ tree, plan, editor, definitions, survey });
  const places = bakeGroups({ tree, plan, editor, definitions, survey, copies });
  const restyler = new Restyler(tree, plan);
  const context = { tree, plan, editor, definitions, removals, survey, copies, places, restyler };
  if (plan.outline || plan.flatten) {
    const merger = new Merger(context);
    const addPiece = (piece: Piece): void =>
      refusingOverflow(piece.element, () => {
        const fill = writePiece(context, piece);
        if (fill) merger.add(fill);
      });
    splitShapes(context, addPiece, () => merger.flush());
    restyler.warnIfIdle(tree.roots);
  } else roundPaths(context);

  definitions.commit();
  removals.warnOfLostIds();
}
