import { transformBox } from '../../geometry/boxes.js';
import { compose, stretchOf } from '../../geometry/matrices.js';
import type { Builder } from '../builder.js';
import type { Draft } from '../draft.js';
import type { NestedViewport } from './viewport.js';

/** Fills in an inner svg, a symbol or a marker. */
export function fillViewport(
  builder: Builder,
  node: Draft,
  { frame, transform, viewport, isEmpty }: NestedViewport,
  scale: number,
): void {
  node.transform = compose(node.transform, transform);
  node.isOff ||= isEmpty || !transform.isInvertible;
  node.viewport = viewport;
  const overflows = node.style.has('overflow') && /^(?:visible|auto)$/.test(node.style.get('overflow'));
  if (!overflows && !node.isOff) node.frame = transformBox(frame, transform.inverse());
  builder.addChildren(node, node.lengths.within(viewport), scale * stretchOf(node.transform));
}
