// Edits the markup of a file in passes. Each is told only what it uses, and none changes the tree.

import type { Plan } from '../options.js';
import type { StyledFile } from '../style/cascade.js';
import { buildWholeTree } from '../tree/build.js';
import { warn } from '../tree/tree.js';
import { Definitions } from './markup/definitions.js';
import { Editor } from './markup/editor.js';
import { Removals } from './markup/removals.js';
import { bakeGroups } from './passes/bake.js';
import { crop } from './passes/crop.js';
import { expandCopies } from './passes/expand.js';
import { mergeFills } from './passes/merge.js';
import { roundPaths } from './passes/round.js';
import { splitShapes } from './passes/split.js';
import { setStrokeWidth } from './passes/stroke-width.js';
import { Survey } from './passes/survey.js';
import { writePieces } from './passes/write.js';

export function rewrite(file: StyledFile, plan: Plan): void {
  const editor = new Editor(file);
  if (plan.strokeWidth !== undefined) setStrokeWidth(editor, plan.strokeWidth);
  if (plan.outline || plan.flatten || plan.precision !== undefined) rewriteShapes(editor, plan);
  if (plan.padding !== undefined) crop(editor, plan.padding, plan.precision);
}

function rewriteShapes(editor: Editor, plan: Plan): void {
  const tree = buildWholeTree(editor.file);
  const definitions = new Definitions(editor);
  const removals = new Removals(editor);
  const survey = new Survey(tree, plan);
  if (plan.stroke && survey.hasOnlyFills) warn(tree, tree.root, 'has no stroked shape to draw with the new stroke');

  const copies = expandCopies({ tree, plan, survey, editor, definitions });
  const places = bakeGroups({ tree, plan, survey, copies, editor, definitions });
  if (plan.outline || plan.flatten) {
    const layers = splitShapes({ tree, plan, survey, copies, places, editor });
    for (const pieces of layers)
      mergeFills(writePieces(pieces, { tree, plan, editor, definitions, removals }), { plan, editor, removals });
  } else roundPaths({ tree, plan, copies, places, editor });

  editor.commit();
  definitions.prune();
  removals.warnOfLostIds();
}
