// Works out a scene's strokes, clips and masks, and writes what is left as the data of `SvgRegions`.
import type { Path } from 'pathwright';
import { digitsFor, sizeOf, toleranceFor } from '../geometry/numbers.js';
import { clipped } from '../geometry/paths.js';
import { type FillData, writeFill } from './region-fill.js';
import type { SvgScene } from './scene.js';
import { type PartData, REGIONS_VERSION, type RegionsData } from './svg-regions.js';
import { frameOf, Target } from './target.js';

/** A page may zoom far in, so coordinates are this much finer than those of a rewritten file. */
const ZOOM = 10;

export function writeRegions(scene: SvgScene): RegionsData {
  const { viewBox, sizing } = scene;
  const frame = frameOf(viewBox);
  const write = (path: Path): FillData => {
    const size = Math.min(sizeOf(path.bounds()), viewBox ? sizeOf(viewBox) : Infinity) || 1;
    return writeFill(path, digitsFor(toleranceFor(size / ZOOM)));
  };
  const partsOf = (target: Target): PartData[] =>
    target.parts.flatMap((part): PartData[] => {
      const ink = target.shownRegion(part);
      if (ink.isEmpty) return [];
      const inViewBox = frame ? clipped(ink, [frame]) : ink;
      return [inViewBox === ink ? [part, write(ink)] : [part, write(ink), write(inViewBox)]];
    });
  const shapes = scene.shapes
    .map((shape) => ({ id: shape.id, ids: shape.ids, parts: partsOf(Target.ofInk(shape)) }))
    .filter(({ parts }) => parts.length > 0)
    .reverse();
  return {
    version: REGIONS_VERSION,
    viewBox: viewBox && { ...viewBox },
    bounds: { ...scene.bounds() },
    sizing,
    shapes,
  };
}
