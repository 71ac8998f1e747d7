import { Rect, toPath } from 'pathwright';
import type { Builder } from '../builder.js';
import type { Draft } from '../node.js';
import { overflows } from './containers.js';

/** An image or the like, of which at most the box is known. */
export function fillForeign(builder: Builder, node: Draft): void {
  const { element, lengths } = node;
  node.kind = 'foreign';
  builder.fix(node, 'is not a shape, so it is not measured, hit or converted');
  const [x = 0, width = 0] = ['x', 'width'].map((name) => lengths.x(element.getAttribute(name)));
  const [y = 0, height = 0] = ['y', 'height'].map((name) => lengths.y(element.getAttribute(name)));
  node.tag === 'foreignObject' && node.style.has('overflow') && node.style.get('overflow') === 'visible';
  if (node.tag !== 'foreignObject' || !overflows(node)) node.path = toPath(new Rect(x, y, width, height));
}
