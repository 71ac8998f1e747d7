import { checkDrawn, wrongType } from '../../geom/check.js';
import type { Path } from '../../geom/path.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import type { Stroke } from '../style.js';

/** Turns a path into other lines, still to be stroked. */
export type PathEffect = (path: Path) => PathLike;

/** A stroke that sends the path through each effect in turn, and then through the last argument. */
export function chainStroke(...steps: [...effects: PathEffect[], stroke: Stroke]): Stroke {
  for (let i = 0; i < Math.max(1, steps.length); i++)
    if (typeof steps[i] !== 'function') throw wrongType(`Step ${i + 1}`, 'a path effect or a stroke', steps[i]);
  return (path: PathLike): Path =>
    steps.reduce(
      (sofar: Path, step: PathEffect, i: number): Path => toPath(checkDrawn(`step ${i + 1}`, step(sofar))),
      toPath(path),
    );
}
