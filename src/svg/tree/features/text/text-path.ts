// The path that a textPath follows.
import { type Matrix, type Path, parsePath, pathLength, pointAt } from 'pathwright';
import { IDENTITY } from '../../../geometry/matrices.js';
import { moved, NO_PATH } from '../../../geometry/paths.js';
import { elementTransform } from '../../../style/computed/transform.js';
import type { Draft } from '../../node.js';
import { shapePath } from '../shape-path.js';
import type { TextHost } from './host.js';

export interface Track {
  readonly path: Path;
  readonly length: number;
  /** Where along it the text's own zero lies. */
  readonly offset: number;
}

const IGNORE_FAULTS = { onError: (): void => {} };

/** One that leads nowhere has no length, so that nothing is drawn on it. */
export function trackOf(builder: TextHost, node: Draft): Track {
  const { element, lengths } = node;
  const own = parsePath(element.getAttribute('path') ?? '', IGNORE_FAULTS);
  const { path: forward, statedLength } = own.isEmpty ? linkedPath(builder, node) : { path: own, statedLength: 0 };
  const path = element.getAttribute('side') === 'right' ? forward.reverse() : forward;
  const length = pathLength(path);
  const whole = statedLength > 0 ? statedLength : length;
  const offset = lengths.resolve(element.getAttribute('startOffset'), whole) ?? 0;
  return { path, length, offset: length > 0 ? (offset * length) / whole : 0 };
}

function linkedPath(builder: TextHost, node: Draft): { path: Path; statedLength: number } {
  const target = builder.follow(node, node.element.href ?? '');
  if (target?.tag !== 'path') {
    if (target)
      builder.warn(node, `refers to <${target.name}>, not to <path>, so its text is not drawn, as in Chromium`);
    return { path: NO_PATH, statedLength: 0 };
  }
  if (target.dynamic) builder.fix(node, 'follows a path that can change, so it is read at rest and not converted');
  const { style, lengths } = builder.settingOf(target);
  const path = shapePath(target, style, lengths, IGNORE_FAULTS);
  const matrix = elementTransform(style, lengths, () => path.bounds());
  return { path: moved(path, matrix), statedLength: Number(target.getAttribute('pathLength')) };
}

/** From units that touch the track at `along`, with x running its way. Undefined off its ends. */
export function frameOn({ path, length, offset }: Track, along: number): Matrix | undefined {
  const at = offset + along;
  if (!(length > 0 && at >= 0 && at <= length)) return undefined;
  const { x, y, tangent } = pointAt(path, at);
  return IDENTITY.multiply({ a: tangent.x, b: tangent.y, c: -tangent.y, d: tangent.x, e: x, f: y });
}
