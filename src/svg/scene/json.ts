import { type FillRule, Matrix, type MatrixLike, type Path, parsePath, Rect, type RectLike } from 'pathwright';
import { outOfRange, wrongType } from '../../geom/check.js';
import type { Sizing } from '../geometry/sizing.js';
import type { SvgShape } from './types.js';

interface ShapeData extends Omit<SvgShape, 'path' | 'clips' | 'masks' | 'transform' | 'strokeTransform'> {
  path: number;
  clips: number[];
  /** Since version 2. */
  masks?: number[];
  transform?: MatrixLike;
  strokeTransform?: MatrixLike;
}

/** A scene as plain data, for `SvgScene.fromJSON`. Its layout is private. Later releases read each earlier `version`. */
export interface SvgSceneData {
  readonly version: number;
}

interface Layout extends SvgSceneData {
  viewBox?: RectLike;
  /** A reader that does not know this has no use for it, so it raises no version. */
  sizing?: Sizing;
  /** That of each shape, and each clip or mask once, however many shapes it has. */
  paths: { d: string; fillRule: FillRule }[];
  shapes: ShapeData[];
}

const VERSION = 2;

export function writeScene(box: Rect | undefined, shapes: readonly SvgShape[], sizing: Sizing): SvgSceneData {
  const paths: Layout['paths'] = [];
  const add = (path: Path): number => paths.push(path.toJSON()) - 1;
  const indices = new Map<Path, number>();
  const indexOf = (path: Path): number => indices.get(path) ?? (indices.set(path, add(path)).get(path) as number);
  const list = shapes.map(({ path, clips, masks, transform, strokeTransform, ...rest }) => ({
    ...rest,
    path: add(path),
    clips: clips.map(indexOf),
    masks: masks.length > 0 ? masks.map(indexOf) : undefined,
    transform: transform.isIdentity ? undefined : { ...transform },
    strokeTransform: strokeTransform === transform ? undefined : { ...strokeTransform },
  }));
  const layout: Layout = {
    // A scene with no mask is still whole to a reader of version 1.
    version: list.some(({ masks }) => masks) ? VERSION : 1,
    viewBox: box && { ...box },
    sizing: Object.values(sizing).some((value) => value !== undefined) ? { ...sizing } : undefined,
    paths,
    shapes: list,
  };
  return layout;
}

export function readScene(data: SvgSceneData): [viewBox: Rect | undefined, shapes: SvgShape[], sizing: Sizing] {
  if (data?.version > VERSION)
    throw outOfRange('data.version', `at most ${VERSION} (this scene was saved by a newer pathwright)`, data.version);
  if (data?.version !== 1 && data?.version !== VERSION)
    throw wrongType('data', "the result of a scene's toJSON()", data);
  const { viewBox: box, paths: sources, shapes, sizing = {} } = data as Layout;
  const paths = sources.map(({ d, fillRule }) => parsePath(d, { fillRule }));
  const revive = (shape: ShapeData): SvgShape => {
    const transform = shape.transform ? Matrix.from(shape.transform) : new Matrix();
    const strokeTransform = shape.strokeTransform ? Matrix.from(shape.strokeTransform) : transform;
    const [clips, masks] = [shape.clips, shape.masks ?? []].map((indices) => indices.map((index) => paths[index]));
    return Object.freeze({ ...shape, path: paths[shape.path], clips, masks, transform, strokeTransform });
  };
  return [box && Rect.from(box), shapes.map(revive), sizing];
}
