import type { Builder } from '../builder.js';
import type { Draft } from '../draft.js';
import { canClip, isDrawable } from './elements.js';

export function fillUse(builder: Builder, node: Draft, scale: number): void {
  const { element, lengths } = node;
  const [x = 0, y = 0] = [lengths.x(element.getAttribute('x')), lengths.y(element.getAttribute('y'))];
  node.transform = node.transform.translate(x, y);
  const target = builder.follow(node, element.href ?? '');
  if (!target || builder.isCycle(node, target)) return;
  if (node.isInClip && target.tag === 'use')
    builder.fix(node, 'clips through another <use>, on which renderers disagree, so the clip is not read or converted');
  else if (node.isInClip ? !canClip(target) : !isDrawable(target) && target.tag !== 'symbol')
    builder.warn(node, `refers to <${target.name}>, which ${node.isInClip ? 'cannot clip' : 'is not drawn'}`);
  else builder.copying(target, () => builder.addChild(node, target, lengths, scale));
}
