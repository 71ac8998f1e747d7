import { pathData } from '../../geometry/numbers.js';
import type { Plan } from '../../options.js';
import { refusingOverflow } from '../../report.js';
import type { Tree } from '../../tree/tree.js';
import type { Editor } from '../markup/editor.js';
import { setPathData } from '../markup/properties.js';
import type { Places } from '../place.js';
import { placeShape } from '../placed-shape.js';
import type { Copies } from './expand.js';

/** Rewrites path data to the plan's precision, where nothing else is to change. Markers would show a moved vertex. */
export function roundPaths(inputs: { tree: Tree; plan: Plan; copies: Copies; places: Places; editor: Editor }): void {
  for (const [node, place] of inputs.places) {
    if (
      node.tag !== 'path' ||
      node.path.isEmpty ||
      node.hasMarkers ||
      inputs.copies.shared.get(node.element)?.hasMarkers
    )
      continue;
    refusingOverflow(node.element, () => {
      const shape = placeShape(inputs, node, place);
      setPathData(
        inputs.editor,
        shape.element,
        pathData(node.path, shape.tolerance, shape.place.scale, inputs.plan.precision),
      );
    });
  }
}
