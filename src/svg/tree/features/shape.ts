import { sizeOf } from '../../geometry/numbers.js';
import type { Builder } from '../builder.js';
import type { Draft } from '../node.js';
import { checkShape } from './effects.js';
import { addMarkers } from './markers.js';
import { strokeStyleOf } from './stroke-style.js';

/** How far an arc's curves may stray, as a share of the picture's size: a fifth of a pixel at 1,000 pixels. */
const ARC_TOLERANCE = 2e-4;

export function fillShape(builder: Builder, node: Draft, scale: number): void {
  const { element, style, lengths } = node;
  const { path, fault } = builder.paths.of(node, (sizeOf(builder.viewport.lengths.viewport) * ARC_TOLERANCE) / scale);
  node.kind = 'shape';
  node.path = path;
  if (fault)
    builder.warn(node, `is ${node.path.isEmpty ? 'not drawn, for' : 'drawn only up to'} a fault: ${fault.message}`);
  node.strokeStyle = strokeStyleOf(element, style, lengths, node.path);
  checkShape(builder, node);
  addMarkers(builder, node, scale);
}
