import { pathData } from '../../geometry/numbers.js';
import { refusingOverflow } from '../../report.js';
import type { Context } from '../context.js';
import { setPathData } from '../markup/properties.js';
import { PlacedShape } from '../placed-shape.js';

/** Rewrites path data to the plan's precision, where nothing else is to change. Markers would show a moved vertex. */
export function roundPaths(inputs: Context<'copies' | 'places'>): void {
  for (const [node, place] of inputs.places) {
    if (
      node.tag !== 'path' ||
      node.path.isEmpty ||
      node.hasMarkers ||
      inputs.copies.shared.get(node.element)?.hasMarkers
    )
      continue;
    refusingOverflow(node.element, () => {
      const shape = new PlacedShape(inputs, node, place);
      setPathData(
        inputs.editor,
        shape.element,
        pathData(node.path, shape.tolerance, shape.place.scale, inputs.plan.precision),
      );
    });
  }
}
