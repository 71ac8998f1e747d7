import type { PathSyntaxError } from 'pathwright';
import type { Builder } from '../builder.js';
import type { Draft } from '../node.js';
import { checkShape } from './effects.js';
import { addMarkers } from './markers.js';
import { shapePath } from './shape-path.js';
import { strokeStyleOf } from './stroke-style.js';

/** How far an arc's curves may stray, as a share of the picture's size: a fifth of a pixel at 1,000 pixels. */
const ARC_TOLERANCE = 2e-4;

export function fillShape(builder: Builder, node: Draft, scale: number): void {
  const { element, style, lengths } = node;
  const { width, height } = builder.viewport.lengths.viewport;
  const tolerance = (Math.max(width, height) * ARC_TOLERANCE) / scale;
  let fault: PathSyntaxError | undefined;
  const onError = (error: PathSyntaxError): void => {
    fault = error;
  };
  const options = { tolerance: tolerance > 0 && tolerance < Infinity ? tolerance : undefined, onError };
  node.kind = 'shape';
  node.path = shapePath(element, style, lengths, options);
  if (fault)
    builder.warn(node, `is ${node.path.isEmpty ? 'not drawn, for' : 'drawn only up to'} a fault: ${fault.message}`);
  node.strokeStyle = strokeStyleOf(element, style, lengths, node.path);
  checkShape(builder, node);
  addMarkers(builder, node, scale);
}
