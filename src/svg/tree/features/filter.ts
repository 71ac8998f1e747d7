// How far a filter spreads what it is given. Its looks are never worked out.

import { type Matrix, Rect } from 'pathwright';
import { enclose, grow, transformBox } from '../../geometry/boxes.js';
import { compose } from '../../geometry/matrices.js';
import type { Part } from '../../style/values/tokens.js';
import { functionName, partsOf, urlOf } from '../../style/values/tokens.js';
import { findById } from '../../xml/file.js';
import type { Builder } from '../builder.js';
import type { Filter } from '../node.js';
import { type Draft, isAnimated } from '../node.js';
import { boxUnitsOf, effectRegion, isUnmeasured } from './effects.js';

type Extent = NonNullable<Filter['extent']>;

/** A blur ends this many standard deviations out, as in Chromium. */
const BLUR_REACH = 3;

/** `units` leads from those of the filter's lengths to the node's. */
export function filterOf(builder: Builder, node: Draft, units: Matrix): Filter | undefined {
  const value = node.style.get('filter');
  if (value === 'none' || node.isInClip) return undefined;
  const steps = partsOf(value).map((part) => {
    const url = urlOf(part);
    return url === undefined ? functionExtent(part, node) : linkedExtent(builder, node, url);
  });
  if (!steps.every((step) => step !== undefined)) return { extent: undefined };
  return {
    extent: (content, matrix) =>
      steps.reduce<typeof content>((input, step) => () => step(input, compose(matrix, units)), content)(),
  };
}

/** A filter element paints nothing outside its region. */
function linkedExtent(builder: Builder, node: Draft, url: string): Extent | undefined {
  const element = findById(builder.file, url);
  if (element?.tag !== 'filter' || element.href || element.dynamic) return undefined;
  if (boxUnitsOf(element)[0] && node.some((part) => isUnmeasured(part) || isAnimated(part))) return undefined;
  const { lengths } = builder.settingOf(element);
  return (_, matrix) => {
    const region = effectRegion({ element, lengths }, node);
    return region.isEmpty ? undefined : transformBox(region, matrix);
  };
}

/** The functions other than these two only change colors. */
function functionExtent(part: Part, { lengths }: Draft): Extent {
  const name = functionName(part);
  const values = part.parts.flatMap((argument) => lengths.x(String(argument)) ?? []);
  const [dx = 0, dy = 0, deviation = 0] = name === 'drop-shadow' ? values : name === 'blur' ? [0, 0, values[0]] : [];
  return (content, { a, b, c, d }) => {
    const box = content();
    if (!box) return undefined;
    const shadow = new Rect(box.x + a * dx + c * dy, box.y + b * dx + d * dy, box.width, box.height);
    const reach = BLUR_REACH * Math.max(0, deviation);
    return enclose([box, grow(shadow, reach * Math.hypot(a, c), reach * Math.hypot(b, d))]);
  };
}
